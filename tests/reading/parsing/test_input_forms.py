"""Files as designers type and save them give the result of a clean file."""

import pytest

import lp_calc
from tests.reading.parsing.sheets import workbook
from tests.support import CASES, calculate, codes, errors_of, run, texts

CLEAN = """\
format: 1
name: "Žďár"
route:
  - line_speed: 160
    at: 7.000
  - signal: L
    at: 10.000
    kind: entry
    variant: false
  - switch: V1
    joint: 10.300
    fouling: 10.360
    speed: 60
  - crossing: P1
    at: 10.903
    width: 6
    approach_time: 30
"""


def result(text):
    return lp_calc.to_dict(calculate(text))


def test_clean_file():
    # 540 m at 160 and 60 m at 60 are 15.75 s. 14.25 s more are 633.3 m.
    assert (result(CLEAN)["name"], result(CLEAN)["approaches"][0]["lp_m"]) == ("Žďár", 1234)


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        *(
            ("10.300", form)
            for form in (
                "10,300",
                "10,3",
                "km 10,300",
                "KM10.300",
                "10,300 km",
                "10,300 000",
                "10 300 m",
                "10\u00a0300\u00a0m",
                "10\u202f300m",
                "+10.3",
                "1,03E+01",
                "10300E-03 km",
                "'10,300'",
                "10.300  # the joint",
            )
        ),
        ("speed: 60", "speed: 60 km/h"),
        ("speed: 60", "speed: 60km/hod"),
        ("speed: 60", "speed: 060"),
        ("time: 30", "time: 0,5 min"),
        ("width: 6", "width: 600 cm"),
        ("joint: 10.300", "joint:10.300"),
        ("joint: 10.300", "joint :\t10.300"),
        ("joint: 10.300", "joint:\u00a010.300"),
        ("- switch", "-switch"),
        ("- switch", "– switch"),
        ("kind: entry", "KIND: Entry"),
        ("kind: entry", "kind: Vjezdové"),
        ("line_speed", "Line-Speed"),
        ("variant: false", "variant: ne"),
        ("variant: false", "variant: NE\n    regular_use: Ano"),
        ('"Žďár"', "„Žďár“"),
        ('"Žďár"', "“Žďár”  # its name"),
        ('"Žďár"', "Z\u030cd\u030ca\u0301r"),
        ('"Žďár"', ">\n  Žďár"),
        ("kind: entry", "kind: ‘entry’"),
        (
            "switch: V1\n    joint: 10.300\n    fouling: 10.360\n    speed: 60",
            "{switch: V1, joint: 10,300, fouling: 10,360 km,speed: 60}",
        ),
        (
            "switch: V1\n    joint: 10.300\n    fouling: 10.360\n    speed: 60",
            "{switch:V1, joint:10,300, fouling:10.36, speed: „60“}",
        ),
        (
            "switch: V1\n    joint: 10.300\n    fouling: 10.360\n    speed: 60",
            "{fouling: 10.36, joint: 10.3, speed: 60, switch: V1}",
        ),
        ("\n", "\r\n"),
        ("\n", "\r"),
        ("\n", " \t\n"),
        ("\n    ", "\n\t"),
        ("\n  ", "\n\t"),
        ("  ", "\t"),
        ("  ", "\u00a0\u00a0"),
        ("format: 1", "---\nformat: 1"),
    ],
)
def test_form_gives_the_same_result(clean, typed):
    assert clean in CLEAN
    assert result(CLEAN.replace(clean, typed)) == result(CLEAN)


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1250"]
)
def test_encoding(encoding):
    assert result(CLEAN.encode(encoding)) == result(CLEAN)


def test_damaged_utf8_is_not_taken_for_windows_1250():
    assert codes(errors_of(calculate, CLEAN.encode().replace(b"P1", b"P\xeb"))) == ["not-text"]


def test_thousandths_in_groups_and_a_unicode_minus():
    text = CLEAN.replace("10.300", "10,300 123").replace("7.000", "\u22120,5")
    [approach] = calculate(text).approaches
    assert approach.run.path.chainage_at(0) == -500
    assert result(text)["approaches"][0]["profile"][2]["from_km"] == 10.300123


@pytest.mark.parametrize(
    "name", ["1", "01", "1:9", "NO", "1.10", "Žďár", "~", "null", "1e3", "0x10", "2020-01-01"]
)
def test_name_stays_as_typed(name):
    assert calculate(CLEAN.replace("P1", name)).approaches[0].crossing == name


def test_block_text_is_not_mended():
    assert result(CLEAN.replace('"Žďár"', "|\n  stanice:Žďár\n  -x"))["name"] == "stanice:Žďár -x"


def test_aliases_within_the_limit_are_read():
    text = CLEAN.replace("speed: 60", "speed: &slow 60").replace("time: 30", "time: *slow")
    assert calculate(text).approaches[0].approach_time_s == 60


