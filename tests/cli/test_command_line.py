"""The command line: its default output, its language, its help and its usage errors."""

import re

import pytest

import lp_calc
from lp_calc.cli import SUBCOMMANDS
from tests.support import CASES, DATA, flat, run

ROUTE = DATA / "route.yaml"


@pytest.mark.slow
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


@pytest.mark.slow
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
        (["init", "line"], "Possible: route, station, form, rules."),
        ([ROUTE, ROUTE, "--lang", "cs"], "Je zadáno příliš mnoho argumentů."),
        (["routes", ROUTE, "--approach", "1"], "--write is missing."),
        (["export-ssp", ROUTE, "a.txt"], "Possible: .csv, .xlsx."),
        (["decode"], "needs exactly one of"),
    ],
)
def test_usage_error(arguments, said):
    outcome = run(*arguments)
    assert (outcome.status, said in outcome.err) == (2, True)


def test_python_api():
    result = lp_calc.calculate(lp_calc.load(CASES / "calling-on-far.yaml"))
    assert lp_calc.to_dataframe(result)[["lp_m", "calling_on"]].to_numpy().tolist() == [
        [2667, False],
        [1372, True],
    ]
    assert lp_calc.quantities(result.approaches[0])["lp"].to("km").magnitude == pytest.approx(2.667)
