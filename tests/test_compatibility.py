"""What has been released keeps working.

format_1/ and release_*/ are frozen. Their JSON files record what the release gave, so they show
a change, not that a result is right; the other tests do that. "…" stands for any wording.
"""

import inspect
import json
import pickle
from io import BytesIO

import click
import pytest
from openpyxl import load_workbook

import lp_calc
from lp_calc.cli import Program
from lp_calc.output.office_form.field_names import field_groups
from lp_calc.texts import catalogue
from tests.reading.parsing.sheets import workbook
from tests.released_results import results
from tests.support import ROOT, run
from tests.telegrams import element, hexed, packet

SAMPLES = ROOT / "tests" / "format_1"
RELEASES = sorted((ROOT / "tests").glob("release_1_*"))


def frozen(file):
    return json.loads(file.read_text("utf-8"))


RESULTS = frozen(SAMPLES / "results.json")
COMMANDS = {
    f"{folder.name}: {command}": (folder, command, result)
    for folder in (SAMPLES, *RELEASES)
    for command, result in frozen(folder / "results.json").items()
}
NAMES = {
    f"{folder.name}: {name}": (name, released)
    for folder in RELEASES
    for name, released in frozen(folder / "names.json").items()
}

# Codes for cases that can no longer occur. Each is noted with the code that took its place.
RETIRED = {
    "no-signal-to-delay",  # unprotected-start
}

FUNCTIONS = {
    "load": "file",
    "load_rules": "overlays",
    "calculate": "design rules progress",
    "to_dict": "result",
    "to_dataframe": "result",
    "quantities": "approach",
    "routes": "design rules",
    "diff": "old new",
    "check_ssp": "result ssp tolerance_m",
    "required_ssp": "result",
    "decode": "container hex_text system_version",
    "release_speeds": "file overlays",
    "check_reversal": "file log",
    "propose_strike_ins": "result reach_m place crossing track direction route",
    "fill_form": "result form language ssp",
    "convert": "file to language",
}
ATTRIBUTES = {
    "Approach": "number crossing track direction routes route_chains calling_on governing "
    "approach_time_s lp_m strike_in_km unsimplified_lp_m depends_on_ssp actual_m delay_s "
    "smallest_delay_s outermost strike_in_track delays_depend_on_ssp start_delays "
    "longest_warning_s",
    "Result": "design rule_set approaches findings warnings unconfirmed excluded",
    "Design": "name source warnings",
    "RuleSet": "name rules",
    "Notice": "severity code where text",
    "InputError": "args",
}
OPTIONS = {
    "calculate": "file explain json xlsx csv html rules all crossing track direction route "
    "place form watch ssp tolerance no-annex",
    "strike-ins": "file reach json xlsx rules place crossing track direction route",
    "routes": "file approach write json rules",
    "diff": "old new json rules html",
    "check-ssp": "file ssp tolerance json xlsx html rules",
    "export-ssp": "file out rules",
    "decode": "balise radio packet system-version json",
    "release-speeds": "file explain json xlsx html rules",
    "reversal": "file log json",
    "rules": "rules json",
    "init": "kind file infrastructure",
    "convert": "file out",
    "schema": "kind",
}


def as_released(now, released):
    """`now` without the keys that were added since."""
    if isinstance(released, dict) and isinstance(now, dict):
        return {key: as_released(now[key], released[key]) for key in released if key in now}
    if isinstance(released, list) and isinstance(now, list) and len(now) == len(released):
        return [as_released(*pair) for pair in zip(now, released, strict=True)]
    return "…" if released == "…" and isinstance(now, str) else now


@pytest.mark.slow
@pytest.mark.parametrize(("folder", "command", "released"), COMMANDS.values(), ids=COMMANDS)
def test_released_file_gives_its_released_result(folder, command, released, monkeypatch):
    monkeypatch.chdir(folder)
    assert as_released(run(*command.split(), "--json").json, released) == released


