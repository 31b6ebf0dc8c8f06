"""Which of the places in a whole line's SSP are the design's own."""

import re
from collections import defaultdict
from collections.abc import Iterable

from lp_calc.core.exact import Chainage
from lp_calc.engine.model.path import Path
from lp_calc.engine.model.ssp import SspRow, Telegram
from lp_calc.engine.model.station import Station

_KIND = re.compile(r"(žst|výh|výhybna|odb|odbočka)\.? ")


def own_places(
    entries: Iterable[SspRow | Telegram], layout: Path | Station
) -> dict[str, str | None]:
    """Each typed place that is the design's, with the design's name for it.

    A design that names no place owns those in which something begins between its signals.
    """
    starts: dict[str, list[Chainage]] = defaultdict(list)
    for each in (each for each in entries if each.place):
        starts[str(each.place)].append(
            each.start if isinstance(each, SspRow) else each.group.chainage
        )
    if layout.places:
        known = {_bare(place): place for place in layout.places}
        return {
            place: place if place in layout.places else known[_bare(place)]
            for place in starts
            if _bare(place) in known
        }
    kms = _signal_kms(layout)
    return {
        place: None
        for place, own in starts.items()
        if not kms or any(min(kms) <= km <= max(kms) for km in own)
    }


def _bare(place: str) -> str:
    return _KIND.sub("", place.casefold())


def _signal_kms(layout: Path | Station) -> list[Chainage]:
    if isinstance(layout, Station):
        return [layout.locate(spot).chainage for spot, _ in layout.signals.values()]
    return [layout.chainage_at(leg.start) for leg in layout.legs if leg.signal]
