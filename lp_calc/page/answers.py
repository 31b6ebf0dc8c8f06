"""The shell's requests, answered as plain data with every text already in the user's language."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeAlias

from lp_calc.core.notices import InputError, Log
from lp_calc.core.source import Source
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views.crossing_sheet import drawn_on_sheet
from lp_calc.output.views.report import Report
from lp_calc.output.writers.document import Progress, Wording, text
from lp_calc.output.writers.html import to_html
from lp_calc.page.desk import Desk, Role
from lp_calc.page.recognising import kind_of
from lp_calc.page.tabs import Choices, Output, Tab, tab_of
from lp_calc.page.verdict import Verdict
from lp_calc.texts import Language, msg, render

Data: TypeAlias = dict[str, Any]


class Answers:
    def __init__(self, folder: str, progress: Progress = iter) -> None:
        self._desk = Desk(Path(folder), progress)

    def to(self, request: Data) -> Data:
        """A request holds all that its answer rests on, so the two can never be out of step.

        It has the designer's `choices`, and one of these as its `job`:

        - `recognise` gives the kind of its `file`.
        - `starter` gives the starter workbook of its `kind`.
        - `show` gives a `tab` for the `files` by role, and `judge` only that tab's state.
        - `short` gives the sheet for what is `typed` in the short form, under the `files`' rules.

        With the number of one of its outputs as `save`, `show` or `short` gives that file.
        """
        job, choices = request["job"], Choices(**request["choices"])
        if job == "recognise":
            return _recognised(_source(request["file"]), choices.language)
        if job == "starter":
            return _starter(request["kind"], choices.language)
        files = {role: _source(each) for role, each in request["files"].items()}
        self._desk.lay(files)
        try:
            if job == "short":
                return self._short(request["typed"], files, choices.language, "save" in request)
            tab = tab_of(request["tab"], self._desk, choices)
            if job == "judge":
                return {"state": tab.verdict.state(choices.language)}
            return self._tab(tab, choices.language, request.get("save"))
        except InputError as error:
            return _judged(Verdict.of_failure(error), choices.language)

    def _tab(self, tab: Tab, language: Language, save: int | None) -> Data:
        outputs = list(self._outputs(tab, language))
        if save is not None:
            output, stem = outputs[save], self._desk.file(tab.role).stem
            name = f"{stem}-{output.name.text(language)}.{output.ending}"
            return {"name": name, "content": output.content()}
        shown = tab.shown or tab.blocks
        return {
            "html": to_html(shown(), language, self._desk.progress).decode() if shown else "",
            "outputs": [each.label.text(language) for each in outputs],
            "crossings": list(tab.crossings),
            **_judged(tab.verdict, language),
        }

    def _outputs(self, tab: Tab, language: Language) -> Iterator[Output]:
        yield from tab.workbooks
        if blocks := tab.blocks:
            label, progress = msg("page.save-html"), self._desk.progress
            yield Output(label, tab.name, "html", lambda: to_html(blocks(), language, progress))
        if data := tab.data:
            yield Output(msg("page.save-json"), tab.name, "json", lambda: _json(data()))

    def _short(
        self, typed: dict[str, str], files: dict[Role, Source], language: Language, save: bool
    ) -> Data:
        from lp_calc.page.short_form import ShortForm

        form = ShortForm(typed, self._desk.rules(), language)
        beside = {"fields": _by_field(form.log, language)}
        if not form.is_complete:
            return {**beside, "missing": form.missing, **_judged(Verdict(), language)}
        # A workbook holds the time at which it was made, so it is made once.
        design = self._desk.kept("short", form.workbook, also=(language, *typed.items()))
        if save:
            return {"name": design.name, "content": design.content}
        self._desk.lay({**files, "design": design})
        result = self._desk.result()
        result.require_crossing()
        # The designer has not seen the workbook's cells, and what is `unusual` is by its field.
        findings, warnings = (
            [replace(each, where=None) for each in notices if each.code != "unusual"]
            for notices in (result.findings, result.warnings)
        )
        warnings += (replace(each, where=None) for each in form.log.warnings)
        sheet = Report(result).blocks(first_pages=False, with_annex=False)
        return {
            **beside,
            "html": to_html(sheet, language).decode(),
            "figures": _figures(result, language),
            "outputs": [msg("page.save-design").text(language)],
            **_judged(Verdict(findings=findings, warnings=warnings), language),
        }


def _source(file: Data) -> Source:
    return Source(file["name"], bytes(file["content"]))


def _judged(verdict: Verdict, language: Language) -> Data:
    return {"state": verdict.state(language), **verdict.notices(language)}


def _recognised(source: Source, language: Language) -> Data:
    try:
        return {"kind": kind_of(source) or "", "isReadable": True, "reason": ""}
    except InputError as error:
        # To be told to save a drawing as UTF-8 helps nobody.
        reasons = (e for e in error.errors if e.code != "not-text" or b"\0" not in source.content)
        reason = " ".join(text(Wording(each), language) for each in reasons)
        return {"kind": "", "isReadable": False, "reason": reason}


def _by_field(log: Log, language: Language) -> Data:
    return {
        each.where.file: {"severity": severity, "text": text(Wording(each), language)}
        for severity, notices in (("warning", log.warnings), ("error", log.errors))
        for each in notices
        if each.where
    }


def _figures(result: Result, language: Language) -> list[dict[str, str]]:
    """The answer in brief: for each direction, Lp and where it begins."""
    return [
        {
            "direction": each.direction,
            "lp": render(each.lp_m, language),
            "km": render(each.strike_in_km * 1000, language, "km"),
        }
        for each in drawn_on_sheet(result.approaches)
    ]


def _json(data: Data) -> bytes:
    from lp_calc.output.writers.data import to_json

    return f"{to_json(data)}\n".encode()


def _starter(kind: str, language: Language) -> Data:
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
