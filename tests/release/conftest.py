import pytest

import lp_calc
from tests.support import listed


@pytest.fixture
def table(write):
    def calculated(infrastructure, *behind, options="kind: exit"):
        length = "" if "track_length" in options else ", track_length: 600"
        signal = f"signal: S, {options}{length}, behind: [{', '.join(behind)}]"
        text = listed("signals", [signal], f"infrastructure: {infrastructure}\n")
        return lp_calc.release_speeds(write("signals.yaml", text))

    return calculated


@pytest.fixture
def speed(table):
    def calculated(*arguments, **options):
        [row] = table(*arguments, **options).signals
        return row.release_speed_kmh, row.eoa_advanced

    return calculated


@pytest.fixture
def station(write):
    def calculated(*items, infrastructure="existing"):
        text = listed("station", items, f"infrastructure: {infrastructure}\n")
        return lp_calc.release_speeds(write("station.yaml", text))

    return calculated
