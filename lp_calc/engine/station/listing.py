"""Every route of a design, whether or not it lies near a crossing."""

from typing import NamedTuple

from lp_calc.core.notices import Log, Notice, in_file_order
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.path import Path
from lp_calc.engine.model.rules import Rule, RuleReader, RuleSet
from lp_calc.engine.profile.profiler import LegProfile, Profiler
from lp_calc.engine.station.routes import Routes


class ListedRoute(NamedTuple):
    profile: LegProfile
    excluded: str | None = None
    unconfirmed: tuple[Rule, ...] = ()  # of the whole listing, as are the warnings
    warnings: tuple[Notice, ...] = ()

    @property
    def name(self) -> str:
        return self.profile.leg.name


def list_routes(design: Design, rule_set: RuleSet) -> list[ListedRoute]:
    log, rules = Log(), RuleReader(rule_set)
    profiler = Profiler(rules, log)
    if isinstance(design.layout, Path):
        listed = [ListedRoute(profile) for profile in profiler.along(design.layout)]
    else:
        routes = Routes(design.layout)
        routes.check_options(log)
        # An excluded route is listed, but its faults are nobody's concern.
        lenient = Profiler(rules, Log())
        listed = [
            ListedRoute(
                (lenient if route.excluded else profiler).ordinary(routes.own_leg(route), None),
                route.excluded,
            )
            for route in routes.all()
        ]
    log.raise_errors()
    whole = rules.unconfirmed, in_file_order(log.warnings)
    return [ListedRoute(*route[:2], *whole) for route in listed if route.profile.leg.is_route]
