"""Mutation testing of the code that calculates: `python -m tools.mutation [TARGET ...]`.

A target is a job such as `settings`, a package such as `engine/layout`, or one file such as
`engine/layout/roads.py`. Each is mutated in a copy in build/mutation, and ends with its surviving
mutants and its score. A mutant that times out does not count as killed.

For what has changed since a release:
    python -m tools.mutation --quick --since COMMIT settings proposal ssp
"""

import argparse
import ast
import fnmatch
import json
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

ROOT = Path(__file__).parent.parent
COPIES = ROOT / "build" / "mutation"
LEAST_KILLED = 0.95
MUTMUT = """
import sys
from mutmut.__main__ import cli
for command in sys.argv[1:]:
    cli(command.split(), standalone_mode=False)
"""


@dataclass(frozen=True)
class Target:
    """Files in lp_calc/, and what in tests/ takes part, each as words with spaces between.

    A stored report or a sample of the manual would kill too easily, so none takes part.
    """

    files: str
    tests: str


def _within(folder: str, names: str) -> str:
    return "".join(f" {folder}/{name}.py " for name in names.split())


PACKAGES = {
    "engine/layout": "engine/layout engine/station",
    "engine/station": "engine/station engine/layout release/test_from_station.py test_cases.py"
    + _within("engine/crossing", "test_settings test_starts test_trains"),
    "engine/profile": "engine/profile engine/crossing/test_derivation.py"
    + _within("engine/station", "test_chains test_opposite_entry test_other_stations"),
    "engine/crossing": "engine/crossing engine/profile/test_clause_2.py engine/station"
    " output/views/test_point_notes.py cli/test_station_without_crossings.py"
    + _within("engine/strike_ins", "test_proposal test_review"),
    "engine/strike_ins": "engine/strike_ins"
    + _within("engine/crossing", "test_settings test_trains"),
    "engine/plausibility": "engine/plausibility engine/crossing/test_starts.py",
    "engine/ssp": "engine/ssp",
    "engine/etcs": "engine/etcs"
    + _within("engine/ssp", "test_faults test_set_aside test_unsettled"),
    "release": "release test_errors.py",
    "reversal": "reversal test_errors.py",
}
# A job's code lies in several packages.
JOBS = {
    "settings": Target(
        _within("engine/crossing", "starts unprotected run runner points timings settings")
        + _within("engine/crossing", "shortfalls delays")
        + _within("engine/station", "station_tracks loops plain_track legs"),
        "engine/profile/test_clause_2.py"
        + _within("engine/crossing", "test_starts test_trains test_settings test_derivation")
        + _within("engine/crossing", "test_signal_delay test_warning_delay test_length")
        + _within("engine/crossing", "test_borderline_starts test_borderline_diff")
        + _within("engine/station", "test_legs test_opposite_entry"),
    ),
    "calculation": Target(
        "engine/calculation.py core/intervals.py engine/station/routes.py"
        + _within("engine/crossing", "approach derivation findings revisions table"),
        "engine/crossing engine/profile test_missing_facts.py engine/ssp/test_findings.py"
        + _within("engine/station", "test_routes test_legs test_listing test_chains"),
    ),
    "proposal": Target(
        _within("engine/strike_ins", "choosing siting too_near review proposal")
        + _within("engine/crossing", "changed_settings outermost")
        + _within("engine/station", "chains"),
        _within("engine/strike_ins", "test_proposal test_review test_merges test_route_files")
        + _within("engine/crossing", "test_diff_of_settings test_trains test_starts test_outermost")
        + _within("engine/crossing", "test_borderline_starts test_borderline_diff")
        + _within("engine/station", "test_reach test_chains"),
    ),
    "ssp": Target("engine/ssp/*.py reading/formats/ssp_*.py", "engine/ssp test_errors.py"),
    "account": Target(
        _within("reading/parsing", "account")
        + _within("reading/formats/workbook", "not_understood footers"),
        _within("reading/formats", "test_office_tables test_speed_table test_table_notices")
        + _within("reading/formats", "test_workbook_reading test_workbook_speeds")
        + _within("reading/formats", "test_beside_the_table test_borderline_leftovers")
        + "reading/test_faults.py"
        + _within("reading/parsing", "test_account test_tables"),
    ),
    "rules": Target(
        "engine/model/rules.py reading/formats/rules_file.py reading/formats/workbook/rules.py",
        _within("reading/formats", "test_changed_rules test_rules_workbook test_own_values"),
    ),
    "tables": Target(
        "reading/formats/speed_*.py reading/parsing/xlsx/*.py"
        + _within("reading/parsing", "tables rows headings records")
        + _within("reading/formats/workbook", "book headings reading rows speeds tables titles"),
        "reading test_errors.py"
        + _within("engine/ssp", "test_columns test_rows test_borderline_rows test_whole_line"),
    ),
    "form": Target(
        "engine/crossing/passing.py" + _within("output/office_form", "fields values"),
        _within("output/office_form", "test_fields test_own_quantities test_settings"),
    ),
    "verdict": Target(
        _within("page", "verdict tabs recognising short_form"),
        _within("page", "test_answers test_changed_files test_recognising test_short_form"),
    ),
}
TARGETS = {name: Target(f"{name}/*.py", tests) for name, tests in PACKAGES.items()} | JOBS
# These take seconds for each mutant that survives.
SLOW = [
    "*/test_properties.py",
    "*/test_generated.py",
    "*/test_no_false_pass.py",
    "*/test_settings_replayed.py",
    "*/test_slips_tool.py",
]
# pytest starts again for each mutant, and would set these up each time.
IDLE_PLUGINS = ["cacheprovider", "hypothesispytest", "unraisableexception", "xdist"]
# Half of all mutants. Most of them crash at once, or change only what a message quotes.
LEAST_TELLING = ["argument", "string.lower", "string.upper"]
QUICK_TESTS = ["-m", "not slow", "-k", "not however_it_is_dressed"]


