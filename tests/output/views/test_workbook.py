"""The workbook and the CSV file."""

import csv
import hashlib
import io
import json
import re
import shutil
import subprocess
import zipfile
from itertools import pairwise, product

import openpyxl
import pytest

from lp_calc.output.writers.xlsx.pages import Start, page_breaks
from tests.output.office_form.forms import ONLY_STANDING
from tests.support import CASES, DATA, ROOT, crossing, listed, run
from tools.generated_stations import line_of_stations

ROUTE = DATA / "route.yaml"
FAULTS = ROOT / "tests" / "faults"
OFFICE = shutil.which("soffice")
needs_office = pytest.mark.skipif(not OFFICE, reason="LibreOffice (soffice) is not installed")
HOSTILE = [
    "=1+1",
    "+SUM(A1)",
    "-2",
    "@x",
    "a/b:c*[d]?'",
    "History",
    "Check",
    "<b>&amp;",
    "<r>{0}</r>",
    "SORT(IFS(1))",
    "x" * 60,
    "x" * 61,
]


def written(folder, file, *options):
    assert run(file, "--xlsx", folder / "table.xlsx", *options).status in (0, 1)
    return openpyxl.load_workbook(folder / "table.xlsx")


def rows(sheet):
    return [[cell for cell in row if cell is not None] for row in sheet.iter_rows(values_only=True)]


def converted(folder, files, kind):
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = [OFFICE, profile, "--headless", "--convert-to", kind, "--outdir", folder / "out"]
    subprocess.run([*command, *files], check=True, capture_output=True, timeout=300)
    return [folder / "out" / f"{file.stem}.{kind}" for file in files]


def recalculated(folder, *books):
    files = [folder / f"{index}.xlsx" for index in range(len(books))]
    for book, file in zip(books, files, strict=True):
        book.save(file)
    return [openpyxl.load_workbook(f, data_only=True) for f in converted(folder, files, "xlsx")]


def verdicts(book):
    cells = [cell for row in rows(book.worksheets[-1]) for cell in row]
    return [cell for cell in cells if cell in ("agrees", "DISAGREES") or str(cell).startswith("#")]


@pytest.fixture
def hostile(write):
    items = [crossing(9 + i / 10, 30, name=json.dumps(name)) for i, name in enumerate(HOSTILE)]
    return write(
        "hostile.yaml", listed("route", ["line_speed: 120, at: 5", *items], 'name: "=2*3"\n')
    )


def test_crossing_sheet(tmp_path):
    book = written(tmp_path, ROUTE, "--lang", "cs")
    assert book.sheetnames == ["Nastavení", "P4711", "Profily", "Kontrola"]
    sheet = book["P4711"]
    content = rows(sheet)
    assert [
        "Vstupní soubor",
        "route.yaml",
        "SHA-256",
        hashlib.sha256(ROUTE.read_bytes()).hexdigest(),
    ] in content
    assert ["Vypracoval(a)", "Kontroloval(a)"] in content
    assert ["Silniční vozidla", 22, 22, 44, 5, 1, 31.68, 6, 3, 10, 0, 51.68] in content
    governing = [1, "rostoucí", "L-L3 > L3-1S", "ano", "ano", 51.68, 1547, 22.709, 1679]
    first = next(i for i, row in enumerate(content, start=1) if row[:9] == governing)
    assert [1, 1547, 22.7, 1556, 51.885, 0, 0] in content
    assert sheet.freeze_panes == f"A{first}"
    assert "Délka přibližovacího úseku\nLp [m]" in content[first - 2]
    assert (sheet.cell(first, 7).font.b, sheet.cell(first + 1, 7).font.b) == (True, False)
    assert sheet.cell(first, 8).number_format.startswith("0.000")
    assert any("tb1 = 6 s" in str(row) for row in content)
    for each in book:
        assert (each.page_setup.orientation, int(each.page_setup.paperSize)) == ("landscape", 9)
    assert not any(
        cell.data_type == "f" for each in book.worksheets[:-1] for row in each for cell in row
    )


@pytest.mark.parametrize("language", ["en", "cs"])
def test_frozen_part_is_low(tmp_path, language):
    for sheet in written(tmp_path, DATA / "station.yaml", "--lang", language):
        frozen = range(1, int(sheet.freeze_panes[1:]))
        assert sum(sheet.row_dimensions[row].height or 15 for row in frozen) <= 160


