"""`--watch`: calculates again whenever an input is saved, until Ctrl-C.

The files are polled by name. That sees an editor's rename-and-replace and a network drive alike,
where the system's own notifications do not.
"""

import os
import signal
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import NoReturn

from lp_calc.cli.console import Console
from lp_calc.core.notices import InputError, Notice
from lp_calc.output.writers.files import can_replace, check_targets
from lp_calc.output.writers.live_page import LivePage
from lp_calc.texts import msg

_PAUSE_S = 0.2


def watch(
    console: Console,
    once: Callable[[], object],
    *,
    inputs: Iterable[str | None],
    outputs: Iterable[str | None],
    report: str | None,
) -> NoReturn:
    """`once` calculates, and writes the `outputs` and the `report`."""
    watched = [file for file in inputs if file]
    page = LivePage(report, console.language) if report else None
    check_targets(filter(None, [*outputs, report, page.beacon if page else None]), watched)
    before: object = None
    with _ended_tidily(page):
        while True:
            # Taken first, so that a file saved during the calculation counts as changed.
            state = _state(watched)
            errors = _run(console, once, page)
            console.err(msg("watch.waiting", time=time.strftime("%H:%M:%S")))
            held = [e for e in errors if e.where and e.code in ("file-locked", "unreadable")]
            if (state, errors) == before:
                # What fails again though it is free is not held by a program after all.
                held = [each for each in held if not _is_free(each)]
            before = state, errors
            _wait(watched, state, held)


def _run(console: Console, once: Callable[[], object], page: LivePage | None) -> Sequence[Notice]:
    errors: tuple[Notice, ...] = ()
    try:
        once()
    except InputError as error:
        console.notices(error.warnings)
        errors = error.errors
    try:
        if page:
            page.show(errors)
    except InputError as error:
        errors = tuple(dict.fromkeys((*errors, *error.errors)))
    console.notices(errors)
    return errors


def _wait(files: list[str], calculated: object, held: list[Notice]) -> None:
    """Until the files have changed and come to rest, or what was held is free."""
    previous = calculated
    while True:
        time.sleep(_PAUSE_S)
        state = _state(files)
        is_free = bool(held) and all(map(_is_free, held))
        if state == previous and (state != calculated or is_free):
            return
        previous = state


def _state(files: list[str]) -> list[tuple[int, ...] | None]:
    return [_stamp(file) for file in files]


def _stamp(file: str) -> tuple[int, ...] | None:
    try:
        status = os.stat(file)
    except OSError:
        return None
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _is_free(error: Notice) -> bool:
    """Whether the program that held the error's file has let go."""
    file = error.where.file if error.where else ""
    if error.code == "file-locked":
        return can_replace(file)
    try:
        with open(file, "rb"):
            return True
    except OSError:
        return False


@contextmanager
def _ended_tidily(page: LivePage | None) -> Iterator[None]:
    """A closed terminal, `kill` and Windows' Ctrl-Break end the watch as Ctrl-C does."""
    names = ("SIGTERM", "SIGHUP", "SIGBREAK")
    endings = [getattr(signal, name) for name in names if hasattr(signal, name)]
    endings = [each for each in endings if signal.getsignal(each) == signal.SIG_DFL]
    for each in endings:
        signal.signal(each, signal.default_int_handler)
    try:
        yield
    finally:
        try:
            if page:
                page.close()
        finally:
            for each in endings:
                signal.signal(each, signal.SIG_DFL)
