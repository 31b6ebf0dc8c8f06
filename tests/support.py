"""Short ways to write an input and to run the program on it."""

import contextlib
import io
import json
from pathlib import Path
from typing import NamedTuple

import pytest

import lp_calc
from lp_calc import cli
from lp_calc.core.source import Source
from lp_calc.reading.formats.design_file import read_design

ROOT = Path(__file__).parent.parent
DATA = ROOT / "data"
CASES = ROOT / "tests" / "cases"
RULES = lp_calc.load_rules()


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        status = cli.run([str(each) for each in arguments])
    return Outcome(status, out.getvalue(), err.getvalue())


def listed(key, items, head=""):
    """A file with one item on each line. With no `head`, the first item is on line 3."""
    return f"format: 1\n{head}{key}:\n" + "".join(f"  - {{{item}}}\n" for item in items)


def calculate(text, rules=RULES):
    content = text.encode() if isinstance(text, str) else text
    return lp_calc.calculate(read_design(Source("input.yaml", content)), rules)


def route(*items, rules=RULES):
    return calculate(listed("route", items), rules)


def station(*items):
    return calculate(listed("station", items))


def crossing(edge_km, time, more="", name="P1"):
    """A crossing 6 m wide, whose edge a train on rising kilometres meets at `edge_km`."""
    return f"crossing: {name}, at: {edge_km + 0.003:.4f}, width: 6, approach_time: {time}{more}"


def speeds(approach):
    """The profile as (from km, to km, km/h), with neighbours of one speed merged."""
    merged = []
    for piece in approach.profile:
        start, end = (
            float(km) / 1000 for km in approach.run.path.chainage_range(piece.start, piece.end)
        )
        if merged and merged[-1][1:] == (start, piece.speed):
            start = merged.pop()[0]
        merged.append((start, end, piece.speed))
    return merged


def causes(approach):
    return [(piece.clause, piece.cause.text()) for piece in approach.profile]


def texts(notices):
    return [each.text() for each in notices]


def errors_of(function, *arguments, **options):
    with pytest.raises(lp_calc.InputError) as raised:
        function(*arguments, **options)
    return raised.value.errors


def codes(notices):
    return [each.code for each in notices]


def flat(text):
    """Terminal text with its wrapping and padding taken out."""
    return " ".join(text.split())
