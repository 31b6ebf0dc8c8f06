"""One page, and one visit in each browser, serve all the tests: each takes many seconds."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from lp_calc.page.answers import Answers
from tests import chromium, firefox
from tests.page.visit import Visit
from tests.support import ROOT


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """LPCALC_PAGE names a page that is already built. No test of that one is ever skipped."""
    if given := os.environ.get("LPCALC_PAGE"):
        return Path(given).resolve(strict=True)
    if not (chromium.PROGRAM and firefox.PROGRAM and shutil.which("npm")):
        pytest.skip("needs Chromium, Firefox, POSIX pipes and npm")
    import fcntl

    base = tmp_path_factory.getbasetemp()
    folder = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with open(folder / "lpcalc.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (file := folder / "lpcalc.html").exists():
            subprocess.run([sys.executable, "-m", "tools.page", file], cwd=ROOT, check=True)
    return file


@pytest.fixture(scope="session")
def visits():
    opened = {}
    yield opened
    for each in opened.values():
        each.tab.close()


@pytest.fixture(params=["chromium", "firefox"])
def page(request, built, visits):
    """In English, on the welcome screen, and with no file."""
    if request.param not in visits:
        visits[request.param] = Visit(built, request.param)
    visit = visits[request.param]
    visit.tab.bring_to_front()
    visit.resize(1366, 650)
    visit.evaluate("""
        for (const each of document.querySelectorAll("dialog")) each.close();
        document.querySelector("#short").reset();
        for (const each of document.querySelectorAll(`[data-action^=remove], [value=overview],
            [data-action=closeShort], [data-language=en], #tab-report`)) each.click()""")
    visit.state()
    return visit


@pytest.fixture
def ask(tmp_path):
    """The page's Python, with no browser. A path is a file of that role; the rest are choices."""
    answers = Answers(str(tmp_path / "desk"))

    def asked(tab="report", *, job="show", save=None, typed=None, language="en", **given):
        files = {
            role: {"name": each.name, "content": each.read_bytes()}
            for role, each in given.items()
            if isinstance(each, Path)
        }
        choices = {"language": language} | {k: v for k, v in given.items() if k not in files}
        request = {"job": job, "tab": tab, "typed": typed, "files": files, "choices": choices}
        return answers.to(request if save is None else {**request, "save": save})

    return asked


@pytest.fixture
def starter(tmp_path, write):
    def saved(kind, language="en"):
        request = {"job": "starter", "kind": kind, "choices": {"language": language}}
        answer = Answers(str(tmp_path / "unused")).to(request)
        return write(answer["name"], answer["content"])

    return saved
