"""What Windows does differently, simulated."""

import ctypes
import io
import os
import sys
from types import SimpleNamespace

import pytest

from lp_calc.cli.console import Console, survive_legacy_code_pages
from tests.support import DATA, run

ROUTE = DATA / "route.yaml"


@pytest.mark.parametrize(
    ("is_pipe", "console", "chosen", "expected"),
    [
        (True, 852, "", "cp852"),
        (True, 65001, "", "utf-8"),
        (True, 0, "", "cp1250"),
        (True, 852, "cp1250", "cp1250"),
        (False, 852, "", "cp1250"),
    ],
)
def test_pipe_gets_the_consoles_code_page(tmp_path, is_pipe, console, chosen, expected):
    ours, theirs = os.pipe() if is_pipe else [tmp_path / "out.txt"] * 2
    windows = SimpleNamespace(kernel32=SimpleNamespace(GetConsoleOutputCP=lambda: console))
    with open(theirs, "w", encoding="cp1250") as out, pytest.MonkeyPatch.context() as patch:
        patch.setattr(ctypes, "windll", windows, raising=False)
        patch.setattr(sys, "platform", "win32")
        patch.setattr(sys, "stdout", out)
        patch.setattr(sys, "stderr", io.StringIO())
        patch.setenv("PYTHONIOENCODING", chosen)
        patch.delenv("PYTHONUTF8", raising=False)
        survive_legacy_code_pages()
        Console("cs").out("Přejezd u Žďáru")
    with open(ours, "rb") as written:
        assert written.read().strip() == "Přejezd u Žďáru".encode(expected)


def test_drive_on_which_every_inode_is_0(write, tmp_path, monkeypatch):
    route, old = write("a.yaml", ROUTE.read_bytes()), write("a.csv", "old")
    (tmp_path / "share").mkdir()
    os.link(route, tmp_path / "share" / "A.YAML")  # the same file, reached by another way
    true_stat = os.stat

    def stat(*arguments, **options):
        kind, (fields, more) = true_stat(*arguments, **options).__reduce__()
        return kind((fields[0], 0, *fields[2:]), more)

    monkeypatch.setattr(os, "stat", stat)
    assert run(route, "--csv", old, "--html", write("a.html", "old")).status == 0
    assert "P4711" in old.read_text("utf-8")
    for same in (route, tmp_path / "share" / "A.YAML"):
        assert "[overwrites-input]" in run(route, "--csv", same).err


@pytest.mark.parametrize("name", ["a.html", "a.csv"])
def test_reader_of_one_output_leaves_all_as_they_were(write, tmp_path, being_read, name):
    options = "--html", write("a.html", "old"), "--csv", write("a.csv", "old")
    being_read.add(name)
    outcome = run(ROUTE, "--xlsx", tmp_path / "new.xlsx", *options)
    assert (outcome.status, f"{name}: error [file-locked]" in outcome.err) == (2, True)
    left = {file.name: file.read_text() for file in tmp_path.iterdir()}
    assert left == {"a.html": "old", "a.csv": "old"}
