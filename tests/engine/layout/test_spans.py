"""Things along a track, found by place."""

import pytest

from lp_calc.engine.layout.spans import Spans


@pytest.mark.parametrize(
    ("start", "end", "found"),
    [
        (0, 99, ""),
        (0, 100, "a"),
        (200, 899, "a"),
        (201, 899, ""),
        (150, 900, "ba"),
        (2100, 2100, "b"),
    ],
)
def test_spans_that_share_a_point_are_found_in_the_order_of_adding(start, end, found):
    spans = Spans()
    spans.add(900, 2100, "b")
    spans.add(100, 200, "a")
    assert spans.touching(start, end) == list(found)
