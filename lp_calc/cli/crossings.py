"""`lpcalc FILE`: the crossing table."""

from collections.abc import Iterable, Iterator, Mapping

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.outputs import Outputs
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views.crossing_summary import summary
from lp_calc.output.views.crossing_table import csv_table
from lp_calc.output.writers.document import Block, OutputSheet


@usage.command
@usage.file_argument()
@usage.explain_option
@usage.json_option
@usage.output_option("xlsx")
@click.option("--form", type=usage.FILE_NAME, metavar="FORM")
@usage.output_option("csv")
@usage.output_option("html")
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
    watching: bool,
    overlays: tuple[str, ...],
    everything: bool,
    **filters: str | None,
) -> int:
    if form is not None and xlsx is None:
        raise InputError(notice("error.form-without-xlsx"))
    everything = everything or bool(filters["route"])

    def once() -> int:
        result = filtered(calculated(console, file, overlays), filters)
        outputs = Outputs(console, [*inputs_of(result), *([form] if form else [])])
        warnings = result.warnings
        if form is not None and xlsx is not None:
            filled = api.fill_form(result, form, console.language)
            outputs.add(xlsx, filled.content)
            warnings += filled.warnings
        else:
            outputs.xlsx(xlsx, lambda: _workbook(result))
        outputs.html(html, lambda: _report(result, everything))
        outputs.csv(csv, lambda: csv_table(result))
        shown = api.to_dict(result) if as_json else _terminal(result, explain, everything)
        return outputs.finish(shown, result.findings, warnings)

    if watching:
        from lp_calc.cli.watch import watch

        watch(console, once, inputs=[file, *overlays, form], outputs=[xlsx, csv], report=html)
    return once()


def calculated(console: Console, file: str, overlays: tuple[str, ...]) -> Result:
    return api.calculate(file, api.load_rules(*overlays), progress=console.progress)


def filtered(result: Result, filters: Mapping[str, str | None]) -> Result:
    if given := {key: value for key, value in filters.items() if value}:
        from lp_calc.engine.crossing.selection import select

        return select(result, **given)
    return result


def inputs_of(result: Result) -> list[str]:
    return [result.design.source.file, *result.rule_set.files]


def _terminal(result: Result, explain: bool, everything: bool) -> Iterator[Block]:
    everything = everything or result.design.layout.kind == "route"
    yield from summary(result, everything=everything)
    if explain:
        from lp_calc.output.views.explanation import explanation
        from lp_calc.output.writers.sections import unconfirmed_section

        yield from unconfirmed_section(result.unconfirmed)
        yield from explanation(result, everything=everything)


def _workbook(result: Result) -> list[OutputSheet]:
    from lp_calc.output.views.crossing_workbook import crossing_workbook

    return crossing_workbook(result)


def _report(result: Result, everything: bool) -> Iterable[Block]:
    from lp_calc.output.views.report import report

    return report(result, everything=everything)
