"""`--watch`. A test is a generator: it changes files, and yields to let the watch catch up."""

import os
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import openpyxl
import pytest

from lp_calc.cli import watch
from lp_calc.output.writers import files, live_page
from tests.browser import Page, needs_chromium
from tests.output.office_form.forms import form
from tests.support import ROOT, crossing, listed, run


def design(speed, time=30):
    """Lp is 1000 m at 120 km/h, and 1250 m at 150."""
    return listed("route", [f"line_speed: {speed}, at: 5", crossing(10, time)])


@pytest.fixture
def watching(monkeypatch):
    def watched(steps, *arguments):
        # Three polls for each step: to see the change, to see it rest, and one idle.
        polls = (None for _ in steps for _ in range(3))

        def sleep(_):
            if next(polls, "ended"):
                raise KeyboardInterrupt

        monkeypatch.setattr(watch, "time", SimpleNamespace(sleep=sleep, strftime=time.strftime))
        monkeypatch.setattr(live_page, "_LINGER_S", 0)
        with pytest.raises(KeyboardInterrupt):
            run(*arguments, "--watch")

    return watched


def test_every_way_of_saving_is_seen(watching, write, tmp_path):
    file, report = write("a.yaml", design(120)), tmp_path / "a.html"

    def steps():
        assert ">1000<" in report.read_text("utf-8")
        written = report.stat().st_mtime_ns
        yield
        assert report.stat().st_mtime_ns == written
        file.write_text(design(150))
        yield
        assert ">1250<" in report.read_text("utf-8")
        # As Excel saves: the same size and time, but another file under the name.
        saved = write("~a.tmp", design(120))
        os.utime(saved, ns=(file.stat().st_atime_ns, file.stat().st_mtime_ns))
        saved.replace(file)
        yield
        assert ">1250<" not in report.read_text("utf-8")

    watching(steps(), file, "--html", report)
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.html", "a.yaml"]
    watched = report.read_bytes()
    run(file, "--html", report)
    assert (watched, b"reload" in watched) == (report.read_bytes(), False)


def test_faulty_file_is_shown_and_survived(watching, write, tmp_path):
    file, report = tmp_path / "a.yaml", tmp_path / "a.html"

    def steps():
        assert "[no-file]" in report.read_text("utf-8")
        for content, shown in (
            (design(120), ">1000<"),
            (design(120)[:-9], "[syntax]"),
            ("", "[empty-file]"),
            (design(150), ">1250<"),
            (design("<i>"), "&lt;i&gt;"),
        ):
            file.write_text(content)
            yield
            page = report.read_text("utf-8")
            assert (shown in page, page.count("is out of date")) == (True, shown[0] != ">")

    watching(steps(), file, "--html", report)
    page = report.read_text("utf-8")
    assert (">1250<" in page, "is out of date" in page, "reload" in page) == (True, True, False)


def test_rules_and_form_are_inputs_too(watching, write, tmp_path):
    rules = "format: 1\nrules: {{tr: {{value: {}, source: ours}}}}\n"
    road = design(120).replace(
        "approach_time: 30", "road: {zone_length: 9, users: both, barriers: none}"
    )
    arguments = write("a.yaml", road), "--rules", write("r.yaml", rules.format(1))
    file, out = write("form.xlsx", form({"A1": "{{time_terms.vehicles.tr}}"})), tmp_path / "o.xlsx"

    def steps():
        write("r.yaml", rules.format(4))
        yield
        assert openpyxl.load_workbook(out).active["A1"].value == 4
        file.write_bytes(file.read_bytes()[:999])
        yield
        write("form.xlsx", form({"A1": "{{crossing}}"}))
        yield
        assert openpyxl.load_workbook(out).active["A1"].value == "P1"

    watching(steps(), *arguments, "--form", file, "--xlsx", out)


@pytest.mark.parametrize("locked", ["a.csv", "a.html"])
def test_locked_output_is_written_once_it_is_free(watching, write, tmp_path, monkeypatch, locked):
    file, table, report = write("a.yaml", design(120)), tmp_path / "a.csv", tmp_path / "a.html"
    held = []

    def held_open(name, mode):
        if os.path.basename(name) in held and mode == "r+b":
            raise PermissionError
        return open(name, mode)

    def steps():
        held.append(locked)
        file.write_text(design(150))
        yield
        assert "1250" not in table.read_text("utf-8")
        assert ("[file-locked]" in report.read_text("utf-8")) == (locked == "a.csv")
        held.clear()
        yield
        assert "1250" in table.read_text("utf-8")
        assert "[file-locked]" not in report.read_text("utf-8")

    for module in (files, watch):
        monkeypatch.setattr(module, "open", held_open, raising=False)
    watching(steps(), file, "--csv", table, "--html", report)


def test_output_that_a_reader_holds_is_written_once_it_lets_go(watching, write, being_read):
    file, table, report = write("a.yaml", design(120)), write("a.csv", ""), write("a.html", "")

    def steps():
        being_read.add("a.csv")
        file.write_text(design(150))
        for _ in range(3):
            yield
            page = report.read_text("utf-8")
            assert (">1000<" in page, "is out of date" in page) == (True, True)
        being_read.clear()
        yield
        assert ["1250" in each.read_text("utf-8") for each in (table, report)] == [True, True]

    watching(steps(), file, "--csv", table, "--html", report)


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="a POSIX signal stands in for Ctrl-Break")
def test_ctrl_break_leaves_no_file_behind(write, tmp_path):
    script = "import signal, lp_calc.__main__ as m; signal.SIGBREAK = signal.SIGUSR1; m.main()"
    arguments = write("a.yaml", design(120)), "--html", tmp_path / "a.html", "--watch"
    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, *arguments], cwd=ROOT, **pipes) as process:
        assert any(b"Ctrl-C ends" in line for line in process.stderr)
        process.send_signal(signal.SIGUSR1)
        assert process.wait(60) == 130
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.html", "a.yaml"]


def test_errors_are_never_written_over_an_input(write):
    file = write("a.yaml", "faulty")
    outcome = run(file, "--html", file, "--watch")
    assert (outcome.status, "[overwrites-input]" in outcome.err) == (2, True)
    assert file.read_text() == "faulty"


@pytest.mark.slow
@needs_chromium
def test_open_report_follows_the_watch(write, tmp_path):
    file, report = write("a.yaml", design(120)), tmp_path / "zpráva #1.html"
    command = [sys.executable, "-m", "lp_calc", file, "--html", report, "--watch"]
    pipes = {"stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    with subprocess.Popen(command, cwd=ROOT, **pipes) as process:
        try:
            assert any(b"Ctrl-C ends" in line for line in process.stderr)
            with Page(report) as page:
                page.evaluate("scrollTo(0, 150)")
                for speed, shown in ((150, "1250"), ("fast", "[not-a-number]"), (144, "1200")):
                    file.write_text(design(speed))
                    page.wait_for(f"document.body.innerText.includes('{shown}') && scrollY == 150")
                assert "out of date" not in page.evaluate("document.body.innerText")
                process.send_signal(signal.SIGTERM)
                assert process.wait(60) == 130
                # Perhaps one last look at the ordinary report; after that the page stays.
                page.wait_for("typeof heard == 'undefined' || heard == Infinity")
                page.evaluate("window.marked = performance.now()")
                page.wait_for("window.marked === undefined || performance.now() > marked + 1200")
                assert page.evaluate("'marked' in window")
        finally:
            process.kill()
    assert sorted(each.name for each in tmp_path.iterdir()) == ["a.yaml", report.name]
