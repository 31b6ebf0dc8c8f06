"""The length of a switch. One typed too long slows the profile, and so shortens Lp."""

from lp_calc.core.exact import Length
from lp_calc.core.notices import InputError, Log, Where, notice

# From the joint to the fouling point. These only catch typing errors; they are not rule values.
_USUAL = (10, 250)
_LONGEST = 1000


def end_keys(kind: str) -> tuple[str, str]:
    return ("joint", "fouling") if kind == "switch" else ("fouling_1", "fouling_2")


def check_switch_length(kind: str, name: str, length: Length, where: Where, log: Log) -> None:
    low, high = _USUAL
    facts = {"name": name, "length": length, "keys": end_keys(kind)}
    if length == 0 or length > _LONGEST:
        raise InputError(notice("error.switch-length", where, **facts))
    if not low <= length <= high:
        log.add("warning.unusual-switch", where, low=low, high=high, **facts)
