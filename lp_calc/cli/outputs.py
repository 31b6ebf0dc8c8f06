"""How every subcommand ends: files first, then standard output, then the messages."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from lp_calc.cli.console import Console
from lp_calc.core.notices import Notice
from lp_calc.output.writers.document import Block, OutputSheet, Progress, Table
from lp_calc.texts import msg

# Shorter ones take less than half a second.
_LONG_WORKBOOK = 5000  # rows
_LONG_REPORT = 200  # blocks


class Outputs:
    """Each output is given as a function, so that only those asked for are built or imported."""

    def __init__(self, console: Console, inputs: Iterable[str]) -> None:
        self._console = console
        self._inputs = list(inputs)
        self._files: list[tuple[str, bytes]] = []

    def xlsx(self, file: str | None, sheets: Callable[[], Sequence[OutputSheet]]) -> None:
        if file is not None:
            from lp_calc.output.writers.xlsx.sheets import to_workbook

            progress = self._progress(file, _LONG_WORKBOOK)
            self.add(file, to_workbook(sheets(), self._console.language, progress))

    def html(self, file: str | None, blocks: Callable[[], Iterable[Block]]) -> None:
        if file is not None:
            from lp_calc.output.writers.html import to_html

            progress = self._progress(file, _LONG_REPORT)
            self.add(file, to_html(blocks(), self._console.language, progress))

    def csv(self, file: str | None, table: Callable[[], Table]) -> None:
        if file is not None:
            from lp_calc.output.writers.data import to_csv

            self.add(file, to_csv(table(), self._console.language))

    def add(self, file: str, content: bytes) -> None:
        self._files.append((file, content))

    def finish(
        self,
        shown: Iterable[Block] | dict[str, Any] | None,
        findings: Sequence[Notice] = (),
        warnings: Sequence[Notice] = (),
    ) -> int:
        """Shows a document as text, or data as JSON. Returns the exit status."""
        console = self._console
        if self._files:
            from lp_calc.output.writers.files import check_targets, save

            check_targets([file for file, _ in self._files], self._inputs)
            save(self._files)
        if isinstance(shown, dict):
            from lp_calc.output.writers.data import to_json

            console.out(to_json(shown))
        elif shown is not None:
            console.show(shown)
        console.notices([*warnings, *findings])
        for file, _ in self._files:
            console.err(msg("note.written", file=file))
        return 1 if findings else 0

    def _progress(self, file: str, least: int) -> Progress:
        return partial(self._console.progress, label=msg("note.writing", file=file), least=least)
