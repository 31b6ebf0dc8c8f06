"""Mistypes each signal of a station file, and counts what is noticed.

    python -m tools.slips [--sample N] [DESIGN ...]

With no design it takes the examples, and fails if too few are noticed. An error is unsafe if the
settings of the mistyped design, built in the right one, warn some train too late. It is noticed
if some code of warning or finding is given more often than for the right design.
"""

import argparse
import json
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from random import Random
from typing import Any, NamedTuple, TypeAlias

import yaml

import lp_calc
from lp_calc.core.source import Source
from lp_calc.engine.crossing.changed_settings import newly_unprotected
from lp_calc.engine.crossing.settings import PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.names import full_name
from lp_calc.reading.formats.design_file import read_design
from lp_calc.texts import number

DATA = Path(__file__).parent.parent / "data"
DESIGNS = ("station.yaml", "junction.yaml", "line.xlsx")
LEAST_NOTICED = 0.9
RULES = lp_calc.load_rules()

Items: TypeAlias = list[tuple[str | None, dict[str, Any]]]  # each with its place

_TURNED = {"rising": "falling", "falling": "rising"}
_TOO_LATE = ("strike-in-too-near", "no-strike-in")
_FIRST_LINE = 3


class Slip(NamedTuple):
    name: str
    kind: str  # the signal's
    items: Items


def items_of(file: Path) -> Items:
    """Without the installed points, since the proposed ones take their place."""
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
        yield Slip(f"{name} left out", item["kind"], before + after)
        for words, change in changes.items():
            yield Slip(f"{name} {words}", item["kind"], [*before, (place, item | change), *after])


def _kind(item: dict[str, Any]) -> str:
    return next(iter(item))


def loaded(items: Items) -> Design:
    """Each item has a line of its own."""
    nested = ({"place": place, "items": [item]} if place else item for place, item in items)
    lines = "".join(f"  - {json.dumps(each, ensure_ascii=False)}\n" for each in nested)
    return read_design(Source("slip.yaml", f"format: 1\nstation:\n{lines}".encode()))


def calculated(items: Items) -> Result:
    return lp_calc.calculate(loaded(items), RULES)


def is_unsafe(settings: Sequence[Settings], right: Items, control: Result) -> bool:
    """`control` is the right design's result. Its own unprotected starts are no error's doing."""
    built = {each.crossing: each for each in settings}
    points = [(None, _item(name, point)) for name, each in built.items() for point in each.proposed]
    real = _with_points(right, points)
    return (
        any(each.code in _TOO_LATE for each in real.findings)
        or any(newly_unprotected(control.settings, real.settings))
        or any(_falls_short(built.get(needed.crossing), needed) for needed in real.settings)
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


def _falls_short(built: Settings | None, needed: Settings) -> bool:
    if built is None:
        return True
    timers = {(p.track, p.km, p.direction): p.delay_s or 0 for p in built.proposed}
    signals = {each.signal: each for each in built.signals}
    return (
        bool(needed.proposed)  # a direction with no point at all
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
    if needed.tn_s is not None:
        return (built.tn_s or 0) - (built.start_delay_s or 0) < needed.tn_s
    return (built.start_delay_s or 0) > (needed.start_delay_s or 0)


def new_notices(result: Result, control: Result) -> set[str]:
    now, before = (Counter(n.code for n in (*r.findings, *r.warnings)) for r in (result, control))
    return set(now - before)


class Tally(NamedTuple):
    notices: int  # of the right design
    slips: int
    refused: int
    unsafe: int
    noticed: int  # of the unsafe ones
    by_start_alone: int  # of those, by no other warning than `unprotected-start`
    missed: Sequence[Slip]


def tally(right: Items, sample: int | None = None) -> Tally:
    control = calculated(right)
    if is_unsafe(control.settings, right, control):
        raise ValueError("The right design's own settings must be safe.")
    made, refused = list(slips(right)), 0
    if sample and sample < len(made):
        made = Random(0).sample(made, sample)
    unsafe: list[tuple[Slip, set[str]]] = []
    for slip in made:
        try:
            result = calculated(slip.items)
        except lp_calc.InputError:
            refused += 1
            continue
        if is_unsafe(result.settings, right, control):
            unsafe.append((slip, new_notices(result, control)))
    missed = [slip for slip, codes in unsafe if not codes]
    return Tally(
        notices=len(control.findings) + len(control.warnings),
        slips=len(made),
        refused=refused,
        unsafe=len(unsafe),
        noticed=len(unsafe) - len(missed),
        by_start_alone=sum(codes == {"unprotected-start"} for _, codes in unsafe),
        missed=missed,
    )


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("designs", nargs="*", type=Path, help="station files, as YAML or workbooks")
    parser.add_argument("--sample", type=int, help="try only so many errors of each, at random")
    options = parser.parse_args(arguments)
    files = options.designs or [DATA / name for name in DESIGNS]
    tallies = {file.name: tally(items_of(file), options.sample) for file in files}
    print("| Design | Its own notices | Errors | Refused | Unsafe | Noticed | Only as a start |")
    print("|---|---|---|---|---|---|---|")
    for name, each in tallies.items():
        print("|", " | ".join(map(str, (name, *each[:-1]))), "|")
    for name, each in tallies.items():
        for slip in each.missed:
            print(f"Not noticed: {name}, {slip.kind} signal {slip.name}")
    noticed = sum(each.noticed for each in tallies.values())
    unsafe = sum(each.unsafe for each in tallies.values())
    print(f"{noticed} of {unsafe} unsafe errors are noticed.")
    return int(not options.designs and noticed < LEAST_NOTICED * unsafe)


if __name__ == "__main__":
    sys.exit(main())
