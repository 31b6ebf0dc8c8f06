"""`lpcalc rules`, `lpcalc init` and `lpcalc schema`: what a designer needs before calculating."""

from importlib.resources import files

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.outputs import Outputs
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.formats.route_file import ROUTE_FILE
from lp_calc.formats.rules_file import RULES_FILE, read_rules, shipped_names
from lp_calc.formats.ssp_file import TELEGRAMS_FILE
from lp_calc.formats.station_items import STATION_FILE
from lp_calc.messages import Language, msg
from lp_calc.parsing.yaml_tree import parse
from lp_calc.release.facts_file import FACTS_FILE
from lp_calc.release.loading import RULE_SETS
from lp_calc.reversal.reading import REVERSAL_FILE
from lp_calc.writing.document import Heading, Paragraph
from lp_calc.writing.files import create
from lp_calc.writing.sections import rules_table

SHAPES = {
    "route": ROUTE_FILE,
    "station": STATION_FILE,
    "telegrams": TELEGRAMS_FILE,
    "release-speeds": FACTS_FILE,
    "reversal": REVERSAL_FILE,
    "rules": RULES_FILE,
}
_STARTERS = usage.Choice(
    ("route", "station", "form"), cesta="route", stanice="station", formular="form"
)
_OTHER_SPREADSHEETS = (".xls", ".xlsm", ".xlsb", ".ods", ".csv")  # YAML must not hide in these


@usage.command
@usage.rules_option
@usage.json_option
def rules(console: Console, overlays: tuple[str, ...], as_json: bool) -> int:
    if overlays and overlays[0] in RULE_SETS:
        rule_set = read_rules(RULE_SETS[overlays[0]], overlays[1:])
    else:
        rule_set = api.load_rules(*overlays)
    values = list(rule_set.rules.values())
    data = {"format": 1, "name": rule_set.name, "rules": values, "shipped": shipped_names()}
    blocks = (
        Heading(msg("heading.rules", name=rule_set.name)),
        rules_table(values),
        Paragraph(msg("note.shipped-rules", names=shipped_names())),
    )
    return Outputs(console, []).finish(data if as_json else blocks)


@usage.command
@click.argument("kind", type=_STARTERS)
@usage.file_argument(required=False)
def init(console: Console, kind: str, file: str | None) -> int:
    if kind == "form":
        file = file or "form.xlsx"
        create(file, _form(file))
        console.err(msg("note.form-started", file=file))
    else:
        file = file or f"{kind}.yaml"
        create(file, _starter(kind, file, console.language))
        console.err(msg("note.started", file=file))
    return 0


def _form(file: str) -> bytes:
    from lp_calc.form.starter import starter_form

    if not file.lower().endswith(".xlsx"):
        raise InputError(notice("error.unknown-ending", Where(file), endings=".xlsx"))
    return starter_form()


def _starter(kind: str, file: str, language: Language) -> bytes:
    """The YAML starter, or the workbook that holds the same example."""
    content = (files("lp_calc") / "starters" / f"{kind}.{language}.yaml").read_bytes()
    if file.lower().endswith(_OTHER_SPREADSHEETS):
        raise InputError(notice("error.unknown-ending", Where(file), endings=(".xlsx", ".yaml")))
    if not file.lower().endswith(".xlsx"):
        return content
    from lp_calc.rewriting.as_workbook import as_workbook

    return as_workbook(parse(Source(file, content)), language, is_example=True)


@usage.command
@click.argument("kind", type=click.Choice(list(SHAPES), case_sensitive=False), required=False)
def schema(console: Console, kind: str | None) -> int:
    body = SHAPES[kind].schema() if kind else {"anyOf": [each.schema() for each in SHAPES.values()]}
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "lpcalc, format 1"}
    return Outputs(console, []).finish({**head, **body})
