"""docs/reference/ holds what the program's definitions give today."""

import pytest

from lp_calc.cli.setup import SHAPES
from tools.references import pages
from tools.references.__main__ import FOLDER
from tools.references.codes import explanations, severities_by_code
from tools.references.columns import OTHER_FILES, keys_of
from tools.references.markdown import load


def test_references_are_current():
    kept = {file.name: file.read_text("utf-8") for file in FOLDER.iterdir()}
    assert dict(pages()) == kept, "run: python -m tools.references"


def test_every_code_is_explained_once():
    assert sorted(code for code, _ in explanations("en")) == list(severities_by_code())


@pytest.mark.parametrize("file", OTHER_FILES)
def test_every_key_is_explained(file):
    assert {path for path, *_ in keys_of(SHAPES[file])} == load("keys")[file].keys()
