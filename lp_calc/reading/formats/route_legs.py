"""Cuts a route file's items into legs, one from each main signal to the next."""

from bisect import bisect_left, bisect_right
from dataclasses import replace
from typing import NamedTuple

from lp_calc.core.exact import Position
from lp_calc.engine.model.path import Kilometrage, Landmark, Leg, LineSpeed, StrikeIn, Switch
from lp_calc.reading.formats.items import crossing_of, signal_of
from lp_calc.reading.parsing.records import Record

LANDMARKS = ("boundary", "balise", "marker", "detector", "buffer_stop")


class Placed(NamedTuple):
    record: Record
    start: Position
    end: Position
    kilometrage: Kilometrage


def legs_of(placed: list[Placed], route_before: str = "") -> tuple[Leg, ...]:
    """`route_before` names the leg up to the first signal."""
    end = max(item.end + item.record.get("width", 0) for item in placed)
    signals: list[Placed | None] = [item for item in placed if item.record.kind == "signal"]
    boards = [
        LineSpeed(item.start, item.record.name)
        for item in placed
        if item.record.kind == "line_speed"
    ]
    switches = [_switch(item) for item in placed if item.record.kind in ("switch", "slip")]
    legs = []
    for first, last in zip([None, *signals], [*signals, None], strict=True):
        start, stop = first.start if first else placed[0].start, last.start if last else end
        if start < stop:
            # What stands exactly at a signal belongs to the leg that follows it.
            low, high = (bisect_left(placed, at, key=lambda i: i.start) for at in (start, stop))
            own = placed[low : high if last else None]
            on_leg = tuple(each for each in switches if each.start < stop and start < each.end)
            leg = _leg(first, last, start, stop, own, on_leg, boards)
            legs.append(leg if first else replace(leg, name=route_before))
    return tuple(legs)


def _leg(
    first: Placed | None,
    last: Placed | None,
    start: Position,
    end: Position,
    own: list[Placed],
    switches: tuple[Switch, ...],
    boards: list[LineSpeed],
) -> Leg:
    def of(*kinds: str) -> list[Placed]:
        return [item for item in own if item.record.kind in kinds]

    reach = max([end, *(switch.end for switch in switches)])
    before = max(bisect_left(boards, start, key=lambda board: board.at) - 1, 0)
    return Leg(
        name=_route_name(first, [*of("boundary"), last]),
        start=start,
        end=end,
        signal=signal_of(first.record, name=first.record.name, at=start) if first else None,
        next_signal=signal_of(last.record, name=last.record.name, at=end) if last else None,
        line_speeds=tuple(boards[before : bisect_right(boards, reach, key=lambda b: b.at)]),
        kilometrage=tuple(dict.fromkeys(item.kilometrage for item in own)),
        switches=switches,
        landmarks=tuple(Landmark(i.record.kind, i.record.name, i.start) for i in of(*LANDMARKS)),
        crossings=tuple(
            crossing_of(item.record, name=item.record.name, at=item.start)
            for item in of("crossing")
        ),
        strike_ins=tuple(StrikeIn(i.record.name, i.start, i.record.where) for i in of("strike_in")),
    )


def _route_name(signal: Placed | None, ends: list[Placed | None]) -> str:
    if signal is None:
        return ""
    names = [item.record.name for item in (signal, ends[0]) if item]
    return str(signal.record.get("route", "-".join(names)))


def _switch(item: Placed) -> Switch:
    record = item.record
    if record.kind == "slip":
        return Switch(record.name, "slip", item.start, item.end, record.get("speed"))
    facing = item.kilometrage.position_of(record["joint"]) == item.start
    speed = record.get("speed")
    return Switch(record.name, "facing" if facing else "trailing", item.start, item.end, speed)
