"""The steepest fall before a signal and in its overlap, from a station's gradients."""

from collections.abc import Iterator
from dataclasses import replace

from lp_calc.core.exact import Exact, Length
from lp_calc.core.names import natural_order
from lp_calc.engine.model.rules import RuleReader
from lp_calc.engine.model.station import Spot
from lp_calc.engine.station.ways import Segment, Walker
from lp_calc.release.facts import SignalFacts
from lp_calc.release.overlaps import overlaps


def with_fall(facts: SignalFacts, walker: Walker, spot: Spot, rules: RuleReader) -> SignalFacts:
    """A fall lengthens the overlap, which may then reach a steeper fall: repeat until it rests."""
    before = _segments(walker, spot.reversed, rules["fall_approach"] + rules["eoa_advance"])
    falls_before = [-fall for segment in before for fall, _ in _falls(segment)]
    while True:
        behind = _segments(walker, spot, overlaps(facts, rules)[0].length)
        falls = [*falls_before, *(fall for segment in behind for fall, _ in _falls(segment))]
        steepest = max([0, *falls]) if falls else None
        if steepest == facts.fall:
            tracks = {each.track.name for each in (*before, *behind) if _lacks_gradient(each)}
            return replace(facts, taken_as_level=tuple(sorted(tracks, key=natural_order)))
        facts = replace(facts, fall=steepest)


def _segments(walker: Walker, spot: Spot, reach: Length) -> list[Segment]:
    return [segment for way in walker.ways_from(spot, reach) for segment in way.segments]


def _falls(segment: Segment) -> Iterator[tuple[Exact, Length]]:
    """Each gradient as a fall in the segment's direction, with the length that the two share."""
    low, high = sorted((segment.start, segment.end))
    for gradient in segment.track.gradients:
        if gradient.start < high and low < gradient.end:
            shared = min(gradient.end, high) - max(gradient.start, low)
            yield -gradient.value * segment.sense, shared


def _lacks_gradient(segment: Segment) -> bool:
    """A crossover needs none: it falls like the track that runs on beside it."""
    stated = sum(length for _, length in _falls(segment))
    return stated < segment.length and not segment.track.is_crossover
