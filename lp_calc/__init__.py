"""Approach lengths of Czech level crossings under ETCS. docs/python.md describes this API."""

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
    from lp_calc.engine.crossing.table import Result
    from lp_calc.engine.model.design import Design
    from lp_calc.engine.model.rules import RuleSet

__all__ = [
    "Approach",
    "Design",
    "InputError",
    "Notice",
    "Result",
    "RuleSet",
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


def __getattr__(name: str) -> Any:
    # Nothing is imported before it is used, so the command can set up its process first.
    if name not in __all__:
        raise AttributeError(f"module 'lp_calc' has no attribute {name!r}")
    from lp_calc import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
