"""The kinds of value that railway files hold."""

import re

from lp_calc.core.exact import METRES_PER_KM, Exact, ratio
from lp_calc.core.notices import InputError, Log, Where, notice
from lp_calc.reading.parsing.numbers import quantity
from lp_calc.reading.parsing.values import Choice, Quantity
from lp_calc.texts import msg


class Kilometre(Quantity):
    """A position in the kilometrage. It is typed in km and held in metres."""

    def __init__(self) -> None:
        super().__init__("km", most=1000, negative=True)
        self.expected = msg("expected.position")

    def from_text(
        self, text: str, where: Where, key: str, log: Log, bare_unit: str | None = None
    ) -> Exact:
        km = quantity(text, self.unit, where, key, bare_unit)
        if not -self._most < km < self._most:
            raise InputError(notice("error.metres-as-km", where, key=key, text=text, meant=km))
        return ratio(km * METRES_PER_KM, 1)


class OneSpeed(Quantity):
    def from_text(
        self, text: str, where: Where, key: str, log: Log, bare_unit: str | None = None
    ) -> Exact:
        if re.match(r"[0-9]{2,3} ?(km/h)? ?[/(;|] ?[0-9]{2,3}", text):
            raise InputError(notice("error.two-speeds", where, key=key, text=text[:40]))
        return super().from_text(text, where, key, log, bare_unit)


KM = Kilometre()
SPEED = OneSpeed("km/h", most=400, usual=(5, 350))
DIRECTION = Choice("rising", "falling", rostouci="rising", klesajici="falling")
# A train's direction may also be odd or even: along the file's `odd_direction`, or against it.
PARITIES = {"odd": 1, "even": -1}
TRAVEL = Choice(
    "rising",
    "falling",
    *PARITIES,
    rostouci="rising",
    klesajici="falling",
    **dict.fromkeys(("lichy", "licha", "liche"), "odd"),
    **dict.fromkeys(("sudy", "suda", "sude"), "even"),
)
