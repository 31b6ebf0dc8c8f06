"""Route names over a switch whose own name holds a slash."""

from lp_calc.engine.model.names import Names


def names(place=None):
    known = Names()
    for signal in ("L", "L3"):
        known.add("signal", signal, place)
    for switch in ("50", "52", "50/52"):
        known.add("switch", switch, place)
    return known


def test_a_name_that_reads_one_way_stays_plain():
    assert names().of_ways("L-L3", [["50/52"], ["52"]]) == ["L-L3/50/52", "L-L3/52"]


def test_ways_that_would_share_a_name_differ_by_brackets():
    both = ["L-L3/(50/52)", "L-L3/50/52"]
    assert names().of_ways("L-L3", [["50/52"], ["50", "52"]]) == both
    assert [names().route(each) for each in both] == both


def test_they_differ_without_their_place_too():
    ways = [["B 50/52"], ["B 50", "B 52"]]
    both = ["B L-B L3/(B 50/52)", "B L-B L3/B 50/B 52"]
    assert names("B").of_ways("B L-B L3", ways) == both
    assert [names("B").route(each) for each in both] == both
    assert names("B").route("L-L3/(50/52)", "B") == both[0]
