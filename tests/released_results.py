"""One of each kind of result that the API returns, by the way a script reaches it."""

from functools import cache
from pathlib import Path

import lp_calc

OLD, NEW = (Path(__file__).parent / name for name in ("format_1", "release_1_1"))


@cache
def results():
    result = lp_calc.calculate(NEW / "station.yaml")
    route = lp_calc.calculate(OLD / "route.yaml")
    proposal = lp_calc.propose_strike_ins(result)
    revision = lp_calc.diff(route, result)
    check = lp_calc.check_ssp(route, OLD / "ssp-disagrees.csv")
    required = lp_calc.required_ssp(route)
    table = lp_calc.release_speeds(OLD / "release-speeds.yaml")
    reversal = lp_calc.check_reversal(OLD / "reversal-too-early.yaml")
    return {
        "load": result.design,
        "load_rules": result.rule_set,
        "calculate": result,
        "calculate.approaches": result.approaches[4],
        "calculate.approaches.start_delays": result.approaches[4].start_delays[0],
        "calculate.settings": result.settings[1],
        "calculate.settings.points": result.settings[1].points[0],
        "calculate.settings.signals": route.settings[0].signals[0],
        "calculate.settings.required": result.settings[0].required[0],
        "calculate.settings.points.by_route": result.settings[1].points[0].by_route[0],
        "load.inputs": result.design.inputs[1],
        "calculate.unconfirmed": result.unconfirmed[0],
        "routes": lp_calc.routes(result.design)[0],
        "propose_strike_ins": proposal,
        "propose_strike_ins.points": proposal.points[0],
        "propose_strike_ins.installed": proposal.installed[0],
        "diff": revision,
        "diff.approaches": revision.approaches[0],
        "diff.approaches.new": revision.approaches[0].new,
        "diff.settings": revision.settings[0],
        "diff.inputs": revision.inputs[0],
        "fill_form": lp_calc.fill_form(result, NEW / "form.xlsx"),
        "check_ssp": check,
        "check_ssp.disagreements": check.disagreements[0],
        "check_ssp.findings": check.findings[0],
        "required_ssp": required,
        "required_ssp.rows": required.rows[0],
        "decode": lp_calc.decode("packet", "1B40AC8000200040FA7F00")[0],
        "release_speeds": table,
        "release_speeds.signals": table.signals[0],
        "check_reversal": reversal,
        "check_reversal.timeline": reversal.timeline[0],
    }
