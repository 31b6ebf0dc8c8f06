"""Damaged input ends in a result or in our own error, never in a traceback."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lp_calc
from tests.reading.parsing.sheets import workbook
from tests.support import CASES, DATA, run
from tests.telegrams import balise, element, hexed, other_packet, packet, radio

ROUTE = DATA / "route.yaml"
PACKET = packet(element(0, 160, [(0, 9, 160)]), element(1300, 60), element(60, None))
TELEGRAMS = (
    f"format: 1\ntelegrams:\n  - {{balise: {hexed(balise(PACKET))}, at: 22, orientation: rising}}\n"
)
WORDS = "0 -1 1 2 3 0.001 999 10.300 41.560 101.655 V1 V12 L1 P1 rising falling true allowed *a &a"
JUNK = st.sampled_from([*WORDS.split(), *"~[]{},:-'\"#;\té\n", "", "[]", "{}"]) | st.text(
    max_size=3
)

# The file, and the command that reads it. None stands for the damaged copy.
READERS = {
    "route": (ROUTE, [None, "--explain"]),
    "open-line": (DATA / "open-line.yaml", [None, "--explain"]),
    "station": (DATA / "station.yaml", [None, "--explain"]),
    "junction": (DATA / "junction.yaml", [None, "--html", "OUT"]),
    "routes": (CASES / "station.yaml", ["routes", None]),
    "station-release": (DATA / "junction.yaml", ["release-speeds", None, "--explain"]),
    "release": (DATA / "release-speeds.yaml", ["release-speeds", None, "--explain"]),
    "reversal": (DATA / "reversal-released.yaml", ["reversal", None]),
    "log": (
        DATA / "reversal-too-early.csv",
        ["reversal", DATA / "reversal-released.yaml", "--log", None],
    ),
    "rules": (DATA / "office-rules.yaml", [ROUTE, "--rules", None]),
    "table": (DATA / "ssp-disagrees.csv", ["check-ssp", ROUTE, None, "--html", "OUT"]),
    "telegrams": (TELEGRAMS, ["check-ssp", ROUTE, None]),
}


@st.composite
def damaged(draw, text):
    """Words replaced or copied, and lines lost, doubled or swapped."""
    text = re.sub(r"(?m)#.*$", "", text)
    for _ in range(draw(st.integers(1, 3))):
        parts = draw(st.sampled_from([re.split(r"([\w.]+)", text), text.splitlines(keepends=True)]))
        if not parts:
            break
        at, other = (draw(st.integers(0, len(parts) - 1)) for _ in range(2))
        parts[at] = draw(st.sampled_from(["", parts[other], parts[at] * 2]) | JUNK)
        text = "".join(parts)
    return text


def survives(folder, name, content, arguments):
    (folder / name).write_bytes(content)
    outcome = run(
        *({None: folder / name, "OUT": folder / "out"}.get(each, each) for each in arguments)
    )
    assert outcome.status in (0, 1, 2)
    assert (outcome.status == 2) == ("error [" in outcome.err)


@pytest.mark.slow
@pytest.mark.parametrize("reader", READERS)
@settings(max_examples=120)
@given(data=st.data())
def test_damaged_text(tmp_path_factory, reader, data):
    sample, arguments = READERS[reader]
    text, name = (
        (sample, "a.yaml") if isinstance(sample, str) else (sample.read_text("utf-8"), sample.name)
    )
    survives(tmp_path_factory.mktemp("text"), name, data.draw(damaged(text)).encode(), arguments)


@pytest.mark.slow
@pytest.mark.parametrize("reader", ["route", "table"])
@given(content=st.binary(max_size=200))
def test_any_bytes(tmp_path_factory, reader, content):
    sample, arguments = READERS[reader]
    survives(tmp_path_factory.mktemp("bytes"), sample.name, content, arguments)


WORKBOOK = workbook([["km", "speed"], [20, 160]])


@pytest.mark.slow
@settings(max_examples=60)
@given(st.integers(4, len(WORKBOOK)), st.binary(max_size=4), st.integers(0, 9))
def test_damaged_workbook(tmp_path_factory, at, junk, lost):
    content = WORKBOOK[:at] + junk + WORKBOOK[at + lost :]
    survives(tmp_path_factory.mktemp("book"), "a.xlsx", content, READERS["table"][1])


@pytest.mark.slow
@settings(max_examples=600)
@given(
    st.sampled_from(
        [
            ("packet", PACKET),
            ("balise", balise(other_packet(), PACKET)),
            ("radio", radio(PACKET, shift=5)),
        ]
    ),
    st.lists(st.integers(0, 400), max_size=3),
    st.integers(8, 400),
)
def test_damaged_hex(sample, flips, length):
    container, data = sample
    data = "".join(
        "10"[int(bit)] if index in flips else bit for index, bit in enumerate(data[:length])
    )
    try:
        packets = lp_calc.decode(container, hexed(data))
    except lp_calc.InputError as error:
        assert any(cause in str(error) for cause in ("Bit ", "version", "no-packet-27"))
    else:
        assert all(
            speed is None or 0 <= speed <= 600 for each in packets for _, speed in each.elements
        )
