"""`lpcalc FILE`: the crossing table."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.outputs import Outputs
from lp_calc.core.exact import Length
from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views.crossing_csv import csv_table
from lp_calc.output.views.crossing_summary import summary
from lp_calc.output.writers.document import Block, OutputSheet
from lp_calc.reading.parsing.values import Quantity

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck

_TOLERANCE = Quantity("m", most=100_000, zero=True)


@usage.command
@usage.file_argument()
@usage.explain_option
@usage.json_option
@usage.output_option("xlsx")
@click.option("--form", type=usage.FILE_NAME, metavar="FORM")
@usage.output_option("csv")
@usage.output_option("html")
@click.option("--no-annex", is_flag=True)
@click.option("--ssp", type=usage.FILE_NAME, metavar="SSP")
@click.option("--tolerance", metavar="METRES")
@click.option("--watch", "watching", is_flag=True)
@usage.rules_option
@click.option("--all", "everything", is_flag=True)
@usage.filter_options
def calculate(
    console: Console,
    file: str,
    explain: bool,
    as_json: bool,
    xlsx: str | None,
    form: str | None,
    csv: str | None,
    html: str | None,
    no_annex: bool,
    ssp: str | None,
    tolerance: str | None,
    watching: bool,
    overlays: tuple[str, ...],
    everything: bool,
    **filters: str | None,
) -> int:
    if form is not None and xlsx is None:
        raise InputError(notice("error.form-without-xlsx"))
    if no_annex and html is None:
        raise InputError(notice("error.option-alone", option="--no-annex", needed="--html"))
    if tolerance is not None and ssp is None:
        raise InputError(notice("error.option-alone", option="--tolerance", needed="--ssp"))
    everything = everything or bool(filters["route"])

    def once() -> int:
        whole = calculated(console, file, overlays)
        check = None if ssp is None else api.check_ssp(whole, ssp, ssp_tolerance(tolerance or "0"))
        result = filtered(whole, filters)
        # The report and the form set the SSP's notices apart. The other outputs only list them.
        told = (
            replace(result, findings=check.findings, warnings=check.warnings) if check else result
        )
        outputs = Outputs(console, [*inputs_of(result), *filter(None, (form, ssp))])
        warnings = told.warnings
        if form is not None and xlsx is not None:
            filled = api.fill_form(result, form, console.language, ssp=check)
            outputs.add(xlsx, filled.content)
            warnings += filled.warnings
        else:
            outputs.xlsx(xlsx, lambda: _workbook(told))
        outputs.html(html, lambda: _report(result, check, everything, not no_annex))
        outputs.csv(csv, lambda: csv_table(told))
        shown = _data(told, check) if as_json else _terminal(told, check, explain, everything)
        return outputs.finish(shown, told.findings, warnings)

    if watching:
        from lp_calc.cli.watch import watch

        watch(console, once, inputs=[file, *overlays, form, ssp], outputs=[xlsx, csv], report=html)
    return once()


def ssp_tolerance(typed: str) -> Length:
    return _TOLERANCE.from_text(typed, Where("lpcalc"), "--tolerance", Log())


def calculated(console: Console, file: str, overlays: tuple[str, ...]) -> Result:
    return api.calculate(file, api.load_rules(*overlays), progress=console.progress)


def filtered(result: Result, filters: Mapping[str, str | None]) -> Result:
    if given := {key: value for key, value in filters.items() if value}:
        from lp_calc.engine.crossing.selection import select

        return select(result, **given)
    return result


def inputs_of(result: Result) -> list[str]:
    return [result.design.source.file, *result.rule_set.files]


def _data(result: Result, check: "SspCheck | None") -> dict[str, Any]:
    if check is None:
        return api.to_dict(result)
    from lp_calc.output.views.ssp_check import check_data

    return {**api.to_dict(result), "ssp": check_data(check)}


def _terminal(
    result: Result, check: "SspCheck | None", explain: bool, everything: bool
) -> Iterator[Block]:
    everything = everything or result.design.layout.kind == "route"
    yield from summary(result, everything=everything)
    if check:
        from lp_calc.output.views.sheet_ssp import ssp_verdict

        yield from ssp_verdict(check)
    if explain:
        from lp_calc.output.views.explanation import explanation
        from lp_calc.output.writers.sections import unconfirmed_section

        yield from unconfirmed_section(result.unconfirmed)
        yield from explanation(result, everything=everything)


def _workbook(result: Result) -> list[OutputSheet]:
    from lp_calc.output.views.crossing_workbook import crossing_workbook

    return crossing_workbook(result)


def _report(
    result: Result, check: "SspCheck | None", everything: bool, with_annex: bool
) -> Iterable[Block]:
    """The first pages of one crossing would only repeat its sheet."""
    from lp_calc.output.views.report import Report

    report = Report(result, ssp=check, everything=everything)
    first_pages = with_annex or len(report.crossings) != 1
    return report.blocks(first_pages=first_pages, with_annex=with_annex)
