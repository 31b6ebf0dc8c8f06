"""`lpcalc rules`, `lpcalc init` and `lpcalc schema`: what a designer needs before calculating."""

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.outputs import Outputs
from lp_calc.core.notices import InputError, Where, notice
from lp_calc.output.writers.document import Heading, Paragraph
from lp_calc.output.writers.files import create
from lp_calc.output.writers.sections import rules_table
from lp_calc.reading.formats.route_file import ROUTE_FILE
from lp_calc.reading.formats.rules_file import RULES_FILE, read_rules, shipped_names
from lp_calc.reading.formats.ssp_file import TELEGRAMS_FILE
from lp_calc.reading.formats.station_items import STATION_FILE
from lp_calc.release.facts_file import FACTS_FILE
from lp_calc.release.loading import RULE_SETS
from lp_calc.reversal.reading import REVERSAL_FILE
from lp_calc.texts import msg

SHAPES = {
    "route": ROUTE_FILE,
    "station": STATION_FILE,
    "telegrams": TELEGRAMS_FILE,
    "release-speeds": FACTS_FILE,
    "reversal": REVERSAL_FILE,
    "rules": RULES_FILE,
}
_STARTERS = usage.BilingualChoice(
    ("route", "station", "form", "rules"),
    cesta="route",
    stanice="station",
    formular="form",
    pravidla="rules",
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
    return Outputs(console, []).finish(data if as_json else blocks, warnings=rule_set.warnings)


@usage.command
@click.argument("kind", type=_STARTERS)
@usage.file_argument(required=False)
@click.option("--infrastructure", type=click.Choice(list(RULE_SETS)), metavar="|".join(RULE_SETS))
def init(console: Console, kind: str, file: str | None, infrastructure: str | None) -> int:
    from lp_calc.output.design_files import starters

    is_design, language = kind in ("route", "station"), console.language
    file = file or f"{kind}.{'yaml' if is_design else 'xlsx'}"
    is_workbook = file.lower().endswith(".xlsx")
    if file.lower().endswith(_OTHER_SPREADSHEETS) or not (is_design or is_workbook):
        endings = (".xlsx", ".yaml") if is_design else ".xlsx"
        raise InputError(notice("error.unknown-ending", Where(file), endings=endings))
    if kind == "form":
        from lp_calc.output.office_form.starter import starter_form

        content, note = starter_form(language), msg("note.form-started", file=file)
    elif kind == "rules":
        if infrastructure:
            content = starters.rules_workbook(read_rules(RULE_SETS[infrastructure]), language)
        else:
            content = starters.starter_workbook(kind, language)
        note = msg("note.rules-started", file=file)
    else:
        starter = starters.starter_workbook if is_workbook else starters.starter_yaml
        content, note = starter(kind, language), msg("note.started", file=file)
    create(file, content)
    console.err(note)
    return 0


@usage.command
@click.argument("kind", type=click.Choice(list(SHAPES), case_sensitive=False), required=False)
def schema(console: Console, kind: str | None) -> int:
    body = SHAPES[kind].schema() if kind else {"anyOf": [each.schema() for each in SHAPES.values()]}
    head = {"$schema": "http://json-schema.org/draft-07/schema#", "title": "lpcalc, format 1"}
    return Outputs(console, []).finish({**head, **body})
