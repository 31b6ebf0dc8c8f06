"""Errors that no small text file in broken/ can show: the arguments that cause each."""

from lp_calc.engine.station import chains, ways
from tests.support import CASES

STATION = CASES / "station.yaml"


def lowered(module, limit):
    return lambda write, monkeypatch: monkeypatch.setattr(module, limit, 2) or (STATION,)


SITUATIONS = {
    "too-many-ways": lowered(ways, "MOST_WAYS"),
    "too-many-paths": lowered(chains, "MOST_PATHS"),
}
