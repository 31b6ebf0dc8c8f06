"""Which rows hold where. A row in the wrong place could cover a gap, or hide a higher speed."""

from fractions import Fraction
from types import SimpleNamespace

import pytest

from lp_calc.core.source import Source
from lp_calc.engine.model.ssp import ALL_ROUTES
from lp_calc.engine.ssp.check import check
from lp_calc.engine.ssp.route_tracks import parts_by_track
from lp_calc.reading.formats.ssp_categories import basic_categories
from lp_calc.reading.formats.ssp_file import read_ssp
from lp_calc.texts import catalogue
from tests.engine.ssp.support import (
    LINE,
    LOOP,
    PLACES,
    checked,
    design,
    placer,
    said,
    sends,
    signal,
    verdict,
)
from tests.reading.parsing.sheets import workbook
from tests.support import codes, crossing

#  ── 1L ── V1 ── Lc3 ── V2 ── P1 ──    The signals' names give tracks 1 and 3.
OVER_A_LOOP = (
    "line_speed: 72, at: 5",
    "signal: 1L, at: 9, kind: entry",
    "switch: V1, joint: 9.5, fouling: 9.55, speed: 36",
    "signal: Lc3, at: 10, kind: route",
    "switch: V2, fouling: 10.45, joint: 10.5, speed: 36",
    crossing(11, 40),
)
WHOLE = 5000, 11_000


def parts(extents):
    """`extents` and the result are in metres of the kilometrage, up to the road."""
    path = design(*OVER_A_LOOP).design.layout
    at = path.kilometrage[0].position_of
    found = parts_by_track(path, {track: [tuple(map(at, ends))] for track, ends in extents.items()})
    return {track: [path.chainage_range(*ends) for ends in each] for track, each in found.items()}


@pytest.mark.parametrize(
    ("third", "on_first", "on_third"),
    [
        # Rows that lie within another track's at both ends are a loop's, and take in its switches.
        ((9500, 10_500), [(5000, 9500), (10_500, 11_000)], (9500, 10_500)),
        ((10_000, 10_500), [(5000, 9550), (10_500, 11_000)], (9550, 10_500)),
        ((9500, 10_000), [(5000, 9500), (10_450, 11_000)], (9500, 10_450)),
        # Otherwise both tracks count wherever no signal tells.
        (WHOLE, [(5000, 9550), (10_450, 11_000)], (9500, 11_000)),
        ((9500, 11_000), [(5000, 9550), (10_450, 11_000)], (9500, 11_000)),
        ((5000, 10_500), [(5000, 9550), (10_450, 11_000)], (9500, 10_500)),
    ],
)
def test_track_of_a_route_file_is_that_of_the_signal_beside_it(third, on_first, on_third):
    assert parts({"1": WHOLE, "3": third}) == {"1": on_first, "3": [on_third]}


@pytest.mark.parametrize("other", ["vlečka", "Lhota 3"])
def test_another_tracks_rows_do_not_hold_beside_a_signal(other):
    assert parts({"3": WHOLE, other: WHOLE})[other] == [(9500, 9550), (10_450, 11_000)]


def test_each_row_of_a_route_files_track_counts():
    rows = "1,5,11,36 / 3,9.5,9.55,50 / 3,9.55,10.5,36"
    found = placer(OVER_A_LOOP, f"track,from,to,speed / {rows}")
    layers = found.rows.layers(found.network.layout)
    assert 50 in {piece.speed for layer in layers for piece in layer.pieces}


def test_last_row_of_another_route_ends_where_the_next_in_its_direction_begins():
    rows = "K-M,6,80,rising / M-K,6.5,80,falling / M-N,7,80,rising / Q-R,7.5,80,"
    others = placer(LINE, f"route,km,speed,direction / {rows}").others
    assert [(row.onward, row.end) for row in others.rows("K-M")] == [(1, 7000)]
    assert [(row.onward, row.end) for row in others.rows("Q-R")] == [(1, None), (-1, 6500)]


def test_last_row_of_another_route_runs_on_past_a_route_that_began_before_it():
    rows = "K-M,6,80,rising / J-N,5,80,rising / J-N,6.5,70,rising"
    others = placer(LINE, f"route,km,speed,direction / {rows}").others
    assert [row.end for row in others.rows("K-M")] == [None]


def test_ranges_that_all_rise_may_be_for_either_direction():
    others = placer(LINE, "route,from,to,speed / K-M,6,7,80 / M-N,7,8,80").others
    assert [row.sign for row in others.rows("K-M")] == [None]


def test_last_row_of_a_falling_table_ends_at_the_next_place():
    rows = "Brod,1,12,100 / Brod,1,11,80 / Aš,1,8,120 / Aš,1,7,100"
    found = placer(PLACES, f"place,track,km,speed / {rows}").ssp.rows(ALL_ROUTES)
    assert [{row.start, row.end} for row in found if row.speed == 80] == [{11_000, 8000}]


