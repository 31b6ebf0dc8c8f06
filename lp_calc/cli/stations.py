"""`lpcalc routes` and `lpcalc diff`."""

import click

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.cli.crossings import calculated, inputs_of
from lp_calc.cli.outputs import Outputs
from lp_calc.core.notices import InputError, notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.findings import approach_label, run_label
from lp_calc.engine.plausibility.accepting import sift
from lp_calc.output.design_files.as_route_file import as_route_file
from lp_calc.output.views import revision as revision_view
from lp_calc.output.views import routes as routes_view
from lp_calc.texts import Message, msg


@usage.command
@usage.file_argument()
@click.option("--approach", type=int, metavar="NUMBER")
@usage.output_option("write")
@usage.json_option
@usage.rules_option
def routes(
    console: Console,
    file: str,
    approach: int | None,
    write: str | None,
    as_json: bool,
    overlays: tuple[str, ...],
) -> int:
    if (approach is None) != (write is None):
        raise click.MissingParameter(param=click.Option(["--approach" if write else "--write"]))
    if approach is not None and write is not None:
        return _write_approach(console, file, overlays, approach, write)
    design = api.load(file)
    listed = api.routes(design, api.load_rules(*overlays))
    shown = (
        routes_view.routes_data(design, listed) if as_json else routes_view.summary(design, listed)
    )
    warnings, _ = sift([*design.warnings, *(w for r in listed for w in r.warnings)], design.inputs)
    return Outputs(console, []).finish(shown, design.findings, warnings)


def _write_approach(
    console: Console, file: str, overlays: tuple[str, ...], number: int, out: str
) -> int:
    result = calculated(console, file, overlays)
    if not 1 <= number <= len(result.approaches):
        hint = msg("hint.approach-numbers", count=len(result.approaches))
        raise InputError(notice("error.nothing-selected", key="approach", name=number, hint=hint))
    approach = result.approaches[number - 1]
    label = approach_label(approach, _written_routes(approach)).text(console.language)
    name = f"{result.design.name[:300]}: {label[:900]}"
    outputs = Outputs(console, inputs_of(result))
    outputs.add(out, as_route_file(approach.run, name, result.rule_set).encode())
    return outputs.finish(None, result.design.findings, result.warnings)


def _written_routes(approach: Approach) -> Message | None:
    """A route file holds one of the routes that share a row, so its name must claim no more."""
    if all(len(choices) == 1 for choices in approach.route_choices):
        return None
    return run_label(approach.run, approach.run.routes)


@usage.command
@usage.file_argument("old")
@usage.file_argument("new")
@usage.json_option
@usage.output_option("html")
@usage.rules_option
def diff(
    console: Console, old: str, new: str, as_json: bool, html: str | None, overlays: tuple[str, ...]
) -> int:
    revision = api.diff(calculated(console, old, overlays), calculated(console, new, overlays))
    shown = revision_view.revision_data(revision) if as_json else revision_view.summary(revision)
    outputs = Outputs(console, [*inputs_of(revision.old), *inputs_of(revision.new)])
    outputs.html(html, lambda: revision_view.report(revision))
    return outputs.finish(shown, revision.new.findings, revision.new.warnings)
