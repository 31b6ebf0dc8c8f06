"""A design's tree written as YAML, with one item on each line.

A library's emitter would put most names in quotes, to keep `1` or `NO` from YAML's typing. To
lpcalc's own parser every value is text.
"""

import json
import re
from collections.abc import Iterator

from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence

_PLAIN = re.compile(r"(-?\w|\()([\w ./()+-]*[\w.)])?")
_MENDED = re.compile("[„“”‚‘’]")  # the parser would take them for mistyped quotes


def as_yaml(root: Mapping) -> bytes:
    return "".join(f"{line}\n" for line in _lines(root, "")).encode()


def _lines(mapping: Mapping, indent: str) -> Iterator[str]:
    for key, node in mapping.pairs:
        if not (items := _items(node)):
            yield f"{indent}{_inline(key)}: {_inline(node)}"
            continue
        yield f"{indent}{_inline(key)}:"
        for item in items:
            if any(_items(value) for _, value in item.pairs):
                first, *rest = _lines(item, f"{indent}    ")
                yield from (f"{indent}  - {first.lstrip()}", *rest)
            else:
                yield f"{indent}  - {_inline(item)}"


def _items(node: Node) -> list[Mapping]:
    members = node.items if isinstance(node, Sequence) else []
    return [each for each in members if isinstance(each, Mapping)]


def _inline(node: Node) -> str:
    if isinstance(node, Mapping):
        pairs = (f"{_inline(key)}: {_inline(value)}" for key, value in node.pairs)
        return f"{{{', '.join(pairs)}}}"
    if isinstance(node, Sequence):
        return f"[{', '.join(map(_inline, node.items))}]"
    assert isinstance(node, Scalar)
    return node.text if _PLAIN.fullmatch(node.text) else quoted(node.text)


def quoted(text: str) -> str:
    escaped = json.dumps(text, ensure_ascii=False)
    return _MENDED.sub(lambda mark: f"\\u{ord(mark[0]):04x}", escaped)
