"""The command as a process: its files, its console and its imports."""

import os
import re
import shutil
import signal
import subprocess
import sys
import sysconfig

import pytest

from lp_calc import cli
from tests.support import DATA, ROOT, run
from tools.generated_stations import line_of_stations

ROUTE = DATA / "route.yaml"
INSTALLED = shutil.which("lpcalc", path=sysconfig.get_path("scripts"))
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and terminals")


def process(*arguments, environment=None, **options):
    settings = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
    command = [INSTALLED, *map(str, arguments)]
    return subprocess.Popen(
        command, cwd=ROOT, env={**os.environ, **(environment or {})}, **settings
    )


def test_failed_run_leaves_every_old_file_whole(write, tmp_path):
    old = write("table.csv", "old")
    assert (
        run(
            ROUTE,
            "--xlsx",
            write("a.xlsx", "old"),
            "--csv",
            old,
            "--html",
            tmp_path / "no" / "a.html",
        ).status
        == 2
    )
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {
        "table.csv": "old",
        "a.xlsx": "old",
    }


def test_failure_while_replacing_leaves_no_scrap(write, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError

    monkeypatch.setattr(os, "replace", refuse)
    assert "open in Excel" in run(ROUTE, "--xlsx", write("a.xlsx", "old")).err
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"a.xlsx": "old"}


@posix_only
def test_no_output_overwrites_an_input_by_another_name(write, tmp_path):
    route, ssp = (
        write("a.yaml", ROUTE.read_bytes()),
        write("ssp.csv", (DATA / "ssp-agrees.csv").read_bytes()),
    )
    rules = write("rules.yaml", (DATA / "office-rules.yaml").read_bytes())
    (tmp_path / "link.csv").symlink_to(route)
    for arguments in (
        [route, "--csv", tmp_path / "link.csv"],
        [route, "--rules", rules, "--html", rules],
        [route, "--html", tmp_path / "x", "--csv", tmp_path / "." / "x"],
        ["check-ssp", route, ssp, "--xlsx", ssp],
    ):
        assert "[overwrites-input]" in run(*arguments).err
    assert route.read_bytes() == ROUTE.read_bytes()


def test_paths_with_accents_and_spaces(write, tmp_path):
    out = tmp_path / "tabulka přejezdů.xlsx"
    assert process(write("Žďár nad Sázavou.yaml", ROUTE.read_bytes()), "--xlsx", out).wait(120) == 0
    assert out.read_bytes().startswith(b"PK")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("code_page", "expected"),
    [("cp852", "Přejezd"), ("cp1250", "Přejezd"), ("cp437", "Prejezd"), ("ascii", "P")],
)
def test_legacy_code_page(code_page, expected):
    child = process(ROUTE, "--explain", "--lang", "cs", environment={"PYTHONIOENCODING": code_page})
    out, err = child.communicate(timeout=120)
    assert (child.returncode, err) == (0, b"")
    assert expected in out.decode(code_page, "replace") and b"?" not in out


@pytest.mark.slow
@pytest.mark.parametrize("typed", ["", "check-ssp ", "route.yaml --html ", "route.yaml --rules "])
def test_shell_completes_file_names(typed):
    asked = {"_LPCALC_COMPLETE": "zsh_complete", "COMP_WORDS": f"lpcalc {typed}da"}
    child = process(environment={**asked, "COMP_CWORD": str(len(typed.split()) + 1)})
    assert child.communicate(timeout=120)[0].split() == [b"file", b"da", b"_"]


def test_closed_pipe():
    child = process(DATA / "junction.yaml", "--all", "--explain")
    child.stdout.close()
    assert (child.stderr.read(), child.wait(120)) == (b"", 0)


@posix_only
def test_ctrl_c(tmp_path):
    os.mkfifo(tmp_path / "slow.yaml")
    child = process(
        tmp_path / "slow.yaml", preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)
    )
    with open(tmp_path / "slow.yaml", "w"):  # opens once the child is reading
        child.send_signal(signal.SIGINT)
    assert (child.communicate(timeout=120)[1].strip(), child.returncode) == (b"Interrupted.", 130)


@pytest.mark.slow
@posix_only
def test_long_run_shows_progress_on_a_terminal(write):
    ours, theirs = os.openpty()
    child = process(
        write("large.yaml", line_of_stations(1, 4, 6)), stderr=theirs, stdout=subprocess.DEVNULL
    )
    os.close(theirs)
    with open(ours, "rb", buffering=0) as terminal:
        shown = b""
        while b"100%" not in shown:
            shown += terminal.read(4096)
        assert (b"Calculating" in shown, child.wait(300)) == (True, 0)


@posix_only
def test_long_workbook_and_report_show_progress_on_a_terminal(tmp_path, monkeypatch):
    monkeypatch.setattr("lp_calc.cli.outputs._LONG_WORKBOOK", 10)
    monkeypatch.setattr("lp_calc.cli.outputs._LONG_REPORT", 10)
    monkeypatch.chdir(tmp_path)
    ours, theirs = os.openpty()
    with open(theirs, "w") as terminal, open(ours, "rb", buffering=0) as screen:
        monkeypatch.setattr(sys, "stderr", terminal)
        assert cli.run([str(ROUTE), "--xlsx", "a.xlsx", "--html", "a.html"]) == 0
        shown = b""
        while b"Written: a.html" not in shown:
            shown += screen.read(4096)
    assert re.findall(rb"Preparing (\S+) +\[#+\] +100%", shown) == [b"a.xlsx", b"a.html"]


def test_one_route_imports_no_heavy_library():
    script = "import sys; from lp_calc import cli; cli.run(sys.argv[1:]); print(*sys.modules)"
    modules = subprocess.check_output(
        [sys.executable, "-c", script, ROUTE], cwd=ROOT, text=True
    ).split()
    assert "yaml" in modules
    assert {
        "pandas",
        "pint",
        "openpyxl",
        "jinja2",
        "xlsxwriter",
        "lp_calc.release",
        "lp_calc.reversal",
    }.isdisjoint(modules)
