"""Any text, put anywhere in a sound file, is read, or set aside by rule, or named by its cell."""

import os
from functools import cache
from random import Random

import pytest

import lp_calc
from lp_calc.output.design_files.starters import starter_workbook
from lp_calc.reading.formats.rules_file import read_rules
from tests.reading import stray_text
from tests.reading.stray_text import as_csv, as_xlsx, page, pages_of_starter, with_stray
from tests.support import DATA

TRIALS = int(os.environ.get("LPCALC_TRIALS", 80))
HARMLESS = {"poř. č.", "tvar", "užitečná délka [m]", "význam", "odkud ji má program"}
REMARKS = {"poznámka", "remark"}
CATEGORIES = {"V130", "Vk"}  # a number there is read, and changes nothing unless it is the highest

OFFICE = {
    "Základní údaje": page("údaj|hodnota", "název|Borek", "lichý směr|rostoucí", "stavba|"),
    "Koleje": page(
        "kolej|užitečná délka [m]|rychlost|od|do|poznámka", "1|600|100|7|14|", "3||50|||"
    ),
    "Tabulka výhybek": page(
        "Tabulka výhybek ŽST Borek",
        "číslo|kolej|km ZV|námezník|tvar|rychlost|na kolej|k výhybce",
        "1|1|10,3|10,36|J49|50|3|",
        "2|1|11,1|11,04||50|3|",
        header=1,
    ),
    "Návěstidla": page(
        "označení|kolej|km|druh|směr",
        "L|1|10|vjezdové|lichý",
        "L1|1|11|odjezdové|lichý",
        "L3|3|11|odjezdové|lichý",
    ),
    "Rychlosti": page(
        "poř. č.|kolej|od km|do km|V|V130|Vk|směr|důvod omezení",
        "1|1|7|9|80|85|||oblouk",
        "|1|12|13|70||90||",
    ),
    "Přejezdy": page("přejezd|kolej|poloha|šířka|přibližovací doba|# kategorie", "P1|1|12,5|6|40|"),
}
SSP = {"SSP": page("od|do|V|V130|poznámka", "7|9|100||oblouk", "9|14|90|100|")}
LOG = {"Log": page("čas|událost|název|poznámka", "10:00:05|obsazen|V1|", "10:00:20|obsazen|V2-3|x")}
LINE = """format: 1
station:
  - {track: 1, from: 7, to: 14, line_speed: 100}
  - {crossing: P1, track: 1, at: 10, width: 6, approach_time: 40}
"""


def design(file):
    loaded = lp_calc.load(file)
    items = [
        (each.kind, each.name, each.place, [v[:2] for v in each.values], each.remark, each.own)
        for each in loaded.inputs
    ]
    return items, (*loaded.findings, *loaded.warnings)


def rules(file):
    """As each job reads it."""
    loaded = [read_rules(bases, [file]) for bases in (["sz-2021", "existing"], ["new", "new-2023"])]
    return [each.rules for each in loaded], [w for each in loaded for w in each.warnings]


def ssp(file):
    (line := file.with_name("line.yaml")).write_text(LINE)
    check = lp_calc.check_ssp(lp_calc.calculate(line), file)
    return len(check.disagreements), (*check.findings, *check.warnings)


def log(file):
    check = lp_calc.check_reversal(DATA / "reversal-too-early.yaml", file)
    events = [(each.kind, each.name, each.time) for each in check.move.events]
    return events, (*check.findings, *check.warnings)


@cache
def starter(kind):
    return pages_of_starter(starter_workbook(kind, "cs"))


FILES = {
    "office.xlsx": (design, lambda: OFFICE),
    "station.xlsx": (design, lambda: starter("station")),
    "route.xlsx": (design, lambda: starter("route")),
    "rules.xlsx": (rules, lambda: starter("rules")),
    "ssp.xlsx": (ssp, lambda: SSP),
    "ssp.csv": (ssp, lambda: SSP),
    "log.xlsx": (log, lambda: LOG),
    "log.csv": (log, lambda: LOG),
}


def outcome(read, file):
    try:
        content, notices = read(file)
    except lp_calc.InputError as error:
        return None, (*error.errors, *error.warnings)
    return content, [each for each in notices if each.where and each.where.file == str(file)]


def is_named(stray, notices, is_csv):
    """A column is named by its heading's cell, and a title or a sheet by its first."""
    for each in notices:
        line, cell, text = each.where.line, each.where.cell, each.wording("cs")
        if not is_csv and each.where.sheet != stray.sheet:
            continue
        is_at = line == stray.row + 1 if is_csv else cell == stray.cell
        is_column = stray.how == "column" and f"„{stray.heading}“" in text
        if is_at or is_column or stray.text in text:
            return True
    return False


def is_set_aside(stray, read):
    is_number = stray.text[0].isdigit()
    if stray.heading.startswith("#"):
        return stray.how != "box"
    if stray.how in ("note", "box"):
        return False
    is_remark = stray.heading in REMARKS and read in (ssp, log)
    is_in_row = stray.how != "row" and (is_remark or stray.heading in HARMLESS)
    is_in_title = stray.is_above_headings or (stray.how, stray.heading) == ("struck out", "údaj")
    is_read = stray.how == "empty cell" and stray.heading in CATEGORIES
    return is_in_row or (is_number and (is_in_title or is_read))


@pytest.mark.slow
@pytest.mark.parametrize("name", FILES)
def test_stray_text_is_read_or_set_aside_or_named(name, tmp_path):
    (read, pages), file, is_csv = FILES[name], tmp_path / name, name.endswith(".csv")
    write, ways = (as_csv, stray_text.IN_CSV) if is_csv else (as_xlsx, stray_text.IN_XLSX)
    file.write_bytes(write(pages()))
    sound, notices = outcome(read, file)
    assert (sound is not None, [each.text() for each in notices]) == (True, [])
    lost, refused = [], []
    for seed in range(TRIALS):
        changed, stray = with_stray(pages(), Random(f"{name} {seed}"), ways)
        file.write_bytes(write(changed))
        content, notices = outcome(read, file)
        is_read = content != sound and stray.how == "empty cell" and stray.heading
        if not (is_named(stray, notices, is_csv) or is_read or is_set_aside(stray, read)):
            lost.append((seed, stray))
        # Text beside the table's own cells changes no figure, and is never refused.
        is_beside = stray.how not in ("empty cell", "struck out", "row")
        is_word_in_row = stray.how == "row" and not stray.text[0].isdigit()
        if (is_beside or is_word_in_row) and content != sound:
            refused.append((seed, stray))
    assert not lost + refused, "\n".join(map(str, ["lost", *lost, "refused", *refused]))


DESIGNS = [DATA / f"{each}.yaml" for each in ("route", "open-line", "station", "junction")]


@pytest.mark.slow
@pytest.mark.parametrize(
    "file", [*DESIGNS, DATA / "line.xlsx", DATA / "office-design.xlsx"], ids=lambda file: file.name
)
def test_example_is_understood_whole_also_as_a_workbook(file, tmp_path):
    assert lp_calc.convert(file, tmp_path / "a.xlsx", "cs") == ()
    assert [design(each)[1] for each in (file, tmp_path / "a.xlsx")] == [(), ()]


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "cs"])
@pytest.mark.parametrize(
    ("kind", "read"), [("station", design), ("route", design), ("rules", rules)]
)
def test_starter_is_understood_whole(kind, read, language, write):
    assert not read(write("a.xlsx", starter_workbook(kind, language)))[1]
