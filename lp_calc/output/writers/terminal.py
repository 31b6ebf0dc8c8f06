"""A document as text that fits 100 columns."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from textwrap import wrap

import click

from lp_calc.core.steps import Step
from lp_calc.output.writers.document import (
    Block,
    Column,
    Fields,
    Heading,
    Paragraph,
    Table,
    step_lines,
    text,
)
from lp_calc.texts import Language

WIDTH = 100
_GAP = "  "


def to_text(blocks: Iterable[Block], language: Language) -> str:
    """With colour codes, which click leaves out where the output is no terminal."""
    lines: list[str] = []
    previous: Block | None = None
    for block in blocks:
        same_kind = isinstance(block, Paragraph) and isinstance(previous, Paragraph)
        if lines and not same_kind and not isinstance(previous, Heading):
            lines.append("")
        lines += _lines(block, language)
        previous = block
    return "\n".join(lines)


def wrapped(content: str, width: int = WIDTH, indent: str = "") -> list[str]:
    if len(content) <= width:
        return [content]
    return wrap(content, width, subsequent_indent=indent, break_on_hyphens=False)


def _lines(block: Block, language: Language) -> Iterator[str]:
    if isinstance(block, Heading):
        lines = wrapped(text(block.text, language))
        yield from (click.style(line, bold=True) for line in lines)
        if block.level < 3:
            yield "=-"[block.level - 1] * max(map(len, lines))
    elif isinstance(block, Paragraph):
        for line in wrapped(text(block.text, language), indent=_GAP):
            yield click.style(line, fg="red") if block.style == "alert" else line
    elif isinstance(block, Fields):
        for label, value in block.pairs:
            yield from wrapped(f"{text(label, language)}: {text(value, language)}", indent=_GAP)
    elif isinstance(block, Step):
        yield from wrapped(f"{text(block.meaning, language)}:", indent=_GAP)
        lead = f"{_GAP}{block.symbol} "
        for line in step_lines(block, language):
            yield from wrapped(lead + line, indent=" " * (len(lead) + 2))
            lead = " " * len(lead)
    elif isinstance(block, Table):
        yield from _table(block, language)


def _table(table: Table, language: Language) -> Iterator[str]:
    columns = table.columns
    headings = [column.short_heading(language) for column in columns]
    body = [
        [c.text(cell, language) for c, cell in zip(columns, row, strict=True)] for row in table.rows
    ]
    widths = _widths(columns, headings, body)
    for index, cells in enumerate([headings, ["-" * width for width in widths], *body], start=-2):
        stacks = [wrapped(cell, width) for cell, width in zip(cells, widths, strict=True)]
        for parts in zip_longest(*stacks, fillvalue=""):
            line = _GAP.join(
                part.ljust(width) if column.kind == "text" else part.rjust(width)
                for part, width, column in zip(parts, widths, columns, strict=True)
            ).rstrip()
            yield click.style(line, bold=True) if index in table.marked else line


def _widths(columns: Sequence[Column], headings: list[str], body: list[list[str]]) -> list[int]:
    """Headings wrap first, then the widest cells; a word is broken last, and a number never."""
    by_column = list(zip(headings, *body, strict=True))
    widths = [max(map(len, cells)) or 1 for cells in by_column]
    words = [max(map(len, " ".join(cells).split()), default=1) for cells in by_column]
    cells_alone = [max([word, *map(len, c[1:])]) for word, c in zip(words, by_column, strict=True)]
    room = WIDTH - len(_GAP) * (len(widths) - 1)
    numbers = [1 if c.kind == "text" else word for c, word in zip(columns, words, strict=True)]
    for floors in (cells_alone, words, numbers):
        while sum(widths) > room and (slack := [i for i, w in enumerate(widths) if w > floors[i]]):
            widths[max(slack, key=widths.__getitem__)] -= 1
    return widths
