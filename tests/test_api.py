"""What a script can import from `lp_calc`, and what it finds on a result."""

import pytest

import lp_calc
from tests.released_results import results
from tests.support import DATA


@pytest.mark.parametrize("function", [name for name in results() if "." not in name])
def test_class_that_a_function_returns_is_exported(function):
    kind = type(results()[function])
    assert getattr(lp_calc, kind.__name__) is kind


def test_every_exported_name_exists():
    assert [name for name in lp_calc.__all__ if not hasattr(lp_calc, name)] == []


def test_approach_has_an_attribute_for_each_key_of_its_json():
    result = lp_calc.calculate(DATA / "route.yaml")
    keys = lp_calc.to_dict(result)["approaches"][0]
    assert [key for key in keys if not hasattr(result.approaches[0], key)] == []