def test_title_block_has_the_designs_names_and_the_kilometre_as_a_number(tmp_path, write):
    head = "project: Optimalizace trati\nauthor: Projekce A\nchecker: Kontrola B\n"
    file = write("a.yaml", listed("route", ["line_speed: 120, at: 5", crossing(10.097, 30)], head))
    cells = [cell for row in written(tmp_path, file)["P1"] for cell in row if cell.value]
    fields = {label.value: value for label, value in pairwise(cells)}
    assert [fields[key].value for key in ("Project", "Author", "Checker", "Position [km]")] == [
        "Optimalizace trati",
        "Projekce A",
        "Kontrola B",
        10.1,
    ]
    assert fields["Position [km]"].number_format.startswith("0.000")


def test_skew_crossing_has_a_kilometre_for_each_track(tmp_path, write):
    tracks = [f"track: {name}, from: 5, to: 15, line_speed: 120" for name in (1, 2)]
    skew = "crossing: P1, tracks: [1, 2], at: {1: 10.1, 2: 10.11}, width: 6, approach_time: 30"
    content = rows(written(tmp_path, write("a.yaml", listed("station", [*tracks, skew])))["P1"])
    pairs = {pair for row in content for pair in pairwise(row)}
    assert {("Position, track 1 [km]", 10.1), ("Position, track 2 [km]", 10.11)} <= pairs


@pytest.mark.parametrize(
    ("fault", "options", "said"),
    [
        ("rules/ssp-note-hidden", ["--direction", "falling"], "would need: 1550 m"),
        ("rules/train-starts-at-signal", [], "'L3: 1'"),
        ("layout/siding", [], "Tracks with no train routes: 4."),
    ],
)
def test_sheet_says_what_the_terminal_says(tmp_path, fault, options, said):
    assert said in str(rows(written(tmp_path, FAULTS / f"{fault}.yaml", *options)["P1"]))


@pytest.mark.slow
def test_long_tables_take_a_shorter_way_to_the_same_cells(tmp_path, monkeypatch, hostile):
    def content():
        return [
            (
                [
                    (c.coordinate, c.value, c.data_type, c.font.b, c.number_format)
                    for row in sheet
                    for c in row
                ],
                {number: row.height for number, row in sheet.row_dimensions.items()},
            )
            for sheet in written(tmp_path, hostile)
        ]

    def inline_strings():
        with zipfile.ZipFile(tmp_path / "table.xlsx") as parts:
            return any(b"inlineStr" in parts.read(name) for name in parts.namelist())

    short = content()
    assert not inline_strings()
    monkeypatch.setattr("lp_calc.output.writers.xlsx.sheets._LONG_TABLE", 1)
    assert (content(), inline_strings()) == (short, True)


def test_english_headings_carry_the_czech_term(tmp_path):
    assert any(
        "Approach length\nDélka přibližovacího úseku\nLp [m]" in row
        for row in rows(written(tmp_path, ROUTE)["P4711"])
    )


def test_finding_stands_on_its_own_crossings_sheet(tmp_path, write):
    items = (
        "line_speed: 120, at: 5",
        "strike_in: P2, at: 9.9",
        crossing(10, 30),
        crossing(10.5, 30, name="P2"),
    )
    book = written(tmp_path, write("route.yaml", listed("route", items)))
    assert ["too near" in str(rows(book[name])) for name in ("P1", "P2")] == [False, True]


def test_many_general_warnings_stand_once(tmp_path, write):
    boards = [f"line_speed: 360, at: {5 + index / 10}" for index in range(13)]
    items = *boards, "line_speed: 160, at: 7", crossing(10, 30), crossing(10.5, 30, name="P2")
    book = written(tmp_path, write("route.yaml", listed("route", items)))
    assert [str(rows(book[name])).count("360 km/h") for name in ("P1", "P2", "Notes")] == [0, 0, 13]
    assert all("on the sheet Notes" in str(rows(book[name])) for name in ("Settings", "P1"))


