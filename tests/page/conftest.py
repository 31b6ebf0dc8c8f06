"""One page and one visit serve all the tests: building and starting take many seconds."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.browser import needs_chromium
from tests.page.visit import Visit
from tests.support import ROOT


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """LPCALC_PAGE names a page that is already built. No test of that one is ever skipped."""
    if given := os.environ.get("LPCALC_PAGE"):
        return Path(given).resolve(strict=True)
    if needs_chromium.args[0] or not shutil.which("npm"):
        pytest.skip("needs Chromium, POSIX pipes and npm")
    import fcntl

    base = tmp_path_factory.getbasetemp()
    folder = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with open(folder / "lpcalc.lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not (file := folder / "lpcalc.html").exists():
            subprocess.run([sys.executable, "-m", "tools.page", file], cwd=ROOT, check=True)
    return file


@pytest.fixture(scope="module")
def opened(built):
    with Visit(built) as visit:
        visit.send("Network.enable")
        speeds = {"latency": 0, "downloadThroughput": -1, "uploadThroughput": -1}
        visit.send("Network.emulateNetworkConditions", offline=True, **speeds)
        yield visit


@pytest.fixture
def page(opened):
    """In English, and with no file."""
    opened.send(
        "Emulation.setDeviceMetricsOverride",
        width=1366,
        height=650,
        deviceScaleFactor=1,
        mobile=False,
    )
    opened.evaluate("""for (const each of document.querySelectorAll(
        "[data-action=remove], [data-language=en], #tab-report")) each.click()""")
    return opened
