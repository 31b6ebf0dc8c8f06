"""What else in a telegram, a message or a group changes where or whether packet 27 applies."""

import random

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.reading.formats.ssp_file import read_ssp
from tests.support import errors_of, flat, listed, run, texts
from tests.telegrams import COVER, balise, bits, element, hexed, infill, other_packet, packet, radio

REVERSE, NOMINAL, BOTH = (packet(element(0, 160), direction=code) for code in range(3))
OTHER = packet(element(0, 100))
DEFAULT = other_packet(254, 23)


def profiles(container, data, version=None):
    found = lp_calc.decode(container, hexed(data), version)
    return [(each.direction, each.infill, *each.elements) for each in found]


def refusal(container, data, version=None):
    [text] = texts(errors_of(profiles, container, data, version))
    return text


def read(*telegrams):
    """Each is its bits, or these with further keys. The first is on line 3."""
    items = []
    for data, *keys in (each if isinstance(each, tuple) else (each,) for each in telegrams):
        container = "balise" if data.startswith("1") else "radio"
        stated = {"at": 9, "orientation": "rising", **(keys[0] if keys else {})}
        if container == "radio":
            stated["system_version"] = 2
        items.append(", ".join(f"{k}: {v}" for k, v in {container: hexed(data), **stated}.items()))
    return read_ssp(Source("a.yaml", listed("telegrams", items).encode()))


def faults(*telegrams):
    try:
        notices = read(*telegrams).warnings
    except lp_calc.InputError as error:
        notices = error.errors
    return [(each.code, each.where.line) for each in notices]


@pytest.mark.parametrize("message", [3, 24, 37])
def test_messages(message):
    assert profiles("radio", radio(NOMINAL, message=message)) == [("nominal", None, (0, 160))]


def test_other_messages_are_refused():
    assert "NID_MESSAGE is 9, where only 3, 24, 33, 37" in refusal("radio", radio(OTHER, message=9))


def test_version_3_has_the_packets_of_version_2():
    data = packet(element(0, 100, [(0, 9, 130)]))
    expected = [("nominal", None, (0, 130))]
    assert profiles("balise", balise(COVER, data, version=3)) == expected
    assert profiles("packet", data, 3) == expected
    assert run("decode", "--packet", hexed(data), "--system-version", "3.0").status == 0


def test_stated_version_must_be_the_telegrams_own():
    assert "Bit 1: M_VERSION is 2, where only 1 can" in refusal("balise", balise(OTHER), 1)


@pytest.mark.parametrize(("scale", "metres"), [(0, 3), (2, 300)])
def test_shift_has_its_own_scale(scale, metres):
    assert profiles("radio", radio(OTHER, shift=30, scale=scale))[0][2] == (metres, 100)


@pytest.mark.parametrize("shift", [32767, -32768, 1])
def test_shift_is_signed(shift):
    assert profiles("radio", radio(REVERSE, shift=shift)) == [("reverse", None, (-shift, 160))]


@pytest.mark.parametrize(
    ("packets", "expected"),
    [
        ((infill(), NOMINAL), [("nominal", 9)]),
        ((infill(0, country=513), NOMINAL), [("nominal", 0)]),
        ((NOMINAL, infill()), [("nominal", None)]),
        ((infill(direction=0), NOMINAL), [("nominal", None)]),
        ((infill(direction=2), BOTH), [("both", 9)]),
        ((infill(), BOTH), [("nominal", 9), ("reverse", None)]),
    ],
)
def test_packet_136_moves_what_follows_it_in_its_direction(packets, expected):
    assert [each[:2] for each in profiles("balise", balise(*packets))] == expected


def test_decode_names_the_infill_group():
    data = hexed(radio(infill(12), NOMINAL, message=37))
    assert "count from balise group 12." in flat(run("decode", "--radio", data).out)
    assert run("decode", "--radio", data, "--json").json["profiles"][0]["infill_group"] == 12


def test_list_must_place_the_infill_group():
    [text] = texts(errors_of(read, balise(infill(12), NOMINAL)))
    assert text.startswith("a.yaml:3: error [infill-group-needed]: Packet 136 makes the profile")
    assert "group 12," in text and "`infill_group: {at: 23.000}`" in text
    two = balise(infill(1), infill(2, direction=0), BOTH), {"infill_group": "{at: 10}"}
    assert faults(two) == [("two-references", 3)]


