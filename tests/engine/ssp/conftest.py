import pytest

from tests.engine.ssp.support import ONE_SWITCH
from tests.support import run


@pytest.fixture
def check(write):
    def checked(rows, *options, file=ONE_SWITCH, header="km,speed"):
        ssp = write("ssp.csv", "\n".join([header, *rows.split(" / ")]))
        outcome = run("check-ssp", file, ssp, "--json", *options)
        assert outcome.status == bool(outcome.json["findings"]), outcome.err
        return outcome.json

    return checked
