"""The shell's requests, answered as plain data with every text already in the user's language."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from lp_calc.core.notices import InputError, Notice
from lp_calc.core.source import Source
from lp_calc.output.writers.document import Wording, printable, text
from lp_calc.output.writers.html import to_html
from lp_calc.page.desk import Desk
from lp_calc.page.tabs import TABS, Output, Tab
from lp_calc.texts import Language, Message, msg

_MOST_ERRORS = 200  # thousands come from one cause


class Answers:
    def __init__(self, folder: str) -> None:
        self._desk = Desk(Path(folder))

    def to(self, request: dict[str, Any]) -> dict[str, Any]:
        """A request holds all that its answer rests on, so the two can never be out of step.

        It has a `language`, and either a `starter`, or the `files` by role, a `tab` and its
        `option`. With the number of one of the tab's outputs as `save`, the answer is that file.
        """
        language = request["language"]
        if "starter" in request:
            return _starter(request["starter"], language)
        files = request["files"].items()
        self._desk.lay({role: Source(each["name"], bytes(each["content"])) for role, each in files})
        try:
            tab = TABS[request["tab"]](self._desk, language, request["option"])
            outputs = _outputs(tab, language)
            if "save" in request:
                return self._file(outputs[request["save"]], language)
            return {
                "html": to_html(tab.blocks, language).decode(),
                "outputs": [each.label.text(language) for each in outputs],
                **_notices([], tab.findings, tab.warnings, language, tab.caveat),
            }
        except InputError as error:
            return _notices(error.errors, [], error.warnings, language)

    def _file(self, output: Output, language: Language) -> dict[str, Any]:
        name = f"{self._desk.file('design').stem}-{output.name.text(language)}.{output.ending}"
        return {"name": name, "content": output.content()}


def _outputs(tab: Tab, language: Language) -> list[Output]:
    html = Output(msg("page.save-html"), tab.name, "html", lambda: to_html(tab.blocks, language))
    if (data := tab.data) is None:
        return [*tab.workbooks, html]
    json = Output(msg("page.save-json"), tab.name, "json", lambda: _json(data()))
    return [*tab.workbooks, html, json]


def _json(data: dict[str, Any]) -> bytes:
    from lp_calc.output.writers.data import to_json

    return f"{to_json(data)}\n".encode()


def _starter(kind: str, language: Language) -> dict[str, Any]:
    from lp_calc.output.design_files.starters import starter_workbook
    from lp_calc.output.office_form.starter import starter_form

    name = {
        "station": msg("page.name-station"),
        "route": msg("page.name-route"),
        "rules": msg("page.name-rules"),
        "form": msg("page.name-form"),
    }[kind]
    content = starter_form(language) if kind == "form" else starter_workbook(kind, language)
    return {"name": f"{name.text(language)}.xlsx", "content": content}


def _notices(
    errors: Sequence[Notice],
    findings: Sequence[Notice],
    warnings: Sequence[Notice],
    language: Language,
    caveat: Message | None = None,
) -> dict[str, Any]:
    counts = [
        *([caveat] if caveat else []),
        *([msg("page.errors", count=len(errors))] if errors else []),
        *([msg("page.findings", count=len(findings))] if findings else []),
        *([msg("page.warnings", count=len(warnings))] if warnings else []),
    ]
    more = len(errors) - _MOST_ERRORS
    return {
        "verdict": " · ".join(each.text(language) for each in counts or [msg("page.no-notices")]),
        "worst": "error" if errors or findings else "warning" if counts else "none",
        "notices": [
            _row(each, language) for each in (*errors[:_MOST_ERRORS], *findings, *warnings)
        ],
        "more": msg("note.more-errors", count=more).text(language) if more > 0 else "",
    }


def _row(notice: Notice, language: Language) -> dict[str, str]:
    where, file = notice.where, Path(notice.where.file if notice.where else "")
    place: Message | str = ""
    if where and where.line and where.sheet:
        place = where.cell or msg("page.row", row=where.line)
    elif where and where.line:
        place = msg("page.line", line=where.line)
    return {
        "severity": notice.severity,
        "kind": msg(f"severity.{notice.severity}").text(language),
        "role": file.parent.name,
        "file": printable(file.name),
        "place": ", ".join(text(each, language) for each in (where and where.sheet, place) if each),
        "text": text(Wording(notice), language),
        "code": notice.code,
    }