@pytest.mark.slow
@pytest.mark.parametrize(
    ("release", "design", "form"),
    [
        ("release_1_1", "station.yaml", "form.xlsx"),
        ("release_1_2", "line.xlsx", "form.cs.xlsx"),
        ("release_1_3", "office-design.xlsx", "form.cs.xlsx"),
    ],
)
def test_released_starter_form_gets_the_same_figures_in_the_same_rows(release, design, form):
    folder = ROOT / "tests" / release
    filled = lp_calc.fill_form(lp_calc.calculate(folder / design), folder / form)
    figures = {
        sheet.title: [[c for c in row if isinstance(c, int | float)] for row in sheet.values]
        for sheet in load_workbook(BytesIO(filled.content))
    }
    assert (figures, filled.warnings) == (frozen(folder / "form.json"), ())


@pytest.mark.parametrize(("name", "released"), NAMES.values(), ids=NAMES)
def test_result_keeps_its_attributes_and_unpacks_as_it_did(name, released):
    """A tuple that needs a further field takes it from `Extensible`."""
    result = results()[name]
    assert set(released["attributes"]) <= set(dir(result))
    if fields := released["tuple"]:
        assert isinstance(result, tuple)
        assert list(result) == [getattr(result, field) for field in fields]


def test_further_field_of_a_tuple_is_frozen_and_survives_a_copy():
    point = results()["propose_strike_ins.installed"]._replace(approaches=())
    assert pickle.loads(pickle.dumps(point)).smallest_delay_s == point.smallest_delay_s == 4
    with pytest.raises(AttributeError, match="frozen"):
        point.smallest_delay_s = 5
    with pytest.raises(AttributeError, match="no field"):
        point.having(smallest_delay=5)


@pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)
def test_message_codes_stay(folder):
    codes = {key.partition(".")[2] for key in catalogue("en")}
    assert set((folder / "codes.txt").read_text("utf-8").split()) - RETIRED <= codes
    assert RETIRED.isdisjoint(codes)


def test_released_form_fields_stay():
    released = (ROOT / "tests" / "release_1_3" / "fields.txt").read_text("utf-8").split()
    assert set(released) <= {name for group in field_groups() for name in group.meanings}


def test_form_keeps_its_fields():
    filled = lp_calc.fill_form(lp_calc.calculate(SAMPLES / "places.yaml"), SAMPLES / "form.xlsx")
    values = {
        cell
        for sheet in load_workbook(BytesIO(filled.content))
        for row in sheet.values
        for cell in row
    }
    # 40 s at 120 km/h; and 400 m at 120, 100 m at 40 and 19 s at 80 km/h.
    assert ({1334, 923} <= values, filled.warnings) == (True, ())


def test_public_python_names():
    assert {*FUNCTIONS, *ATTRIBUTES, "__version__"} <= set(lp_calc.__all__)
    for name, parameters in FUNCTIONS.items():
        released = parameters.split()
        assert (
            list(inspect.signature(getattr(lp_calc, name)).parameters)[: len(released)] == released
        )
    for name, attributes in ATTRIBUTES.items():
        kind = getattr(lp_calc, name)
        assert set(attributes.split()) <= {*dir(kind), *inspect.get_annotations(kind)}


@pytest.mark.parametrize("name", OPTIONS)
def test_command_line_options(name):
    program = Program("lpcalc")
    command = program.get_command(click.Context(program), name)
    offered = {option.removeprefix("--") for each in command.params for option in each.opts}
    assert {*OPTIONS[name].split(), "lang"} <= offered


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.csv", "km;speed\n20;fast\n"), ("a.xlsx", workbook([["km", "speed"], [20, "fast"]]))],
)
def test_place_of_a_notice_is_a_pair(name, content, write):
    table = write(name, content)
    with pytest.raises(lp_calc.InputError) as raised:
        lp_calc.check_ssp(lp_calc.calculate(SAMPLES / "route.yaml"), table)
    (error,) = raised.value.errors
    file, line = error.where
    assert (file, line) == error.where == (str(table), 2)
    assert pickle.loads(pickle.dumps(error)).text() == error.text()


def test_decoded_packet_is_a_pair():
    [(direction, elements)] = lp_calc.decode("packet", hexed(packet(element(5, 120))), 2)
    assert (direction, elements) == ("nominal", ((5, 120),))


def test_dataframes_columns_keep_their_places():
    released = list(RESULTS["route.yaml"]["approaches"][0])
    frame = lp_calc.to_dataframe(lp_calc.calculate(SAMPLES / "route.yaml"))
    assert list(frame.columns[: len(released)]) == released
