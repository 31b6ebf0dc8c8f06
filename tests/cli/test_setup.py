"""`lpcalc init`, `schema` and `rules`, and an office's overlay."""

import json
import re

import jsonschema
import pytest
import yaml

from tests.support import CASES, DATA, ROOT, flat, run

ROUTE = DATA / "route.yaml"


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


def test_release_speeds_name_the_command_that_lists_their_unconfirmed_values():
    shown = flat(run("release-speeds", DATA / "station.yaml").out)
    key, command = re.search(r"Unconfirmed values used: (\w+) .*?`lpcalc (.*?)`", shown).groups()
    assert key in {each["key"] for each in run(*command.split(), "--json").json["rules"]}