@pytest.mark.slow
@needs_office
def test_libreoffice_agrees_with_every_stored_value(tmp_path, hostile, write):
    stop = "line_speed: 36, at: 9.7", "buffer_stop: Z, at: 9.7", crossing(10, 40)
    files = [
        ROUTE,
        DATA / "open-line.yaml",
        DATA / "junction.yaml",
        CASES / "open-line.yaml",
        hostile,
    ]
    books = [
        written(tmp_path, file) for file in (*files, write("stop.yaml", listed("route", stop)))
    ]
    for book in recalculated(tmp_path, *books):
        assert len(verdicts(book)) >= 3
        assert set(verdicts(book)) == {"agrees"}


@pytest.mark.slow
@needs_office
def test_libreoffice_shows_a_changed_value(tmp_path):
    changes = [
        ("P4711", 1547, 1546),
        ("Profiles", 14.4, 14.5),
        ("Profiles", 100, 110),
        ("Profiles", 400, 410),
    ]
    books = []
    for sheet, old, new in changes:
        books.append(written(tmp_path, ROUTE))
        next(cell for row in books[-1][sheet] for cell in row if cell.value == old).value = new
    # The overall verdict, and the row or rows that hold the change.
    assert [verdicts(book).count("DISAGREES") for book in recalculated(tmp_path, *books)] == [
        2,
        2,
        3,
        2,
    ]


@pytest.mark.slow
def test_long_table_of_the_warning_has_a_sheet_of_its_own(tmp_path, write):
    slow = line_of_stations(1).replace(
        "time: 120", "time: 120, slowest_speed: 20, train_length: 90"
    )
    file = write("a.yaml", slow)
    book, approaches = written(tmp_path, file), run(file, "--json").json["approaches"]
    own = [a for a in approaches if a["crossing"] == "S0LP"]
    assert rows(book["S0LP warning"])[2 : 2 + len(own)] == [
        [a["number"], a["lp_m"], a["longest_warning_s"]] for a in own
    ]
    said = str(rows(book["S0LP"]))
    assert ("on the next sheet" in said, "on the sheet Settings" in said) == (True, True)
    assert "required point" not in said


def test_settings_lead_the_workbook_and_stand_on_their_crossings_sheet(tmp_path):
    book = written(tmp_path, ROOT / "tests" / "engine" / "crossing" / "faults" / "hidden-tn.yaml")
    # 40 s, less 70 m at 50 km/h and 100 m at 120 km/h.
    l3 = ["signal L3", "3", "rising", 11.03, 32]
    assert (book.active.title, ["P1", *l3] in rows(book.active)) == ("Settings", True)
    assert l3 in rows(book["P1"])


def test_crossing_that_only_a_standing_train_passes_has_its_settings(tmp_path, write):
    book = written(tmp_path, write("a.yaml", ONLY_STANDING))
    assert book.sheetnames == ["Settings"]
    assert ["P1", "signal L5", "5", "rising", 10.4, 30, "beyond the road"] in rows(book.active)


def test_short_block_is_not_split_by_a_page():
    heights = [(0, True), (20, False), (430, True), (450, False), (520, False), (1400, False)]
    starts = [Start(row, *each) for row, each in enumerate(heights)]
    assert page_breaks(starts, 1500, 500) == [2, 5]
    late = [Start(0, 0, False), Start(1, 850, False)]
    assert [page_breaks(late, 950, 500, repeated) for repeated in (0, 100)] == [[], [1]]


def test_line_is_printed_in_its_order_and_with_short_names(tmp_path):
    book = written(tmp_path, DATA / "line.xlsx")
    crossings = [sheet for sheet in book if re.search(" P[0-9]+$", sheet.title)]
    pairs = [pair for sheet in crossings for row in rows(sheet) for pair in pairwise(row)]
    kms = [value for label, value in pairs if label == "Position [km]" and type(value) is float]
    assert (kms, len(kms) > 3) == (sorted(kms), True)
    assert "L-L1 > L1-S" in [cell for row in rows(book["Lhota P798"]) for cell in row]


