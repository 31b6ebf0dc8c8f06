"""Mutation testing of the code that calculates: `python -m tools.mutation`. POSIX only.

It works on a copy in build/mutation, and ends with the score and each surviving mutant.
The mutated packages and the tests are named in pyproject.toml.
"""

import ast
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).parent.parent
COPY = ROOT / "build" / "mutation"
LEAST_KILLED = 0.95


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


def mutmut(*arguments: str) -> str:
    command = [str(Path(sys.executable).with_name("mutmut")), *arguments]
    return subprocess.run(command, cwd=COPY, check=True, capture_output=True, text=True).stdout


def main() -> None:
    shutil.rmtree(COPY, ignore_errors=True)
    for name in ("lp_calc", "rules", "data", "tests", "tools"):
        shutil.copytree(ROOT / name, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copy(ROOT / "pyproject.toml", COPY)
    for package in ("profile", "crossing", "ssp"):
        for file in (COPY / "lp_calc" / package).glob("*.py"):
            expose_properties(file)
    mutmut("run")
    outcomes = dict(re.findall(r"^\s+(\S+): (.+)$", mutmut("results", "--all", "true"), re.M))
    counts = Counter(outcomes.values())
    for name, outcome in outcomes.items():
        if outcome not in ("killed", "timeout"):
            print(name, *re.findall(r"^[-+] .*", mutmut("show", name), re.M), sep="\n")
    score = (counts["killed"] + counts["timeout"]) / len(outcomes)
    print(f"{len(outcomes)} mutants, {score:.1%} killed: {dict(counts)}")
    sys.exit(score < LEAST_KILLED)


if __name__ == "__main__":
    main()
