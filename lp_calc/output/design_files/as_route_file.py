"""One approach written as a route file, which gives the same Lp."""

from collections import Counter
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import Any

from lp_calc.core.exact import Position, in_km
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.model.path import (
    DIRECTIONS,
    Crossing,
    Landmark,
    Leg,
    Path,
    Road,
    Signal,
    Switch,
)
from lp_calc.engine.model.rules import RuleReader, RuleSet
from lp_calc.engine.profile.throat import adjacent_switches, route_boundary
from lp_calc.output.design_files.as_yaml import quoted
from lp_calc.reading.formats.items import CROSSING_OPTIONS, CROSSING_TIMING, ROUTE_OPTIONS
from lp_calc.texts import number

_Item = tuple[Position, dict[str, Any]]


def as_route_file(run: Run, name: str, rule_set: RuleSet) -> str:
    path, rules = run.path, RuleReader(rule_set)
    speeds, changes = list(_line_speeds(path)), list(_km_changes(path))
    # At one place a change of kilometrage comes first, since the rest is in the new one.
    items = [*changes, *speeds, *(item for leg in path.legs for item in _items(leg, run, rules))]
    if last := path.legs[-1].next_signal:
        items.append(_signal(last, path, None))
    elif changes:  # a route file ends with its last item, and an SSP counts every km section
        items.append((path.end, {**speeds[-1][1], "at": _km(path, path.end)}))
    lines = ["format: 1", f"name: {_value('name', name)}"]
    if path.legs[0].name and not path.legs[0].signal:
        lines.append(f"route_before: {quoted(path.legs[0].name)}")
    lines.append("route:")
    for item in _named_apart(item for _, item in sorted(items, key=lambda each: each[0])):
        stated = [(k, v) for k, v in item.items() if v is not None and v is not False]
        lines += [f"  {' ' if i else '-'} {k}: {_value(k, v)}" for i, (k, v) in enumerate(stated)]
    return "\n".join(lines) + "\n"


def _named_apart(items: Iterable[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """A path round a loop meets a switch or a signal again, but a route file names each once."""
    met: Counter[tuple[str, str]] = Counter()
    for item in items:
        kind, name = next(iter(item.items()))
        met[kind, name] += 1
        again = met[kind, name] > 1 and kind in ("switch", "slip", "signal", "detector")
        yield {**item, kind: f"{name} ({met[kind, name]})"} if again else item


def _line_speeds(path: Path) -> Iterator[_Item]:
    speed = None
    for leg in path.legs:
        is_first, is_last = leg is path.legs[0], leg is path.legs[-1]
        for index, board in enumerate(leg.line_speeds):
            following = leg.line_speeds[index + 1 : index + 2]
            superseded = following and following[0].at <= leg.start
            if superseded and is_first:
                at = leg.start - 1  # clause 1.1 must see a drop in speed at the first signal
            elif superseded or (board.at >= leg.end and not is_last):
                continue
            else:
                at = max(board.at, leg.start)
            if board.speed != speed:
                speed = board.speed
                yield at, {"line_speed": speed, "at": _km(path, at)}


def _km_changes(path: Path) -> Iterator[_Item]:
    for change in path.kilometrage[1:]:
        old = in_km(path.chainage_at(change.at, arriving=True))
        new = {"continues_as": in_km(change.chainage), "direction": DIRECTIONS[change.sign]}
        yield change.at, {"km_change": old, **new}


def _items(leg: Leg, run: Run, rules: RuleReader) -> Iterator[_Item]:
    path = run.path
    if leg.signal:
        yield _signal(leg.signal, path, leg.name)
    yield from (_switch(switch, path) for switch in leg.switches if switch.start >= leg.start)
    for each in _landmarks(leg, rules):
        yield each.at, {each.kind: each.name, "at": _km(path, each.at)}
    if run.installed and run.installed.strike_in in leg.strike_ins:
        at = run.installed.strike_in.at
        yield at, {"strike_in": run.crossing.name, "at": _km(path, at)}
    if run.crossing in leg.crossings:
        yield run.crossing.at, _crossing(run.crossing, path)


def _landmarks(leg: Leg, rules: RuleReader) -> Iterator[Landmark]:
    """A route file's boundary always holds, so one that is too far moves to the throat's end."""
    boundary, _ = route_boundary(leg, rules)
    for each in leg.landmarks:
        if boundary is None and each.guessed:
            ends = (switch.end for switch in adjacent_switches(leg, rules).switches)
            yield each._replace(at=max(ends, default=leg.start))
        elif not (boundary and each.guessed and each.at < boundary.at):
            yield each


def _signal(signal: Signal, path: Path, route: str | None) -> _Item:
    item = {"signal": signal.name, "at": _km(path, signal.at), "kind": signal.kind}
    options = {key: getattr(signal, key) for key in (ROUTE_OPTIONS if route else ["signal_speed"])}
    return signal.at, {**item, "route": route, **options}


def _switch(switch: Switch, path: Path) -> _Item:
    kilometrage = path.kilometrage_at(switch.start)
    start, end = (in_km(kilometrage.chainage_at(at)) for at in (switch.start, switch.end))
    ends = {
        "facing": {"switch": switch.name, "joint": start, "fouling": end},
        "trailing": {"switch": switch.name, "fouling": start, "joint": end},
        "slip": {"slip": switch.name, "fouling_1": start, "fouling_2": end},
    }
    return switch.start, {**ends[switch.kind], "speed": switch.speed}


def _crossing(crossing: Crossing, path: Path) -> dict[str, Any]:
    timing: dict[str, Any] = {"approach_time": crossing.timing}
    if isinstance(road := crossing.timing, Road):
        keys = ("zone_length", "users", "barriers", "extra_time")
        timing = {"road": {**{key: getattr(road, key) for key in keys}, **dict(road.overrides)}}
    return {
        "crossing": crossing.name,
        "at": _km(path, crossing.at),
        "track": crossing.track,
        "width": crossing.width,
        **timing,
        **{key: getattr(crossing, key) for key in CROSSING_OPTIONS if key not in CROSSING_TIMING},
    }


def _km(path: Path, at: Position) -> Fraction | int:
    return in_km(path.chainage_at(at))


def _value(key: str, value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{k}: {_value(k, v)}" for k, v in value.items()) + "}"
    if isinstance(value, tuple):
        return "[" + ", ".join(_value(key, each) for each in value) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        return value if value.isidentifier() else quoted(value)
    is_km = key in ("at", "joint", "km_change", "continues_as") or key.startswith("fouling")
    return number(value, "en", least=3 * is_km, most=12)
