"""Saves outputs so that a failure leaves every old file whole."""

import os
import stat
from collections.abc import Iterable, Sequence
from contextlib import suppress

from lp_calc.core.notices import InputError, Where, notice


def check_targets(outputs: Iterable[str], inputs: Iterable[str]) -> None:
    """An output never overwrites an input, or another output, by whatever name it is reached."""
    taken = list(inputs)
    for output in outputs:
        if any(_same_file(output, other) for other in taken):
            raise InputError(notice("error.overwrites-input", Where(output)))
        taken.append(output)


def save(files: Sequence[tuple[str, bytes]]) -> None:
    """Every file is written beside its target first, and only then are they put in place."""
    staged: dict[str, str] = {}
    file = ""
    try:
        for file, content in files:
            target = os.path.realpath(file)
            mode = _mode_to_keep(target)
            staged[file] = os.path.join(os.path.dirname(target), f".lpcalc-{os.urandom(6).hex()}")
            with open(staged[file], "xb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            if mode is not None:
                os.chmod(staged[file], mode)
        for file, temporary in staged.items():
            os.replace(temporary, os.path.realpath(file))
    except OSError as error:
        raise write_error(file, error) from None
    finally:
        for temporary in staged.values():
            with suppress(OSError):
                os.remove(temporary)


def create(file: str, content: bytes) -> None:
    """Writes a new file, and never an existing one."""
    try:
        with open(file, "xb") as stream:
            stream.write(content)
    except FileExistsError:
        raise InputError(notice("error.file-exists", Where(file))) from None
    except OSError as error:
        raise write_error(file, error) from None


def write_error(file: str, error: OSError) -> InputError:
    if isinstance(error, PermissionError):
        return InputError(notice("error.file-locked", Where(file)))
    return InputError(notice("error.cannot-write", Where(file), cause=error.strerror))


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
    if os.path.exists(a) and os.path.exists(b):
        return os.path.samefile(a, b)
    return os.path.normcase(os.path.realpath(a)) == os.path.normcase(os.path.realpath(b))
