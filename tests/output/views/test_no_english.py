"""Czech output holds no English word, and what it prints as a name can be typed."""

import html
import re

import openpyxl
import pytest

from lp_calc.output.writers.document import symbol, text
from lp_calc.texts import catalogue
from tests.support import DATA, ROOT, crossing, listed, run

WORD = re.compile(r"[^\W\d]{2,}")
# Every word of an English text, and every key that the catalogue has a text for.
ENGLISH = {
    word.lower()
    for key, english in catalogue("en").items()
    for word in WORD.findall(re.sub(r"\{.*?\}", " ", f"{key.partition('.')[2]} {english}"))
}
# English texts have these too: Czech words and titles, symbols, and the examples' own names.
ALSO_CZECH = set(
    WORD.findall("""
    bez body by do jen list se to infrastruktura stávající
    program část nové rychlostí tabulka uvolňovacích vysvětlivky
    dohlednost dzar hrot nám nást odjezd odvr pzs spád výl zar železnic
    dp ds dt eoa km lp s² svl tb tl tn tr tu tv tzv vs
    borek ccs čsn ed esc etcs gr lpcalc mp pb sha ssp sž szdc sždc tsi vk""")
)
NOT_PROSE = (
    r"\S*\.(yaml|xlsx|html|csv)\S*",
    r"`[^`]*`|--[a-z-]+|(?m:^ *- \{.*)",  # what is to be typed
    r"\[[a-z-]{5,}\]|\bnew\b|\w{64}",  # a code, a rule set, a checksum
)
COMMANDS = [
    "route.yaml --explain --xlsx --html --csv",
    "open-line.yaml --explain --xlsx --html",
    "station.yaml --explain --xlsx --html --csv",
    "junction.yaml --all --xlsx --html --csv",
    "line.xlsx --xlsx --html",
    "routes junction.yaml",
    "routes line.xlsx",
    "strike-ins station.yaml",
    "strike-ins junction.yaml",
    "diff station.yaml junction.yaml",
    "check-ssp route.yaml ssp-disagrees.csv --xlsx --html",
    "export-ssp junction.yaml out.csv",
    "release-speeds release-speeds.yaml --explain --xlsx --html",
    "release-speeds junction.yaml --explain --xlsx --html",
    "reversal reversal-too-early.yaml",
]


def words_in(file):
    if file.suffix == ".xlsx":
        sheets = openpyxl.load_workbook(file).worksheets
        cells = [cell for sheet in sheets for row in sheet.values for cell in row]
        texts = (each for each in cells if isinstance(each, str) and not each.startswith("="))
        return " ".join([*texts, *(sheet.title for sheet in sheets)])
    content = file.read_text("utf-8-sig")
    return html.unescape(re.sub(r"(?s)<(style|script).*?</\1>|<[^>]*>", " ", content))


def english_in(said):
    words = WORD.findall(re.sub("|".join(NOT_PROSE), " ", said))
    return " ".join(sorted({word.lower() for word in words} & ENGLISH - ALSO_CZECH))


@pytest.mark.slow
@pytest.mark.parametrize("command", COMMANDS)
def test_no_english_is_left(command, tmp_path, monkeypatch):
    for file in DATA.iterdir():
        own_words = rb"(?m)((?:^name|reason|excluded): )(?:\"[^\"]*\"|[^,}\n][^}\n]*)"
        content = file.read_bytes()
        (tmp_path / file.name).write_bytes(
            re.sub(own_words, rb"\1X", content) if file.suffix == ".yaml" else content
        )
    monkeypatch.chdir(tmp_path)
    arguments = re.sub(r"--(xlsx|html|csv)", r"\g<0> out.\1", command).split()
    outcome = run(*arguments, "--lang", "cs")
    assert outcome.status in (0, 1), outcome.err
    written = map(words_in, tmp_path.glob("out.*"))
    said = " ".join([outcome.out, outcome.err, *written])
    assert english_in(said) == "" and " to)" not in said  # "to" alone is Czech too


@pytest.mark.parametrize("file", sorted((ROOT / "rules").glob("*.yaml")), ids=lambda f: f.stem)
def test_every_unconfirmed_value_has_a_czech_name(file):
    keys = re.findall(r"(\w+_\w+): .*confirmed: false", file.read_text("utf-8"))
    assert [key for key in keys if "_" in text(symbol(key), "cs")] == []


def test_the_search_finds_english():
    said = "(1 from)-L; tL = tu + extra; throat_gap = 1000 m; `lpcalc rules`"
    assert english_in(said) == "extra from throat_gap"


@pytest.mark.parametrize("typed", ["L1-(1 to)", "L1-(1 konec)"])
def test_a_tracks_end_is_czech_in_print_alone(write, typed):
    items = [
        "track: 1, from: 5, to: 15, line_speed: 100",
        "signal: L1, track: 1, at: 9.5, direction: rising, kind: exit",
        crossing(10, 30, ", track: 1"),
        f'route: "{typed}", signal_speed: 80',
    ]
    arguments = write("a.yaml", listed("station", items)), "--route", typed, "--lang", "cs"
    assert "L1-(1 konec)" in run(*arguments).out
    assert run(*arguments, "--json").json["approaches"][0]["routes"] == ["L1-(1 to)"]
