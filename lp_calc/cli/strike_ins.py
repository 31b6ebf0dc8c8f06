"""`lpcalc strike-ins`."""

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.crossings import calculated, inputs_of
from lp_calc.cli.outputs import Outputs
from lp_calc.core.notices import Log, Where
from lp_calc.output.views import strike_ins as view
from lp_calc.output.writers.document import Paragraph
from lp_calc.reading.parsing.text import is_workbook
from lp_calc.reading.parsing.values import Quantity
from lp_calc.texts import msg

_REACH = Quantity("m", most=5000, zero=True)


@usage.command
@usage.file_argument()
@click.option("--reach", default=str(api.DETECTOR_REACH), metavar="METRES")
@usage.json_option
@usage.output_option("xlsx")
@usage.rules_option
@usage.filter_options
def strike_ins(
    console: Console,
    file: str,
    reach: str,
    as_json: bool,
    xlsx: str | None,
    overlays: tuple[str, ...],
    **filters: str | None,
) -> int:
    metres = _REACH.from_text(reach, Where("lpcalc"), "--reach", Log())
    proposal = api.propose_strike_ins(calculated(console, file, overlays), metres, **filters)
    outputs = Outputs(console, inputs_of(proposal.result))
    if xlsx is not None:
        outputs.add(xlsx, view.rows_to_copy(proposal, console.language))
    if not as_json:
        console.show(view.summary(proposal))
        if xlsx is None and proposal.points and is_workbook(proposal.result.design.source):
            console.show([Paragraph(msg("note.rows-option"))])
        for item in view.items_to_paste(proposal):
            console.out(item)
    data = view.proposal_data(proposal) if as_json else None
    return outputs.finish(data, proposal.findings, proposal.warnings)
