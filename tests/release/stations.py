"""A small station, and what its table says of one signal."""

#   L ├o      Lc ├o          o┤ Sc
#  ────────────────┬──────────────────── 1
#                  V1╲______________┤ 3
LINE = (
    "track: 1, from: 5, to: 15, line_speed: 100",
    "signal: L, track: 1, at: 9, direction: rising, kind: entry",
    "signal: Lc, track: 1, at: 10, direction: rising, kind: route",
)
OPPOSING = "signal: Sc, track: 1, at: 10.040, direction: falling, kind: route"
SIDING = (
    "track: 3, to: 10.090, line_speed: 40",
    "switch: V1, track: 1, joint: 10.020, fouling: 10.060, speed: 40, to_track: 3",
)


def row_of(table, signal="Lc"):
    return next(row for row in table.signals if row.signal == signal)


def met(table, signal="Lc"):
    return [(each.kind, each.name, each.distance) for each in row_of(table, signal).facts.behind]
