"""`lpcalc release-speeds` and `lpcalc reversal`: the jobs beside the Lp calculation."""

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.outputs import Outputs
from lp_calc.release import views as release_views
from lp_calc.reversal import views as reversal_views


@usage.command
@usage.file_argument()
@usage.explain_option
@usage.json_option
@usage.output_option("xlsx")
@usage.output_option("html")
@usage.rules_option
def release_speeds(
    console: Console,
    file: str,
    explain: bool,
    as_json: bool,
    xlsx: str | None,
    html: str | None,
    overlays: tuple[str, ...],
) -> int:
    table = api.release_speeds(file, *overlays)
    outputs = Outputs(console, [file, *table.rule_set.files])
    outputs.xlsx(xlsx, lambda: release_views.workbook(table))
    outputs.html(html, lambda: release_views.report(table))
    shown = release_views.table_data(table) if as_json else release_views.summary(table, explain)
    return outputs.finish(shown, table.findings, table.warnings)


@usage.command
@usage.file_argument()
@click.option("--log", type=usage.FILE_NAME, metavar="CSV")
@usage.json_option
def reversal(console: Console, file: str, log: str | None, as_json: bool) -> int:
    check = api.check_reversal(file, log)
    shown = reversal_views.check_data(check) if as_json else reversal_views.summary(check)
    return Outputs(console, []).finish(shown, check.findings, check.warnings)
