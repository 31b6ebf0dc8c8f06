"""Packet 27."""

import json
import re

import pytest

from tests.support import ROOT, flat, run
from tests.telegrams import balise, bits, element, hexed, other_packet, packet, radio

PUBLISHED = ROOT.parent / "shared" / "etcs" / "telegrams.json"
SIMPLE = packet(element(0, 40), element(716, 140), element(100, None))
SIMPLE_ELEMENTS = [(0, 40), (716, 140), (816, None)]


def decoded(container, data, *options):
    outcome = run(
        "decode",
        f"--{container}",
        hexed(data) if set(data) <= {"0", "1"} else data,
        "--json",
        *options,
    )
    assert outcome.status == 0, outcome.err
    return [
        (each["direction"], [(e["distance_m"], e["speed_kmh"]) for e in each["elements"]])
        for each in outcome.json["profiles"]
    ]


@pytest.mark.skipif(
    not PUBLISHED.exists(), reason="other projects' telegrams are not beside this one"
)
def test_telegrams_of_other_projects():
    telegrams = json.loads(PUBLISHED.read_text())
    assert len(telegrams) == 3
    for telegram in telegrams:
        assert "Q_DIR=1" in telegram["packet_27"] and "Q_SCALE=1" in telegram["packet_27"]
        distance, expected = 0, []
        for step, speed in re.findall(r"D_STATIC=(\d+) V_STATIC=(\d+)", telegram["packet_27"]):
            distance += int(step)
            expected.append((distance, None if speed == "127" else 5 * int(speed)))
        assert decoded("balise", telegram["hex"]) == [("nominal", expected)]


@pytest.mark.parametrize(
    ("container", "data"),
    [
        ("packet", SIMPLE),
        ("balise", balise(other_packet(), SIMPLE, other_packet())),
        ("balise", balise(bits((0, 8), (5, 6)), SIMPLE)),  # packet 0 has no length in version 2
        ("balise", balise(other_packet(0), SIMPLE, version=1)),
        ("radio", radio(other_packet(15, 66), SIMPLE)),
        ("radio", radio(SIMPLE, shift=0)),
    ],
)
def test_containers(container, data):
    assert decoded(container, data) == [("nominal", SIMPLE_ELEMENTS)]


def test_hex_may_be_spaced_and_in_lower_case():
    spaced = "0x" + " ".join(re.findall("..", hexed(SIMPLE))).lower()
    assert decoded("packet", spaced) == [("nominal", SIMPLE_ELEMENTS)]
    assert "716 140 816 end of profile" in flat(run("decode", "--packet", spaced).out)


@pytest.mark.parametrize(("scale", "distance"), [(0, 12.5), (1, 125), (2, 1250)])
@pytest.mark.parametrize(("code", "direction"), [(0, "reverse"), (2, "both")])
def test_scale_and_direction(scale, distance, code, direction):
    data = packet(element(125, 600), scale=scale, direction=code)
    assert decoded("packet", data) == [(direction, [(distance, 600)])]


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("stated", [True, False])
def test_category_speed_above_the_basic_one_counts(version, stated):
    data = packet(
        element(0, 100, [(0, 9, 130), (1, 1, 80)], version), element(50, 100, [(2, 2, 60)], version)
    )
    options = ["--system-version", f"{version}.0"] if stated else []
    assert decoded("packet", data, *options) == [("nominal", [(0, 130), (50, 100)])]


def test_message_33_shifts_the_reference():
    data = radio(packet(element(100, 80), direction=2), shift=-30)
    assert decoded("radio", data) == [("nominal", [(70, 80)]), ("reverse", [(130, 80)])]


@pytest.mark.parametrize(
    ("container", "data", "message"),
    [
        ("packet", SIMPLE[:48], "[cut-off]: Bit 48: the data ends after 48 bits, inside N_ITER"),
        ("balise", balise(SIMPLE, end=""), "[cut-off]: Bit 164"),
        (
            "packet",
            packet(element(0, 40), length_error=1),
            "[wrong-length]: Bit 10: L_PACKET gives 59 bits, but there are 58",
        ),
        ("packet", SIMPLE + "0" * 16, "[wrong-length]: Bit 10"),
        ("balise", balise(other_packet(length=0), SIMPLE), "[wrong-length]: Bit 60"),
        ("radio", radio(SIMPLE) + "0" * 8, "[wrong-length]: Bit 8: L_MESSAGE"),
        ("packet", packet(element(0, 40), direction=3), "[spare-value]: Bit 8: Q_DIR is 3"),
        ("packet", packet(element(0, 40), scale=3), "[spare-value]: Bit 23: Q_SCALE is 3"),
        ("packet", packet(element(0, 605)), "[spare-value]: Bit 40: V_STATIC is 121"),
        (
            "balise",
            balise(packet(element(0, 40, [(3, 0, 50)]))),
            "[spare-value]: Bit 103: Q_DIFF is 3",
        ),
        ("balise", balise(packet(element(0, 40, [(0, 11, 50)]))), "Bit 105: NC_CDDIFF is 11"),
        ("balise", balise(packet(element(0, 40, [(1, 3, 50)]))), "Bit 105: NC_DIFF is 3"),
        (
            "balise",
            balise(packet(element(0, 40, [(0, 14, 50)], 1)), version=1),
            "Bit 103: NC_DIFF is 14",
        ),
        ("balise", balise(packet(element(0, 40, [(0, 0, 635)]))), "Bit 109: V_DIFF is 127"),
        ("balise", balise(SIMPLE, version=4), "Bit 1: M_VERSION is 4, where only 1, 2, 3 can"),
        ("packet", other_packet(), "[wrong-container]: Bit 0: NID_PACKET is 21"),
        ("packet", packet(element(0, None), element(5, 40)), "[after-end]: Bit 58"),
        ("balise", balise(other_packet()), "[no-packet-27]"),
    ],
)
def test_damaged_data_is_refused_with_the_bit(container, data, message):
    outcome = run("decode", f"--{container}", hexed(data))
    assert (outcome.status, outcome.out) == (2, "")
    assert message in outcome.err


@pytest.mark.parametrize(("direction", "words"), [(0, "reverse"), (1, "nominal"), (2, "both")])
def test_text_names_the_direction(direction, words):
    data = hexed(packet(element(0, 120), direction=direction))
    heading = run("decode", "--packet", data, "--system-version", 2).out.splitlines()[0]
    assert [word for word in ("reverse", "nominal", "both") if word in heading] == [words]
