"""A pytest plugin that holds the program to its texts, as the tests make it use them.

Each message must get just its own fields. After a run of the whole suite, each text must have been
used: its key is spelt out in the source, or the program built that very key in some test.
"""

import ast
import re
import sys
from functools import cache
from pathlib import Path
from string import Formatter

import pytest

from lp_calc import texts

PACKAGE = Path(texts.__file__).parent.parent
made = set()


@cache
def fields_of(key, language="en"):
    parts = Formatter().parse(texts.catalogue(language)[key])
    return {(name, style) for _, name, style, _ in parts if name}


def misfits(key, given):
    """The arguments that are missing or spare. A notice may name its `crossing` without a field."""
    fields = {name for name, _ in fields_of(key)}
    tags = {"crossing"} - fields if key.startswith(("finding.", "warning.")) else set()
    return sorted(fields.symmetric_difference(given) - tags)


def observe(key, arguments):
    if wrong := misfits(key, arguments):
        raise TypeError(f"{key} lacks, or has no field for, {wrong}")
    if sys._getframe(2).f_globals["__name__"].startswith("lp_calc."):
        made.add(key)


texts.observer = observe


@cache
def source_nodes():
    files = PACKAGE.rglob("*.py")
    return [node for file in files for node in ast.walk(ast.parse(file.read_text("utf-8")))]


def strings(nodes):
    return {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}


def unused(keys):
    spelt = strings(source_nodes())
    for file in (*PACKAGE.rglob("*.js"), *PACKAGE.rglob("*.html")):
        spelt |= set(re.findall(r'"([\w.-]+)"', file.read_text("utf-8")))
    return sorted(set(keys) - spelt - made)


@pytest.hookimpl(optionalhook=True)
def pytest_testnodedown(node):
    made.update(getattr(node, "workeroutput", {}).get("texts", ()))


def pytest_sessionfinish(session, exitstatus):
    config, option = session.config, session.config.option
    narrowed = ("file_or_dir", "keyword", "markexpr", "ignore", "deselect", "lf", "collectonly")
    if hasattr(config, "workeroutput"):
        config.workeroutput["texts"] = sorted(made)
    elif exitstatus == pytest.ExitCode.OK and not any(getattr(option, n, 0) for n in narrowed):
        for key in unused(texts.catalogue("en")):
            print(f"\nUnused text, or one whose built key no test reaches: {key}", end="")
            session.exitstatus = pytest.ExitCode.TESTS_FAILED
