"""Standard output and standard error, in the user's language and in any code page."""

import codecs
import errno
import io
import os
import stat
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any
from unicodedata import normalize

import click

from lp_calc.core.notices import InputError, Notice, notice
from lp_calc.output.writers.document import Block, text
from lp_calc.output.writers.terminal import to_text
from lp_calc.texts import LANGUAGES, Language, Message, msg

_IN_ASCII = {
    "×": "*",
    "−": "-",
    "–": "-",
    "≈": "~",
    "→": "->",
    "≥": ">=",
    "√": "sqrt",
    "Σ": "sum ",
    "„": '"',
    "“": '"',
    "”": '"',
    "‰": "permille",
    "●": "o",
    "·": "-",
    "—": "-",
    "≤": "<=",
    "←": "<-",
}
_LONG_RUN = 3000  # paths; fewer take less than a second
_CALCULATING = msg("note.progress")
_MOST_NOTICES = 200


def language_from(arguments: Sequence[str]) -> Language:
    """Read before click parses anything, since help and usage errors need it too."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    stated = [word for flag, word in pairwise(words) if flag == "--lang"]
    settings = [os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG")]
    chosen = next(filter(None, [*reversed(stated), *settings]), None)
    if not chosen:  # Windows has none of these variables, and calls the locale `Czech_Czechia`
        import locale

        chosen = locale.setlocale(locale.LC_CTYPE)
    return LANGUAGES[chosen.lower().startswith(("cs", "czech"))]


def survive_legacy_code_pages() -> None:
    codecs.register_error("lpcalc", _nearest_ascii)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=_encoding_of_pipe(stream), errors="lpcalc")


def _encoding_of_pipe(stream: io.TextIOWrapper) -> str | None:
    """`more` and PowerShell read the console's code page, 852, where Python would write 1250."""
    is_chosen = os.environ.get("PYTHONIOENCODING") or os.environ.get("PYTHONUTF8") == "1"
    if sys.platform == "win32" and not is_chosen:
        import ctypes

        with suppress(OSError, LookupError):  # with no console the code page is 0
            if stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode):
                return codecs.lookup(f"cp{ctypes.windll.kernel32.GetConsoleOutputCP()}").name
    return None


def _nearest_ascii(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    letters = error.object[error.start : error.end]
    plain = (
        _IN_ASCII.get(c) or normalize("NFKD", c).encode("ascii", "ignore").decode() for c in letters
    )
    return "".join(each or "?" for each in plain), error.end


class Console:
    def __init__(self, language: Language) -> None:
        self.language = language

    def out(self, content: str) -> None:
        self._write(content, err=False)

    def err(self, message: Message) -> None:
        self._write(text(message, self.language), err=True)

    def show(self, blocks: Iterable[Block]) -> None:
        self.out(to_text(blocks, self.language))

    def notices(self, notices: Sequence[Notice]) -> None:
        # Findings are never cut short. Thousands of errors come from one cause.
        is_error = bool(notices) and notices[0].severity == "error"
        shown = notices[:_MOST_NOTICES] if is_error else notices
        for each in shown:
            colour = "yellow" if each.severity == "warning" else "red"
            self._write(click.style(text(each, self.language), fg=colour), err=True)
        if len(shown) < len(notices):
            self.err(msg("note.more-errors", count=len(notices) - len(shown)))

    def progress(
        self, items: Sequence[Any], label: Message = _CALCULATING, least: int = _LONG_RUN
    ) -> Iterator[Any]:
        """With a bar on a terminal, if there are at `least` so many items."""
        if len(items) < least or not sys.stderr.isatty():
            yield from items
            return
        shown, steps = text(label, self.language), len(items) // 100 + 1
        with click.progressbar(items, label=shown, file=sys.stderr, update_min_steps=steps) as bar:
            yield from bar

    def _write(self, content: str, *, err: bool) -> None:
        try:
            click.echo(content, err=err)
        except OSError as error:
            # The reader has gone, as `head` does. The run goes on to its true exit status.
            os.dup2(os.open(os.devnull, os.O_WRONLY), (sys.stderr if err else sys.stdout).fileno())
            # Windows reports a closed pipe as an invalid argument.
            if not err and error.errno not in (errno.EPIPE, errno.EINVAL):
                raise InputError(notice("error.cannot-write", cause=error.strerror)) from None
