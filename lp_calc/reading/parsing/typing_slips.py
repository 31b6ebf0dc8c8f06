"""Mends the slips in YAML that have one possible meaning. Lines keep their numbers."""

import re

_SPACES = " \t\u00a0\u202f"
# Compiled only when a line needs them, which spares most starts.
_INDENT = f"[{_SPACES}]*(?:-[{_SPACES}]+|-(?=[A-Za-z{{])|–[{_SPACES}]+)?"
_KEY = f"([A-Za-z_][A-Za-z0-9_]*) ?:[{_SPACES}]*"
_TYPOGRAPHIC = (
    r"(^|[:\[{,] ?)"  # only quotes around a whole value
    r"""(?:[„“”]([^„“”"]{0,400})[“”]|[‚‘’]([^‚‘’']{0,400})[‘’])"""
    r"(?= {0,200}(?:$|[,\]}#]))"
)
_BLOCK_TEXT = r"[|>][-+]?\s*(?:#.*)?$"

_CLEAN = re.compile(r" *(?:- )?(?:[a-z_0-9]+:(?:$| +[^\s|>])|[{#]).*(?<! )|")
_SUSPECT = frozenset("\t\u00a0\u202f„“”‚‘’")


def mended(text: str, tab_width: int) -> str:
    lines = []
    block_indent = None
    for line in text.split("\n"):
        if block_indent is None and _CLEAN.fullmatch(line) and _SUSPECT.isdisjoint(line):
            lines.append(line)
            continue
        line = line.rstrip(_SPACES)
        lead = re.match(_INDENT, line)
        assert lead  # the pattern matches the empty string
        indent, rest = _plain_indent(lead.group(), tab_width), line[lead.end() :]
        if block_indent is not None and (not rest or len(indent) > block_indent):
            lines.append(line)  # inside `|` or `>` text, which is the user's own
            continue
        block_indent = None
        if key := re.match(_KEY, rest):
            indent_of_key, indent, rest = len(indent), f"{indent}{key[1]}: ", rest[key.end() :]
            block_indent = indent_of_key if re.match(_BLOCK_TEXT, rest) else None
        if not rest.isascii() and not rest.startswith(('"', "'")):
            rest = re.sub(_TYPOGRAPHIC, _plain_quotes, rest)
        lines.append(indent + rest)
    return "\n".join(lines)


def _plain_indent(indent: str, tab_width: int) -> str:
    indent = indent.replace("\u00a0", " ").replace("\u202f", " ").replace("–", "-")
    return indent.expandtabs(tab_width) + (" " if indent.endswith("-") else "")


def _plain_quotes(match: re.Match[str]) -> str:
    quoted = (match[2] or match[3] or "").replace("'", "''")
    return f"{match[1].rstrip()}{' ' if match[1] else ''}'{quoted}'"
