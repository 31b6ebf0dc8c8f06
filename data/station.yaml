# An invented example: a small station on a single-track line. The program finds the routes.
# `lpcalc station.yaml` gives the crossing table, `lpcalc strike-ins station.yaml` the points to
# install, and `lpcalc release-speeds station.yaml` the table of release speeds.
#
#                      ┌────── 3 ──────┐
#   ── P801 ── L ──── V1 ─ V2 ── 1 ─── V3 ─ V4 ── P802 ── S ──
#                           └─── 2 ────┘
format: 1
name: ŽST Borek
infrastructure: existing     # for release speeds
station:
  # Tracks. An end that is left out is where a switch branches to the track.
  - {track: 1, from: 38.000, to: 44.500, line_speed: 100}
  - {track: 2, line_speed: 60}
  - {track: 3, line_speed: 50}
  - {line_speed: 80, track: 1, from: 42.300, to: 42.900}

  - {switch: V1, track: 1, joint: 40.720, fouling: 40.768, speed: 50, to_track: 3}
  - {switch: V2, track: 1, joint: 40.780, fouling: 40.842, speed: 60, to_track: 2}
  - {switch: V3, track: 1, joint: 41.560, fouling: 41.498, speed: 60, to_track: 2}
  - {switch: V4, track: 1, joint: 41.630, fouling: 41.582, speed: 50, to_track: 3}

  - {signal: L, track: 1, at: 40.400, direction: rising, kind: entry, calling_on: true}
  - {signal: L1, track: 1, at: 41.470, direction: rising, kind: exit}
  - {signal: L2, track: 2, at: 41.440, direction: rising, kind: exit}
  - {signal: L3, track: 3, at: 41.515, direction: rising, kind: exit}
  - {signal: S, track: 1, at: 41.950, direction: falling, kind: entry}
  - {signal: S1, track: 1, at: 40.870, direction: falling, kind: exit}
  - {signal: S2, track: 2, at: 40.865, direction: falling, kind: exit}
  - {signal: S3, track: 3, at: 40.850, direction: falling, kind: exit}

  # The balise groups that identify each track after a calling-on signal at L.
  - {balise: B1, track: 1, at: 40.880, direction: rising}
  - {balise: B2, track: 2, at: 40.875, direction: rising}
  - {balise: B3, track: 3, at: 40.860, direction: rising}

  - crossing: P801
    track: 1
    at: 40.150
    width: 6
    approach_time: 36
    slowest_speed: 40        # these two give the longest warning
    train_length: 400
  - crossing: P802
    track: 1
    at: 41.700
    width: 7
    road: {zone_length: 14, users: both, barriers: half}
    slowest_speed: 40
    train_length: 400
    warning_limit: 180       # a longer warning is a finding

  # P802's points are installed, and P801's are still to be chosen.
  - {strike_in: P802, track: 1, at: 40.300, direction: rising}
  - {strike_in: P802, track: 1, at: 42.950, direction: falling}
  - {strike_in: P802, track: 3, at: 41.000, direction: rising}   # `strike-ins` finds it needless

  # Axle counters that are there already.
  - {detector: PB1, track: 1, at: 39.000}
  - {detector: PB2, track: 1, at: 40.300}
  - {detector: PB3, track: 1, at: 42.950}

  # For release speeds only.
  - {platform: N1, tracks: [1, 2], from: 41.050, to: 41.200}
  - {shunting_signal: Se1, track: 1, at: 40.700, direction: rising}
  - {release: L3, release_speed: 20, advance_eoa: true}   # the designer's figure, to be checked
