"""A full disk or Ctrl-C leaves every file as it was, or all of them new."""

import errno
import os

import pytest

from lp_calc.output.writers.files import create, save
from tests.support import DATA, run


def contents(folder):
    return {each.name: each.read_bytes() for each in folder.iterdir()}


@pytest.mark.parametrize("is_after", [False, True])
@pytest.mark.parametrize("step", [1, 2, 3])
def test_ctrl_c_while_outputs_are_put_in_place(step, is_after, write, tmp_path, monkeypatch):
    files = [write("a", "old"), tmp_path / "b", write("c", "old")]
    old, calls, replace = contents(tmp_path), [], os.replace

    def interrupted(source, target):
        calls.append(target)
        if len(calls) != step or is_after:
            replace(source, target)
        if len(calls) == step:
            raise KeyboardInterrupt

    monkeypatch.setattr(os, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        save([(str(each), b"new") for each in files])
    is_done = (step, is_after) == (3, True)
    assert contents(tmp_path) == (dict.fromkeys("abc", b"new") if is_done else old)


def failing(error):
    def fail(_):
        raise error

    return fail


@pytest.mark.parametrize("command", [["init", "station"], ["convert", DATA / "route.yaml"]])
def test_full_disk_leaves_no_new_file(command, tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(OSError(errno.ENOSPC, "No space left on device")))
    outcome = run(*command, tmp_path / "a.yaml")
    assert (outcome.status, "[cannot-write]" in outcome.err, contents(tmp_path)) == (2, True, {})


def test_ctrl_c_leaves_no_new_file(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "fsync", failing(KeyboardInterrupt()))
    with pytest.raises(KeyboardInterrupt):
        create(str(tmp_path / "a"), b"new")
    assert contents(tmp_path) == {}
