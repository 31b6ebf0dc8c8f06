"""The notes, findings and warnings that stand on a crossing's sheet."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from lp_calc.core.notices import Notice, Where
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.inputs import Input
from lp_calc.output.views.input_table import places_of
from lp_calc.output.writers.document import Block, Heading, Paragraph, Wording
from lp_calc.output.writers.sections import accepted_section
from lp_calc.texts import msg

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck

_MOST_SPELT_OUT = 3  # of the SSP's notices, and of those about other parts of the design


def sheet_notices(
    result: Result, ssp: "SspCheck | None", crossing: str, inputs: Sequence[Input]
) -> Iterator[Block]:
    """A warning about the layout may mean that an item is missing here, so all of those count."""
    lines = {_line(where) for item in inputs for where in places_of(item)}

    def is_own(notice: Notice) -> bool:
        if notice.crossing:
            return notice.crossing == crossing
        where = notice.where
        return where is not None and (_line(where) in lines or where.file in result.rule_set.files)

    def may_concern(notice: Notice) -> bool:
        return notice.crossing in (None, crossing)

    yield from (Paragraph(Wording(each)) for each in result.notes if is_own(each))
    known = {*result.findings, *result.warnings} if ssp else ()
    checked = (*ssp.findings, *ssp.warnings) if ssp else ()
    yield from _first_few([n for n in checked if may_concern(n) and n not in known], "ssp")
    if findings := list(filter(may_concern, result.findings)):
        yield Heading(msg("heading.findings"), 3)
        yield from (Paragraph(Wording(each), "alert") for each in findings)
    if warnings := list(filter(may_concern, result.warnings)):
        yield Heading(msg("heading.warnings"), 3)
        yield from (Paragraph(Wording(each)) for each in warnings if is_own(each))
        yield from _first_few([each for each in warnings if not is_own(each)], "design")
    yield from accepted_section(list(filter(is_own, result.accepted)), 3)


def _line(where: Where) -> tuple[str, str, int]:
    return where.file, where.sheet, where.line


def _first_few(notices: Sequence[Notice], about: str) -> Iterator[Block]:
    shown = len(notices) if len(notices) <= _MOST_SPELT_OUT + 1 else _MOST_SPELT_OUT
    yield from (Paragraph(Wording(each)) for each in notices[:shown])
    if rest := notices[shown:]:
        yield Paragraph(msg(f"sheet.more-about-{about}", count=len(rest)))
