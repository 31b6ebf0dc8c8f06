"""`lpcalc check-ssp`, `lpcalc export-ssp` and `lpcalc decode`."""

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.crossings import calculated, inputs_of, ssp_tolerance
from lp_calc.cli.outputs import Outputs
from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.output.views import ssp_check as view
from lp_calc.output.writers.sections import unconfirmed_line
from lp_calc.reading.formats.ssp_file import SYSTEM_VERSION
from lp_calc.reading.parsing.yaml_tree import Scalar
from lp_calc.texts import msg

_COMMAND_LINE = Where("lpcalc")


@usage.command
@usage.file_argument()
@usage.file_argument("ssp")
@click.option("--tolerance", default="0", metavar="METRES")
@usage.json_option
@usage.output_option("xlsx")
@usage.output_option("html")
@usage.rules_option
def check_ssp(
    console: Console,
    file: str,
    ssp: str,
    tolerance: str,
    as_json: bool,
    xlsx: str | None,
    html: str | None,
    overlays: tuple[str, ...],
) -> int:
    metres = ssp_tolerance(tolerance)
    check = api.check_ssp(calculated(console, file, overlays), ssp, metres)
    outputs = Outputs(console, [ssp, *inputs_of(check.result)])
    outputs.xlsx(xlsx, lambda: view.workbook(check))
    outputs.html(html, lambda: view.report(check))
    shown = view.check_data(check) if as_json else view.summary(check)
    return outputs.finish(shown, check.findings, check.warnings)


@usage.command
@usage.file_argument()
@usage.file_argument("out")
@usage.rules_option
def export_ssp(console: Console, file: str, out: str, overlays: tuple[str, ...]) -> int:
    result = calculated(console, file, overlays)
    required = api.required_ssp(result)
    outputs = Outputs(console, inputs_of(result))
    if out.lower().endswith(".xlsx"):
        outputs.xlsx(out, lambda: view.required_workbook(required))
    elif out.lower().endswith(".csv"):
        outputs.csv(out, lambda: view.required_table(required))
    else:
        problem = msg(
            "usage.bad-value", name="OUT", hint=msg("hint.known", names=[".csv", ".xlsx"])
        )
        raise InputError(notice("error.usage", problem=problem, command="lpcalc export-ssp --help"))
    shown = list(unconfirmed_line(result.unconfirmed)) or None
    return outputs.finish(shown, result.findings, required.warnings)


@usage.command
@click.option("--balise", metavar="HEX")
@click.option("--radio", metavar="HEX")
@click.option("--packet", metavar="HEX")
@click.option("--system-version", metavar="1|2|3")
@usage.json_option
def decode(console: Console, system_version: str | None, as_json: bool, **data: str | None) -> int:
    given = [(container, text) for container, text in data.items() if text is not None]
    if len(given) != 1:
        options = ["--balise", "--radio", "--packet"]
        raise InputError(notice("error.one-of", keys=options, owner="lpcalc decode"))
    version = None
    if system_version is not None:
        typed = Scalar(system_version, _COMMAND_LINE)
        version = SYSTEM_VERSION.read(typed, "--system-version", Log())
    packets = api.decode(*given[0], version)
    shown = view.decoded_data(packets) if as_json else view.decoded(packets)
    return Outputs(console, []).finish(shown)
