"""The command as a process: its outputs, its language, its files and its console."""

import json
import os
import re
import signal
import subprocess
import sys
from string import Formatter

import jsonschema
import pytest
import yaml

import lp_calc
from lp_calc import cli
from lp_calc.cli import SUBCOMMANDS
from lp_calc.messages import CATALOGUE
from tests.support import CASES, DATA, ROOT, flat, run
from tools.generated_stations import line_of_stations

ROUTE = DATA / "route.yaml"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


def process(*arguments, environment=None, **options):
    settings = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    command = [sys.executable, "-m", "lp_calc", *map(str, arguments)]
    return subprocess.Popen(
        command, cwd=ROOT, env={**os.environ, **(environment or {})}, **settings
    )


@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize(
    "arguments",
    [
        [ROUTE, "--explain"],
        [DATA / "junction.yaml", "--all", "--explain"],
        ["routes", DATA / "junction.yaml"],
        ["diff", DATA / "station.yaml", DATA / "junction.yaml"],
        ["release-speeds", DATA / "junction.yaml", "--explain"],
        ["reversal", DATA / "reversal-too-early.yaml"],
        ["check-ssp", ROUTE, DATA / "ssp-disagrees.csv"],
        *(["rules", "--rules", name] for name in ("sz-2021", "existing", "new-2023")),
    ],
    ids=range(10),
)
def test_output_fits_100_columns(arguments, language):
    assert 0 < max(map(len, run(*arguments, "--lang", language).out.splitlines())) <= 100


def test_default_output_answers_the_question_and_names_its_basis():
    out = flat(run(CASES / "hump.yaml").out)
    assert "1 P1 rising L-L3 60 1611 9.289" in out
    for expected in (
        "Lp depends on the SSP",
        "Rules: sz-2021",
        "provisional",
        "lines with ETCS",
        "clause 1.8",
    ):
        assert expected in out


def test_finding_gives_status_1_and_goes_to_standard_error(write):
    near = write("near.yaml", (CASES / "strike-in.yaml").read_text().replace("8.800", "9.100"))
    outcome = run(near, "--json")
    assert (outcome.status, outcome.json["findings"][0]["code"]) == (1, "strike-in-too-near")
    assert "by 100 m and 3 s" in outcome.err


def test_json_never_changes_with_the_language():
    for arguments in ([ROUTE], ["release-speeds", DATA / "station.yaml"], ["rules"]):
        assert (
            run(*arguments, "--json", "--lang", "cs").out
            == run(*arguments, "--json", "--lang", "en").out
        )


@pytest.mark.parametrize(
    ("locale", "options", "word"),
    [
        ("cs_CZ.UTF-8", [], "Přejezd"),
        ("de_DE", [], "Crossing"),
        ("cs_CZ", ["--lang=en"], "Crossing"),
    ],
)
def test_language_follows_the_locale(monkeypatch, locale, options, word):
    monkeypatch.setenv("LC_ALL", locale)
    assert word in run(*options, ROUTE).out


def test_both_languages_have_the_same_fields():
    for key, pair in CATALOGUE.items():
        english, czech = (
            sorted(field[1:3] for field in Formatter().parse(t) if field[1]) for t in pair
        )
        assert set(english) == set(czech), key


def test_every_key_that_the_code_names_is_in_the_catalogue():
    groups = "|".join({key.partition(".")[0] for key in CATALOGUE})
    code = "".join(file.read_text("utf-8") for file in (ROOT / "lp_calc").rglob("*.py"))
    named = set(re.findall(rf'"((?:{groups})\.[A-Za-z0-9_-]+)"', code))
    named |= {f"column.{key}" for key in re.findall(r'Column\("([^"]+)"', code)}
    assert named - CATALOGUE.keys() == {"form.xlsx"}  # a file's name


