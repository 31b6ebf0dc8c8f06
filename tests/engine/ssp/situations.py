"""Errors that need a station beside the SSP: the arguments that cause each."""

from lp_calc.engine.ssp import network
from tests.engine.ssp.support import LINE, LOOP, PLACES, SIDINGS, sends
from tests.support import listed

BACK = "km_change: 6.5, continues_as: 6, track: 1"
LONGER = "km_change: 7, continues_as: 6.9, track: 3"


def checking(items, ssp):
    def arguments(write, _):
        is_table = isinstance(ssp, str)
        file = write("a.csv", ssp) if is_table else write("a.yaml", listed("telegrams", [ssp[0]]))
        return "check-ssp", write("station.yaml", listed("station", items)), file

    return arguments


def too_many_ways(write, monkeypatch):
    monkeypatch.setattr(network, "MOST_LEGS", 1)
    return checking(LOOP, [sends(5, (0, 120))])(write, None)


SITUATIONS = {
    "ssp-group-in-doubt": checking((*LINE, BACK), [sends(6.2, (0, 120))]),
    "ssp-group-off-track": checking(LOOP, [sends(9, (0, 120), more="track: 3")]),
    "ssp-group-unreached": checking(LOOP, [sends(7, (0, 120), more="track: 3, route: L1-B")]),
    "ssp-group-ways": checking((*LOOP, LONGER), [sends(5, (0, 120), more="route: B-C")]),
    "ssp-route-in-doubt": checking(PLACES, "route,km,speed\nL-L1,5,120"),
    "ssp-section-needs-route": checking(LINE, "km,speed,km section\n5,120,1"),
    "ssp-track-in-doubt": checking(SIDINGS, "track,km,speed\n3,5,120"),
    "track-left-blank": checking(LINE, "track,km,speed\n1,5,120\n,6,120"),
    "ssp-too-many-ways": too_many_ways,
}