@pytest.mark.parametrize(
    ("container", "data", "message"),
    [
        ("balise", balise(NOMINAL, OTHER), "Bit 108: a second packet 27 "),
        ("balise", balise(BOTH, REVERSE), "Bit 108: a second packet 27 "),
        ("radio", radio(REVERSE, BOTH), "Bit 133: a second packet 27 "),
        ("balise", balise(infill(), infill(direction=2), OTHER), "Bit 88: a second packet 136 "),
        ("balise", balise(bits((136, 8), (1, 2), (40, 13), (0, 17)), OTHER), "Bit 60: L_PACKET "),
        ("radio", radio(infill(), OTHER, shift=1), "[two-references]"),
        ("balise", balise(OTHER, counter=254), "Bit 17: M_MCOUNT is 254, with which"),
        ("radio", radio(OTHER, lrbg=2**24 - 1), "Bit 51: NID_LRBG is 16777215, with which"),
        ("balise", balise(OTHER, dup=3), "Bit 15: M_DUP is 3"),
        ("balise", "0" + balise(OTHER)[1:], "Bit 0: Q_UPDOWN is 0, where only 1 can"),
        ("balise", balise(OTHER)[:8] + "1" + balise(OTHER)[9:], "Bit 8: Q_MEDIA is 1, where"),
        ("balise", balise(OTHER).ljust(210, "1") + balise(NOMINAL), "Bit 210: another telegram"),
        ("balise", balise(other_packet(length=22)), "L_PACKET gives 22 bits, but there are 23."),
        ("radio", radio(OTHER) + "0" * 16, "L_MESSAGE gives 136 bits, but there are 152."),
        ("packet", OTHER + "0" * 14, "Bit 10: L_PACKET gives 58 bits, but there are 72."),
        ("radio", radio(OTHER, shift=0, scale=3), "Bit 75: Q_SCALE is 3"),
    ],
)
def test_refused(container, data, message):
    assert message in refusal(container, data)


def test_one_packet_for_each_direction():
    assert [each[0] for each in profiles("balise", balise(REVERSE, OTHER))] == [
        "reverse",
        "nominal",
    ]


def test_what_follows_the_end_of_a_telegram_is_filler():
    for filler in ("0" * 90, "1" * 90, "10100000" * 9, balise(other_packet())):
        assert len(profiles("balise", balise(OTHER) + filler)) == 1
    assert len(profiles("radio", radio("1" * 8, OTHER, "1" * 8))) == 1


@pytest.mark.parametrize("size", [1023, 341])
def test_shaped_telegram_is_named(size):
    noise = f"{random.Random(size).getrandbits(size):0{size}b}"
    assert f"shaped telegram of {size} bits" in refusal("balise", noise)
    assert "[shaped-telegram]" not in refusal("balise", noise[:-8])
    damaged = balise(packet(element(0, 605))).ljust(size, "1")
    assert "[spare-value]" in refusal("balise", damaged)


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        ([balise(), balise(OTHER, number=1)], []),
        ([balise(REVERSE), balise(OTHER, number=1)], []),
        ([balise(OTHER), balise(NOMINAL)], []),  # one balise, in two states
        ([balise(OTHER), balise(NOMINAL, number=1, group=8)], []),
        ([balise(OTHER), balise(NOMINAL, number=1, country=514)], []),
        ([balise(OTHER), (balise(group=8), {"at": 8})], []),
        ([radio(OTHER), radio(other_packet())], []),
        ([balise(), radio(other_packet())], [("no-packet-27", 3)]),
        ([balise(OTHER, dup=1), balise(number=1, dup=2)], [("ssp-duplicate", 3)]),
        ([balise(OTHER, dup=1), balise(number=1)], [("ssp-duplicate", 3)]),
        ([balise(OTHER), balise(number=1, dup=2)], [("ssp-duplicate", 3)]),
        ([balise(BOTH, dup=1), balise(NOMINAL, number=1, dup=2)], [("ssp-duplicate", 3)]),
        ([balise(OTHER, dup=1), balise(DEFAULT, number=1, dup=2)], []),
        ([balise(OTHER, dup=1), balise(DEFAULT, NOMINAL, number=1, dup=2)], [("ssp-duplicate", 4)]),
        ([balise(DEFAULT, OTHER, dup=1), balise(DEFAULT, OTHER, number=1, dup=2)], []),
        ([balise(DEFAULT, OTHER, dup=1), balise(DEFAULT, number=1, dup=2)], [("ssp-duplicate", 3)]),
        ([radio(OTHER), balise(OTHER)], []),
        ([balise(OTHER), balise(BOTH, number=1)], [("group-repeats", 4)]),
        ([balise(OTHER), balise(OTHER, number=1)], [("group-repeats", 4)]),
        ([balise(OTHER, dup=1), balise(OTHER, number=1, dup=2)], []),
        ([balise(OTHER, number=1, dup=2), balise(OTHER, dup=1)], []),
        ([balise(OTHER, dup=1), balise(NOMINAL, number=1, dup=2)], [("group-repeats", 4)]),
        ([balise(OTHER, dup=1), balise(OTHER, number=2, dup=2)], [("group-repeats", 4)]),
        ([balise(OTHER), (balise(number=1), {"at": 9.003})], [("group-apart", 4)]),
        ([balise(OTHER), (balise(number=1), {"orientation": "falling"})], [("group-apart", 4)]),
        ([balise(OTHER, counter=3), balise(number=1, counter=255)], []),
        (
            [balise(OTHER, counter=3), balise(number=1, counter=4)],
            [("group-counters", 3), ("group-counters", 4)],
        ),
        ([balise(OTHER, counter=c, number=n) if n else balise(counter=c)
          for c in (3, 4) for n in (0, 1)], []),
        ([(balise(OTHER), {"route": "A"}), (balise(OTHER, number=1), {"route": "B"})], []),
        ([(balise(OTHER), {"route": "A"}), balise(OTHER, number=1)], [("group-repeats", 4)]),
        ([(balise(OTHER, number=n), {"route": "A"}) for n in (0, 1)], [("group-repeats", 4)]),
        ([balise(infill()), balise(OTHER, number=1)], []),
        ([balise(OTHER), balise(infill(), number=1)], []),
        ([balise(REVERSE), balise(infill(direction=0), number=1)], []),
        ([balise(infill(direction=0)), balise(OTHER, number=1)], []),
        ([balise(infill()), (balise(infill(), OTHER, number=1), {"infill_group": "{at: 10}"})], []),
    ],
)  # fmt: skip
def test_group(group, expected):
    assert faults(*group) == expected


