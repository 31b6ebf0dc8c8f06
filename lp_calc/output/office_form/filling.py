"""Fills a form: a sheet for each crossing, and the workbook's names and tabs to match."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from lp_calc.core.notices import InputError, InSheet, Log, Notice, Where, in_file_order, notice
from lp_calc.core.source import Source
from lp_calc.engine.crossing.table import Result
from lp_calc.output.office_form.book import WorkbookPart
from lp_calc.output.office_form.cells import Filling
from lp_calc.output.office_form.field_names import guide_title
from lp_calc.output.office_form.fields import FIELD, filled_runs
from lp_calc.output.office_form.parts import read_parts, write_parts
from lp_calc.output.office_form.references import Copy, References
from lp_calc.output.office_form.rows import RowMap
from lp_calc.output.office_form.sheets import filled_sheet
from lp_calc.output.office_form.template import Template, read_template
from lp_calc.output.office_form.values import CrossingValues, FormValues, values_of
from lp_calc.output.writers.xlsx.titles import sheet_titles
from lp_calc.reading.parsing.xlsx.markup import (
    parse,
)
from lp_calc.reading.parsing.xlsx.package import opened
from lp_calc.texts import LANGUAGES, Language

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck

MOST_BYTES = 100_000_000  # of the filled form, unpacked


class FilledForm(NamedTuple):
    content: bytes  # an XLSX file
    warnings: tuple[Notice, ...]


class _Wanted(NamedTuple):
    """A sheet to make."""

    template: Template
    number: int | None  # of its crossing
    crossing: CrossingValues  # the design's values are among its own


def fill_form(
    result: Result, form: Source, language: Language, ssp: "SspCheck | None" = None
) -> FilledForm:
    fields, log, where = values_of(result, ssp), Log(), Where(form.file)
    guides = {guide_title(each) for each in LANGUAGES}  # its fields are there to be copied
    with opened(form) as package:
        root = read_parts(package)
        book = WorkbookPart(root, where, log)
        templates = [
            read_template(part, InSheet(form.file, sheet=title), book.shared, fields, log)
            for title, part in book.sheets
            if title not in guides
        ]
        log.raise_errors()
        if not any(template.names for template in templates):
            raise InputError(notice("error.form-no-fields", where))
        wanted = [each for template in templates for each in _wanted(template, fields)]
        copies = _copies(wanted, language)
        _check_size(wanted, copies, where)
        references = References(copies, book.names, log)
        parts = [
            filled_sheet(Filling(each.template, copy, *each.crossing, references, language, log))
            for each, copy in zip(wanted, copies, strict=True)
        ]
        book.replace_sheets(dict(zip(copies, parts, strict=True)), references)
        log.raise_errors()
        return FilledForm(write_parts(root), in_file_order(log.warnings))


def _wanted(template: Template, fields: FormValues) -> Iterator[_Wanted]:
    if not template.is_repeated:
        yield _Wanted(template, None, CrossingValues(fields.design, {}))
        return
    for number, (values, lists) in enumerate(fields.crossings):
        yield _Wanted(template, number, CrossingValues({**fields.design, **values}, lists))


def _check_size(wanted: list[_Wanted], copies: list[Copy], where: Where) -> None:
    size = sum(
        each.template.part.copied_bytes + each.template.repeated_bytes(copy.rows)
        for each, copy in zip(wanted, copies, strict=True)
    )
    if size > MOST_BYTES:
        raise InputError(notice("error.form-too-large", where))


def _copies(wanted: list[_Wanted], language: Language) -> list[Copy]:
    return [
        Copy(
            each.template.title,
            title,
            RowMap(each.template.blocks, each.crossing.lengths),
            each.number,
            {name.lower(): _table_name(name, each.number) for name in _tables(each.template)},
        )
        for each, title in zip(wanted, _titles(wanted, language), strict=True)
    ]


def _titles(wanted: list[_Wanted], language: Language) -> list[str]:
    """A crossing's sheet goes by the crossing's name, unless its tab names fields of its own."""
    is_only_one = sum(each.number == 0 for each in wanted) == 1
    kept, new = [], {}
    for index, (template, number, crossing) in enumerate(wanted):
        title = template.title
        if number is not None and not FIELD.search(title):
            title = "{{crossing}}" if is_only_one else "{{crossing}} " + title
        if FIELD.search(title):
            new[index] = filled_runs([title], crossing.values, language)[0] or "-"
        else:
            kept.append(title)
    titles = dict(zip(new, sheet_titles([*kept, *new.values()])[len(kept) :], strict=True))
    return [titles.get(index, each.template.title) for index, each in enumerate(wanted)]


def _tables(template: Template) -> list[str]:
    return [parse(each.content).attrib["displayName"] for each in template.part.linked("table")]


def _table_name(name: str, crossing: int | None) -> str:
    return f"{name}__{crossing + 1}" if crossing else name
