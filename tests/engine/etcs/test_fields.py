"""Where each field lies, by the layout in packet27.py, and data that can be read in two ways."""

from itertools import accumulate

import pytest

import lp_calc
from lp_calc.core.source import Source
from lp_calc.reading.formats.ssp_file import read_ssp
from tests.support import codes, errors_of, listed, texts
from tests.telegrams import balise, bits, element, hexed, infill, other_packet, packet, radio

SIMPLE = packet(element(0, 40))
HEAD = "NID_PACKET 8, Q_DIR 2, L_PACKET 13"
PACKET_27 = f"{HEAD}, Q_SCALE 2, D_STATIC 15, V_STATIC 7, Q_FRONT 1, N_ITER 5, N_ITER 5"
PACKET_136 = f"{HEAD}, Q_NEWCOUNTRY 1, NID_C 10, NID_BG 14"
BALISE = (
    "Q_UPDOWN 1, M_VERSION 7, Q_MEDIA 1, N_PIG 3, N_TOTAL 3, M_DUP 2, M_MCOUNT 8, NID_C 10, "
    "NID_BG 14, Q_LINK 1"
)
MESSAGE_33 = "NID_MESSAGE 8, L_MESSAGE 10, T_TRAIN 32, M_ACK 1, NID_LRBG 24, Q_SCALE 2, D_REF 16"


def field_at(layout, bit):
    names, widths = zip(*(each.rsplit(" ", 1) for each in layout.split(", ")), strict=True)
    ends = accumulate(map(int, widths))
    return next(name for name, end in zip(names, ends, strict=True) if bit < end)


def refusal(container, data, version=None):
    [text] = texts(
        errors_of(lp_calc.decode, container, f"{int(data, 2):0{len(data) // 4}X}", version)
    )
    return text


@pytest.mark.parametrize("body", range(5))
def test_cut_off_telegram_names_the_field(body):
    """Cuts fall between hexadecimal digits, so a packet's length moves the fields."""
    cover = bits((0, 8), (5, 6))
    data = balise(other_packet(21, 23 + body), cover, infill(country=513), SIMPLE)
    layout = (
        f"{BALISE}, {HEAD}, packet 21 {body}, NID_PACKET 8, packet 0 6, {PACKET_136}, "
        f"{PACKET_27}, NID_PACKET 8"
    )
    for size in range(4, len(data), 4):
        expected = f"ends after {size} bits, inside {field_at(layout, size)}. "
        assert expected in refusal("balise", data[:size])


@pytest.mark.parametrize("size", [4, *range(8, 96, 8)])
def test_message_that_is_too_short_for_its_header_names_the_field(size):
    data = bits((33, 8), (size // 8, 10)).ljust(size, "0")[:size]
    assert f"inside {field_at(MESSAGE_33, size)}. " in refusal("radio", data, 2)


def test_whole_byte_after_the_last_packet_is_no_padding():
    whole_bytes = packet(*[element(0, 40, [(0, 0, 40)])] * 2)  # 30 + 2 × 41 bits
    assert "gives 112 bits, but there are 120." in refusal("packet", whole_bytes + "0" * 8, 2)
    # 75 bits of header, 58 of packet 27 and 27 of another are 20 bytes.
    message = radio(SIMPLE, other_packet(21, 27), bits((21, 8)))
    assert "ends after 168 bits, inside Q_DIR" in refusal("radio", message, 2)


def test_wrong_length_counts_from_the_packets_own_start():
    data = hexed(balise(packet(element(0, 40), length_error=1)))
    [text] = texts(errors_of(lp_calc.decode, "balise", data))
    assert "Bit 60: L_PACKET gives 59 bits, but there are 58." in text


def test_data_that_fits_two_versions_is_read_only_in_the_stated_one():
    idle = [(0, 0, 0)]
    data = packet(element(0, 40, idle * 14, version=1), element(512, 100))
    assert data == packet(element(0, 40, [*idle * 12, (0, 8, 80), (0, 0, 200)], version=2))
    read = [lp_calc.decode("packet", hexed(data), version)[0].elements for version in (1, 2)]
    assert read == [((0, 40), (512, 100)), ((0, 200),)]
    assert codes(errors_of(lp_calc.decode, "packet", hexed(data))) == ["version-needed"]


def test_prefix_may_be_in_upper_case():
    assert lp_calc.decode("packet", f"0X{hexed(SIMPLE)}")[0].elements == ((0, 40),)


@pytest.mark.parametrize(
    ("container", "text", "error"),
    [
        ("packet", "1G", "[not-hex]: The data must be 1 to 2048 hexadecimal digits."),
        ("packet", "1B", "[cut-off]"),
        ("balise", "A0", "[cut-off]"),
        ("balise", "5A" * 43, "[shaped-telegram]"),
        ("radio", hexed(radio(infill(), SIMPLE, shift=1)), "[two-references]"),
    ],
)
def test_error_in_a_list_names_its_line(container, text, error):
    item = f"{container}: {text}, at: 9, orientation: rising, system_version: 2"
    source = Source("a.yaml", listed("telegrams", [item]).encode())
    [found] = texts(errors_of(read_ssp, source))
    assert found.startswith(f"a.yaml:3: error {error}")
