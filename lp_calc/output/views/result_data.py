"""A result as plain data: the keys of the JSON output and of the DataFrame."""

from typing import Any

from lp_calc.core.exact import in_km
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.path import Path
from lp_calc.engine.profile.pieces import Profile, clip
from lp_calc.output.views.settings import settings_data
from lp_calc.texts import msg


def result_data(result: Result) -> dict[str, Any]:
    return {
        **heading_data(result),
        "settings": settings_data(result.settings),
        "approaches": [approach_data(approach) for approach in result.approaches],
        "depends_on_ssp": [dependence_data(approach) for approach in result.depending_on_ssp],
        "excluded": [{"route": route, "reason": reason} for route, reason in result.excluded],
        "findings": result.findings,
        "warnings": result.warnings,
        "accepted": result.accepted,
        "notes": result.notes,
        "unconfirmed": result.unconfirmed,
    }


def heading_data(result: Result) -> dict[str, Any]:
    basis = msg("note.basis", rules=result.rule_set.name)
    return {"format": 1, "name": result.design.name, "rules": result.rule_set.name, "basis": basis}


def approach_data(approach: Approach) -> dict[str, Any]:
    run, path = approach.run, approach.run.path
    return {
        "number": approach.number,
        "crossing": approach.crossing,
        "track": approach.track,
        "direction": approach.direction,
        "routes": approach.routes,
        "route_chains": approach.route_chains,
        "calling_on": approach.calling_on,
        "calling_on_signal": approach.calling_on_signal,
        "governing": approach.governing,
        "approach_time_s": approach.approach_time_s,
        "time_terms": approach.time_terms,
        "lp_m": approach.lp_m,
        "strike_in_km": approach.strike_in_km,
        "unsimplified_lp_m": approach.unsimplified_lp_m,
        "depends_on_ssp": approach.depends_on_ssp,
        "limited_by": approach.limited_by,
        "installed_km": approach.installed_km,
        "actual_m": approach.actual_m,
        "delay_s": approach.delay_s,
        "smallest_delay_s": approach.smallest_delay_s,
        "signal_delays": [each._asdict() for each in approach.signal_delays],
        "profile": _pieces_data(path, clip(approach.profile, run.strike_in, run.crossing.edge)),
        "profile_further_out": _pieces_data(path, approach.profile_further_out),
        # A DataFrame's columns can be found by their places, so further keys go at the end.
        "place": approach.place,
        "outermost": approach.outermost,
        "strike_in_track": approach.strike_in_track,
        "strike_in_note": approach.strike_in_note,
        "delays_depend_on_ssp": approach.delays_depend_on_ssp,
        "delay_condition": approach.delay_condition,
        "start_delays": [
            {"signal": each.signal, "delay_s": each.delay_s} for each in approach.start_delays
        ],
        "longest_warning_s": approach.longest_warning_s,
    }


def dependence_data(approach: Approach) -> dict[str, Any]:
    keys = ("number", "crossing", "track", "direction", "lp_m", "unsimplified_lp_m")
    return {key: getattr(approach, key) for key in keys}


def _pieces_data(path: Path, pieces: Profile) -> list[dict[str, Any]]:
    return [
        {
            "from_km": in_km(path.chainage_at(piece.start)),
            "to_km": in_km(path.chainage_at(piece.end, arriving=True)),
            "length_m": piece.length,
            "speed_kmh": piece.speed,
            "clause": piece.clause,
            "cause": piece.cause,
        }
        for piece in pieces
    ]
