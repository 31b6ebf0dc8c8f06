"""Blocks cut into the parts between which a page may end, each with its markup and its height.

The sizes are in pixels, and are those of sheet.css.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby
from math import ceil
from typing import Literal, NamedTuple

from lp_calc.output.writers.document import Block, Fields, Figure, Heading, Paragraph, Table, text
from lp_calc.output.writers.sheet_pages.measuring import (
    Demand,
    column_widths,
    line_count,
    lines_filled,
    width,
    words,
)
from lp_calc.texts import Language, msg

WIDTH = 712
_LINE = 13
_CELL_PADDING, _ROW_PADDING, _GAP = 8, 2, 3
_FIELD_PADDING, _SIGNATURE = 19, 46
_ALERT_INDENT = 10
_EMPTY_CELL, _SHORT_CELL = 16, 110
_HEADINGS = {2: (13, 16, 9), 3: (11, 13, 6)}  # by level: the font, a line, and the space round it
_LEAST_ROWS = 2  # of a table, on either side of a page's end
# These stay on one line: a number and its unit, a Czech one-letter preposition and its word,
# a range and its speed, a quotient, and a result with its sign.
_TIES = re.compile(
    r"(?<=[0-9]) (?=(?:km/h|m|s)\b)|(?<=\b[kosuvzKOSUVZ]) (?=\w)|(?<=\bkm) (?=[0-9])"
    r"|(?<=[0-9]:) (?=[0-9])|(?<=[0-9]) (?=/ )|(?<=/) (?=[0-9])|(?<=[=≈]) (?=\S+ [ms]$)"
)
_TIED_WORDS = re.compile("(?<![^ \n])(?=[^ \n]*[\xa0–])[^ \n]{1,32}(?![^ \n])")


class Frame(NamedTuple):
    """What stands round a table's rows on each page that has some."""

    opening: str
    height: float


class Slice(NamedTuple):
    markup: str
    height: float
    # How well a page begins with it: at a `section`, between two blocks, or `never`.
    begins: Literal["section", "block", "row", "never"] = "block"
    frame: Frame | None = None
    resumed: "Slice | None" = None  # its section's heading, for a page that begins with it


def slices_of(blocks: Iterable[Block], language: Language) -> list[Slice]:
    slices: list[Slice] = []
    previous = resumed = None
    for block in blocks:
        first, *others = _slices(block, language)
        if isinstance(previous, Heading | Figure):  # it introduces this block
            first = first._replace(begins="never")
        if isinstance(block, Heading) and block.level == 2:
            slices.append(first)
            [resumed] = _slices(Heading(msg("sheet.continued", heading=block.text), 2), language)
        else:
            slices += [each._replace(resumed=resumed) for each in (first, *others)]
        previous = block
    return slices


def joined(slices: Iterable[Slice]) -> str:
    parts: list[str] = []
    for frame, group in groupby(slices, key=lambda each: each.frame):
        markup = [each.markup for each in group]
        parts += [frame.opening, *markup, "</table>"] if frame else markup
    return "\n".join(parts)


def _slices(block: Block, language: Language) -> Iterator[Slice]:
    if isinstance(block, Table):
        yield from _rows(block, language)
    elif isinstance(block, Fields):
        yield _fields(block, language)
    elif isinstance(block, Figure):
        svg = block.svg(language)
        across, down = map(int, re.findall(r'viewBox="0 0 (\d+) (\d+)"', svg)[0])
        yield Slice(
            f"<figure>{svg}</figure>",
            ceil(down * WIDTH / across),
            "never" if block.is_legend else "block",
        )
    elif isinstance(block, Heading):
        content, (size, line, space) = text(block.text, language), _HEADINGS[block.level]
        height = line_count(content, WIDTH, size, bold=True) * line + space
        markup = f"<h{block.level}>{_escaped(content)}</h{block.level}>"
        yield Slice(markup, height, "section" if block.level == 2 else "block")
    elif isinstance(block, Paragraph):
        content, is_alert = text(block.text, language), block.style == "alert"
        height = line_count(content, WIDTH - _ALERT_INDENT * is_alert, bold=is_alert) * _LINE + _GAP
        begins: Literal["row", "block"] = "row" if block.style == "note" else "block"
        yield Slice(f'<p class="{block.style}">{_escaped(content)}</p>', height, begins)
    else:
        raise TypeError(f"a sheet cannot hold a {type(block).__name__}")


