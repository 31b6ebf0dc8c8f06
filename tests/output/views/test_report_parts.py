"""The report in parts: chosen sheets, with or without the first pages and the annex."""

import re
from itertools import chain

import lp_calc
from lp_calc.output.views.report import Report
from lp_calc.output.writers.html import to_html
from tests.support import DATA


def test_parts_made_one_at_a_time_are_the_whole_report():
    report = Report(lp_calc.calculate(DATA / "station.yaml"))
    parts = [
        report.blocks([], with_annex=False),
        *(report.blocks([name], first_pages=False, with_annex=False) for name in report.crossings),
        report.annex(),
    ]
    assert to_html(chain(*parts), "cs") == to_html(report.blocks(), "cs")


def test_a_sheet_alone_is_titled_after_its_crossing():
    report = Report(lp_calc.calculate(DATA / "station.yaml"))
    page = to_html(report.blocks(["P802"], first_pages=False, with_annex=False), "en").decode()
    assert re.search("<title>Crossing P802 ", page)
    assert "P801 ·" not in page and "Annex" not in page
