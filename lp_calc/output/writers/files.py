"""Saves outputs so that a failure leaves every old file whole."""

import os
import stat
from collections.abc import Iterable, Sequence
from contextlib import suppress
from shutil import copy2

from lp_calc.core.notices import InputError, Where, notice


def check_targets(outputs: Iterable[str], inputs: Iterable[str]) -> None:
    """An output never overwrites an input, or another output, by whatever name it is reached."""
    taken = list(inputs)
    for output in outputs:
        if any(_same_file(output, other) for other in taken):
            raise InputError(notice("error.overwrites-input", Where(output)))
        taken.append(output)


def save(files: Sequence[tuple[str, bytes]]) -> None:
    """All or none. Each is written beside its target first, and only then put in place."""
    scraps: list[str] = []
    staged: dict[str, str] = {}
    replaced: list[tuple[str, str | None]] = []  # each target, with a copy of what it was
    file = ""

    def beside(target: str) -> str:
        scraps.append(os.path.join(os.path.dirname(target), f".lpcalc-{os.urandom(6).hex()}"))
        return scraps[-1]

    try:
        for file, content in files:
            target = os.path.realpath(file)
            mode, staged[file] = _mode_to_keep(target), beside(target)
            _write(staged[file], content, mode)
        for left, file in zip(range(len(staged), 0, -1), staged, strict=True):
            target = os.path.realpath(file)
            # On Windows a mere reader of the next file is enough to stop its replacement.
            old = copy2(target, beside(target)) if left > 1 and os.path.exists(target) else None
            replaced.append((target, old))
            os.replace(staged[file], target)
    except BaseException as error:  # Ctrl-C too
        if any(map(os.path.exists, staged.values())):  # else all are in place
            begun = zip(replaced, staged.values(), strict=False)
            _put_back([each for each, new in begun if not os.path.exists(new)])
        if isinstance(error, OSError):
            raise write_error(file, error) from None
        raise
    finally:
        for scrap in scraps:
            with suppress(OSError):
                os.remove(scrap)


def can_replace(file: str) -> bool:
    try:
        _mode_to_keep(file)
        os.replace(file, file)  # changes nothing, but Windows refuses it while the file is open
    except (OSError, InputError):
        return False
    return True


def create(file: str, content: bytes) -> None:
    """Writes a new file whole or not at all, and never an existing one."""
    try:
        with open(file, "xb"):  # holds the name, since a rename would replace another's file
            pass
    except FileExistsError:
        raise InputError(notice("error.file-exists", Where(file))) from None
    except OSError as error:
        raise write_error(file, error) from None
    try:
        save([(file, content)])
    except BaseException:
        with suppress(OSError):
            os.remove(file)
        raise


def write_error(file: str, error: OSError) -> InputError:
    if isinstance(error, PermissionError):
        return InputError(notice("error.file-locked", Where(file)))
    return InputError(notice("error.cannot-write", Where(file), cause=error.strerror))


def _write(file: str, content: bytes, mode: int | None) -> None:
    with open(file, "xb") as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())
    if mode is not None:
        os.chmod(file, mode)


def _put_back(replaced: list[tuple[str, str | None]]) -> None:
    for target, old in replaced:
        with suppress(OSError):
            if old:
                os.replace(old, target)
            else:
                os.remove(target)


def _mode_to_keep(target: str) -> int | None:
    if not os.path.exists(target):
        return None
    mode = os.stat(target).st_mode
    if not stat.S_ISREG(mode):  # a folder or a device must not be replaced
        raise InputError(notice("error.not-a-file", Where(target)))
    # Fails now, before anything is replaced, if Excel holds the file or it is read-only.
    with open(target, "r+b"):
        return stat.S_IMODE(mode)


def _same_file(a: str, b: str) -> bool:
    paths = [os.path.normcase(os.path.realpath(each)) for each in (a, b)]
    if paths[0] == paths[1]:
        return True
    return os.path.exists(a) and os.path.exists(b) and _identity(paths[0]) == _identity(paths[1])


def _identity(path: str) -> tuple[object, ...]:
    """Some network drives give every file the inode 0. Its name then has to stand in."""
    status = os.stat(path)
    name = status.st_ino or os.path.basename(path).lower()
    return status.st_dev, name, status.st_size, status.st_mtime_ns
