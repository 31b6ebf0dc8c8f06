"""A pytest plugin for mutation runs. It empties the caches, and tries the likely killers first."""

import os
import sys
from collections import Counter
from pathlib import Path

import pytest

KILLS = Path("kills.txt")


def _function() -> str:
    """The mutated function as `module.name`, or nothing in mutmut's preparatory runs."""
    return os.environ.get("MUTANT_UNDER_TEST", "").rpartition("__mutmut_")[0]


def _empty_caches() -> None:
    for name, module in list(sys.modules.items()):
        if name.startswith(("lp_calc.", "tests.")):
            for cached in (each for each in vars(module).values() if hasattr(each, "cache_clear")):
                cached.cache_clear()


def pytest_sessionstart() -> None:
    """Each mutant's process is forked from one that ran the tests, and filled the caches."""
    _empty_caches()


def pytest_runtest_setup() -> None:
    """mutmut records which tests call a function. A cache would hide all but the first."""
    if os.environ.get("MUTANT_UNDER_TEST") == "stats":
        _empty_caches()


def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    function = _function()
    if function and KILLS.exists():
        module = function.rpartition(".")[0]
        kills = [line.partition(" ") for line in KILLS.read_text("utf-8").splitlines()]
        in_function = Counter(test for killed, _, test in kills if killed == function)
        in_module = Counter(test for killed, _, test in kills if killed.startswith(module))
        items.sort(key=lambda item: (-in_function[item.nodeid], -in_module[item.nodeid]))


def pytest_runtest_logreport(report: pytest.TestReport) -> None:
    if report.failed and _function():
        with KILLS.open("a", encoding="utf-8") as kills:
            kills.write(f"{_function()} {report.nodeid}\n")
