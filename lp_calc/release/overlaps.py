"""The overlap (ochranná dráha) that each release speed needs."""

from typing import NamedTuple

from lp_calc.core.exact import Exact, Length, Speed
from lp_calc.core.notices import InputError, notice
from lp_calc.core.steps import Step, term
from lp_calc.engine.model.rules import RuleReader
from lp_calc.release.facts import SignalFacts
from lp_calc.texts import msg


class Overlap(NamedTuple):
    speed: Speed
    length: Length  # from the end of authority
    step: Step


def fall_steps(fall: Exact | None, rules: RuleReader) -> int:
    """How often the overlap is multiplied: once for each full 5 ‰ of fall."""
    if not fall or "fall_step" not in rules:
        return 0
    return max(int(fall // rules["fall_step"]), 0)


def overlaps(signal: SignalFacts, rules: RuleReader) -> tuple[Overlap, ...]:
    """From the highest release speed down."""
    grades = [grade for grade in ("full", "reduced") if f"{grade}_overlap" in rules]
    shortened = _shortened_grade(signal, grades, rules)
    found = []
    for grade in grades:
        stated = signal.overlap if grade == shortened else None
        length = term(stated or rules[f"{grade}_overlap"])
        for _ in range(fall_steps(signal.fall, rules)):
            length *= rules["fall_factor"]
        speed = rules[f"{grade}_speed"]
        step = Step("l", msg("release.overlap-for", speed=speed), "", length, "m")
        found.append(Overlap(speed, length.value, step))
    return tuple(found)


def _shortened_grade(signal: SignalFacts, grades: list[str], rules: RuleReader) -> str | None:
    """The release speed whose overlap the designer has shortened, with a stated reason."""
    if signal.overlap is None:
        return None
    if not any(map(str.isalnum, signal.reason or "")):  # a dash or a question mark is no reason
        raise InputError(notice("error.overlap-without-reason", signal.where, signal=signal.name))
    ranges = []
    for grade in (each for each in grades if f"{each}_overlap_least" in rules):
        least, usual = rules[f"{grade}_overlap_least"], rules[f"{grade}_overlap"]
        if least <= signal.overlap < usual:
            return grade
        ranges.append(msg("release.range", least=least, usual=usual))
    allowed = ranges or msg("release.no-shortening")
    raise InputError(
        notice("error.overlap-range", signal.where, signal=signal.name, ranges=allowed)
    )
