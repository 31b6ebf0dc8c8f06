"""The approach time tL: stated, or derived from the road by a formula that is recalled."""

from typing import NamedTuple

from lp_calc.core.exact import KMH_PER_MS, Exact, Seconds
from lp_calc.core.steps import Step, term, total
from lp_calc.engine.model.path import Road
from lp_calc.engine.model.rules import RuleReader
from lp_calc.texts import msg


class RoadTime(NamedTuple):
    """tL for one kind of road user."""

    user: str
    terms: tuple[tuple[str, Exact], ...]  # every term by its symbol, tL last
    steps: tuple[Step, ...]

    @property
    def seconds(self) -> Seconds:
        return self.steps[-1].term.value


class ApproachTime(NamedTuple):
    seconds: Seconds
    by_user: tuple[RoadTime, ...] = ()


def approach_time(timing: Seconds | Road, rules: RuleReader) -> ApproachTime:
    if not isinstance(timing, Road):
        return ApproachTime(timing)
    users = ("vehicles", "pedestrians") if timing.users == "both" else (timing.users,)
    by_user = tuple(_road_time(timing, user, rules) for user in users)
    return ApproachTime(max(each.seconds for each in by_user), by_user)


def _road_time(road: Road, user: str, rules: RuleReader) -> RoadTime:
    overrides = dict(road.overrides)

    def constant(key: str) -> Exact:
        return overrides[key] if key in overrides else rules[key]

    ds, vs = constant(f"ds_{user}"), constant(f"vs_{user}")
    tr, tb1, tb2 = constant("tr"), constant("tb1"), constant("tb2")
    # Whether half barriers add tu is uncertain; adding it is the safe side.
    tu = overrides.get("tu", 0) if road.barriers == "none" else constant("tu")
    distance = term(road.zone_length) + ds
    clearing = term(KMH_PER_MS) * distance.value / vs
    parts = {"tr": tr, "tv": clearing.value, "tb1": tb1, "tb2": tb2, "tu": tu}
    parts["extra"] = road.extra_time
    time = total([term(part) for part in parts.values()])
    terms = {"dp": road.zone_length, "ds": ds, "dT": distance.value, "Vs": vs}
    return RoadTime(
        user,
        tuple({**terms, **parts, "tL": time.value}.items()),
        (
            Step("dT", msg("term.dT"), "dp + ds", distance, "m"),
            Step("tv", msg("term.tv"), "3.6 × dT / Vs", clearing, "s"),
            Step("tL", msg("term.tL"), " + ".join(parts), time, "s"),
        ),
    )
