"""Every row of the two printed tables."""

import pytest

from tests.release.facts import ENTRY, EXIT, ROUTE, fouling, thing
from tests.support import codes

FLANK = fouling(30, more=", flank_protection: 1K")

# "Část tabulky RS" in the talk. Where a row says only "odvrat" or "ohr. cesta V=60", any
# distance serves. Three speeds are blank in our copy; they are taken as the 0 that the rules give.
TALK = {
    "Šakvice, first row": (EXIT, [fouling(21)], 0, False),
    "Šakvice S1": (EXIT, [fouling(20, 60)], 20, False),
    "Šakvice S2": (EXIT, [fouling(110, 80)], 20, False),
    "Šakvice S4": (EXIT, [FLANK, thing("derailer", 51)], 20, False),
    "Šakvice, starting trains only": (EXIT + ", routes_end: false", [], 0, False),
    "Zaječí S3": (EXIT, [fouling(59)], 10, False),
    "Zaječí S1": (EXIT, [fouling(20, 60)], 20, False),
    "Zaječí S2": (EXIT, [fouling(122, 80)], 20, False),
    "Zaječí S6": (EXIT, [FLANK, thing("shunting_signal", 184)], 20, False),
    "Zaječí Sc4": (ROUTE, [thing("opposing_signal", 74)], 20, True),
    "Zaječí Sc6a": (ROUTE, [thing("opposing_signal", 77)], 20, False),
    "S7a": (EXIT, [FLANK, thing("derailer", 50)], 20, False),
    "S5": (EXIT, [fouling(101)], 20, False),
    "Podivín S3": (EXIT, [fouling(64)], 10, False),
    "Podivín S1": (EXIT, [thing("crossing", 49)], 20, True),
    "Podivín S2": (EXIT, [thing("crossing", 91)], 20, False),
    "Podivín S6": (EXIT, [fouling(31)], 0, False),
    "Podivín Sc7": (ROUTE, [thing("shunting_signal", 82)], 20, False),
}

# ŽST Branice, 2023, with the distance of the supervised location. "> 100" is taken as 120 m,
# and a fouling point that is only a supervised location has a route of 60 km/h.
BRANICE = {
    "S7": (EXIT, [fouling(16, 60), fouling(120)], 20, False, 16),
    "S5": (EXIT, [fouling(16, 60), fouling(120)], 20, False, 16),
    "S3": (EXIT, [fouling(28, more=", flank_protection: 1K")], 20, False, 28),
    "Sc1": (ROUTE, [fouling(15, 60)], 20, False, 15),
    "Sc2": (ROUTE, [fouling(19, 60)], 20, False, 19),
    "Sc4": (ROUTE, [fouling(17)], 0, False, 17),
    "Sc4 (VCP)": (ROUTE, [fouling(17, more=", excluded: 2K")], 20, False, 17),
    "Sc5a": (ROUTE, [thing("facing_switch", 17), thing("opposing_signal", 70)], 15, True, 17),
    "Sc1b": (ROUTE, [fouling(68, 80)], 15, True, 68),
    "Sc2b": (ROUTE, [fouling(146, 70)], 20, False, 146),
    "Sc1c": (ROUTE, [], 20, False, 200),
    "Sc2c": (ROUTE, [], 20, False, 200),
    "1S": (ENTRY + ", near_platform: true", [thing("shunting_signal", 50)], 20, False, 50),
    "2S": (ENTRY + ", near_platform: true", [thing("shunting_signal", 53)], 20, False, 53),
    "1L": (ENTRY, [thing("shunting_signal", 50)], 0, False, 50),
    "2L": (ENTRY, [thing("shunting_signal", 51)], 0, False, 51),
    "Lc91": (ROUTE, [], 20, False, 200),
    "Lc92": (ROUTE, [], 20, False, 200),
    "Lc3": (ROUTE, [thing("buffer_stop", 2)], 0, False, 2),
    "Lc5": (ROUTE, [fouling(13, 60), thing("opposing_signal", 70)], 15, True, 13),
    "Lc7": (
        ROUTE + ", overlap: 70, reason: x",
        [thing("facing_switch", 15), thing("derailer", 60)],
        15,
        True,
        15,
    ),
    "Lc5a": (ROUTE, [fouling(135)], 20, False, 135),
    "Lc1": (ROUTE, [fouling(136, 60)], 20, False, 136),
    "Lc2": (ROUTE, [fouling(57, 60)], 20, False, 57),
    "Lc4": (ROUTE, [fouling(15, 60), fouling(65)], 15, True, 15),
    "Lc6": (ROUTE, [thing("facing_switch", 20, ", held: any"), fouling(195, 60)], 20, False, 195),
    "L1c": (EXIT, [thing("crossing", 126)], 20, False, 126),
    "L2c": (EXIT, [thing("crossing", 126)], 20, False, 126),
}


@pytest.mark.parametrize("name", TALK)
def test_row_of_the_talks_table(speed, name):
    options, behind, *expected = TALK[name]
    assert speed("existing", *behind, options=options) == tuple(expected)


@pytest.mark.parametrize("name", BRANICE)
def test_row_of_the_2023_table(table, name):
    options, behind, *expected = BRANICE[name]
    [row] = table("new-2023", *behind, options=options).signals
    assert [row.release_speed_kmh, row.eoa_advanced, row.supervised_m] == expected
    assert "near-blades" not in codes(table("new-2023", *behind, options=options).warnings)
