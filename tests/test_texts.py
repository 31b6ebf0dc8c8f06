"""The texts and the code agree: on the keys, and on each text's fields.

A call that spells its key and its arguments out is checked here, run or not. Any other is checked
when a test makes it: see text_use.py. TOML itself refuses a repeated key.
"""

import ast
import re

import pytest

from lp_calc.texts import catalogue, msg
from tests.support import DATA, run
from tests.text_use import fields_of, misfits, source_nodes, strings, unused

CATALOGUE = catalogue("en")
GROUPS = {key.partition(".")[0] for key in CATALOGUE}
MAKERS = {"msg", "notice", "add"}


def spelt_out(call):
    """Its keys: one, or both of `a if … else b`."""
    name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
    first = call.args[0] if name in MAKERS and call.args else None
    choices = [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]
    return {key for key in strings(choices) if re.fullmatch(r"[a-z-]+\.[\w.-]+", key)}


def wrong_calls(nodes):
    for call in (each for each in nodes if isinstance(each, ast.Call)):
        given = {each.arg for each in call.keywords}
        if ast.unparse(call.func) == "left.notice":  # a `Leftover` adds these itself
            given |= {"part", "cure"}
        for key in spelt_out(call):
            if key not in CATALOGUE:
                yield key, "unknown"
            elif None not in given and (wrong := misfits(key, given)):
                yield key, wrong


def test_both_languages_have_the_same_keys_in_the_same_order():
    assert list(catalogue("cs")) == list(CATALOGUE)


def test_both_languages_have_the_same_fields():
    assert [key for key in CATALOGUE if fields_of(key, "en") != fields_of(key, "cs")] == []


@pytest.mark.slow
def test_every_call_names_a_text_and_gives_just_its_fields():
    assert list(wrong_calls(source_nodes())) == []


@pytest.mark.slow
def test_every_key_that_is_passed_on_is_in_the_catalogue():
    named = {
        each
        for each in strings(source_nodes())
        if re.fullmatch(rf"({'|'.join(GROUPS)})\.[\w-]+(?<!-)", each)
    }
    columns = (
        n
        for n in source_nodes()
        if isinstance(n, ast.Call) and getattr(n.func, "id", "") == "Column"
    )
    named |= {f"column.{key}" for call in columns for key in strings(call.args[:1])}
    assert {
        key for key in named - CATALOGUE.keys() if not key.endswith((".xlsx", ".html"))
    } == set()


@pytest.mark.parametrize(
    ("call", "fault"),
    [
        ('msg("label.kms", km=1)', "unknown"),
        ('msg("label.km")', ["km"]),
        ('log.add("warning.no-approach", where, km=1)', ["km"]),
        ('msg("label.km" if a else "word.yes", km=1)', ["km"]),
    ],
)
def test_wrong_call_is_found(call, fault):
    assert [found for _, found in wrong_calls(ast.walk(ast.parse(call)))] == [fault]


def test_wrong_call_fails_the_test_that_makes_it():
    with pytest.raises(TypeError, match="speed"):
        msg("label.km", km=1, speed=2)
    with pytest.raises(KeyError):
        msg("label.kms")


def test_unused_text_is_found_however_usual_its_words_are():
    invented = ["column.result", "direction.track", "key.notice", "label.error", "value.where"]
    invented += ["rule.value", "tab.text"]
    run(DATA / "route.yaml")
    assert unused([*invented, "label.km", "direction.rising"]) == sorted(invented)
