"""A document as one HTML file that needs no network and prints on A4."""

import io
import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache, partial
from html import escape

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from lp_calc.core.steps import Step
from lp_calc.output.writers.document import (
    Block,
    Column,
    Fields,
    Figure,
    Group,
    Heading,
    Paragraph,
    Progress,
    Table,
    step_lines,
    text,
)
from lp_calc.output.writers.svg import attributes_text
from lp_calc.texts import Language, Message

# A table is at least as wide as its longest words, unless they may break.
_LONG_WORD = re.compile(r"[^ \n-]{13}")
# A route's name and a range of kilometres, which must not break at their dashes.
_DASHED = re.compile(r"(?<!\S)[\w.,]{1,9}[-–][\w.,]{1,9}(?![\w.,])")
_NARROW_CELL = 26  # letters


def to_html(blocks: Iterable[Block], language: Language, progress: Progress = iter) -> bytes:
    blocks = [_listed(block) for block in blocks]
    parts = _template().generate(
        title=text(next(_headings(blocks), None), language),
        language=language,
        body=map(partial(_markup, language=language), progress(blocks)),
        lights_plan=any(isinstance(block, Table) and block.hooks for block in blocks),
    )
    page = io.BytesIO()
    page.writelines(part.encode() for part in parts)
    return page.getvalue()


def html_fragment(blocks: Iterable[Block], language: Language) -> str:
    """To be added to the body of a page that `to_html` wrote."""
    return "\n".join(_markup(block, language) for block in blocks)


def _listed(block: Block) -> Block:
    """So that its heading can be looked at before it is written."""
    return Group(block.style, list(block.blocks)) if isinstance(block, Group) else block


def _headings(blocks: Iterable[Block]) -> Iterator[Message | str]:
    for block in blocks:
        if isinstance(block, Heading):
            yield block.text
        elif isinstance(block, Group):
            yield from (each.text for each in block.blocks if isinstance(each, Heading))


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
        head = (_short_head if block.narrow else _head)(tuple(block.columns), language)
        return "\n".join(["<table>", head, *_rows(block, language), "</table>"])
    if isinstance(block, Fields):
        pairs = (
            f"<div><dt>{_escaped(label, language)}</dt><dd>{_escaped(value, language)}</dd></div>"
            for label, value in block.pairs
        )
        return "\n".join([f'<dl class="{block.style}">', *pairs, "</dl>"])
    if isinstance(block, Figure):
        return f"<figure>{block.svg(language)}</figure>"
    within = (_markup(each, language) for each in block.blocks)
    return "\n".join([f'<div class="{block.style}">', *within, "</div>"])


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
        texts = [c.text(cell, language) for c, cell in zip(table.columns, row, strict=True)]
        # In a narrow table a long text would make a tall row, so it has a line of its own below.
        spilt = [each for each in texts if len(each) > _NARROW_CELL] if table.narrow else ()
        cells = [
            _cell("" if content in spilt else content, column.kind, column.key)
            for column, content in zip(table.columns, texts, strict=True)
        ]
        yield f"<tr{attributes}>{''.join(cells)}</tr>"
        for content in spilt:
            yield f'<tr class="spilt"><td colspan="{len(cells)}">{escape(content)}</td></tr>'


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
