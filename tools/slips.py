"""Mistypes each signal of the examples, and counts what is noticed: `python -m tools.slips`.

A slip is unsafe if the points, timers and tn that `strike-ins` proposes for the mistyped design,
built in the right one, warn some train too late.
"""

import json
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

import yaml

import lp_calc
from lp_calc.core.source import Source
from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.names import full_name
from lp_calc.engine.strike_ins.proposal import Proposal
from lp_calc.reading.formats.design_file import read_design
from lp_calc.texts import number

DATA = Path(__file__).parent.parent / "data"
DESIGNS = ("station.yaml", "junction.yaml", "line.xlsx")
_OF_PLAUSIBILITY = {
    f"warning.{code}"
    for code in (
        *("no-exit-signal", "exit-from-line", "no-entry-signal", "exit-after-exit", "signal-track"),
        *("signal-letter", "speed-gap", "crossings-overlap", "switch-turned", "accept-unused"),
    )
}
LEAST_NOTICED = 0.9
RULES = lp_calc.load_rules()

Items: TypeAlias = list[tuple[str | None, dict[str, Any]]]  # each with its place

_TURNED = {"rising": "falling", "falling": "rising"}
_TOO_LATE = ("strike-in-too-near", "no-strike-in")
_FIRST_LINE = 3


class Slip(NamedTuple):
    name: str
    items: Items


def items_of(file: Path) -> Items:
    """Without the installed points, since those of each proposal take their place."""
    with tempfile.TemporaryDirectory() as folder:
        lp_calc.convert(file, plain := Path(folder) / "design.yaml")
        typed = yaml.load(plain.read_text("utf-8"), yaml.BaseLoader)["station"]
    flat = [(each.get("place"), item) for each in typed for item in each.get("items", [each])]
    return [(place, item) for place, item in flat if "strike_in" not in item]


def slips(items: Items) -> Iterator[Slip]:
    """A signal moves to each other track that it could name: its place's, and those outside any."""
    tracks = [(place, item["track"]) for place, item in items if _kind(item) == "track"]
    for index, (place, item) in enumerate(items):
        if _kind(item) != "signal":
            continue
        others = (name for home, name in tracks if home in (None, place) and name != item["track"])
        changes = {"turned": {"direction": _TURNED[item["direction"]]}}
        changes |= {f"on track {name}": {"track": name} for name in others}
        before, after, name = items[:index], items[index + 1 :], full_name(item["signal"], place)
        yield Slip(f"{name} left out", before + after)
        for words, change in changes.items():
            yield Slip(f"{name} {words}", [*before, (place, item | change), *after])


def _kind(item: dict[str, Any]) -> str:
    return next(iter(item))


def loaded(items: Items) -> Design:
    """Each item has a line of its own."""
    nested = ({"place": place, "items": [item]} if place else item for place, item in items)
    lines = "".join(f"  - {json.dumps(each, ensure_ascii=False)}\n" for each in nested)
    return read_design(Source("slip.yaml", f"format: 1\nstation:\n{lines}".encode()))


def calculated(items: Items) -> Result:
    return lp_calc.calculate(loaded(items), RULES)


def proposed(items: Items) -> Proposal:
    return lp_calc.propose_strike_ins(calculated(items))


def is_unsafe(settings: Sequence[Settings], right: Items) -> bool:
    built = {each.crossing: each for each in settings}
    points = [(None, _item(name, point)) for name, each in built.items() for point in each.points]
    real = _with_points(right, points)
    return any(each.code in _TOO_LATE for each in real.findings) or any(
        _falls_short(built[needed.crossing], needed) for needed in real.settings
    )


def _item(crossing: str, point: PointSetting) -> dict[str, Any]:
    side = {"km_side": point.km_side} if point.km_side else {}
    at = number(point.km, "en", most=9)
    return dict(strike_in=crossing, track=point.track, at=at, direction=point.direction, **side)


def _with_points(right: Items, points: Items) -> Result:
    """A point that no real train meets is refused, and does nothing: leave it out."""
    try:
        return calculated(points + right)
    except lp_calc.InputError as error:
        idle = {each.where.line - _FIRST_LINE for each in error.errors if each.where}
        return calculated([each for index, each in enumerate(points) if index not in idle] + right)


def _falls_short(built: Settings, needed: Settings) -> bool:
    timers = {(p.track, p.km, p.direction): p.delay_s or 0 for p in built.points}
    signals = {each.signal: each for each in built.signals}
    return (
        bool(needed.required)  # a direction with no point at all
        or any(
            point.delay_s is not None
            and timers[point.track, point.km, point.direction] > point.delay_s
            for point in needed.points
        )
        or any(_clears_early(signals.get(each.signal), each) for each in needed.signals)
    )


def _clears_early(built: SignalSetting | None, needed: SignalSetting) -> bool:
    """A signal that the settings do not name neither waits nor starts the warning."""
    if built is None:
        return True
    too_late = (
        needed.start_delay_s is not None and (built.start_delay_s or 0) > needed.start_delay_s
    )
    return too_late or (built.tn_s or 0) < (needed.tn_s or 0)


class Tally(NamedTuple):
    slips: int
    refused: int
    unsafe: int
    warned: int  # of the unsafe ones
    warned_otherwise: int  # by a warning that is no check of plausibility
    missed: Sequence[str]


def tally(right: Items) -> Tally:
    control = proposed(right)
    if control.warnings or is_unsafe(control.settings, right):
        raise ValueError("The right design itself must be safe, and have no warning.")
    made, refused = list(slips(right)), 0
    unsafe: dict[str, set[str]] = {}
    for slip in made:
        try:
            proposal = proposed(slip.items)
        except lp_calc.InputError:
            refused += 1
            continue
        if is_unsafe(proposal.settings, right):
            unsafe[slip.name] = {each.message.key for each in proposal.warnings}
    missed = [name for name, keys in unsafe.items() if not keys]
    otherwise = sum(bool(keys - _OF_PLAUSIBILITY) for keys in unsafe.values())
    return Tally(len(made), refused, len(unsafe), len(unsafe) - len(missed), otherwise, missed)


def main() -> int:
    tallies = {name: tally(items_of(DATA / name)) for name in DESIGNS}
    print("| Design | Slips | Refused | Unsafe | Warned of | Also by another warning |")
    print("|---|---|---|---|---|---|")
    for name, each in tallies.items():
        print("|", " | ".join(map(str, (name, *each[:-1]))), "|")
    for name, each in tallies.items():
        for slip in each.missed:
            print(f"Not noticed: {name}, {slip}")
    warned = sum(each.warned for each in tallies.values())
    unsafe = sum(each.unsafe for each in tallies.values())
    print(f"{warned} of {unsafe} unsafe slips get a warning.")
    return int(warned < LEAST_NOTICED * unsafe)


if __name__ == "__main__":
    sys.exit(main())