@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize("command", SUBCOMMANDS)
def test_every_help_has_an_example_that_runs(command, language, tmp_path, monkeypatch):
    outcome = run(command, "--help", "--lang", language)
    examples = re.findall(r"^  lpcalc ([^>\n]*)", outcome.out, re.M)
    assert outcome.status == 0 and examples
    monkeypatch.chdir(tmp_path)
    copies = {
        "station.yaml": "station.yaml",
        "stanice.yaml": "station.yaml",
        "old.yaml": "route.yaml",
        "new.yaml": "route.yaml",
        "ssp.csv": "ssp-agrees.csv",
        "reversal.yaml": "reversal-released.yaml",
    }
    for name, source in {
        **copies,
        **({} if command == "calculate" else {"route.yaml": "route.yaml"}),
    }.items():
        (tmp_path / name).write_bytes((DATA / source).read_bytes())
    assert [run(*example.split()).status for example in examples] == [0] * len(examples)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([ROUTE, "--explane"], 'There is no option --explane. Did you mean "--explain"?'),
        (["check-ssp", ROUTE], "SSP is missing. See `lpcalc check-ssp --help`."),
        ([ROUTE, "--xlsx"], "--xlsx has a missing or wrong value."),
        (["init", "line"], "Possible: route, station, form."),
        ([ROUTE, ROUTE, "--lang", "cs"], "Je zadáno příliš mnoho argumentů."),
        (["routes", ROUTE, "--approach", "1"], "--write is missing."),
        (["export-ssp", ROUTE, "a.txt"], "Possible: .csv, .xlsx."),
        (["decode"], "needs exactly one of"),
    ],
)
def test_usage_error(arguments, said):
    outcome = run(*arguments)
    assert (outcome.status, said in outcome.err) == (2, True)


@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize(("kind", "lp"), [("route", 1274), ("station", 1334)])
def test_init_writes_a_starter_that_runs_and_never_overwrites(
    tmp_path, monkeypatch, kind, lp, language
):
    # 40 s at 120 km/h are 1333.3 m; the route's 60 m at half that speed cost 60 m.
    monkeypatch.chdir(tmp_path)
    assert run("init", kind, "--lang", language).status == 0
    outcome = run(f"{kind}.yaml", "--json")
    assert (outcome.json["approaches"][0]["lp_m"], outcome.err) == (lp, "")
    (tmp_path / f"{kind}.yaml").write_text("mine")
    assert (run("init", kind).status, (tmp_path / f"{kind}.yaml").read_text()) == (2, "mine")


def test_schema_takes_every_example_and_refuses_a_misspelt_key():
    schema = run("schema").json
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    for file in (*DATA.glob("*.yaml"), *CASES.glob("*.yaml"), *(ROOT / "rules").glob("*.yaml")):
        validator.validate(json.loads(json.dumps(yaml.safe_load(file.read_text("utf-8")))))
    assert not validator.is_valid(
        yaml.safe_load(ROUTE.read_text("utf-8").replace("    speed: 50", "    sped: 50"))
    )


def test_rules_lists_each_value_with_its_source():
    rules = {each["key"]: each for each in run("rules", "--json").json["rules"]}
    assert (rules["large_step_length"]["value"], rules["large_step_length"]["confirmed"]) == (
        350,
        True,
    )
    assert rules["large_step_length"]["source"].endswith("7 January 2021, clause 1.3.1")
    assert not any(each["confirmed"] for each in rules.values() if "recalled" in each["source"])
    assert (rules["tu"]["confirmed"], rules["calling_on_speed"]["confirmed"]) == (False, True)


def test_office_overlay_confirms_values_and_the_notice_goes_away(write):
    entry = "{confirmed: true, source: agreed with the client}"
    overlay = write(
        "office.yaml", f"format: 1\nrules:\n  throat_gap: {entry}\n  full_overlap: {entry}\n"
    )
    file = CASES / "far-siding.yaml"
    assert "Unconfirmed" in run(file).out
    out = run(file, "--rules", overlay).out
    assert ("Unconfirmed" in out, "sz-2021 + office.yaml" in out) == (False, True)


def test_changed_value_is_unconfirmed_until_the_overlay_says_otherwise(write):
    overlay = write(
        "a.yaml",
        "format: 1\nrules:\n  on_sight_distance: {value: '0,6', unit: km, source: a trial}",
    )
    report = run(CASES / "calling-on-far.yaml", "--rules", overlay, "--json").json
    assert {each["key"]: each["value"] for each in report["unconfirmed"]}[
        "on_sight_distance"
    ] == 600


def test_failed_run_leaves_every_old_file_whole(write, tmp_path):
    old = write("table.csv", "old")
    assert (
        run(
            ROUTE,
            "--xlsx",
            write("a.xlsx", "old"),
            "--csv",
            old,
            "--html",
            tmp_path / "no" / "a.html",
        ).status
        == 2
    )
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {
        "table.csv": "old",
        "a.xlsx": "old",
    }


def test_failure_while_replacing_leaves_no_scrap(write, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "replace", refuse)
    assert "open in Excel" in run(ROUTE, "--xlsx", write("a.xlsx", "old")).err
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"a.xlsx": "old"}


