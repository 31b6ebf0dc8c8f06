"""A sound station, and short ways to slip in it."""

from lp_calc.texts import render
from tests.sketches import MAIN, design, signal, switch

#          ┌─ S3 ── 3 ── L3 ─┐
#  ── L ── V1 ─ S1 ─ 1 ─ L1 ─ V2 ── S ──
RAILS = {
    "1": MAIN,
    "3": "track: 3, line_speed: 36",
    "V1": switch("V1", 1, 10.1, 10.15, 3),
    "V2": switch("V2", 1, 10.7, 10.65, 3),
}
SOUND = {
    **RAILS,
    "L": signal("L", 1, 10, "entry"),
    "L1": signal("L1", 1, 10.6),
    "L3": signal("L3", 3, 10.6),
    "S": signal("S", 1, 11, "entry", "falling"),
    "S1": signal("S1", 1, 10.2, "exit", "falling"),
    "S3": signal("S3", 3, 10.2, "exit", "falling"),
}


def without(items, *names):
    return {name: item for name, item in items.items() if name not in names}


def described(notices, items):
    """Each notice as the item that it is about, its code and what it quotes."""
    names = list(items)
    assert all(each.text("cs") for each in notices)
    return [
        (
            names[each.where.line - 3],
            each.code,
            *(render(value, "en") for _, value in each.message.arguments),
        )
        for each in notices
    ]


def odd(items, code=None):
    warnings = design(*items.values()).warnings
    return described([each for each in warnings if code in (None, each.code)], items)
