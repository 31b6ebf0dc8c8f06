"""The SSP that each route must have for the calculated Lp to hold."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Chainage, Speed
from lp_calc.core.names import natural_order
from lp_calc.core.notices import Notice, notice
from lp_calc.engine.crossing.run import Run
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.ssp import ALL_ROUTES
from lp_calc.engine.profile.pieces import by_speed
from lp_calc.engine.profile.profiler import LegProfile
from lp_calc.engine.ssp.extent import extents
from lp_calc.engine.ssp.labels import labels
from lp_calc.engine.ssp.network import Network
from lp_calc.engine.ssp.sections import repeats_kilometres, sections

V_STATIC_STEP = 5  # km/h: packet 27 can send no other speeds


class Required(NamedTuple):
    route: str
    from_km: Chainage
    to_km: Chainage
    speed: Speed
    section: int | None


@dataclass(frozen=True)
class RequiredSsp:
    result: Result
    rows: tuple[Required, ...]
    warnings: tuple[Notice, ...]


def required_legs(result: Result, run: Run) -> tuple[LegProfile, ...]:
    """All of a route file. In a station, the routes that an approach runs over."""
    return run.profiles if result.design.layout.kind == "route" else run.legs


def required_ssp(result: Result) -> RequiredSsp:
    runs = [extent.run for _, each in extents(result) for extent in each]
    network = Network(result)
    ways = [(run, path) for run in runs for path in network.ways_in(run)]
    numbered = any(repeats_kilometres(path) for _, path in ways)
    versions: dict[str, dict[str, tuple[Required, ...]]] = defaultdict(dict)
    for run, path in ways:
        before = dict(zip(path.legs[1:], path.legs, strict=False))
        for profile in required_legs(result, run):
            label = labels(before.get(profile.leg), profile.leg)[-1]
            versions[profile.leg.name][label] = tuple(_rows(profile, run, numbered))
    names = list(versions)
    if result.design.layout.kind == "station":
        names.sort(key=natural_order)
    required: list[Required] = []
    for name in names:
        # By clause 1.1 a route's first speed can depend on the route before it.
        by_label = versions[name]
        if len(set(by_label.values())) == 1:
            by_label = {name or ALL_ROUTES: next(iter(by_label.values()))}
        required += [row._replace(route=label) for label, rows in by_label.items() for row in rows]
    warnings = [
        notice("warning.ssp-step", route=row.route, km=row.from_km, speed=row.speed)
        for row in required
        if row.speed % V_STATIC_STEP
    ]
    return RequiredSsp(result, tuple(required), (*result.warnings, *warnings))


def _rows(profile: LegProfile, run: Run, numbered: bool) -> Iterator[Required]:
    path, leg = run.path, profile.leg
    starts = [section.start for section in sections(path, leg)]
    for piece in by_speed(profile.pieces):
        for start, end in path.unbroken(piece.start, piece.end):
            section = sum(each <= start for each in starts) if numbered else None
            yield Required("", *path.chainage_range(start, end), piece.speed, section)
