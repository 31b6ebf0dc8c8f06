"""Files that release 1.2.0 misread. NAME.meant.xlsx holds what the designer meant by NAME.xlsx."""

from pathlib import Path

import pytest

import lp_calc
from tests.sketches import crossing, signal
from tests.support import codes, errors_of, station

FAULTS = Path(__file__).parent / "faults"


def approaches(result):
    return lp_calc.to_dict(result)["approaches"]


def notices(result):
    return [f"{n.severity} {n.code} {n.where.cell}" for n in (*result.findings, *result.warnings)]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("column-numbers", []),
        ("length-in-words", []),
        ("length-in-m", []),
        ("two-track-columns", []),
        ("footer", ["warning not-read A4"]),
    ],
)
def test_same_figures_as_were_meant(name, expected):
    typed, meant = (lp_calc.calculate(FAULTS / f"{name}{end}") for end in (".xlsx", ".meant.xlsx"))
    assert (approaches(typed), notices(typed)) == (approaches(meant), expected)


@pytest.mark.parametrize(
    ("name", "expected", "quoted"),
    [
        ("title-direction", "finding direction-in-heading A1", "ve směru rostoucí kilometráže"),
        ("speed-for-each-direction", "finding direction-in-heading E2", "V sudý"),
        ("caption-direction", "finding direction-in-heading A2", "Lichý směr"),
        ("caption-direction", "finding direction-in-heading A4", "Sudý směr"),
        ("caption-freight", "warning not-read A3", "Omezení jen pro nákladní vlaky"),
        ("direction-once", "warning empty-below A3", "lichý"),
        ("direction-in-remark", "finding direction-in-remark E2", "jen lichý směr"),
        ("two-km-columns", "finding two-columns E2", '"km" (C2)'),
        ("second-speed-sheet", "finding unread-sheet A1", "Tabulka rychlostí"),
    ],
)
def test_notice_gives_the_cell_and_quotes_it(name, expected, quoted):
    result = lp_calc.calculate(FAULTS / f"{name}.xlsx")
    found = dict(zip(notices(result), (*result.findings, *result.warnings), strict=True))
    assert quoted in found[expected].text()
    assert notices(lp_calc.calculate(FAULTS / f"{name}.meant.xlsx")) == []


@pytest.mark.parametrize(
    ("name", "code", "cell"),
    [("two-speeds-in-a-cell", "two-speeds", "D2"), ("struck-digits", "partly-struck-out", "C2")],
)
def test_error(name, code, cell):
    [error] = errors_of(lp_calc.calculate, FAULTS / f"{name}.xlsx")
    assert (error.code, error.where.cell) == (code, cell)


def test_invisible_characters():
    result = lp_calc.calculate(FAULTS / "invisible-characters.xlsx")
    # 40 s at 100 km/h are 1111.1 m.
    assert ([each.lp_m for each in result.approaches], notices(result)) == ([1112, 1112], [])


def test_register_of_crossings():
    design = lp_calc.load(FAULTS / "crossing-register.xlsx")
    found = {each.name: each.get("at").value for each in design.inputs if each.kind == "crossing"}
    assert (found, notices(design)) == ({"P901": 7500, "P902": 9250, "P903": 11100}, [])


def test_second_sheet_of_rules():
    [warning] = lp_calc.load_rules(FAULTS / "rules-second-sheet.xlsx").warnings
    assert (warning.where.sheet, warning.where.cell) == ("Naše hodnoty", "A1")
    assert "tr | 5" in warning.text()


@pytest.mark.parametrize(
    ("name", "expected", "line"),
    [
        ("odd-on-turned-branch", "finding parity-on-turned-track None", 9),
        ("track-speed-unused", "warning track-speed-unused None", 4),
        ("one-direction-only", "warning speed-one-way None", 5),
    ],
)
def test_doubtful_speed(name, expected, line):
    design = lp_calc.load(FAULTS / f"{name}.yaml")
    assert notices(design)[0] == expected
    assert (*design.findings, *design.warnings)[0].where.line == line


def test_turned_branch_with_its_direction_in_its_own_kilometres(write):
    text = (FAULTS / "odd-on-turned-branch.yaml").read_text("utf-8")
    result = lp_calc.calculate(
        write("a.yaml", text.replace("direction: even", "direction: rising"))
    )
    # 45 s at 80 km/h are 1000 m.
    assert (result.approaches[0].lp_m, result.findings) == (1000, ())


def test_strike_in_point_past_the_limit_behind_block_signals():
    track, point = "track: 1, from: 0, to: 60, line_speed: 72", "strike_in: P1, track: 1, at: 2"
    blocks = (signal(f"A{at}", 1, at, "block") for at in (5, 15, 25, 35))
    assert codes(errors_of(station, track, point, *blocks, crossing(40, 20))) == [
        "strike-in-too-far"
    ]
