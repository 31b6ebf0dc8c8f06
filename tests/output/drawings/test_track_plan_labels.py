"""The plan's labels, as Chromium sets them."""

import pytest

from lp_calc.output.drawings.track_plan import track_plan
from lp_calc.output.writers.document import Figure
from tests.browser import Page, needs_chromium
from tests.generated_layouts import WITH_RARITIES, generate
from tests.support import DATA, calculate, listed

FAULTS = """[...document.querySelectorAll("svg")].flatMap(svg => {
  const frame = svg.getBoundingClientRect(), faults = [];
  const labels = [...svg.querySelectorAll("text")].map(t => [t, t.getBoundingClientRect()]);
  labels.forEach(([text, a], i) => {
    if (a.left < frame.left || a.right > frame.right || a.top < frame.top
        || a.bottom > frame.bottom) faults.push(text.textContent + " is cut off");
    for (const [other, b] of labels.slice(0, i))
      if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5)
        faults.push(text.textContent + " covers " + other.textContent);
  });
  return faults;
})"""


def crowded():
    """Long names, and many things at one kilometre on neighbouring tracks."""
    items = [f"track: {'W' * 30}{n}, from: 0.000, to: 9.000, line_speed: 100" for n in (1, 2)]
    for n in (1, 2):
        here = f"track: {'W' * 30}{n}, at: 3.997"
        items += [
            f"crossing: Přejezd {n}, track: {'W' * 30}{n}, at: 5, width: 6, approach_time: 36"
        ]
        items += [f"{kind}: {kind.upper()} {n}, {here}" for kind in ("detector", "derailer")]
        items += [f"strike_in: Přejezd {n}, {here}, direction: rising"]
        items += [
            f"signal: MMM {way} {n}, {here}, direction: {way}, kind: block"
            for way in ("rising", "falling")
        ]
    return listed("station", items)


DESIGNS = {
    "examples": lambda: [(DATA / f"{n}.yaml").read_text("utf-8") for n in ("station", "junction")],
    "crowded": lambda: [crowded()],
    "generated": lambda: [generate(s, 2, WITH_RARITIES).text(places=s % 2) for s in range(6)],
}


@pytest.mark.slow
@needs_chromium
@pytest.mark.parametrize("designs", DESIGNS)
def test_no_label_covers_another_or_is_cut_off(write, designs):
    plans = (track_plan(each.design.layout, each) for each in map(calculate, DESIGNS[designs]()))
    figures = [block.svg("cs") for plan in plans for block in plan if isinstance(block, Figure)]
    with Page(write("plan.html", "<meta charset=utf-8>" + "".join(figures))) as page:
        assert page.evaluate("document.querySelectorAll('text').length") > 10
        assert page.evaluate(FAULTS) == []
