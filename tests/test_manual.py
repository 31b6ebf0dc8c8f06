"""The README and the manual say what the program does."""

import ast
import re
import shlex
import shutil

import pytest

from lp_calc.engine.station import chains, ways
from lp_calc.reading.parsing import limits
from tests.support import DATA, ROOT, flat, run

PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").glob("*.md"))]

# The commands that a test cannot run, and what does.
RUN_ELSEWHERE = {
    "python3 -m venv": ".ci/run takes them from the README",
    "pipx install": "test_installation.py installs the package as pipx does",
    "pytest": "it runs these tests",
    "python -m tools.references": "test_references.py",
    "python -m tools.fuzz": "test_fuzz.py",
    "bash .ci/run": "it runs these tests",
    "python -m tools.refresh_reports": "test_reports_folder.py",
    "python -m tools.page": "tests/page and .ci/run",
    "python -m tools.slips": "tests/engine/plausibility",
    "python -m tools.benchmark": "a maintainer: it is timed",
    "python -m tools.mutation": "a maintainer: it is slow",
}


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize("file", PAGES, ids=lambda file: file.name)
def test_every_sample_and_command_runs(file, tmp_path, monkeypatch):
    """A `yaml` block is saved under the name in its first line. A `text` block is output."""
    shutil.copytree(DATA, tmp_path / "data")
    monkeypatch.chdir(tmp_path)
    unused, printed = set(), ""
    for language, block in re.findall(
        r"^```(\w*)\n(.*?)^```", file.read_text("utf-8"), re.M | re.S
    ):
        if language == "yaml":
            name = re.match(r"# (\S+\.yaml)\n", block)[1]
            (tmp_path / name).write_text(block, "utf-8")
            unused.add(name)
        elif language == "python":
            exec(block, {})
        elif language == "text":
            assert flat(block) in flat(printed)
        elif language == "sh":
            for line in block.splitlines():
                if not line.startswith(tuple(RUN_ELSEWHERE)):
                    program, *arguments = shlex.split(line.partition(">")[0], comments=True)
                    status, printed, messages = run(*arguments)
                    assert (program, status) == ("lpcalc", line.endswith("# exit 1")), messages
                    unused -= set(arguments)
    assert unused == set()


@pytest.mark.parametrize("file", PAGES, ids=lambda file: file.name)
def test_links_lead_somewhere(file):
    for target, anchor in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", file.read_text("utf-8")):
        assert (file.parent / target).exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", (file.parent / target).read_text("utf-8"), re.M)
            assert anchor in [
                re.sub("[:']", "", each.lower()).replace(" ", "-") for each in headings
            ]


def test_limits_are_those_of_the_code():
    stated = re.findall(r"\d[\d,]*", page("design.md").partition("## Limits")[2])
    actual = [value for name, value in vars(limits).items() if name.isupper()]
    actual += [ways.MOST_WAYS, chains.MOST_PATHS, chains.FURTHEST_STRIKE_IN]
    assert [int(each.replace(",", "")) for each in stated] == actual


@pytest.mark.slow
def test_every_clause_has_a_function_and_a_test_that_exist():
    rows = re.findall(
        r"^\| ([^|]+) \| (`[^|]+::[^|]+) \| ([^|]+) \|$", page("architecture.md"), re.M
    )
    for _, *cells in rows:
        for folder, cell in zip(("lp_calc", "tests"), cells, strict=True):
            named = re.findall("`(.*?)::(.*?)`", cell)
            assert named
            for file, function in named:
                tree = ast.parse((ROOT / folder / file).read_text("utf-8"))
                assert function in {
                    n.name for n in ast.walk(tree) if isinstance(n, ast.FunctionDef)
                }
    clauses = {
        *("1.1", "1.2", "1.3.1", "1.3.2", "1.4", "1.5", "1.6", "1.7", "1.8", "2.1", "2.2"),
        *(f"footnote {number}" for number in range(1, 6)),
        *(f"Vysvětlivky {letter})" for letter in "abcd"),
        *("aa", "ab", "ac", "1a", "1b", "1c", "1d", "2a", "2b", "2c"),
    }
    assert clauses <= {clause for row in rows for clause in row[0].split(", ")}
