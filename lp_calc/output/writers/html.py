"""A document as one HTML file that needs no network and prints on A4."""

import io
import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from html import escape

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from lp_calc.core.steps import Step
from lp_calc.output.writers.document import (
    Block,
    Column,
    Fields,
    Figure,
    Heading,
    Paragraph,
    Progress,
    SignedSheet,
    Table,
    step_lines,
    text,
)
from lp_calc.output.writers.sheet_pages import sheet_markup
from lp_calc.output.writers.svg import attributes_text
from lp_calc.texts import Language, Message

# A table is at least as wide as its longest words, unless they may break.
_LONG_WORD = re.compile(r"[^ \n-]{13}")
# A route's name and a range of kilometres, which must not break at their dashes.
_DASHED = re.compile(r"(?<!\S)[\w.,]{1,9}[-–][\w.,]{1,9}(?![\w.,])")
_NARROW_CELL = 26  # letters
_SHORT_TABLE, _TABLE_IN_COLUMN = 6, 20  # the most rows that are never parted


def to_html(blocks: Iterable[Block], language: Language, progress: Progress = iter) -> bytes:
    blocks = list(blocks)
    parts = _template().generate(
        title=text(next(_headings(blocks), None), language),
        language=language,
        body=_sequence(progress(blocks), language),
        lights_plan=any(isinstance(block, Table) and block.hooks for block in blocks),
    )
    page = io.BytesIO()
    page.writelines(part.encode() for part in parts)
    return page.getvalue()


def _headings(blocks: Iterable[Block]) -> Iterator[Message | str]:
    for block in blocks:
        if isinstance(block, Heading):
            yield block.text
        elif isinstance(block, SignedSheet):
            yield block.heading


@cache
def _template() -> Template:
    environment = Environment(
        loader=PackageLoader("lp_calc.output.writers", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template("report.html")


def _sequence(
    blocks: Iterable[Block], language: Language, most_rows: int = _SHORT_TABLE
) -> Iterator[str]:
    """Firefox ignores `break-after`, so a heading shares a box with the short blocks after it."""
    opening: list[Block] = []

    def kept(*together: Block) -> str:
        return _div("kept", (_markup(each, language) for each in together))

    for block in blocks:
        is_heading = isinstance(block, Heading) and block.level > 1
        is_table = isinstance(block, Table) and len(block.rows) <= most_rows
        after_heading = bool(opening) and isinstance(opening[-1], Heading)
        if is_table or (opening and isinstance(block, Figure | Step)):
            yield kept(*opening, block)
            opening = []
        elif after_heading and (is_heading or isinstance(block, Paragraph)):
            opening.append(block)
        else:
            if after_heading:
                yield from (_markup(each, language) for each in opening)
            elif opening:
                yield kept(*opening)
            opening = [block] if is_heading else []
            if not is_heading:
                yield _markup(block, language)
    yield from (_markup(each, language) for each in opening)


def _div(style: str, within: Iterable[str]) -> str:
    return "\n".join([f'<div class="{style}">', *within, "</div>"])


def _markup(block: Block, language: Language) -> str:
    """Not in the template, which would take several times as long over a whole line."""
    if isinstance(block, Paragraph):
        return f'<p class="{block.style}">{_escaped(block.text, language)}</p>'
    if isinstance(block, Step):
        formula = escape(" ".join(step_lines(block, language)))
        meaning = _escaped(block.meaning, language)
        return f'<div class="step">{meaning}: <b>{block.symbol}</b> {formula}</div>'
    if isinstance(block, Heading):
        return f"<h{block.level}>{_escaped(block.text, language)}</h{block.level}>"
    if isinstance(block, Table):
        head = (_short_head if block.short_headings else _head)(tuple(block.columns), language)
        return "\n".join(["<table>", head, *_rows(block, language), "</table>"])
    if isinstance(block, Fields):
        pairs = (
            f"<div><dt>{_escaped(label, language)}</dt><dd>{_escaped(value, language)}</dd></div>"
            for label, value in block.pairs
        )
        return "\n".join([f'<dl class="{block.style}">', *pairs, "</dl>"])
    if isinstance(block, Figure):
        return f"<figure>{block.svg(language)}</figure>"
    if isinstance(block, SignedSheet):
        return sheet_markup(block, language)
    most_rows = _TABLE_IN_COLUMN if block.style == "columns" else _SHORT_TABLE
    return _div(block.style, _sequence(block.blocks, language, most_rows))


def _escaped(value: object, language: Language) -> str:
    return escape(text(value, language), quote=False)


@lru_cache
def _head(columns: tuple[Column, ...], language: Language) -> str:
    lines = []
    for row in Table(columns, []).heading_rows():
        cells = []
        for content, _, width, height in row:
            spans = f' colspan="{width}"' * (width > 1) + f' rowspan="{height}"' * (height > 1)
            heading = _escaped(content.term if isinstance(content, Column) else content, language)
            if isinstance(content, Column) and content.symbol_and_unit:
                heading += f" <span>{content.symbol_and_unit}</span>"
            cells.append(f"<th{spans}>{heading}</th>")
        lines.append(f"<tr>{''.join(cells)}</tr>")
    return "\n".join(["<thead>", *lines, "</thead>"])


def _short_head(columns: tuple[Column, ...], language: Language) -> str:
    cells = (f"<th>{escape(column.short_heading(language))}</th>" for column in columns)
    return f"<thead><tr>{''.join(cells)}</tr></thead>"


def _rows(table: Table, language: Language) -> Iterator[str]:
    for index, row in enumerate(table.rows):
        attributes = ' class="marked"' if index in table.marked else ""
        attributes += attributes_text(table.hooks[index]) if table.hooks else ""
        cells = [
            _cell(column.text(cell, language), column.kind, column.key)
            for column, cell in zip(table.columns, row, strict=True)
        ]
        yield f"<tr{attributes}>{''.join(cells)}</tr>"


@lru_cache(maxsize=4096)
def _cell(content: str, kind: str, key: str) -> str:
    classes = ["text", key] if kind == "text" else []
    if _LONG_WORD.search(content):
        classes.append("long")
    styled = f' class="{" ".join(classes)}"' if classes else ""
    markup = escape(content, quote=False)
    if kind == "text" and (len(content) > _NARROW_CELL or key == "track"):
        markup = _DASHED.sub(r"<span>\g<0></span>", markup)
    return f"<td{styled}>{markup}</td>"
