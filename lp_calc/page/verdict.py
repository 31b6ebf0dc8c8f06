"""A tab's state and its notices, as the shell shows them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

from lp_calc.core.notices import InputError, Notice
from lp_calc.output.writers.document import Wording, printable, text
from lp_calc.texts import Language, Message, msg

# From the worst. `absent` is a tab that has nothing to judge, and is not counted.
TabState: TypeAlias = Literal["error", "finding", "warning", "none", "absent"]
_MOST_ERRORS = 200  # thousands come from one cause


class Verdict(NamedTuple):
    errors: Sequence[Notice] = ()
    findings: Sequence[Notice] = ()
    warnings: Sequence[Notice] = ()
    caveats: Sequence[Message] = ()  # what needs attention, though it is no notice
    absent: Message | None = None  # why there is nothing to judge

    @classmethod
    def of_failure(cls, error: InputError) -> "Verdict":
        return cls(error.errors, warnings=error.warnings)

    @property
    def level(self) -> TabState:
        if self.errors or self.findings:
            return "error" if self.errors else "finding"
        if self.warnings or self.caveats:
            return "warning"
        return "absent" if self.absent else "none"

    def state(self, language: Language) -> dict[str, str]:
        """For the tab's label."""
        parts = [
            *([self.absent] if self.absent else []),
            *self.caveats,
            *([msg("page.errors", count=len(self.errors))] if self.errors else []),
            *([msg("page.findings", count=len(self.findings))] if self.findings else []),
            *([msg("page.warnings", count=len(self.warnings))] if self.warnings else []),
        ]
        words = " · ".join(each.text(language) for each in parts or [msg("page.sound")])
        return {"level": self.level, "text": words}

    def notices(self, language: Language) -> dict[str, Any]:
        shown = *self.errors[:_MOST_ERRORS], *self.findings, *self.warnings
        more = len(self.errors) - _MOST_ERRORS
        return {
            "notices": [_row(each, language) for each in shown],
            "more": msg("note.more-errors", count=more).text(language) if more > 0 else "",
        }


def _row(notice: Notice, language: Language) -> dict[str, str]:
    where, file = notice.where, Path(notice.where.file if notice.where else "")
    place: Message | str = ""
    if where and where.line and where.sheet:
        place = where.cell or msg("page.row", row=where.line)
    elif where and where.line:
        place = msg("page.line", line=where.line)
    # A file that is being followed can turn into another kind. The reader would name a command.
    wording = msg("page.other-kind") if notice.code == "other-kind" else Wording(notice)
    return {
        "severity": notice.severity,
        "kind": msg(f"severity.{notice.severity}").text(language),
        "role": file.parent.name,
        "file": printable(file.name),
        "place": ", ".join(text(each, language) for each in (where and where.sheet, place) if each),
        "text": text(wording, language),
        "code": notice.code,
    }