@pytest.mark.parametrize(
    "second",
    [balise(OTHER, number=1), balise(number=1, counter=1), (balise(number=1), {"at": 8})],
)
def test_groups_fault_cites_the_other_balise(second):
    assert " on line 3" in texts(errors_of(read, balise(OTHER), second))[-1]


@pytest.mark.parametrize(
    ("data", "number"),
    [
        (balise(COVER, OTHER), 0),
        (balise(COVER, OTHER, version=3), 0),
        (balise(other_packet(200), OTHER, version=1), 200),
        *((balise(OTHER, other_packet(n), version=v), n) for n in (41, 46) for v in (1, 2)),
        (radio(other_packet(41), OTHER), 41),
    ],
)
def test_packet_that_may_keep_a_train_from_using_the_profile(data, number):
    ssp = read(data)
    assert ssp.telegrams("*")[0].doubtful
    assert f"[ssp-conditional]: Because of packet {number}, " in ssp.warnings[0].text()


def test_condition_holds_for_the_whole_group_and_no_other_state_of_it():
    assert faults(balise(OTHER), balise(COVER, number=1)) == [("ssp-conditional", 3)]
    covered = balise(COVER, number=1, counter=9), balise(NOMINAL, counter=9)
    found = faults(balise(OTHER), balise(number=1), *covered)
    assert found == [("ssp-replaced", 3), ("ssp-conditional", 6)]
    assert faults(balise(OTHER, other_packet(41, direction=0))) == []
    assert faults(balise(other_packet(200), OTHER), balise(other_packet(0), OTHER, version=1)) == []


def test_radio_message_that_is_older_than_the_one_before_it():
    first, second = radio(OTHER, time=5), radio(OTHER, time=4)
    assert faults(first, second) == [("ssp-stale", 4)]
    assert [each.doubtful for each in read(first, second).telegrams("*")] == [set(), {"nominal"}]
    assert faults(second, first, first) == [("ssp-stale", 5)]
    assert "on line 4," in read(second, first, first).warnings[0].text()
    assert faults(first, second, first) == [("ssp-stale", 4), ("ssp-stale", 5)]
    assert faults(first, (second, {"route": "A"})) == faults(first, radio(REVERSE, time=4)) == []
    assert faults(first, (radio(REVERSE, lrbg=1), {"orientation": "falling"})) == [("ssp-stale", 4)]


@pytest.mark.parametrize(
    ("lrbg", "at", "warns"),
    [(513 << 14 | 7, 8, True), (513 << 14 | 7, 9, False), (513 << 14 | 8, 8, False)],
)
def test_message_places_its_reference_group_elsewhere_than_the_groups_telegram(lrbg, at, warns):
    """NID_LRBG is NID_C 10 and NID_BG 14."""
    ssp = read(balise(OTHER, country=513, group=7), (radio(OTHER, lrbg=lrbg), {"at": at}))
    warnings = [each.finding for each in ssp.doubts]
    assert [(each.code, each.where.line) for each in warnings] == [("ssp-group-twice", 4)] * warns
    assert all("line 3" in each.message.text() for each in warnings)


@pytest.mark.parametrize(
    ("other", "keys", "missable"),
    [
        (balise(), {}, {"nominal"}),
        (balise(group=8), {}, {"nominal"}),
        (balise(group=8), {"route": "A"}, {"nominal"}),
        (balise(REVERSE, group=8), {}, {"nominal"}),
        (balise(COVER, OTHER, group=8), {}, {"nominal"}),
        (balise(REVERSE, group=8), {"orientation": "falling"}, set()),
        (balise(NOMINAL, group=8), {}, set()),
        (balise(group=8), {"track": 3}, set()),
        (balise(group=8), {"track": 1}, {"nominal"}),
        (balise(group=8), {"km_side": "after"}, set()),
        (radio(other_packet()), {}, set()),
    ],
)
def test_train_may_read_an_alternative_that_has_no_profile(other, keys, missable):
    ssp = read((balise(OTHER), {"track": 1, "km_side": "before"}), (other, keys))
    assert ssp.telegrams("*")[0].missable == missable
    cited = [each.text() for each in ssp.warnings if each.where.line == 3]
    assert ["on line 4 in place" in text for text in cited] == [True] * len(missable)
