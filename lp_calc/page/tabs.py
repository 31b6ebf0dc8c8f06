"""What each tab shows and saves: the same views as its command's.

`option` is the value of a tab's one field, if it has one. That of a box not ticked is empty.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from lp_calc import api
from lp_calc.core.exact import Exact
from lp_calc.core.notices import Log, Notice, Where
from lp_calc.output.views.report import report as crossings_report
from lp_calc.output.writers.document import Block, OutputSheet, Paragraph
from lp_calc.output.writers.sections import notices_section, title_block
from lp_calc.page.desk import Desk
from lp_calc.reading.parsing.values import Quantity
from lp_calc.texts import Language, Message, msg

_OPTION = Quantity("m", most=5000, zero=True)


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
    blocks: Iterable[Block]
    findings: Sequence[Notice]
    warnings: Sequence[Notice]
    data: Callable[[], dict[str, Any]] | None = None
    workbooks: Sequence[Output] = ()
    caveat: Message | None = None  # why having no notices does not mean that all is well


def report(desk: Desk, language: Language, option: str) -> Tab:
    def sheets() -> Sequence[OutputSheet]:
        from lp_calc.output.views.crossing_workbook import crossing_workbook

        return crossing_workbook(result)

    result = desk.result()
    warnings = result.warnings
    workbooks = [_workbook(msg("page.name-table"), sheets, language)]
    if "form" in desk:
        filled = api.fill_form(result, desk.file("form"), language)
        warnings += filled.warnings
        label, name = msg("page.save-form"), msg("page.name-form")
        workbooks.append(Output(label, name, "xlsx", lambda: filled.content))
    name, blocks = msg("page.name-report"), crossings_report(result, everything=bool(option))
    return Tab(name, blocks, result.findings, warnings, lambda: api.to_dict(result), workbooks)


def points(desk: Desk, language: Language, option: str) -> Tab:
    from lp_calc.output.views import strike_ins as view

    reach = _length(option, msg("page.reach"), language)
    proposal, name = api.propose_strike_ins(desk.result(), reach), msg("page.name-points")
    rows = Output(
        msg("page.save-rows"), name, "xlsx", lambda: view.rows_to_copy(proposal, language)
    )
    # The command only prints this. A page can be handed in, so it also says what it rests on.
    heading, *summary = view.summary(proposal)
    design, items = proposal.result.design, map(Paragraph, view.items_to_paste(proposal))
    title = title_block([], proposal.result.rule_set, design.source, design=design)
    return Tab(
        name,
        [heading, title, *summary, *items, *notices_section(proposal.findings, proposal.warnings)],
        proposal.findings,
        proposal.warnings,
        lambda: view.proposal_data(proposal),
        [rows],
    )


def ssp(desk: Desk, language: Language, option: str) -> Tab:
    """The check; or, until there is an SSP to check, the one that is required."""
    from lp_calc.output.views import ssp_check as view

    result = desk.result()
    if "ssp" not in desk:
        required, name = api.required_ssp(result), msg("page.name-required-ssp")
        sheets = view.required_workbook(required)
        blocks = [block for sheet in sheets for block in sheet.blocks]
        workbook = _workbook(name, lambda: sheets, language)
        return Tab(
            name,
            blocks,
            result.findings,
            required.warnings,
            None,
            [workbook],
            msg("page.unchecked"),
        )
    tolerance = _length(option, msg("page.tolerance"), language)
    check, name = api.check_ssp(result, desk.file("ssp"), tolerance), msg("page.name-ssp")
    return Tab(
        name,
        view.report(check),
        check.findings,
        check.warnings,
        lambda: view.check_data(check),
        [_workbook(name, lambda: view.workbook(check), language)],
    )


def release(desk: Desk, language: Language, option: str) -> Tab:
    from lp_calc.release import views as view

    table, name = api.release_speeds(desk.file("design"), *desk.overlays), msg("page.name-release")
    return Tab(
        name,
        view.report(table),
        table.findings,
        table.warnings,
        lambda: view.table_data(table),
        [_workbook(name, lambda: view.workbook(table), language)],
    )


def changes(desk: Desk, language: Language, option: str) -> Tab:
    from lp_calc.output.views import revision as view

    revision = api.diff(desk.result("earlier"), desk.result())
    return Tab(
        msg("page.name-changes"),
        view.report(revision),
        revision.new.findings,
        revision.new.warnings,
        lambda: view.revision_data(revision),
        caveat=msg("page.relaxed") if revision.relaxed else None,
    )


TABS = {each.__name__: each for each in (report, points, ssp, release, changes)}


def _length(typed: str, label: Message, language: Language) -> Exact:
    return _OPTION.from_text(typed, Where(""), label.text(language), Log())


def _workbook(
    name: Message, sheets: Callable[[], Sequence[OutputSheet]], language: Language
) -> Output:
    def content() -> bytes:
        from lp_calc.output.writers.xlsx.sheets import to_workbook

        return to_workbook(sheets(), language)

    return Output(msg("page.save-workbook"), name, "xlsx", content)
