"""A log's times. The order of the events counts, so their times must bear it out."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from lp_calc.core.notices import Notice, first_few, notice
from lp_calc.reversal.move import Event

_DECIMALS = "(?:[.,](?P<decimals>[0-9]{1,9}))?"
_CLOCK = re.compile(
    "(?:(?P<date>.+?)[ T])??(?P<hour>[0-9]{1,2})(?::|[.](?=..[.]))(?P<minute>[0-9]{2})"
    f"(?:[:.](?P<second>[0-9]{{2}}){_DECIMALS})? ?(?P<zone>Z|[-+][0-9:]+)?"
)
_SECONDS = re.compile(f"(?P<second>[0-9]{{1,15}}){_DECIMALS}(?: ?s)?")
_DATES = (
    re.compile("(?P<year>[0-9]{4})-(?P<month>[0-9]{2})-(?P<day>[0-9]{2})"),
    re.compile("(?P<day>[0-9]{1,2})[.] ?(?P<month>[0-9]{1,2})[.] ?(?P<year>[0-9]{4})"),
)


class _Time(NamedTuple):
    form: tuple[object, ...]  # only times of one form can be compared
    figures: list[int]  # from the largest unit down, as far as they are given


def times_in_doubt(events: Sequence[Event]) -> Iterator[Notice]:
    before: str | None = None  # the latest so far: 10:01 says less than 10:01:55
    for event in events:
        if not event.time:
            continue
        old, new = _read(before or event.time), _read(event.time)
        if old.form != new.form:
            yield notice(
                "finding.times-not-comparable", event.where, time=event.time, before=before
            )
        elif new.figures < old.figures[: len(new.figures)]:
            yield notice("finding.time-going-back", event.where, time=event.time, before=before)
        elif new.figures < old.figures:
            continue
        before = event.time


def times_left_out(events: Sequence[Event]) -> Iterator[Notice]:
    """Among events with times, one without may have been put in the wrong place."""
    bare = [number for number, event in enumerate(events, start=1) if not event.time]
    if 0 < len(bare) < len(events):
        yield notice("warning.time-missing", events[bare[0] - 1].where, numbers=first_few(bare, 12))


def _read(text: str) -> _Time:
    """What is not understood is part of the form, so it can be compared only with its equal."""
    if clock := _CLOCK.fullmatch(text):
        figures = _figures(clock, "hour", "minute", "second")
        for pattern in _DATES:
            if date := pattern.fullmatch(clock["date"] or ""):
                day = [int(date[unit]) for unit in ("year", "month", "day")]
                return _Time((_DATES, clock["zone"]), [*day, *figures])
        return _Time((clock["date"], clock["zone"]), figures)
    if seconds := _SECONDS.fullmatch(text):
        return _Time((), _figures(seconds, "second"))
    return _Time((text,), [])


def _figures(match: re.Match[str], *units: str) -> list[int]:
    whole = [match[unit] for unit in units if match[unit]]
    return [*map(int, whole), *map(int, match["decimals"] or "")]
