"""What the terminal says, above all about rows that it does not show."""

import re

import pytest

from tests.support import ROOT, flat, run
from tools.generated_stations import line_of_stations

SAMPLES = ROOT / "tests" / "format_1"
FAULTS = ROOT / "tests" / "faults"
HIDDEN_SSP = FAULTS / "rules" / "ssp-note-hidden.yaml"
STARTS = FAULTS / "rules" / "train-starts-at-signal.yaml"


def test_default_table_shows_both_lines_points():
    out = flat(run(FAULTS / "rules" / "two-lines-converge.yaml", "--direction", "rising").out)
    # On B: 197 m at 120 km/h take 5.91 s, and the other 34.09 s at 100 km/h are 946.9 m.
    assert re.search(r"\*1 P1 1 rising L-\S+ 40 1334 8.863 .* \+2 P1 1 rising BL-\S+ 40 1144", out)
    assert "+ outermost" in out


@pytest.mark.parametrize("options", [[], ["--track", "1"], ["--direction", "falling", "--all"]])
def test_ssp_note_covers_a_row_that_is_left_out(options):
    assert re.search(r"depends on the SSP.* 1550 m", flat(run(HIDDEN_SSP, *options).out))


@pytest.mark.slow
def test_of_very_many_rows_left_out_those_that_differ_most_are_named(write):
    file = write("line.yaml", line_of_stations(3))
    rows = run(file, "--json").json["approaches"]
    unseen = [a for a in rows if a["depends_on_ssp"] and not (a["governing"] or a["outermost"])]
    lacking = sorted(a["unsimplified_lp_m"] - a["lp_m"] for a in unseen)
    out = flat(run(file).out)
    named = re.findall(r"(\d+) m in no. \d+ \(\w+, Lp (\d+) m\)", out)
    assert f"in {len(unseen)} rows that are not shown" in out
    assert sorted(int(needed) - int(lp) for needed, lp in named) == lacking[-30:]


def test_start_delay_stands_in_the_table():
    # From L3: 5.76 s + 29.25 s − 34 s.
    assert re.search(r"tzv from signal .* 45 45 L3: 1 ", flat(run(STARTS).out))


def test_start_delay_and_longest_warning_of_a_row_that_is_left_out(write):
    # Track 1's required point, km 9.966, lies before V1, so track 3's row is not outermost.
    # Over track 3, from L: 500 m at 160 km/h and 800 m at 50 are 11.25 s + 57.6 s, less 30 s.
    # The point is 1800 m out, 40.5 s at 160 km/h, so the smallest tzv is 10 s. The slowest train
    # needs those 57.6 s, and 55 s for 1000 m + 100 m at 72 km/h.
    slowest = "approach_time: 30, slowest_speed: 72, train_length: 94"
    text = STARTS.read_text().partition("  - {crossing")[0]
    text += f"  - {{crossing: P1, tracks: [1], at: 11.303, width: 6, {slowest}}}\n"
    file = write("a.yaml", text + "  - {strike_in: P1, track: 1, at: 9.500, direction: rising}\n")
    out = flat(run(file).out)
    assert re.search(r"signal L 1 rising 10.000 \d+ – from L via L3 .*? 38 ", out)
    assert "the longest warning is 103 s, in no. 2" in out
    assert "not shown" not in flat(run(file, "--all").out)


def test_condition_on_the_delay_of_calling_on_rows():
    assert re.search(r"No. 8, 9, 10: .*138", flat(run(SAMPLES / "station.yaml", "--all").out))
    assert "138" not in run(SAMPLES / "station.yaml", "--direction", "falling").out


def test_long_list_of_routes_is_shortened_and_given_whole_once():
    out = flat(run(SAMPLES / "junction.yaml", "--explain").out)
    assert "falling 2S-S2 | …(+4)" in out
    assert out.count("2S-S2 | 2S-S3 | 2S-S4 | 2S-S6 | 2S-Z5") == 1


def test_long_names_never_break_a_number(write):
    text = (SAMPLES / "station.yaml").read_text("utf-8")
    text = re.sub(r"\b(?:P[0-9]+|[LS][0-9]?)\b", lambda name: name[0].ljust(60, "x"), text)
    out = run(write("a.yaml", text), "--lang", "cs").out
    assert re.search(r"45,92 +1276 +40,420 +1276", out)
    assert max(map(len, out.splitlines())) <= 100


@pytest.mark.slow
@pytest.mark.parametrize("command", ["calculate", "routes"])
def test_tracks_with_no_train_routes_are_listed(command):
    assert "no train routes: 4." in run(command, FAULTS / "layout" / "siding.yaml").out


def test_routes_lists_the_unconfirmed_values_that_it_used(write):
    overlay = "format: 1\nrules:\n  large_step_length: {value: 300, unit: m, source: a trial}"
    arguments = "routes", SAMPLES / "station.yaml", "--rules", write("a.yaml", overlay)
    assert "Unconfirmed values used: large_step_length = 300 m" in run(*arguments).out
    assert [each["key"] for each in run(*arguments, "--json").json["unconfirmed"]] == [
        "large_step_length"
    ]
    assert "Unconfirmed" not in run(*arguments[:2]).out
