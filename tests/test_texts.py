"""The catalogue and the code agree: on the keys, and on each text's fields.

A call that spells its key and its arguments out is checked here, run or not. Any other is checked
when a test makes it: see conftest.py. ruff finds a key that one module repeats.
"""

import ast
import re
from functools import cache

import pytest

from lp_calc import texts
from lp_calc.texts import CATALOGUE, fields_of, labels, msg, plan
from tests.support import ROOT

PACKAGE = ROOT / "lp_calc"
GROUPS = {key.partition(".")[0] for key in CATALOGUE}
SEVERITIES = {"error", "finding", "warning"}
MAKERS = {"msg", "notice", "add"}


@cache
def source_nodes():
    files = (
        each
        for each in PACKAGE.rglob("*.py")
        if each.parent.name != "texts" or each.stem == "__init__"
    )
    return [node for file in files for node in ast.walk(ast.parse(file.read_text("utf-8")))]


def strings(nodes):
    return {n.value for n in nodes if isinstance(n, ast.Constant) and isinstance(n.value, str)}


def spelt_out(call):
    """Its keys: one, or both of `a if … else b`."""
    name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
    first = call.args[0] if name in MAKERS and call.args else None
    choices = [first.body, first.orelse] if isinstance(first, ast.IfExp) else [first]
    return {key for key in strings(choices) if re.fullmatch(r"[a-z-]+\.[\w.-]+", key)}


def wrong_calls(nodes):
    for call in (each for each in nodes if isinstance(each, ast.Call)):
        given = {each.arg for each in call.keywords}
        for key in spelt_out(call):
            if key not in CATALOGUE:
                yield key, "unknown"
            elif None not in given and (wrong := texts.misfits(key, given)):
                yield key, wrong


def unused(nodes, keys):
    """A key that is built, as `f"column.{key}"` is, needs its last word somewhere in the source."""
    words = {each.removeprefix("--") for each in strings(nodes)}
    words |= {n.attr for n in nodes if isinstance(n, ast.Attribute)}
    words |= {getattr(n, field, None) for n in nodes for field in ("name", "arg", "id")}
    for folder, pattern in ((ROOT / "rules", "*.yaml"), (PACKAGE / "page", "*/*.[hj]*")):
        for file in folder.glob(pattern):
            words |= set(re.findall(r"[\w.-]+", file.read_text("utf-8")))
    starts = {
        n.values[0].value
        for n in nodes
        if isinstance(n, ast.JoinedStr) and n.values and isinstance(n.values[0], ast.Constant)
    }

    def is_built(key):
        group, _, rest = key.partition(".")
        has_start = (group in words and group not in SEVERITIES) or any(
            s.startswith(group) and key.startswith(s) for s in starts
        )
        tails = {key.removeprefix(start) for start in starts} | {rest.rpartition(".")[2]}
        return has_start and any({tail, tail.lower().replace("-", "_")} & words for tail in tails)

    return sorted(key for key in keys if key not in words and not is_built(key))


def test_both_languages_have_the_same_fields():
    assert [key for key in CATALOGUE if fields_of(key, "en") != fields_of(key, "cs")] == []


def test_every_call_names_a_text_and_gives_just_its_fields():
    assert list(wrong_calls(source_nodes())) == []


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


def test_short_headings_and_symbols_are_where_tables_look_for_them():
    optional = {key for key in CATALOGUE if key.startswith(("short.", "symbol."))}
    assert optional <= labels.ENTRIES.keys()


def test_every_text_is_used():
    assert unused(source_nodes(), CATALOGUE) == []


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


def test_unused_text_is_found():
    keys = ["label.km", "label.nowhere", "column.track", "column.nowhere"]
    assert unused(source_nodes(), keys) == ["column.nowhere", "label.nowhere"]


def test_key_that_two_modules_define_fails(monkeypatch):
    monkeypatch.setitem(plan.ENTRIES, "word.yes", ("yes", "ano"))
    with pytest.raises(KeyError, match=r"repeats \['word.yes'\]"):
        len(texts.Catalogue())
