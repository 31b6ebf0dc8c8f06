"""reports/ holds what the examples produce today."""

import pytest

from tools.refresh_reports import REPORTS, content, produce


@pytest.mark.slow
def test_reports_are_current(tmp_path):
    produce(tmp_path)
    fresh, kept = (
        {file.name: content(file) for file in each.iterdir()} for each in (tmp_path, REPORTS)
    )
    stale = [name for name in {**fresh, **kept} if fresh.get(name) != kept.get(name)]
    assert stale == [], "run: python -m tools.refresh_reports"
