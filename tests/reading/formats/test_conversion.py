"""A design gives one result as YAML, as a workbook, and after LibreOffice has saved that."""

import json
import shutil
import subprocess

import openpyxl
import pytest
import yaml

import lp_calc
from tests.generated_layouts import generate, with_own_kilometrages
from tests.reading.formats.design_sheets import figures
from tests.support import DATA, codes, errors_of, listed, run

EXAMPLES = [
    *(DATA / f"{name}.yaml" for name in ("route", "open-line", "station", "junction")),
    DATA / "line.xlsx",
]
AWKWARD_NAMES = [
    *("1.10", "1:9", "1-2", "010", "1e3", "NO", "true", "=A1", "'=A1", "+1", "_x0041_", "a: b"),
    *("1,3", "1; 3", 'a "b"', '"a"', "a, „b“, c", "[a]", "{a}", "#1", "*a", "km", "🚆"),
]


def with_name(name):
    """The name as a track's, in a list, in a mapping, and as the design's."""
    name = json.dumps(name, ensure_ascii=False).replace("„", "\\u201e")
    items = [
        f"track: {name}, from: 7, to: 14, line_speed: 120",
        "track: 2, from: 7, to: 14, line_speed: 100",
        f"line_speed: 90, track: {name}, from: 9, to: 9.5",
        f"line_speed: 80, tracks: [{name}], from: 11, to: 11.5",
        f"crossing: {name}, tracks: [{name}, 2], at: {{{name}: 10, 2: 10.004}}, width: 6, "
        "approach_time: 40",
    ]
    return listed("station", items, f"name: {name}\n")


@pytest.fixture(scope="module")
def pairs(tmp_path_factory):
    """Each design, and the workbook made of it."""
    folder = tmp_path_factory.mktemp("designs")
    layouts = [generate(0), with_own_kilometrages(generate(1), 1)]
    texts = [layouts[0].text(places=True), layouts[1].text(), with_name("1.10")]
    designs = list(EXAMPLES)
    for number, text in enumerate(texts):
        designs.append(folder / f"{number}.yaml")
        designs[-1].write_text(text, "utf-8")
    books = [folder / f"{number}.xlsx" for number in range(len(designs))]
    for number, (design, book) in enumerate(zip(designs, books, strict=True)):
        lp_calc.convert(design, book, ("en", "cs")[number % 2])
    return [(figures(lp_calc.calculate(d)), book) for d, book in zip(designs, books, strict=True)]


@pytest.mark.slow
def test_same_result_as_a_workbook_and_as_yaml_again(pairs):
    for expected, book in pairs:
        lp_calc.convert(book, book.with_suffix(".yml"))
        for file in (book, book.with_suffix(".yml")):
            assert figures(lp_calc.calculate(file)) == expected, file.name


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_same_result_after_libreoffice(pairs, tmp_path):
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path]
    subprocess.run([*command, *(book for _, book in pairs)], check=True, capture_output=True)
    for expected, book in pairs:
        assert figures(lp_calc.calculate(tmp_path / book.name)) == expected, book.name


def test_names_stay_as_typed(write, tmp_path):
    tracks = [
        json.dumps(name, ensure_ascii=False).replace("„", "\\u201e") for name in AWKWARD_NAMES
    ]
    items = [f"track: {name}, line_speed: 100" for name in tracks]
    items += [f"platform: N, track: {name}, from: 1, to: 2" for name in tracks]
    by_track = ", ".join(f"{name}: 1.5" for name in tracks)
    items += [f"crossing: P, tracks: [{', '.join(tracks)}], at: {{{by_track}}}, width: 6, "]
    items[-1] += "approach_time: 30"
    source = write("a.yaml", listed("station", items))
    lp_calc.convert(source, tmp_path / "b.xlsx", "cs")
    lp_calc.convert(tmp_path / "b.xlsx", tmp_path / "c.yaml")
    before, after = (
        yaml.load(file.read_text("utf-8"), yaml.BaseLoader)["station"]
        for file in (source, tmp_path / "c.yaml")
    )
    assert sorted(after, key=len) == sorted(before, key=len)
    cells = [cell for sheet in openpyxl.load_workbook(tmp_path / "b.xlsx") for cell in sheet["B"]]
    assert {cell.data_type for cell in cells if cell.value} == {"s"}


def test_values_are_written_in_the_workbooks_language(write, tmp_path):
    item = "signal: L, at: 10.300, kind: entry, calling_on: on, restrictions: [50, 100]"
    source = write("a.yaml", listed("route", [item]))
    lp_calc.convert(source, tmp_path / "b.xlsx", "cs")
    row = openpyxl.load_workbook(tmp_path / "b.xlsx")["Průběh cesty"][4]
    assert [cell.value for cell in row if cell.value] == [
        *("návěstidlo", "L", "10,300", "vjezdové", "ano", "50; 100")
    ]
    lp_calc.convert(tmp_path / "b.xlsx", tmp_path / "c.yaml")
    written = (tmp_path / "c.yaml").read_text("utf-8")
    assert written == listed("route", [item.replace(": on", ": true")])


def test_convert_says_what_it_leaves_behind_and_never_overwrites(tmp_path):
    first = run("convert", DATA / "route.yaml", tmp_path / "a.xlsx")
    written = (tmp_path / "a.xlsx").read_bytes()
    second = run("convert", DATA / "open-line.yaml", tmp_path / "a.xlsx")
    assert (first.status, "Comments and formatting are not" in first.err) == (0, True)
    assert ("[file-exists]" in second.err, (tmp_path / "a.xlsx").read_bytes()) == (True, written)


def test_key_that_would_be_lost_stops_the_conversion(write, tmp_path):
    source = write("a.yaml", listed("route", ["line_speed: 100, at: 1, colour: red"]))
    assert codes(errors_of(lp_calc.convert, source, tmp_path / "a.xlsx")) == ["unknown-key"]
    assert not (tmp_path / "a.xlsx").exists()


@pytest.mark.slow
@pytest.mark.parametrize("command", ["routes", "release-speeds"])
def test_other_commands_take_a_workbook(command, pairs):
    outputs = [run(command, file) for file in (EXAMPLES[2], pairs[2][1])]
    assert outputs[0].status != 2
    assert outputs[0][:2] == outputs[1][:2]


def test_example_line_has_three_places_and_no_remark():
    result = lp_calc.calculate(DATA / "line.xlsx")
    assert list(result.design.layout.places) == ["Lhota", "Borek", "Újezd"]
    assert (result.findings, result.warnings) == ((), ())