@pytest.mark.slow
@needs_office
@pytest.mark.skipif(not shutil.which("pdftohtml"), reason="poppler-utils is not installed")
def test_every_sheet_prints_at_8_points_or_more(tmp_path, write):
    long_names = (
        (DATA / "route.yaml").read_text("utf-8").replace("L3", "L3NávěstidloSeJménemDlouhým")
    )
    designs = [ROUTE, DATA / "junction.yaml", DATA / "line.xlsx", write("long.yaml", long_names)]
    files = []
    for design, language in product(designs, ("en", "cs")):
        files.append(tmp_path / f"{design.stem}-{language}.xlsx")
        run(design, "--xlsx", files[-1], "--lang", language)
    for file in converted(tmp_path, files, "pdf"):
        command = ["pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", file]
        pages = subprocess.check_output(command, encoding="utf-8")
        sizes = [int(size) for size in re.findall(r'<fontspec [^>]*size="([0-9]+)"', pages)]
        widths = {round(int(each) / 3) for each in re.findall(r'<page .*width="([0-9]+)"', pages)}
        assert (min(sizes) / 3 > 8, widths, "###" in pages) == (True, {842}, False), file.name


def test_names_stay_text_and_make_valid_sheet_titles(tmp_path, hostile):
    book = written(tmp_path, hostile)
    assert len({title.lower() for title in book.sheetnames}) == len(HOSTILE) + 3
    assert max(map(len, book.sheetnames)) == 31
    cells = [
        cell for sheet in book for row in sheet for cell in row if cell.value in (*HOSTILE, "=2*3")
    ]
    assert ({cell.value for cell in cells}, {cell.data_type for cell in cells}) == (
        {*HOSTILE, "=2*3"},
        {"s"},
    )


def test_names_stay_text_in_csv(tmp_path, hostile):
    run(hostile, "--csv", tmp_path / "a.csv")
    names = [row[1] for row in csv.reader(io.StringIO((tmp_path / "a.csv").read_text("utf-8-sig")))]
    assert names[1:6] == ["'=1+1", "'+SUM(A1)", "'-2", "'@x", "a/b:c*[d]?'"]


def test_czech_csv_opens_in_czech_excel(tmp_path):
    run(ROUTE, "--csv", tmp_path / "a.csv", "--lang", "cs")
    content = (tmp_path / "a.csv").read_bytes()
    header, first, _ = content.decode("utf-8-sig").splitlines()
    assert content.startswith(b"\xef\xbb\xbf") and header.startswith("Č.;Přejezd;Kolej;")
    assert first.startswith("1;P4711;;rostoucí;L-L3 > L3-1S;ano;51,68;1547;22,709;1679;")
    assert "tu = 10 s" in first


def test_csv_keeps_its_released_columns_and_adds_the_new_ones_last(tmp_path, write):
    slowest = "approach_time: 34, slowest_speed: 36, train_length: 94, warning_limit: 100"
    text = (FAULTS / "rules" / "train-starts-at-signal.yaml").read_text()
    run(write("a.yaml", text.replace("approach_time: 34", slowest)), "--csv", tmp_path / "a.csv")
    header, *lines = csv.reader(io.StringIO((tmp_path / "a.csv").read_text("utf-8-sig")))
    assert ",".join(header[:19]) == (
        "No.,Crossing,Track,Direction of km,Routes,Governing,Approach time tL [s],"
        "Approach length Lp [m],Required strike-in point [km],Unsimplified length [m],"
        "Installed strike-in point [km],Actual length [m],Actual time [s],Warning delay tzv [s],"
        "Smallest delay at this point min tzv [s],Signal delay tn [s],Remarks,Rule set,"
        "Unconfirmed values used"
    )
    over_3 = next(line for line in lines if "L3-" in line[4])
    # 2000 m and then 100 m at 10 m/s, less the tzv of 45 s.
    assert over_3[19:23] == ["yes", "3", "L3: 1", "165"]
    assert "WARNING LONGER than 100 s" in over_3[16]


def test_csv_gives_every_route_and_the_condition_on_a_delay(tmp_path):
    for sample, said in (
        ("junction", "2S-S2 | 2S-S3 | 2S-S4 | 2S-S6 | 2S-Z5"),
        ("station", "tzv holds only with no authority past L"),
    ):
        run(ROOT / "tests" / "format_1" / f"{sample}.yaml", "--csv", tmp_path / "a.csv")
        assert said in (tmp_path / "a.csv").read_text("utf-8-sig")
