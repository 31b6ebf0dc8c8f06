"""Mutation testing of the code that calculates: `python -m tools.mutation [TARGET ...]`.

A target is a package such as `engine/layout`, or one file such as `engine/layout/roads.py`. Each is
mutated in a copy in build/mutation, and ends with its surviving mutants and its score.
"""

import ast
import json
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parent.parent
COPIES = ROOT / "build" / "mutation"
LEAST_KILLED = 0.95
MUTMUT = """
import sys
from mutmut.__main__ import cli
for command in sys.argv[1:]:
    cli(command.split(), standalone_mode=False)
"""

# What in tests/ takes part. A stored report or a sample of the manual would kill too easily.
TESTS = {
    "engine/layout": ["engine/layout", "engine/station"],
    "engine/station": [
        "engine/station",
        "engine/layout",
        "engine/crossing/test_settings.py",
        "release/test_from_station.py",
        "test_cases.py",
    ],
    "engine/profile": [
        "engine/profile",
        "engine/crossing/test_derivation.py",
        "engine/station/test_chains.py",
        "engine/station/test_opposite_entry.py",
        "engine/station/test_other_stations.py",
    ],
    "engine/crossing": [
        "engine/crossing",
        "engine/profile/test_clause_2.py",
        "engine/station",
        "engine/strike_ins/test_proposal.py",
        "engine/strike_ins/test_review.py",
        "output/views/test_point_notes.py",
        "cli/test_station_without_crossings.py",
    ],
    "engine/strike_ins": ["engine/strike_ins", "engine/crossing/test_settings.py"],
    "engine/plausibility": ["engine/plausibility"],
    "tables": [
        "reading/formats/test_office_tables.py",
        "reading/formats/test_speed_table.py",
        "reading/formats/test_table_notices.py",
        "reading/formats/test_workbook_reading.py",
        "reading/formats/test_workbook_speeds.py",
        "engine/ssp/test_columns.py",
    ],
    "engine/ssp": ["engine/ssp"],
    "engine/etcs": [
        "engine/etcs",
        "engine/ssp/test_faults.py",
        "engine/ssp/test_set_aside.py",
        "engine/ssp/test_unsettled.py",
    ],
    "release": ["release", "test_errors.py"],
    "reversal": ["reversal", "test_errors.py"],
}
# What decides how an office's table is read lies in several packages.
FILES = {
    "tables": [
        "reading/formats/speed_*.py",
        *(
            f"reading/formats/workbook/{name}.py"
            for name in ("speeds", "tables", "titles", "unread")
        ),
    ]
}
# These take seconds for each mutant that survives.
SLOW = [
    "*/test_properties.py",
    "*/test_generated.py",
    "*/test_no_false_pass.py",
    "*/test_settings_replayed.py",
    "*/test_slips_tool.py",
]


def expose_properties(file: Path) -> None:
    """mutmut skips decorated functions, so `@property` becomes an assignment after the body."""
    source = file.read_text("utf-8")
    lines = source.split("\n")
    functions = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]
    for node in sorted(functions, key=lambda each: -each.lineno):
        for decorator in map(ast.unparse, node.decorator_list):
            indent = " " * node.col_offset
            lines.insert(node.end_lineno or 0, f"{indent}{node.name} = {decorator}({node.name})")
            del lines[node.lineno - 2]
    file.write_text("\n".join(lines), "utf-8")


def copy_for(target: str) -> Path:
    copy = COPIES / target.replace("/", "-")
    shutil.rmtree(copy, ignore_errors=True)
    for name in ("lp_calc", "rules", "data", "tests", "tools"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    files = FILES.get(target, [target if target.endswith(".py") else f"{target}/*.py"])
    patterns = [f"lp_calc/{each}" for each in files]
    for file in (file for pattern in patterns for file in copy.glob(pattern)):
        expose_properties(file)
    settings = {
        "source_paths": ["lp_calc"],
        "only_mutate": patterns,
        "also_copy": ["data", "rules", "tools"],
        "pytest_add_cli_args": ["-p", "tools.killers_first", "-p", "no:cacheprovider", "--tb=no"],
        "pytest_add_cli_args_test_selection": [
            *(
                f"tests/{each}"
                for each in TESTS[target.rpartition("/")[0] if target.endswith(".py") else target]
            ),
            *(f"--ignore-glob={each}" for each in SLOW),
        ],
    }
    lines = [f"{key} = {json.dumps(value)}" for key, value in settings.items()]
    project = (ROOT / "pyproject.toml").read_text("utf-8")
    (copy / "pyproject.toml").write_text("\n".join([project, "[tool.mutmut]", *lines]), "utf-8")
    return copy


def score_of(target: str) -> float:
    copy = copy_for(target)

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
    survivors = [name for name, outcome in outcomes.items() if outcome not in ("killed", "timeout")]
    shown = mutmut(*(f"show {name}" for name in survivors))
    print(*re.findall(r"^[-+#] .*", shown, re.M), sep="\n")
    score = (counts["killed"] + counts["timeout"]) / len(outcomes)
    print(f"{target}: {len(outcomes)} mutants, {score:.1%} killed: {dict(counts)}", flush=True)
    return score


if __name__ == "__main__":
    sys.exit(min(map(score_of, sys.argv[1:] or TESTS)) < LEAST_KILLED)
