"""What a script can import from `lp_calc`, and what it finds on a result."""

import ast
from collections import Counter

import pytest

import lp_calc
from tests.released_results import results
from tests.support import DATA
from tests.text_use import source_nodes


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


@pytest.mark.slow
def test_no_two_classes_share_a_name():
    names = Counter(node.name for node in source_nodes() if isinstance(node, ast.ClassDef))
    assert [name for name, count in names.items() if count > 1] == []
