"""How every subcommand ends: files first, then standard output, then the messages."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from lp_calc.cli.console import Console
from lp_calc.core.notices import Notice
from lp_calc.messages import msg
from lp_calc.writing.document import Block, Sheet, Table


class Outputs:
    """Each output is given as a function, so that only those asked for are built or imported."""

    def __init__(self, console: Console, inputs: Iterable[str]) -> None:
        self._console = console
        self._inputs = list(inputs)
        self._files: list[tuple[str, bytes]] = []

    def xlsx(self, file: str | None, sheets: Callable[[], Sequence[Sheet]]) -> None:
        if file is not None:
            from lp_calc.writing.workbook import to_workbook

            self._console.working_on(file)
            self.add(file, to_workbook(sheets(), self._console.language))

    def html(self, file: str | None, blocks: Callable[[], Iterable[Block]]) -> None:
        if file is not None:
            from lp_calc.writing.html import to_html

            self._console.working_on(file)
            self.add(file, to_html(blocks(), self._console.language))

    def csv(self, file: str | None, table: Callable[[], Table]) -> None:
        if file is not None:
            from lp_calc.writing.data import to_csv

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
            from lp_calc.writing.files import check_targets, save

            check_targets([file for file, _ in self._files], self._inputs)
            save(self._files)
        if isinstance(shown, dict):
            from lp_calc.writing.data import to_json

            console.out(to_json(shown))
        elif shown is not None:
            console.show(shown)
        console.notices([*warnings, *findings])
        for file, _ in self._files:
            console.err(msg("note.written", file=file))
        return 1 if findings else 0