def _fields(fields: Fields, language: Language) -> Slice:
    pairs = [(text(label, language), text(value, language)) for label, value in fields.pairs]
    markup = "".join(f"<div><dt>{_escaped(a)}</dt><dd>{_escaped(b)}</dd></div>" for a, b in pairs)
    markup = f'<dl class="{fields.style}">\n{markup}\n</dl>'
    if fields.style == "signatures":
        lines = max(line_count(name, WIDTH / len(pairs) - _FIELD_PADDING) for _, name in pairs)
        return Slice(markup, _SIGNATURE + lines * _LINE, "never")
    labels = [width(label, bold=True) + _FIELD_PADDING for label, _ in pairs]
    widths = [label + width(value) for label, (_, value) in zip(labels, pairs, strict=True)]
    boxes = lines_filled((min(each, WIDTH) for each in widths), WIDTH)
    wrapped = sum(
        line_count(value, WIDTH - label) - 1
        for label, (_, value) in zip(labels, pairs, strict=True)
    )
    return Slice(markup, boxes * (_LINE + _ROW_PADDING + 1) + wrapped * _LINE)


def _rows(table: Table, language: Language) -> Iterator[Slice]:
    headings = [column.heading(language) for column in table.columns]
    rows = [
        [
            _TIES.sub("\xa0", column.text(cell, language))
            for column, cell in zip(table.columns, row, strict=True)
        ]
        for row in table.rows
    ]
    widths = _widths(headings, rows)

    def height(cells: Sequence[str], bold: bool) -> float:
        rooms = zip(cells, widths, strict=True)
        most = max(line_count(cell, room - _CELL_PADDING, bold=bold) for cell, room in rooms)
        return most * _LINE + _ROW_PADDING

    head = "".join(
        f'<th style="width:{each / WIDTH:.2%}">{_escaped(heading)}</th>'
        for heading, each in zip(headings, widths, strict=True)
    )
    frame = Frame(f"<table>\n<thead><tr>{head}</tr></thead>", height(headings, True) + _GAP + 3)
    styles = [f' class="text {c.key}"' if c.kind == "text" else "" for c in table.columns]
    for index, row in enumerate(rows):
        cells = "".join(f"<td{a}>{_cell(b)}</td>" for a, b in zip(styles, row, strict=True))
        markup = (
            f'<tr class="marked">{cells}</tr>' if index in table.marked else f"<tr>{cells}</tr>"
        )
        is_inner = _LEAST_ROWS <= index <= len(rows) - _LEAST_ROWS
        begins: Literal["row", "never"] = "row" if is_inner else "never"
        yield Slice(markup, height(row, False), begins if index else "block", frame)


def _widths(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> list[float]:
    """The headings are the first to wrap. The last column has room for a marked row's bold type."""

    def widths(texts: Iterable[str], bold: bool) -> list[float]:
        return [ceil(width(each, bold=bold)) + _CELL_PADDING for each in texts] or [_EMPTY_CELL]

    demands, unwrapped = [], []
    for index, heading in enumerate(headings):
        lines = [line for row in rows for line in row[index].splitlines()]
        is_last = index == len(headings) - 1
        single_words = widths((word for line in lines for word in words(line)), is_last)
        least, whole = max(*single_words, *widths(words(heading), True)), widths(lines, is_last)
        most = max(least, *whole)
        usual = sorted(whole)[len(whole) * 4 // 5]
        demands.append(Demand(most if most < _SHORT_CELL else least, usual, most))
        unwrapped.append(demands[-1]._replace(most=max(most, *widths([heading], True))))
    has_room = sum(each.most for each in demands) <= WIDTH
    if has_room:
        demands = [
            b._replace(least=a.most, usual=b.most) for a, b in zip(demands, unwrapped, strict=True)
        ]
    return column_widths(demands, WIDTH)


def _cell(content: str) -> str:
    """A span holds tied words together, and leaves their text as it is for a search."""
    tied = _TIED_WORDS.sub(r"<span>\g<0></span>", _escaped(content))
    return tied.replace("\xa0", " ")


def _escaped(content: str) -> str:
    return escape(content, quote=False)
