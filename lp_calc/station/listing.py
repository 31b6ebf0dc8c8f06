"""Every route of a design, whether or not it lies near a crossing."""

from typing import NamedTuple

from lp_calc.core.notices import Log
from lp_calc.model.design import Design
from lp_calc.model.path import Path
from lp_calc.model.rules import RuleReader, RuleSet
from lp_calc.profile.profiler import LegProfile, Profiler
from lp_calc.station.routes import Routes


class ListedRoute(NamedTuple):
    profile: LegProfile
    excluded: str | None = None

    @property
    def name(self) -> str:
        return self.profile.leg.name


def list_routes(design: Design, rule_set: RuleSet) -> list[ListedRoute]:
    log = Log()
    profiler = Profiler(RuleReader(rule_set), log)
    if isinstance(design.layout, Path):
        listed = [ListedRoute(profile) for profile in profiler.along(design.layout)]
    else:
        routes = Routes(design.layout)
        routes.check_options(log)
        # An excluded route is listed, but its faults are nobody's concern.
        lenient = Profiler(RuleReader(rule_set), Log())
        listed = [
            ListedRoute(
                (lenient if route.excluded else profiler).ordinary(routes.own_leg(route), None),
                route.excluded,
            )
            for route in routes.all()
        ]
    log.raise_errors()
    return [route for route in listed if route.profile.leg.is_route]
