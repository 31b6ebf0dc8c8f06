"""The public functions. The command line uses nothing else to calculate.

Each imports what it needs when it is called, so that one route starts quickly.
"""

import os
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeAlias

from lp_calc.core.exact import Length
from lp_calc.core.notices import InputError as InputError
from lp_calc.core.notices import Notice as Notice
from lp_calc.core.version import __version__ as __version__
from lp_calc.engine.calculation import Calculation
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.rules import RuleSet
from lp_calc.engine.plausibility.accepting import settle
from lp_calc.engine.strike_ins.choosing import DETECTOR_REACH as DETECTOR_REACH
from lp_calc.output.writers.document import Progress
from lp_calc.reading.formats.design_file import read_design
from lp_calc.reading.formats.rules_file import DEFAULT, read_rules
from lp_calc.reading.parsing.text import read_source
from lp_calc.texts import Language

if TYPE_CHECKING:
    import pandas

    from lp_calc.engine.crossing.revisions import Revision
    from lp_calc.engine.model.ssp import DecodedPacket
    from lp_calc.engine.ssp.check import SspCheck
    from lp_calc.engine.ssp.required import RequiredSsp
    from lp_calc.engine.station.listing import ListedRoute
    from lp_calc.engine.strike_ins.proposal import Proposal
    from lp_calc.output.office_form.filling import FilledForm
    from lp_calc.release.table import ReleaseTable
    from lp_calc.reversal.check import ReversalCheck

File: TypeAlias = str | os.PathLike[str]


def load(file: File) -> Design:
    """A route or a station, as YAML or a workbook. Raises InputError with all that is wrong."""
    return read_design(read_source(file))


def convert(file: File, to: File, language: Language = "en") -> tuple[Notice, ...]:
    """Writes a design as a workbook or as YAML, by the ending of `to`. Returns the warnings."""
    from lp_calc.output.design_files.conversion import convert

    return convert(read_source(file), os.fspath(to), language)


def load_rules(*overlays: File) -> RuleSet:
    """The default rule set, with shipped or users' overlays laid over it in turn."""
    return read_rules([DEFAULT], (each for each in overlays if each != DEFAULT))


def calculate(
    design: Design | File, rules: RuleSet | None = None, *, progress: Progress = iter
) -> Result:
    """The crossing table. `progress` is handed the paths, and yields them as it reports."""
    if not isinstance(design, Design):
        design = load(design)
    try:
        result = Calculation(design, rules or load_rules()).result(progress)
    except InputError as error:
        raise InputError(
            *error.errors, warnings=(*design.warnings, *design.findings, *error.warnings)
        ) from None
    warnings, accepted = settle(design, result.warnings, result.notes)
    return replace(result, warnings=warnings, accepted=(*result.rule_set.accepted, *accepted))


def to_dataframe(result: Result) -> "pandas.DataFrame":
    """A row for each approach, with the keys of the JSON output as columns."""
    import pandas

    return pandas.DataFrame(to_dict(result)["approaches"])


def to_dict(result: Result) -> dict[str, Any]:
    """What `--json` prints."""
    from lp_calc.output.views.result_data import result_data
    from lp_calc.output.writers.data import plain

    return dict(plain(result_data(result)))


def fill_form(
    result: Result, form: File, language: Language = "en", *, ssp: "SspCheck | None" = None
) -> "FilledForm":
    """An office's form, filled: the `content` of an XLSX file, and `warnings` of what is lost."""
    from lp_calc.output.office_form.filling import fill_form

    return fill_form(result, read_source(form), language, ssp)


def quantities(approach: Approach) -> dict[str, Any]:
    """The approach's figures as quantities of pint's application registry."""
    import pint

    figures = {
        "approach_time": (approach.approach_time_s, "s"),
        "lp": (approach.lp_m, "m"),
        "strike_in": (approach.strike_in_km, "km"),
        "unsimplified_lp": (approach.unsimplified_lp_m, "m"),
        "actual": (approach.actual_m, "m"),
        "delay": (approach.delay_s, "s"),
        "longest_warning": (approach.longest_warning_s, "s"),
    }
    found = {
        name: None if value is None else pint.Quantity(float(value), unit)
        for name, (value, unit) in figures.items()
    }
    starts = {
        each.signal: pint.Quantity(float(each.delay_s), "s") for each in approach.start_delays
    }
    return {**found, "start_delays": starts}


def routes(design: Design, rules: RuleSet | None = None) -> "list[ListedRoute]":
    """Every route of the design, the excluded ones too."""
    from lp_calc.engine.station.listing import list_routes

    return list_routes(design, rules or load_rules())


def diff(old: Result, new: Result) -> "Revision":
    """What changed between two revisions."""
    from lp_calc.engine.crossing.revisions import compare

    in_use = [
        [route.name for route in routes(each.design, each.rule_set) if route.excluded is None]
        for each in (old, new)
    ]
    return compare(old, new, *in_use)


def propose_strike_ins(
    result: Result,
    reach_m: Length = DETECTOR_REACH,
    *,
    place: str | None = None,
    crossing: str | None = None,
    track: str | None = None,
    direction: str | None = None,
    route: str | None = None,
) -> "Proposal":
    """The points to install, or those of them that the selected approaches meet."""
    from lp_calc.engine.strike_ins.proposal import propose

    filters = {
        "place": place,
        "crossing": crossing,
        "track": track,
        "direction": direction,
        "route": route,
    }
    given = {key: value for key, value in filters.items() if value}
    return propose(result, reach_m, given, lambda design: calculate(design, result.rule_set))


def check_ssp(result: Result, ssp: File, tolerance_m: Length = 0) -> "SspCheck":
    """Clause 1.7: the SSP in a table or a list of telegrams, against each ordinary approach."""
    from lp_calc.engine.ssp.check import check
    from lp_calc.reading.formats.ssp_file import read_ssp

    design = result.design
    names = [design.name, design.project or "", *design.layout.places]
    return check(result, read_ssp(read_source(ssp), design.odd_direction, names), tolerance_m)


def required_ssp(result: Result) -> "RequiredSsp":
    """The SSP that each route must have."""
    from lp_calc.engine.ssp.required import required_ssp

    return required_ssp(result)


def decode(
    container: str, hex_text: str, system_version: int | None = None
) -> "tuple[DecodedPacket, ...]":
    """The profiles in a `packet`, a `balise` telegram or a `radio` message."""
    from lp_calc.engine.etcs.packet27 import decode
    from lp_calc.engine.model.ssp import DecodedPacket

    return tuple(map(DecodedPacket.of, decode(container, hex_text, system_version)))


def release_speeds(file: File, *overlays: File) -> "ReleaseTable":
    """The table of release speeds, from the facts behind each signal or from a station file."""
    from lp_calc.release.loading import load_table

    return load_table(read_source(file), overlays)


def check_reversal(file: File, log: File | None = None) -> "ReversalCheck":
    """When the untravelled part of a route may be unlocked. `log` is a CSV of the events."""
    from lp_calc.reversal.check import check
    from lp_calc.reversal.reading import read_reversal

    return check(read_reversal(read_source(file), log))
