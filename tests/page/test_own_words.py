"""The page's users have no terminal, and most have never seen YAML."""

import ast
import io
import re
from collections import defaultdict
from functools import cache

import openpyxl
import pytest

import lp_calc
from lp_calc import cli
from lp_calc.page.tabs import TABS
from lp_calc.texts import LANGUAGES, catalogue
from tests.support import DATA, ROOT
from tests.text_use import PACKAGE, strings

COMMANDS = "|".join(cli.SUBCOMMANDS)
COMMAND_OR_OPTION = re.compile(
    rf"(?<![\w-])--[a-z]{{2}}|`lpcalc|\{{command\}}"
    rf"|lpcalc (?:(?:{COMMANDS})(?![\w-])|[A-Z]{{4}}|\S+\.(?:yaml|xlsx))"
)
YAML_KEY = re.compile(r"(?<![\w{.-])[a-z]+(?:_[a-z]+)+(?![\w}.])")
# The texts of --help, whose keys the command line builds from its commands and options.
HELP = ("help.", "option.", "example.")
# Outside cli/, with why the page never shows it. The last test of the outputs holds them to that.
NEVER_SHOWN = {
    "note.principal-only": "it is in the terminal's summary",
    "hint.sources-command": "only the terminal's summaries name a command for it",
    "error.other-kind": "the page has words of its own for it",
}


@cache
def files_by_string():
    found = defaultdict(set)
    for file in PACKAGE.rglob("*.py"):
        for each in strings(ast.walk(ast.parse(file.read_text("utf-8")))):
            found[each].add(file.relative_to(PACKAGE).parts[0])
    return found


def words_of(file):
    if not file["name"].endswith(".xlsx"):
        return re.sub("(?s)<(style|script)>.*?</\\1>|<.*?>", " ", file["content"].decode())
    book = openpyxl.load_workbook(io.BytesIO(file["content"]))
    cells = [cell for sheet in book for row in sheet.rows for cell in row]
    prompts = [each.prompt for sheet in book for each in sheet.data_validations.dataValidation]
    texts = [cell.value for cell in cells] + [cell.comment.text for cell in cells if cell.comment]
    return "\n".join(str(each) for each in texts + prompts if each)


@pytest.mark.parametrize(
    "text", ["as with --all", "`lpcalc routes` lists", "run: lpcalc SEŠIT.xlsx", "lpcalc init form"]
)
def test_command_or_option_is_found(text):
    assert COMMAND_OR_OPTION.search(text)


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_no_message_names_a_command_or_an_option_unless_only_the_command_line_has_it(language):
    naming = {key for key, text in catalogue(language).items() if COMMAND_OR_OPTION.search(text)}
    shown = {k for k in naming if files_by_string()[k] != {"cli"} and not k.startswith(HELP)}
    assert {key for key in shown if not key.startswith("about-code.")} == NEVER_SHOWN.keys()


def test_followed_design_that_becomes_another_kind_of_file_names_no_command(ask):
    [error] = ask(design=DATA / "office-rules.yaml")["notices"]
    assert (error["code"], COMMAND_OR_OPTION.search(error["text"])) == ("other-kind", None)


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_starters_name_no_command_or_option(starter, language):
    for kind in ("station", "route", "rules", "form"):
        file = starter(kind, language)
        words = words_of({"name": file.name, "content": file.read_bytes()})
        assert COMMAND_OR_OPTION.findall(words) == [], kind


@pytest.mark.slow
@pytest.mark.parametrize("tab", TABS)
def test_nothing_that_a_tab_shows_or_saves_for_a_workbook_names_a_command_or_a_key(
    ask, starter, tab
):
    files = {"design": DATA / "line.xlsx", "earlier": starter("station"), "language": "cs"}
    for more in ({}, {"ssp": DATA / "ssp-disagrees.csv"})[: 1 + (tab == "ssp")]:
        answer = ask(tab, **files, **more)
        saved = [ask(tab, save=n, **files, **more) for n in range(len(answer["outputs"]))]
        words = [words_of(each) for each in saved if not each["name"].endswith(".json")]
        words = "\n".join(words + [each["text"] for each in answer["notices"]])
        assert COMMAND_OR_OPTION.findall(words) == []
        assert set(YAML_KEY.findall(words)) & yaml_keys() == set()


def yaml_keys():
    return {key.rpartition(".")[2] for key in catalogue("en") if key.startswith("key.")}


@pytest.mark.slow
def test_errors_of_a_workbook_name_no_yaml_key(ask, tmp_path):
    """Each broken design that a workbook can hold."""
    tried = 0
    for file in sorted((ROOT / "tests" / "broken").glob("*.yaml")):
        try:
            lp_calc.convert(file, book := tmp_path / f"{file.stem}.xlsx")
        except lp_calc.InputError:
            continue
        tried += 1
        words = "\n".join(each["text"] for each in ask(design=book, language="cs")["notices"])
        assert (file.stem, YAML_KEY.findall(words)) == (file.stem, [])
    assert tried > 20
