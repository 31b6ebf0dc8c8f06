"""Every text exists, in both languages."""

import re
from string import Formatter

import pytest

from lp_calc import messages
from lp_calc.messages import CATALOGUE, plan
from tests.support import ROOT


def test_both_languages_have_the_same_fields():
    for key, pair in CATALOGUE.items():
        english, czech = (
            sorted(field[1:3] for field in Formatter().parse(t) if field[1]) for t in pair
        )
        assert set(english) == set(czech), key


def test_every_key_that_the_code_names_is_in_the_catalogue():
    groups = "|".join({key.partition(".")[0] for key in CATALOGUE})
    code = "".join(file.read_text("utf-8") for file in (ROOT / "lp_calc").rglob("*.py"))
    named = set(re.findall(rf'"((?:{groups})\.[A-Za-z0-9_-]+)"', code))
    named |= {f"column.{key}" for key in re.findall(r'Column\("([^"]+)"', code)}
    assert named - CATALOGUE.keys() == {"form.xlsx"}  # a file's name


def test_key_that_two_modules_define_fails(monkeypatch):
    monkeypatch.setitem(plan.ENTRIES, "label.switch", ("switch", "výhybka"))
    with pytest.raises(KeyError, match=r"repeats \['label.switch'\]"):
        messages._catalogue()
