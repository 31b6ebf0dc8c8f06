"""A value as the text of one cell, and back: `1; 3` is a list, `1: 10.6; 2: 10.7` a mapping.

Semicolons separate the members, or commas where there is no semicolon. A name that holds either
stands in double quotes.
"""

import re

from lp_calc.core.notices import InputError, Where, notice, suggestion
from lp_calc.reading.formats.workbook.columns import KeyColumn, office_words
from lp_calc.reading.formats.workbook.headings import likeness
from lp_calc.reading.parsing.rows import DASHES, TableRow
from lp_calc.reading.parsing.text import keyword, plain
from lp_calc.reading.parsing.values import Choice, Format
from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence, Unusable
from lp_calc.texts import LANGUAGES, Language, Message, msg, render

_QUOTED = r'"(?:[^"]|"")*"|„[^„“]*“'
_BARE_NUMBER = re.compile(r"[-+−–]?[0-9][0-9 .,]*(?:[eE][-+][0-9]+)?")
_DECIMAL_MARK = re.compile("(?<=[0-9])[.,](?=[0-9])")


def is_blank(text: str, column: KeyColumn | None = None) -> bool:
    if column and (words := office_words(f"blank.{column.key}")) and plain(text) in words:
        return True
    return not text or (text in DASHES and not (column and column.required))


def node_of(column: KeyColumn, row: TableRow, index: int, unit: str = "") -> Node:
    """The value of a filled cell. `unit` is that of its heading."""
    try:
        text, where = row.cell(index)
        holds_names = not column.kind.unit and not isinstance(column.kind, Format | Choice)
        if index in row.fractions and (holds_names or column.takes_list):
            raise InputError(notice("error.became-number", where, cell=where.cell, text=text))
        text = row.shown.get(index, text) if holds_names else text
        return _parsed(column, text, where, "" if unit == column.kind.unit else unit)
    except InputError as error:
        return Unusable(error.errors[0], row.where_of(index))


def text_of(column: KeyColumn, node: Node, language: Language) -> str:
    """The cell for a value that the column's kind has read without an error."""

    def member(each: Node) -> str:
        assert isinstance(each, Scalar)
        text = " ".join(each.text.split())
        if column.kind.unit:
            return _DECIMAL_MARK.sub("," if language == "cs" else ".", text)
        return text

    if isinstance(node, Mapping):
        return "; ".join(f"{_quoted(key.text)}: {member(value)}" for key, value in node.pairs)
    if isinstance(node, Scalar) and (word := column.meanings.get(keyword(node.text))):
        return render(column.words[word], language)
    members = node.items if isinstance(node, Sequence) else [node]
    return "; ".join(_quoted(member(m)) for m in members) if column.takes_list else member(node)


def expected(column: KeyColumn) -> Message:
    """What an empty cell lacks, in a workbook's terms."""
    if isinstance(column.kind, Choice):
        return msg("expected.choice", words=tuple(column.words.values()))
    return msg("expected.names") if column.takes_list else column.kind.expected


def _parsed(column: KeyColumn, text: str, where: Where, unit: str) -> Node:
    def value(typed: str) -> Scalar:
        if not column.kind.unit:
            return Scalar(typed, where)
        typed = _DECIMAL_MARK.sub(".", typed) if len(_DECIMAL_MARK.findall(typed)) == 1 else typed
        return Scalar(f"{typed} {unit}" if unit and _BARE_NUMBER.fullmatch(typed) else typed, where)

    if word := column.meaning(text):
        return Scalar(word, where)
    if isinstance(column.kind, Choice):
        spellings = {render(w, each): w for w in column.words.values() for each in LANGUAGES}
        hint = suggestion(text, spellings)
        nearest = dict(getattr(hint, "arguments", ())).get("name", "")
        # Czech terms share their endings: `oddílové` is no slip for `odjezdové`.
        if not likeness(plain(text), [plain(nearest)]):
            hint = msg("hint.known", names=tuple(column.words.values()))
        facts = {"key": column.term, "text": text[:80], "hint": hint}
        raise InputError(notice("error.bad-choice", where, **facts))
    if column.takes_mapping and ":" in text:
        # Among numbers only a comma with a space after it can separate.
        pairs = [each.rpartition(":") for each in _members(text, ", ")]
        return Mapping(
            [(Scalar(_unquoted(key), where), value(km.strip())) for key, _, km in pairs], where
        )
    if column.takes_list:
        return Sequence([value(_unquoted(each)) for each in _members(text, ",")], where)
    return value(text)


def _members(text: str, comma: str) -> list[str]:
    if text[0] + text[-1] in ("[]", "{}"):  # as the manual shows it for YAML
        text = text[1:-1]
    separator = ";" if ";" in re.sub(_QUOTED, "", text) else comma
    members = re.findall(rf"( ?(?:{_QUOTED})?.*?)(?:{separator}|$)", text)
    return [each.strip() for each in members if each.strip()]


def _quoted(name: str) -> str:
    is_plain = not re.search('[;,"„]|^[\\[{]', name) and name not in DASHES
    return name if is_plain else '"' + name.replace('"', '""') + '"'


def _unquoted(member: str) -> str:
    member = member.strip()
    return member[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, member) else member