@pytest.mark.parametrize(
    ("table", "ends"),
    [
        ("from,to,speed / Aš,1,7,10,160 / Brod,1,9,11,120", [10_000, 11_000]),
        ("km,speed / Aš,1,9,160 / Brod,1,9,120", [None, None]),
    ],
)
def test_next_place_ends_no_range_and_no_row_that_begins_with_it(table, ends):
    assert [row.end for row in placer(PLACES, f"place,track,{table}").ssp.rows(ALL_ROUTES)] == ends


def test_last_row_of_another_stations_loop_does_not_cover_ours():
    [row] = placer(LOOP, "place,track,km,speed / Lhota,3,1,120").ssp.rows(ALL_ROUTES)
    assert row.track == "Lhota 3"


def test_row_for_a_track_that_its_place_lacks_is_not_for_another_places():
    switch = "switch: V1, track: 1, joint: 6, fouling: 6.05, speed: 40, to_track: 3"
    siding = f"place: Lhota, items: [{{track: 3, to: 6.5, line_speed: 40}}, {{{switch}}}]"
    found = placer((*PLACES, siding), "place,track,from,to,speed / Brod,3,6,6.5,40")
    [row] = found.ssp.rows(ALL_ROUTES)
    assert found.rows.is_on_unknown_track(row)


def test_next_routes_telegram_fills_no_gap_on_the_route_before_it():
    # Lp runs from km 8.500 to 9.500, over B-C and C-D. The profile for B-C ends at km 8.600.
    items = *LINE[:-1], crossing(9.5, 30, ", track: 1")
    short = sends(8, (0, 120), (600, None), more="route: B-C", time=1)
    early = sends(8.01, (0, 120), more="route: C-D", time=2)
    assert verdict(items, [short, early])[0] == ("uncovered", 8.6, 9, None)


def test_faster_sibling_route_is_named_though_a_track_joins_before_the_road():
    items = (
        "line_speed: 72, at: 5",
        "signal: L1, at: 9, kind: exit, route: L1-S",
        "switch: V2, fouling: 9.1, joint: 9.15, speed: 72",
        crossing(10, 40),
    )
    text = said(items, "route,from,to,speed / L1-S,9,11,72 / L1-X,9,11,90")
    assert "L1-X leads over the same crossing at a higher speed" in text


def test_tn_that_is_too_short_is_named_beside_a_proposed_point():
    # From A, 100 m take 5 s and tn is 35 s. At 90 km/h, 95 m of them take 0.95 s less.
    # The installed point has that much to spare. The other direction has only a proposed one.
    items = (
        "track: 1, from: 5, to: 15, line_speed: 72",
        "signal: A, track: 1, at: 9.9, direction: rising, kind: block",
        "strike_in: P1, track: 1, at: 9.181, direction: rising",
        crossing(10, 40, ", track: 1"),
    )
    found = checked(items, "km,speed / 5,72 / 9.905,90").stretches
    lost = [(each.cure, each.seconds) for stretch in found for each in stretch.lost]
    assert lost == [("timers", Fraction("0.95"))]


def test_heading_that_is_understood_only_in_part_is_a_finding():
    table = "km,speed (xyz) / 5,120"
    assert verdict(LINE, table) == [("not-read", 1)]
    assert codes(checked(LINE, table).other_findings) == ["not-read"]


def test_fastest_of_the_trains_that_a_run_stands_for_is_judged():
    # The timer is 9 s. From track 3, the 100 m before C take 2.25 s in place of 3 s.
    items = *LOOP, "strike_in: P1, track: 1, at: 8.9, direction: rising"
    found = checked(items, "route,from,to,speed / *,5,15,120 / L3-B > B-C,8.9,9,160").stretches
    assert {each.seconds for stretch in found for each in stretch.lost} == {Fraction("0.75")}


@pytest.mark.parametrize("faster", ["9.1,160 / 9.2,120", "13.3,160 / 13.4,120"])
def test_difference_just_before_the_approach_is_warned_of_at_its_row(faster):
    # Lp begins at km 9.200 past C, and for the other direction at km 11.206 past Z.
    items = *LINE[:-2], LINE[-1]
    found = checked(items, f"km,speed / 5,120 / {faster}").warnings
    assert [each.where.line for each in found if each.code == "ssp-outside"] == [3]


def test_telegrams_of_one_approach_hide_no_warning_about_anothers():
    later = crossing(13.5, 30, ", track: 1", "P2")
    items = [sends(8, (0, 120)), sends(8, (0, 120), (3000, 100)), sends(11, (0, 120))]
    assert "ssp-replaced" in codes(checked((*LINE, later), items).warnings)


def test_route_that_ends_at_a_signal_with_two_ways_to_it_covers_neither():
    items = (
        LINE[0],
        "track: 3, from: 5, line_speed: 120",
        "switch: V2, track: 1, joint: 8, fouling: 7.95, speed: 120, to_track: 3",
        signal("C", 9),
        *LINE[-3:],
        "route: Z-(3 from), excluded: no train runs this way",
    )
    found = placer(items, "route,from,to,speed / X-C,5,9,120")
    lines = [leg for leg in found.network.open_lines if leg.next_signal.name == "C"]
    assert [found.others.named_for(leg) for leg in lines] == [[], []]