@pytest.mark.parametrize(
    "typed",
    [
        "1e1",
        "10**10**10 m",
        "1e999999999",
        "10.300,5",
        "10 30",
        "10+300",
        ".3",
        "0x0A",
        "1_0",
        "inf",
        "١٠",
        "km 10 m",
        "10.3 ft",
        "__import__('os')",
    ],
)
def test_what_is_not_plainly_a_number_is_refused(typed):
    assert codes(errors_of(calculate, CLEAN.replace("10.300", typed)))[0] in (
        "not-a-number",
        "bad-unit",
    )


@pytest.mark.parametrize("key", ["speed: 60", "width: 6", "time: 30", "line_speed: 160"])
@pytest.mark.parametrize("value", ["0", "-5", "\u22125"])
def test_zero_or_negative_is_an_error(key, value):
    text = CLEAN.replace(key, f"{key.partition(':')[0]}: {value}")
    assert codes(errors_of(calculate, text)) == ["not-positive"]


@pytest.mark.parametrize(
    ("clean", "typed", "said"),
    [
        (
            "speed: 160",
            "speed: 1600",
            'input.yaml:4: error [implausible]: "line_speed" cannot be 1600 km/h. Did you mean '
            "160 km/h?",
        ),
        (
            "10.300",
            "10300",
            'input.yaml:11: error [metres-as-km]: "joint": 10300 looks like metres typed as '
            "kilometres. Did you mean km 10.300?",
        ),
        (
            "time: 30",
            "time: 4",
            'input.yaml:17: warning [unusual]: "approach_time" is 4 s, outside the usual 15 to '
            "180 s. Did you mean 40 s?",
        ),
        (
            "10.360",
            "10.600",
            "input.yaml:10: warning [unusual-switch]: V1 is 300 m long, outside the usual 10 "
            "to 250 m. One of joint, fouling is probably mistyped.",
        ),
        (
            "10.903",
            "903",
            "input.yaml:14: warning [far-apart]: km 903.000 is very far from km 10.300 (line "
            "10). Were metres typed as kilometres?",
        ),
    ],
)
def test_implausible_value_says_what_was_probably_meant(clean, typed, said):
    try:
        notices = calculate(CLEAN.replace(clean, typed)).warnings
    except lp_calc.InputError as error:
        notices = error.errors
    assert texts(notices) == [said]


def test_change_of_kilometrage_inside_a_switch_is_pointed_out():
    change = "  - {km_change: 10.320, continues_as: 10.330}\n  - crossing"
    assert codes(calculate(CLEAN.replace("  - crossing", change)).warnings) == [
        "switch-over-change"
    ]


# One metre is faster than the profile, so a misread kilometre or speed would show.
ROWS = [[7, 160], [10.301, 60], [10.36, 160]]


@pytest.mark.parametrize(
    "content",
    [
        "km,speed\n7,160\n10.301,60\n10.36,160\n",
        "KM;Rychlost [km/h]\r\n7;160\r\n10,301;60\r\n10,36;160\r\n".encode("cp1250"),
        "SSP, ŽST Žďár; list 1\n\nkilometráž;rychlost (km/hod);poznámka\n"
        "7;160;začátek\n\n;;\n10,301;60\n10,36;160\n".encode("cp1250"),
        "sep=;\nkm;V\n7;160\n10,301;60\n10,36;160",
        "km\tspeed\n7\t160\n10.301\t60\n10.36\t160\n".encode("utf-16"),
        '\ufeff"km","speed"\n"7","160"\n"10,301","60 km/h"\n"km 10,36","160"\n',
        "speed_kmh , position [m]\n160 , 7000\n60 , 10 301\n160 , 10360\n",
        "from_km,to_km,speed\n10.36,12,160\n7,10.301,160\n10.301,10.36,60\n",
        "od km;do km;V;V130;Vk\n7;10,301;140;150;160\n10,301;10,36;60;;\n10,36;12;160;–;-\n",
        "km,speed\n7,160\nkm,speed\n10.301,60\n10.36,160\n",
        workbook([["km", "speed"], *ROWS]),
        workbook(
            [["cover"]],
            [["Title"], [], [None, "Poloha [km]", "Rychlost"], *([None, *row] for row in ROWS)],
        ),
        workbook(
            [["km", "speed"], ["7", "160"], ["10,301", 60.0], [10.36000000000001 - 1e-14, 160]]
        ),
    ],
    ids=range(13),
)
def test_table_form_gives_the_same_result(write, content):
    report = run("check-ssp", CASES / "one-switch.yaml", write("ssp.table", content), "--json").json
    assert [(each["code"], each["from_km"], each["to_km"]) for each in report["findings"]] == [
        ("ssp-faster", 10.3, 10.301)
    ]


def test_route_names_in_a_table_stay_as_typed(write):
    route = write("route.yaml", CLEAN.replace("kind: entry", "kind: entry\n    route: 010"))
    ssp = write("ssp.csv", "route,km,speed\n010,7,160\n010,10.3,60\n010,10.36,160\nNA,7,160\n")
    report = run("check-ssp", route, ssp, "--json").json
    [unknown] = report["findings"]
    assert (unknown["code"], '"NA"' in unknown["message"]) == ("ssp-unchecked", True)
