"""Approach lengths of Czech level crossings under ETCS. docs/python.md describes this API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from lp_calc.api import (
        calculate,
        check_reversal,
        check_ssp,
        convert,
        decode,
        diff,
        fill_form,
        load,
        load_rules,
        propose_strike_ins,
        quantities,
        release_speeds,
        required_ssp,
        routes,
        to_dataframe,
        to_dict,
    )
    from lp_calc.core.notices import InputError, Notice
    from lp_calc.core.version import __version__
    from lp_calc.engine.crossing.approach import Approach
    from lp_calc.engine.crossing.revisions import Revision
    from lp_calc.engine.crossing.settings import PointSetting, RouteSetting, Settings, SignalSetting
    from lp_calc.engine.crossing.table import Result
    from lp_calc.engine.crossing.unprotected import UnprotectedStart
    from lp_calc.engine.model.design import Design
    from lp_calc.engine.model.rules import Rule, RuleSet
    from lp_calc.engine.model.ssp import DecodedPacket
    from lp_calc.engine.ssp.check import Disagreement, SspCheck
    from lp_calc.engine.ssp.required import RequiredSsp
    from lp_calc.engine.station.listing import ListedRoute
    from lp_calc.engine.strike_ins.proposal import Proposal, ProposedPoint
    from lp_calc.engine.strike_ins.review import InstalledPoint
    from lp_calc.output.office_form.filling import FilledForm
    from lp_calc.release.table import ReleaseSpeed, ReleaseTable
    from lp_calc.reversal.check import ReversalCheck

__all__ = [
    "Approach",
    "DecodedPacket",
    "Design",
    "Disagreement",
    "FilledForm",
    "InputError",
    "InstalledPoint",
    "ListedRoute",
    "Notice",
    "PointSetting",
    "Proposal",
    "ProposedPoint",
    "ReleaseSpeed",
    "ReleaseTable",
    "RequiredSsp",
    "Result",
    "ReversalCheck",
    "Revision",
    "RouteSetting",
    "Rule",
    "RuleSet",
    "Settings",
    "SignalSetting",
    "SspCheck",
    "UnprotectedStart",
    "__version__",
    "calculate",
    "check_reversal",
    "check_ssp",
    "convert",
    "decode",
    "diff",
    "fill_form",
    "load",
    "load_rules",
    "propose_strike_ins",
    "quantities",
    "release_speeds",
    "required_ssp",
    "routes",
    "to_dataframe",
    "to_dict",
]

# Where each public class is defined. The functions are in api.py.
_HOMES = {
    "Approach": "lp_calc.engine.crossing.approach",
    "DecodedPacket": "lp_calc.engine.model.ssp",
    "Design": "lp_calc.engine.model.design",
    "Disagreement": "lp_calc.engine.ssp.check",
    "FilledForm": "lp_calc.output.office_form.filling",
    "InputError": "lp_calc.core.notices",
    "InstalledPoint": "lp_calc.engine.strike_ins.review",
    "ListedRoute": "lp_calc.engine.station.listing",
    "Notice": "lp_calc.core.notices",
    "PointSetting": "lp_calc.engine.crossing.settings",
    "Proposal": "lp_calc.engine.strike_ins.proposal",
    "ProposedPoint": "lp_calc.engine.strike_ins.proposal",
    "ReleaseSpeed": "lp_calc.release.table",
    "ReleaseTable": "lp_calc.release.table",
    "RequiredSsp": "lp_calc.engine.ssp.required",
    "Result": "lp_calc.engine.crossing.table",
    "ReversalCheck": "lp_calc.reversal.check",
    "Revision": "lp_calc.engine.crossing.revisions",
    "RouteSetting": "lp_calc.engine.crossing.settings",
    "Rule": "lp_calc.engine.model.rules",
    "RuleSet": "lp_calc.engine.model.rules",
    "Settings": "lp_calc.engine.crossing.settings",
    "SignalSetting": "lp_calc.engine.crossing.settings",
    "SspCheck": "lp_calc.engine.ssp.check",
    "UnprotectedStart": "lp_calc.engine.crossing.unprotected",
}


def __getattr__(name: str) -> Any:
    # Nothing is imported before it is used, so the command can set up its process first.
    if name not in __all__:
        raise AttributeError(f"module 'lp_calc' has no attribute {name!r}")
    return getattr(import_module(_HOMES.get(name, "lp_calc.api")), name)


def __dir__() -> list[str]:
    return __all__