def test_another_route_does_not_cover_one_of_two_tracks_for_its_direction():
    items = (
        LINE[0],
        "track: 2, from: 5, to: 8, line_speed: 120",
        "buffer_stop: Z2, track: 2, at: 8",
        "route: Z2-(2 from), excluded: no train runs this way",
        signal("C", 9),
        *LINE[-3:],
    )
    found = placer(items, "route,from,to,speed,direction / X-Y,5,9,120,rising")
    [line] = (leg for leg in found.network.open_lines if leg.name == "(1 from)-C")
    assert [sure for _, rows, sure in found.others.on_open_line(line) if rows] == [False]


def test_faster_rows_from_another_route_before_one_with_none_of_its_own():
    signals = (
        "signal: L, at: 8, kind: entry, route: L-L1",
        "signal: L1, at: 9, kind: exit, route: L1-S",
    )
    items = "line_speed: 72, at: 5", *signals, crossing(10, 40)
    rows = "*,5,11,72 / K-L1 > L1-S,9,11,90"
    assert verdict(items, f"route,from,to,speed / {rows}") == [("ssp-unchecked", 3)]


def test_title_that_is_understood_hides_nothing_below_it():
    assert verdict(LINE, "SSP / km,speed,xyz / 5,120,160") == [("unknown-column", 2)]


def test_speed_in_a_hidden_column_passes_no_check():
    def hide(sheet):
        sheet.column_dimensions["C"].hidden = True

    ssp = Source("ssp.xlsx", workbook([["km", "V", "Vk"], [5, 100, 120]], change=hide))
    found = check(design(*LINE), read_ssp(ssp), 0)
    assert (found.stretches, len(found.other_findings), found.agrees) == ((), 1, False)


def test_each_blank_below_a_direction_is_in_doubt():
    # Only the first blank is on the approach, whose trains run towards rising km.
    rows = "1,2,120,falling / 5,11,120, / 13,14,120,"
    found = checked(LINE, f"from,to,speed,direction / {rows}")
    assert [each.code for each in found.other_findings] == ["ssp-blank-direction"]


def test_text_beside_our_own_title_block_is_named():
    texts = catalogue("en")
    heading = texts["heading.required-ssp"].partition("{")[0]
    label = next(text for key, text in texts.items() if key.startswith("field."))
    title = f'"{heading}Borek",old,, / left,"{label}",ours,right'
    text = said(LINE, f"{title} / from,to,speed,remark / 5,15,120,")
    assert '"old"' in text and '"left | right"' in text


@pytest.mark.parametrize(
    ("typed", "basic"), [([None, "V130"], {None}), (["V130", "*"], {"*"}), (["xyz"], set())]
)
def test_speed_of_some_trains_is_not_taken_for_that_of_all(typed, basic):
    assert basic_categories([SimpleNamespace(category=each) for each in typed]) == basic


def test_own_remark_in_the_first_column_does_not_take_its_row_out():
    table = "remark,km,speed / ,5,120 / # mine,9.5,160"
    assert verdict(LINE, table) == [("faster", 9.5, 10.2, 160)]


@pytest.mark.parametrize("text", ["Borek", "Borek:,9,160", ",Borek,sever"])
def test_caption_hides_no_row_below_it(text):
    found = checked(LINE, f"remark,km,speed / ,5,120 / {text} / ,9.5,160").disagreements
    assert [(each.from_km, each.ssp_speed) for each in found] == [(9500, 160)]


def test_kilometre_alone_ends_the_row_before_it():
    assert verdict(LINE, "km,speed / 5,120 / 9.5,") == [("uncovered", 9.5, 10.2, None)]


def test_kilometre_alone_in_a_table_of_ranges_is_no_row():
    assert verdict(LINE, "from,to,speed / 5,11,120 / 12,,") == [("not-read", 3)]


def test_last_range_with_no_speed_is_an_error():
    assert verdict(LINE, "from,to,speed / 5,11,120 / 11,12,") == [("no-basic-speed", 3)]


@pytest.mark.parametrize("category", ["freight", "V130"])
def test_one_categorys_row_fills_no_gap(category):
    rows = f"5,9.5,120,{category} / 9.5,11,120,V"
    assert verdict(LINE, f"from,to,speed,category / {rows}") == [("uncovered", 9.2, 9.5, None)]


def test_freight_category_is_not_the_basic_one_for_coming_first():
    assert basic_categories([SimpleNamespace(category=each) for each in ("freight", "V130")]) == {
        "V130"
    }


def test_second_table_below_the_first_is_a_finding():
    found = checked(LINE, "km,speed / 5,120 / speed,km / 100,5").other_findings
    assert codes(found) == ["second-table"]


def test_blank_below_a_route_is_not_taken_for_all_routes():
    table = "route,from,to,speed / C-D,9,10,120 / ,10,11,120"
    assert verdict(LINE, table) == [("route-left-blank", 3)]
