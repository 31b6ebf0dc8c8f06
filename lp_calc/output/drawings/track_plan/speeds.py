"""How the plan words the speeds of tracks and switches."""

from collections import defaultdict
from collections.abc import Iterable

from lp_calc.core.exact import Position, Speed
from lp_calc.engine.model.station import Passage, Station
from lp_calc.output.drawings.track_plan.network import Edge
from lp_calc.texts import Language, number

_DECIMAL_SIGN = "\u2396"  # the plan is laid out once, before a language is chosen


def switch_speeds(station: Station) -> dict[str, str]:
    """By name: `(50)` over the branch, or `(50/100)` where the straight way has a speed too."""
    ways: dict[str, dict[bool, Speed]] = defaultdict(dict)
    for track in station.tracks.values():
        linked = (link.passage for links in track.links.values() for link in links)
        for each in (*linked, *(fixture.detail for fixture in track.fixtures)):
            if isinstance(each, Passage) and each.speed is not None:
                ways[each.name][each.diverging] = each.speed
    return {
        name: f"({_listed(speeds[way] for way in (True, False) if way in speeds)})"
        for name, speeds in ways.items()
    }


def line_speed(piece: Edge, at: Position, side: int) -> str:
    """Just to the right (`side` 1) or left of `at`: `100`, or `100/80` rightwards and leftwards."""
    touching = (
        piece.track.line_speeds_touching(at, at, sense)[::sense][-(side == piece.sense)].value
        for sense in (piece.sense, -piece.sense)
    )
    return _listed(dict.fromkeys(touching))


def in_language(label: str, language: Language) -> str:
    return label.replace(_DECIMAL_SIGN, "," if language == "cs" else ".")


def _listed(speeds: Iterable[Speed]) -> str:
    return "/".join(number(speed, "en") for speed in speeds).replace(".", _DECIMAL_SIGN)
