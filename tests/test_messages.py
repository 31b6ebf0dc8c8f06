"""Every text exists, in both languages."""

import re
from string import Formatter

from lp_calc.messages import CATALOGUE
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