@posix_only
def test_no_output_overwrites_an_input_by_another_name(write, tmp_path):
    route, ssp = (
        write("a.yaml", ROUTE.read_bytes()),
        write("ssp.csv", (DATA / "ssp-agrees.csv").read_bytes()),
    )
    rules = write("rules.yaml", (DATA / "office-rules.yaml").read_bytes())
    (tmp_path / "link.csv").symlink_to(route)
    for arguments in (
        [route, "--csv", tmp_path / "link.csv"],
        [route, "--rules", rules, "--html", rules],
        [route, "--html", tmp_path / "x", "--csv", tmp_path / "." / "x"],
        ["check-ssp", route, ssp, "--xlsx", ssp],
    ):
        assert "[overwrites-input]" in run(*arguments).err
    assert route.read_bytes() == ROUTE.read_bytes()


def test_paths_with_accents_and_spaces(write, tmp_path):
    out = tmp_path / "tabulka přejezdů.xlsx"
    assert process(write("Žďár nad Sázavou.yaml", ROUTE.read_bytes()), "--xlsx", out).wait(120) == 0
    assert out.read_bytes().startswith(b"PK")


@pytest.mark.parametrize(
    ("code_page", "expected"),
    [("cp852", "Přejezd"), ("cp1250", "Přejezd"), ("cp437", "Prejezd"), ("ascii", "P")],
)
def test_legacy_code_page(code_page, expected):
    child = process(ROUTE, "--explain", "--lang", "cs", environment={"PYTHONIOENCODING": code_page})
    out, err = child.communicate(timeout=120)
    assert (child.returncode, err) == (0, b"")
    assert expected in out.decode(code_page, "replace") and b"?" not in out


def test_closed_pipe():
    child = process(DATA / "junction.yaml", "--all", "--explain")
    child.stdout.close()
    assert (child.stderr.read(), child.wait(120)) == (b"", 0)


@posix_only
def test_ctrl_c(tmp_path):
    os.mkfifo(tmp_path / "slow.yaml")
    child = process(
        tmp_path / "slow.yaml", preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    with open(tmp_path / "slow.yaml", "w"):  # opens once the child is reading
        child.send_signal(signal.SIGINT)
    assert (child.communicate(timeout=120)[1].strip(), child.returncode) == (b"Interrupted.", 130)


@posix_only
def test_long_run_shows_progress_on_a_terminal(write):
    ours, theirs = os.openpty()
    child = process(
        write("large.yaml", line_of_stations(1, 4, 6)), stderr=theirs, stdout=subprocess.DEVNULL
    )
    os.close(theirs)
    with open(ours, "rb", buffering=0) as terminal:
        shown = b""
        while b"100%" not in shown:
            shown += terminal.read(4096)
        assert (b"Calculating" in shown, child.wait(300)) == (True, 0)


@posix_only
def test_long_workbook_and_report_show_progress_on_a_terminal(tmp_path, monkeypatch):
    monkeypatch.setattr("lp_calc.cli.outputs._LONG_WORKBOOK", 10)
    monkeypatch.setattr("lp_calc.cli.outputs._LONG_REPORT", 10)
    monkeypatch.chdir(tmp_path)
    ours, theirs = os.openpty()
    with open(theirs, "w") as terminal, open(ours, "rb", buffering=0) as screen:
        monkeypatch.setattr(sys, "stderr", terminal)
        assert cli.run([str(ROUTE), "--xlsx", "a.xlsx", "--html", "a.html"]) == 0
        shown = b""
        while b"Written: a.html" not in shown:
            shown += screen.read(4096)
    assert re.findall(rb"Preparing (\S+) +\[#+\] +100%", shown) == [b"a.xlsx", b"a.html"]


def test_one_route_imports_no_heavy_library():
    script = "import sys; from lp_calc import cli; cli.run(sys.argv[1:]); print(*sys.modules)"
    modules = subprocess.check_output(
        [sys.executable, "-c", script, ROUTE], cwd=ROOT, text=True
    ).split()
    assert "yaml" in modules
    assert {
        "pandas",
        "pint",
        "openpyxl",
        "jinja2",
        "xlsxwriter",
        "lp_calc.release",
        "lp_calc.reversal",
    }.isdisjoint(modules)


def test_python_api():
    result = lp_calc.calculate(lp_calc.load(CASES / "calling-on-far.yaml"))
    assert lp_calc.to_dataframe(result)[["lp_m", "calling_on"]].to_numpy().tolist() == [
        [2667, False],
        [1372, True],
    ]
    assert lp_calc.quantities(result.approaches[0])["lp"].to("km").magnitude == pytest.approx(2.667)