def functions_in(source: str) -> list[ast.FunctionDef]:
    return [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]


def functions_at(revision: str) -> set[str]:
    """From all files together, so that a function which only moved is found."""
    archive = subprocess.check_output(["git", "archive", "--format=zip", revision], cwd=ROOT)
    with ZipFile(BytesIO(archive)) as files:
        sources = [
            files.read(name).decode() for name in fnmatch.filter(files.namelist(), "lp_calc/*.py")
        ]
    return {ast.dump(node) for source in sources for node in functions_in(source)}


def prepare(file: Path, spared: set[str]) -> None:
    """mutmut skips decorated functions.

    So a spared one gets a decorator that does nothing, and on the others `@property` becomes an
    assignment after the body.
    """
    source = file.read_text("utf-8")
    lines = source.split("\n")
    for node in sorted(functions_in(source), key=lambda each: -each.lineno):
        indent = " " * node.col_offset
        if ast.dump(node) in spared:
            lines.insert(node.lineno - 1, f"{indent}@(lambda function: function)")
            continue
        for decorator in map(ast.unparse, node.decorator_list):
            lines.insert(node.end_lineno or 0, f"{indent}{node.name} = {decorator}({node.name})")
            del lines[node.lineno - 2]
    file.write_text("\n".join(lines), "utf-8")


def target_named(name: str) -> Target:
    if name.endswith(".py"):
        return Target(name, PACKAGES[name.rpartition("/")[0]])
    return TARGETS[name]


def copy_for(name: str, spared: set[str], quick: bool) -> Path:
    target = target_named(name)
    copy = COPIES / name.replace("/", "-")
    shutil.rmtree(copy, ignore_errors=True)
    for folder in ("lp_calc", "rules", "data", "docs", "tests", "tools"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    patterns = [f"lp_calc/{each}" for each in target.files.split()]
    for file in (file for pattern in patterns for file in copy.glob(pattern)):
        prepare(file, spared)
    settings = {
        "source_paths": ["lp_calc"],
        "only_mutate": patterns,
        "also_copy": ["data", "docs", "rules", "tools"],
        "disable_mutation_types": LEAST_TELLING if quick else [],
        "track_dependencies": False,
        "pytest_add_cli_args": [
            *("-p", "tools.mutation_plugin", "--tb=no", "--assert=plain"),
            *(f"-pno:{plugin}" for plugin in IDLE_PLUGINS),
        ],
        "pytest_add_cli_args_test_selection": [
            *(f"tests/{each}" for each in target.tests.split()),
            *(f"--ignore-glob={each}" for each in SLOW),
            *(QUICK_TESTS if quick else ()),
        ],
    }
    lines = [f"{key} = {json.dumps(value)}" for key, value in settings.items()]
    project = (ROOT / "pyproject.toml").read_text("utf-8")
    (copy / "pyproject.toml").write_text("\n".join([project, "[tool.mutmut]", *lines]), "utf-8")
    return copy


def score_of(target: str, spared: set[str], quick: bool) -> float:
    began = time.monotonic()
    copy = copy_for(target, spared, quick)

    def mutmut(*commands: str) -> str:
        """All in one process, since starting it takes longer than showing a mutant."""
        done = subprocess.run(
            [sys.executable, "-c", MUTMUT, *commands], cwd=copy, capture_output=True, text=True
        )
        if done.returncode:
            sys.exit(done.stdout[-4000:] + done.stderr[-4000:])
        return done.stdout

    mutmut("run")
    outcomes = dict(re.findall(r"^\s+(\S+): (.+)$", mutmut("results --all true"), re.M))
    counts = Counter(outcomes.values())
    if not outcomes:
        sys.exit(f"{target}: nothing to mutate")
    # A busy machine can make a survivor time out, so those are shown too.
    shown = mutmut(*(f"show {name}" for name, outcome in outcomes.items() if outcome != "killed"))
    print(*re.findall(r"^[-+#] .*", shown, re.M), sep="\n")
    score = counts["killed"] / len(outcomes)
    print(
        f"{target}: {len(outcomes)} mutants in {time.monotonic() - began:.0f} s,"
        f" {score:.1%} killed: {dict(counts)}",
        flush=True,
    )
    return score


def main() -> bool:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=", ".join(TARGETS))
    parser.add_argument("--since", metavar="COMMIT", help="only the functions changed since then")
    parser.add_argument("--quick", action="store_true", help="fewer mutants, and no slow tests")
    options = parser.parse_args()
    spared = functions_at(options.since) if options.since else set()
    scores = [score_of(target, spared, options.quick) for target in options.targets or TARGETS]
    return min(scores) < LEAST_KILLED


if __name__ == "__main__":
    sys.exit(main())
