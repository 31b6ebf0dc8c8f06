"""What each tab shows and saves: the same views as its command's.

Making a tab calculates, which gives its verdict. Its document is made only when it is wanted.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from lp_calc import api
from lp_calc.core.exact import Exact
from lp_calc.core.notices import InputError, Log, Where
from lp_calc.engine.ssp.check import SspCheck
from lp_calc.output.views.report import Report
from lp_calc.output.writers.document import Block, OutputSheet, Paragraph
from lp_calc.output.writers.sections import notices_section, title_block
from lp_calc.page.desk import Desk, Role
from lp_calc.page.verdict import Verdict
from lp_calc.reading.parsing.values import Quantity
from lp_calc.texts import Language, Message, msg

_LENGTH = Quantity("m", most=5000, zero=True)


class Choices(NamedTuple):
    """What the designer has set on the page, beside the files."""

    language: Language
    reach: str = str(api.DETECTOR_REACH)
    tolerance: str = "0"
    everything: bool = False
    # Of the report: `overview`, `sheets`, `whole`, or the `sheet` of `crossing`.
    part: str = "overview"
    crossing: str = ""


@dataclass(frozen=True)
class Output:
    """A file that is made only when it is asked for."""

    label: Message
    name: Message  # what follows the design's name in the file's
    ending: str
    content: Callable[[], bytes]


@dataclass(frozen=True)
class Tab:
    name: Message  # as in an Output
    verdict: Verdict
    blocks: Callable[[], Iterable[Block]] | None  # its document
    data: Callable[[], dict[str, Any]] | None = None
    workbooks: Sequence[Output] = ()
    shown: Callable[[], Iterable[Block]] | None = None  # where that is only a part of the document
    crossings: Sequence[str] = ()
    role: Role = "design"  # of the file after which its outputs are named


_NOT_GIVEN = Tab(msg("page.not-given"), Verdict(absent=msg("page.not-given")), None)


def report(desk: Desk, choices: Choices) -> Tab:
    def sheets() -> Sequence[OutputSheet]:
        from lp_calc.output.views.crossing_workbook import crossing_workbook

        return crossing_workbook(result)

    def shown() -> Iterable[Block]:
        if choices.part == "whole":
            return parts.blocks()
        if choices.part == "sheets" and parts.crossings:
            return parts.blocks(first_pages=False, with_annex=False)
        if choices.part == "sheet" and choices.crossing in parts.crossings:
            return parts.blocks([choices.crossing], first_pages=False, with_annex=False)
        return parts.blocks([], with_annex=False)

    result, check = desk.result(), None
    with suppress(InputError):  # its own tab tells of that, and the sheets say "not checked"
        check = _ssp_check(desk, choices) if "ssp" in desk else None
    parts = desk.kept(
        "report",
        lambda: Report(result, ssp=check, everything=choices.everything),
        "design",
        "ssp",
        also=(choices.tolerance, choices.everything),
    )
    workbooks = [_workbook(msg("page.name-table"), sheets, choices.language)]
    verdict = Verdict(findings=result.findings, warnings=result.warnings)
    if "form" in desk:
        try:
            filled = desk.kept(
                "form",
                lambda: api.fill_form(result, desk.file("form"), choices.language, ssp=check),
                *("design", "form", "ssp"),
                also=(choices.language, choices.tolerance),
            )
        except InputError as error:
            verdict = verdict._replace(errors=error.errors)
        else:
            verdict = verdict._replace(warnings=(*result.warnings, *filled.warnings))
            label, name = msg("page.save-form"), msg("page.name-form")
            workbooks.append(Output(label, name, "xlsx", lambda: filled.content))
    return Tab(
        msg("page.name-report"),
        verdict,
        parts.blocks,
        lambda: api.to_dict(result),
        workbooks,
        shown,
        parts.crossings,
    )


def points(desk: Desk, choices: Choices) -> Tab:
    from lp_calc.output.views import strike_ins as view

    def blocks() -> list[Block]:
        # The command only prints this. A page can be handed in, so it also says what it rests on.
        heading, *summary = view.summary(proposal)
        items = map(Paragraph, view.items_to_paste(proposal))
        title = title_block([], result.rule_set, result.design.source, design=result.design)
        notices = notices_section(proposal.findings, proposal.warnings)
        return [heading, title, *summary, *items, *notices]

    result, language, name = desk.result(), choices.language, msg("page.name-points")
    reach = _length(choices.reach, msg("page.reach"), language)
    proposal = desk.kept(
        "points", lambda: api.propose_strike_ins(result, reach), "design", also=reach
    )
    rows = Output(
        msg("page.save-rows"), name, "xlsx", lambda: view.rows_to_copy(proposal, language)
    )
    verdict = Verdict(findings=proposal.findings, warnings=proposal.warnings)
    return Tab(name, verdict, blocks, lambda: view.proposal_data(proposal), [rows])


def ssp(desk: Desk, choices: Choices) -> Tab:
    """The check; or, until there is an SSP to check, the one that is required."""
    from lp_calc.output.views import ssp_check as view

    result = desk.result()
    if "ssp" not in desk:
        required = desk.kept("required", lambda: api.required_ssp(result), "design")
        name = msg("page.name-required-ssp")
        # What the design itself gives is counted on the report's tab.
        warnings = [each for each in required.warnings if each not in result.warnings]
        return Tab(
            name,
            Verdict(warnings=warnings, absent=msg("page.unchecked")),
            lambda: [block for sheet in view.required_workbook(required) for block in sheet.blocks],
            workbooks=[_workbook(name, lambda: view.required_workbook(required), choices.language)],
        )
    check, name = _ssp_check(desk, choices), msg("page.name-ssp")
    return Tab(
        name,
        Verdict(findings=check.findings, warnings=check.warnings),
        lambda: view.report(check),
        lambda: view.check_data(check),
        [_workbook(name, lambda: view.workbook(check), choices.language)],
    )


def release(desk: Desk, choices: Choices) -> Tab:
    """From their own table if one is given; or else from a design that asks for them."""
    from lp_calc.release import views as view

    role: Role = "release" if "release" in desk else "design"
    name = msg("page.name-release")
    if role == "design" and not _states_infrastructure(desk):
        return _NOT_GIVEN
    table = desk.kept(
        "release", lambda: api.release_speeds(desk.file(role), *desk.overlays), role, also=role
    )
    return Tab(
        name,
        Verdict(findings=table.findings, warnings=table.warnings),
        lambda: view.report(table),
        lambda: view.table_data(table),
        [_workbook(name, lambda: view.workbook(table), choices.language)],
        role=role,
    )


def changes(desk: Desk, choices: Choices) -> Tab:
    from lp_calc.output.views import revision as view

    name = msg("page.name-changes")
    if "earlier" not in desk:
        return _NOT_GIVEN
    old, new = desk.result("earlier"), desk.result()
    revision = desk.kept("changes", lambda: api.diff(old, new), "design", "earlier")
    caveats = [msg("page.relaxed")] * revision.relaxed
    caveats += [msg("page.on-site")] * revision.must_change
    return Tab(
        name,
        Verdict(findings=new.findings, warnings=new.warnings, caveats=caveats),
        lambda: view.report(revision),
        lambda: view.revision_data(revision),
    )


TABS = {each.__name__: each for each in (report, points, ssp, release, changes)}


def tab_of(name: str, desk: Desk, choices: Choices) -> Tab:
    if "design" in desk or (name == "release" and "release" in desk):
        return TABS[name](desk, choices)
    return _NOT_GIVEN


def _ssp_check(desk: Desk, choices: Choices) -> SspCheck:
    tolerance = _length(choices.tolerance, msg("page.tolerance"), choices.language)
    return desk.kept(
        "ssp",
        lambda: api.check_ssp(desk.result(), desk.file("ssp"), tolerance),
        *("design", "ssp"),
        also=tolerance,
    )


def _states_infrastructure(desk: Desk) -> bool:
    return any(each.get("infrastructure") for each in desk.result().design.inputs)


def _length(typed: str, label: Message, language: Language) -> Exact:
    return _LENGTH.from_text(typed, Where(""), label.text(language), Log())


def _workbook(
    name: Message, sheets: Callable[[], Sequence[OutputSheet]], language: Language
) -> Output:
    def content() -> bytes:
        from lp_calc.output.writers.xlsx.sheets import to_workbook

        return to_workbook(sheets(), language)

    return Output(msg("page.save-workbook"), name, "xlsx", content)
