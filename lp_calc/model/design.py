"""A loaded route or station file."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from lp_calc.core.notices import Notice
from lp_calc.model.path import Path

if TYPE_CHECKING:
    from lp_calc.model.station import Station


@dataclass(frozen=True)
class Source:
    """An input file as it was read."""

    file: str
    content: bytes

    @property
    def name(self) -> str:
        from os.path import basename

        return basename(self.file)

    @property
    def sha256(self) -> str:
        from hashlib import sha256

        return sha256(self.content).hexdigest()


@dataclass(frozen=True)
class Design:
    name: str
    source: Source
    layout: "Path | Station"
    warnings: tuple[Notice, ...] = ()
