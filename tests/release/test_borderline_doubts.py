"""Doubts and protections where one slip in the code would pass a stated release speed."""

from dataclasses import replace

import pytest

import lp_calc
from lp_calc.core.notices import Notice, Where
from lp_calc.engine.model.rules import RuleReader
from lp_calc.release.doubts import doubts_of_layout
from lp_calc.texts import Message
from tests.release.stations import LINE, row_of
from tests.support import ROOT, codes

STATED = "release: Lc, release_speed: 20"  # Lc stands at km 10


@pytest.fixture
def doubts(station):
    """The findings for warnings that stand at the last item, or else in no item."""

    def found(item, *warnings, at_item=True):
        table = station(*LINE, *dict.fromkeys((STATED, item)))
        assert table.findings == ()
        line = max(each.where.line for each in table.design.inputs) if at_item else 99
        where = Where(table.design.inputs[0].where.file, line)
        notices = tuple(
            Notice(Message(f"warning.{code}", tuple(facts.items())), where)
            for code, facts in warnings
        )
        design, rules = replace(table.design, warnings=notices), RuleReader(table.rule_set)
        return codes(doubts_of_layout(table.signals, design, "existing", rules))

    return found


def derailer(km):
    return f"derailer: Vk1, track: 1, at: {km}"


@pytest.mark.parametrize(("km", "count"), [(7.999, 0), (8, 1), (12, 1), (12.001, 0)])
@pytest.mark.parametrize("code", ["unusual", "not-read"])
def test_item_within_two_kilometres_is_a_doubt(doubts, code, km, count):
    assert doubts(derailer(km), (code, {})) == ["release-in-doubt"] * count


@pytest.mark.parametrize("key", ["km", "start", "end"])
def test_far_item_is_a_doubt_if_its_warning_names_a_place_nearby(doubts, key):
    assert doubts(derailer(14), ("unusual", {key: 10_100})) == ["release-in-doubt"]


@pytest.mark.parametrize("harmless", ["key-unused", "not-read"])
def test_warning_about_no_item_is_a_doubt_even_after_a_harmless_one(doubts, harmless):
    found = doubts(derailer(14), (harmless, {}), ("unusual", {}), at_item=False)
    assert found == ["release-in-doubt"]


def test_road_whose_place_on_the_track_is_unknown_is_a_doubt(doubts):
    warning = "unlisted-track", {"name": "P9", "track": "1"}
    assert doubts(derailer(11), warning) == ["release-in-doubt"]


@pytest.mark.parametrize(("item", "count"), [(STATED, 1), ("release: L", 0)])
def test_release_item_is_a_doubt_for_its_own_signal(doubts, item, count):
    assert doubts(item, ("unusual", {})) == ["release-in-doubt"] * count


def test_line_track_is_not_the_station_track_of_the_same_name(write):
    # Over V6 run only the trains of station track 1, though some come from or go to line track 2.
    text = (ROOT / "tests" / "faults" / "checks" / "release-other-track.yaml").read_text("utf-8")
    table = lp_calc.release_speeds(write("a.yaml", text.replace("protects: 1K", "protects: 2K")))
    behind = row_of(table, "L3").facts.behind
    assert {each.flank_protection for each in behind if each.name == "V6"} == {None}
