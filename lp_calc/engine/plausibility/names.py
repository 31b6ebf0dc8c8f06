"""Czech signals say where they stand: L3 is on track 3, and faces the other way than S3."""

import re
from collections import defaultdict
from collections.abc import Iterator

from lp_calc.core.notices import Notice, notice
from lp_calc.engine.model.names import short_name
from lp_calc.engine.model.path import Signal, Spot
from lp_calc.engine.model.station import Station
from lp_calc.engine.plausibility.signals import Walks

# An entry signal's number is that of its line track, and stands first.
_ENTRY = re.compile("(?P<number>[0-9]*)(?P<letter>[LS])")
_INNER = re.compile("(?P<letter>[LS])c?(?P<number>[0-9]+)[a-z]?")
_FORMS = {"entry": _ENTRY, "route": _INNER, "exit": _INNER}
_TRACK = re.compile("([0-9]+)[a-z]?")


def wrong_tracks(station: Station) -> Iterator[Notice]:
    """Only where the track of that number exists: one that runs through may change its number."""
    for spot, signal in station.signals.values():
        number = _part(signal, "number")
        own = _TRACK.fullmatch(short_name(spot.track, station.tracks[spot.track].place))
        meant = station.names.find("track", number, signal.place)
        if meant and not (own and own[1] == number) and meant not in _continuations(station, spot):
            facts = {"signal": signal.name, "track": spot.track, "meant": meant}
            yield notice("warning.signal-track", signal.where, **facts)


def _continuations(station: Station, spot: Spot) -> list[str]:
    """The tracks that this one runs into end to end, as a line track does at a station."""
    links = station.tracks[spot.track].links.values()
    return [link.target.track for each in links for link in each if link.passage is None]


def wrong_ways(walks: Walks) -> Iterator[Notice]:
    """A signal whose letter is at odds with most of its neighbours in the station.

    They are compared along the rails, since a branch's kilometres may straight the other way.
    """
    letters = {signal: letter for signal in walks if (letter := _part(signal, "letter"))}
    if len(set(letters.values())) < 2:  # S1, S2, … may be just "signal"
        return
    agrees: dict[Signal, dict[Signal, bool]] = defaultdict(dict)
    for signal, letter in letters.items():
        for other, same_way in _neighbours(signal, walks):
            if other in letters:
                fits = (letters[other] == letter) == same_way
                agrees[signal][other] = agrees[other][signal] = fits
    for signal, votes in agrees.items():
        against = [other.name for other, fits in votes.items() if not fits]
        if 2 * len(against) > len(votes):
            yield notice(
                "warning.signal-letter", signal.where, signal=signal.name, other=against[0]
            )


def _neighbours(signal: Signal, walks: Walks) -> Iterator[tuple[Signal, bool]]:
    """The signals that its trains meet within the station, and whether each faces them."""
    for straight in walks[signal]:
        if straight.ahead and straight.ahead.kind != "entry":
            yield straight.ahead, True
        for other in (straight.edge, *(each.detail for each in straight.passed)):
            if isinstance(other, Signal):
                yield other, False


def _part(signal: Signal, part: str) -> str:
    form = _FORMS.get(signal.kind)
    match = form and form.fullmatch(short_name(signal.name, signal.place))
    return match[part] if match else ""
