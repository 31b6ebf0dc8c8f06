"""A loaded route or station file."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from lp_calc.core.notices import Notice
from lp_calc.core.source import Source
from lp_calc.engine.model.inputs import Input
from lp_calc.engine.model.path import Path

if TYPE_CHECKING:
    from lp_calc.engine.model.station import Station


@dataclass(frozen=True)
class Design:
    """A route file or a station, as it was read."""

    name: str
    source: Source
    layout: "Path | Station"
    warnings: tuple[Notice, ...] = ()
    project: str | None = None
    author: str | None = None
    checker: str | None = None
    accepted: tuple[Notice, ...] = ()  # warnings that an item's `accept` took out of `warnings`
    findings: tuple[Notice, ...] = ()
    notes: tuple[Notice, ...] = ()
    odd_direction: str | None = None  # rising or falling
    inputs: tuple[Input, ...] = field(default=(), repr=False)  # the file's own keys, then its items
    stage: str | None = None
    object_number: str | None = None
    revision: str | None = None
