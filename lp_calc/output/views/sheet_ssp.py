"""What a crossing's sheet says of the SSP, on which clause 1.7 makes its figures depend."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.settings import Settings
from lp_calc.output.views.crossing_inputs import proposed_runs
from lp_calc.output.writers.document import Paragraph
from lp_calc.texts import msg

if TYPE_CHECKING:
    from lp_calc.engine.ssp.check import SspCheck


def ssp_verdict(check: "SspCheck", crossing: str | None = None) -> Iterator[Paragraph]:
    from lp_calc.output.views.ssp_check import verdict

    yield Paragraph(verdict(check, crossing), "plain" if check.agrees else "alert")
    if check.tolerance:
        yield Paragraph(msg("note.tolerance", metres=check.tolerance))


def ssp_statement(
    settings: Settings, approaches: Sequence[Approach], check: "SspCheck | None"
) -> Iterator[Paragraph]:
    if check:
        yield from ssp_verdict(check, settings.crossing)
    elif _depends_on_ssp(settings, approaches):
        yield Paragraph(msg("sheet.ssp-unchecked"), "alert")


def _depends_on_ssp(settings: Settings, approaches: Sequence[Approach]) -> bool:
    return any(a.depends_on_ssp or a.delays_depend_on_ssp for a in approaches) or any(
        run.delays_depend_on_ssp for run in proposed_runs(settings)
    )
