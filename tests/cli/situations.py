"""Errors that no small text file in broken/ can show: the arguments that cause each."""

import builtins
import os

from tests.support import CASES

ROUTE = CASES / "one-switch.yaml"


def locked(write, monkeypatch):
    """Windows refuses to open a workbook that Excel holds."""
    file, real_open = write("open.xlsx", "old"), builtins.open

    def refusing(name, mode="r", *arguments, **options):
        if name == os.path.realpath(file) and mode != "rb":
            raise PermissionError(13, "Permission denied")
        return real_open(name, mode, *arguments, **options)

    monkeypatch.setattr(builtins, "open", refusing)
    return ROUTE, "--xlsx", file


SITUATIONS = {
    "file-exists": lambda write, _: ("init", "route", write("mine.yaml", "mine")),
    "file-locked": locked,
    "cannot-write": lambda write, _: (ROUTE, "--csv", write("a", "") / "b.csv"),
    "not-a-file": lambda write, _: (ROUTE, "--csv", write("a", "").parent),
    "overwrites-input": lambda write, _: (
        file := write("a.yaml", ROUTE.read_text()),
        "--html",
        file,
    ),
    "option-alone": lambda write, _: (ROUTE, "--no-annex"),
    "usage": lambda write, _: (ROUTE, "--explane"),
    "unknown-command": lambda write, _: ("rulse",),
    "nothing-selected": lambda write, _: (ROUTE, "--crossing", "P2"),
    "unknown-rule-set": lambda write, _: (ROUTE, "--rules", "on-sight"),
}
