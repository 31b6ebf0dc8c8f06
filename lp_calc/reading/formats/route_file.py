"""The route file: one path, its items in the order in which the train meets them."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Position, apart
from lp_calc.core.notices import InputError, Log, suggestion
from lp_calc.engine.layout.switch_length import check_switch_length, end_keys
from lp_calc.engine.model.path import DIRECTIONS, SIGNS, Kilometrage, Path
from lp_calc.reading.formats import items
from lp_calc.reading.formats.kinds import DIRECTION, KM, SPEED
from lp_calc.reading.formats.route_legs import LANDMARKS, Placed, legs_of
from lp_calc.reading.parsing.records import ListOf, Record, Shape, check_unique, file_shape
from lp_calc.reading.parsing.values import NAME
from lp_calc.texts import msg

_USUAL_GAP = 50_000  # metres between two items; more is probably metres typed as kilometres

ROUTE_FILE = file_shape(
    {
        "route": ListOf(
            items.any_of(
                Shape({"line_speed": SPEED, "at": KM}),
                Shape(items.SIGNAL, {**items.ROUTE_OPTIONS, "route": NAME}),
                Shape(items.SWITCH, {"speed": SPEED}),
                Shape({"slip": NAME, **items.FOULING_POINTS}, {"speed": SPEED}),
                *(Shape({kind: NAME, "at": KM}) for kind in (*LANDMARKS, "strike_in")),
                Shape(
                    items.CROSSING,
                    {**items.CROSSING_OPTIONS, "track": NAME, **items.OWN},
                    one_of=(items.CROSSING_TIMING,),
                ),
                Shape({"km_change": KM, "continues_as": KM}, {"direction": DIRECTION}),
            )
        )
    },
    # The first two serve its SSP.
    {"odd_direction": DIRECTION, "route_before": NAME, **items.TITLE_BLOCK, **items.OWN},
)


class _Located(NamedTuple):
    record: Record
    kms: tuple[Chainage, ...]


def path_of(file: Record, log: Log) -> Path:
    records: tuple[Record, ...] = file.get("route", ())
    for record in records:
        if record.kind in ("switch", "slip") and len(kms := _kms(record)) == 2:
            try:
                check_switch_length(record.kind, record.name, apart(*kms), record.where, log)
            except InputError as error:
                log.errors += error.errors
                record.broken = True
    named = "signal", "crossing", "strike_in", "balise", "marker", "detector"
    for kinds in (("switch", "slip"), *zip(named)):
        check_unique([record for record in records if record.kind in kinds], log)
    complete = not log.errors  # else an item may be missing only because it could not be read
    placed = list(_placed(records, log))
    if complete:
        _check_whole(file, placed, log)
    log.raise_errors()
    return Path(legs_of(placed, file.get("route_before", "")))


def _kms(record: Record) -> tuple[Chainage, ...]:
    keys = ("at", "km_change", *end_keys(record.kind))
    return tuple(record.among(*keys).values())


def _placed(records: tuple[Record, ...], log: Log) -> Iterator[Placed]:
    """Each item at its distance along the path. An item out of order is an error."""
    located = []
    for record in records:
        if record.kind == "km_change" and record.broken:
            break  # what follows it cannot be placed
        if _kms(record) and not (record.broken and record.kind in ("switch", "slip")):
            located.append(_Located(record, _kms(record)))
    if not located:
        return
    kilometrage = Kilometrage(0, located[0].kms[0], _first_direction(located))
    previous: Placed | None = None
    for record, kms in located:
        positions = [kilometrage.position_of(km) for km in kms]
        item = Placed(record, min(positions), max(positions), kilometrage)
        if previous:
            _check_order(previous, item, log)
        if record.kind == "km_change":
            sign = SIGNS[record["direction"]] if "direction" in record else kilometrage.sign
            kilometrage = Kilometrage(item.start, record["continues_as"], sign)
            item = item._replace(kilometrage=kilometrage)
        yield item
        previous = item


def _first_direction(located: list[_Located]) -> int:
    """The way that most steps go, so that one mistyped kilometre gives one error."""
    kinds = [each.record.kind for each in located]
    first_run = located[: kinds.index("km_change") + 1] if "km_change" in kinds else located
    steps = [after.kms[0] - before.kms[0] for before, after in pairwise(first_run)]
    votes = (
        sum((step > 0) - (step < 0) for step in steps) or first_run[-1].kms[0] - first_run[0].kms[0]
    )
    return -1 if votes < 0 else 1


def _check_order(previous: Placed, item: Placed, log: Log) -> None:
    facts = {
        "km": item.kilometrage.chainage_at(item.start),
        "previous_km": item.kilometrage.chainage_at(previous.start),
        "line": previous.record.where.cited,
    }
    if item.start < previous.start:
        direction = msg(f"direction.{DIRECTIONS[item.kilometrage.sign]}")
        log.add("error.out-of-order", item.record.where, direction=direction, **facts)
    elif item.start - previous.start > _USUAL_GAP:
        log.add("warning.far-apart", item.record.where, **facts)


def _check_whole(file: Record, placed: list[Placed], log: Log) -> None:
    def of(*kinds: str) -> list[Placed]:
        return [item for item in placed if item.record.kind in kinds]

    if placed[0].record.kind != "line_speed":
        log.add("error.no-first-speed", placed[0].record.where)
    crossings: dict[str, Position] = {item.record.name: item.start for item in of("crossing")}
    if not crossings:
        log.add("error.no-crossing", file.place_of("route"))
    for record, at, *_ in of("strike_in"):
        if record.name not in crossings:
            hint = suggestion(record.name, crossings)
            log.add("error.unknown-name", record.where, key="crossing", name=record.name, hint=hint)
        elif at > crossings[record.name]:
            log.add("error.strike-in-past-crossing", record.where, name=record.name)
    for kind in ("signal", "line_speed"):
        for first, second in pairwise(of(kind)):
            if first.start == second.start:
                line = first.record.where.cited
                log.add("error.same-place", second.record.where, key=kind, line=line)
    for stop in of("buffer_stop"):
        if stop.start != placed[0].start:
            log.add("error.buffer-stop-inside", stop.record.where, name=stop.record.name)
    for change in of("km_change"):
        for switch in of("switch", "slip"):
            if switch.start < change.start < switch.end:
                log.add("warning.switch-over-change", switch.record.where, name=switch.record.name)
