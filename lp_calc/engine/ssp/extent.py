"""How far back from each crossing the SSP must agree."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.run import Run, up_to_edge
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import Crossing, Path
from lp_calc.engine.profile.pieces import clip


class CheckedReach(NamedTuple):
    run: Run  # an ordinary one, whose pieces reach as far as any approach on its path
    calling_on: tuple[Run, ...]  # the others on that path


def extents(result: Result) -> Iterator[tuple[Approach, list[CheckedReach]]]:
    """A calling-on approach has no SSP of its own, but it can be the longer one."""
    called: dict[tuple[Path, Crossing], list[Run]] = defaultdict(list)
    for run in (run for each in result.approaches if each.calling_on for run in each.runs):
        called[run.path, run.crossing].append(run)
    for approach in result.approaches:
        if not approach.calling_on:
            yield approach, [_extent(run, called[run.path, run.crossing]) for run in approach.runs]


def _extent(run: Run, calling_on: list[Run]) -> CheckedReach:
    start = min(each.start for each in (run, *calling_on))
    if start < run.start:
        pieces = up_to_edge((profile.pieces for profile in run.profiles), run.crossing)
        run = replace(run, pieces=clip(pieces, start, run.crossing.edge))
    return CheckedReach(run, tuple(calling_on))
