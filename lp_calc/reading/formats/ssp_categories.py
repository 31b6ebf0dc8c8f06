"""An SSP with a row for each train category. Only the basic speed holds for every train."""

import re
from collections.abc import Sequence

from lp_calc.reading.formats.speed_columns import is_for_freight, role_of
from lp_calc.reading.formats.speed_table import SpeedRow
from lp_calc.reading.parsing.text import plain

_BASIC = re.compile(
    "v|v_?static|v_?100|basic|static|zakladni(_rychlost)?|staticka|"
    "all(_trains|_categories)?|vse|vsechny(_vlaky|_kategorie)?"
)


def basic_categories(rows: Sequence[SpeedRow]) -> set[str | None]:
    """Any other category's row can only raise the speed, so its name need not be known.

    A blank is basic only in a table that begins with one, since it may also mean "as above".
    Failing all that, the first category that is not freight is basic, as among columns.
    """
    typed = list(dict.fromkeys(row.category for row in rows))
    named = {each for each in typed if each and (each == "*" or _BASIC.fullmatch(plain(each)))}
    if named:
        return {*named}
    if typed[:1] == [None]:
        return {None}
    known = (each for each in typed if each and (role_of(each) == "speed" or each.isdecimal()))
    return {*[each for each in known if not is_for_freight(each)][:1]}
