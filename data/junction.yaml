# An invented example: a junction on a double-track line, with slips, a scissors crossover,
# a terminal track, and a branch line that has its own kilometrage.
format: 1
name: ŽST Hradiště
infrastructure: new-2023
station:
  - {track: 1, from: 96.000, to: 106.000, line_speed: 160}
  - {track: 2, from: 96.000, to: 106.000, line_speed: 160}
  - {track: 3, line_speed: 80}
  - {track: 5, from: 101.150, line_speed: 50}
  - {track: 4, line_speed: 80}
  - {track: 6, line_speed: 60}
  - {track: Borek, from: 0.000, to: 3.000, line_speed: 70}
  - {line_speed: 140, tracks: [1, 2], from: 102.900, to: 103.600}
  - {km_change: 103.800, continues_as: 103.850, tracks: [1, 2]}

  # The throat at the lower kilometres. V1 to V4 are a scissors crossover.
  - {switch: V1, track: 1, joint: 100.250, fouling: 100.315, speed: 80, to_switch: V4}
  - {switch: V2, track: 2, joint: 100.250, fouling: 100.315, speed: 80, to_switch: V3}
  - {switch: V3, track: 1, joint: 100.390, fouling: 100.325, speed: 80, to_switch: V2}
  - {switch: V4, track: 2, joint: 100.390, fouling: 100.325, speed: 80, to_switch: V1}
  - {diamond: K1, tracks: [V1-V4, V2-V3], fouling_1: 100.300, fouling_2: 100.340}
  - {switch: V5, track: 1, joint: 100.760, fouling: 100.830, speed: 80, to_track: 3}
  - {switch: V6, track: 2, joint: 100.700, fouling: 100.770, speed: 80, to_track: 4}
  - {switch: V7, track: 4, joint: 100.790, fouling: 100.850, speed: 60, to_track: 6}

  # The other throat. A diagonal runs from track 5 over the slips V11 and V12 to track 2.
  - slip: V11                # a double slip in track 3
    track: 3
    fouling_1: 101.620
    fouling_2: 101.690
    speed: 40
    from_track: 5
    to_switch: V12
  - slip: V12                # a single slip in track 1: only the diagonal from V11 curves into it
    track: 1
    fouling_1: 101.700
    fouling_2: 101.770
    speed: 40
    straight_speed: 100
    curves: from
    from_switch: V11
    to_switch: V14
  - {switch: V10, track: 4, joint: 101.660, fouling: 101.600, speed: 60, to_track: 6}
  - {switch: V13, track: 2, joint: 101.750, fouling: 101.680, speed: 80, to_track: 4}
  - {switch: V14, track: 2, joint: 101.840, fouling: 101.790, speed: 50, to_switch: V12}
  - {switch: V15, track: 1, joint: 101.900, fouling: 101.830, speed: 80, to_track: 3}
  - {switch: V16, track: 2, joint: 101.950, fouling: 102.040, speed: 100, to_switch: V17}
  - {switch: V17, track: 1, joint: 102.110, fouling: 102.020, speed: 100, to_switch: V16}
  - switch: V18              # the branch line's km 0.000 is at this joint
    track: 2
    joint: 102.150
    fouling: 102.210
    speed: 60
    to_track: Borek
    continues_as: 0.000
  - {buffer_stop: Z5, track: 5, at: 101.150}

  - {signal: 1L, track: 1, at: 100.000, direction: rising, kind: entry, calling_on: true}
  - {signal: 2L, track: 2, at: 100.000, direction: rising, kind: entry}
  - {signal: L1, track: 1, at: 101.590, direction: rising, kind: exit}
  - {signal: L2, track: 2, at: 101.590, direction: rising, kind: exit}
  - {signal: L3, track: 3, at: 101.550, direction: rising, kind: exit}
  - {signal: L4, track: 4, at: 101.580, direction: rising, kind: exit}
  - {signal: L5, track: 5, at: 101.540, direction: rising, kind: exit}
  - {signal: L6, track: 6, at: 101.530, direction: rising, kind: exit}
  - {signal: 1S, track: 1, at: 102.500, direction: falling, kind: entry}
  - {signal: 2S, track: 2, at: 102.500, direction: falling, kind: entry}
  - {signal: BS, track: Borek, at: 0.350, direction: falling, kind: entry}
  - {signal: S1, track: 1, at: 100.935, direction: falling, kind: exit}
  - {signal: S2, track: 2, at: 100.880, direction: falling, kind: exit}
  - {signal: S3, track: 3, at: 100.900, direction: falling, kind: exit}
  - {signal: S4, track: 4, at: 100.880, direction: falling, kind: exit}
  - {signal: S6, track: 6, at: 100.880, direction: falling, kind: exit}

  - {balise: B1, track: 1, at: 100.945, direction: rising}
  - {balise: B2, track: 2, at: 100.890, direction: rising}
  - {balise: B3, track: 3, at: 100.910, direction: rising}
  - {balise: B4, track: 4, at: 100.890, direction: rising}
  - {balise: B6, track: 6, at: 100.890, direction: rising}

  - crossing: P910           # skew: the road meets each track at its own kilometre
    tracks: [1, 2]
    at: {1: 102.350, 2: 102.354}
    not_on: [Borek]          # the branch has turned away before the road
    width: 9
    approach_time: 58
  - {crossing: P911, track: Borek, not_on: [1, 2], at: 0.520, width: 5, approach_time: 34}

  - route: L3-1S/V11/V12
    excluded: the interlocking does not set it; trains use V15

  # For release speeds only.
  - {gradient: -6, tracks: [1, 2, 3, 4, 6], from: 100.400, to: 101.000}
  - {gradient: 0, tracks: [1, 2, 3, 4, 5, 6], from: 101.000, to: 102.000}
  - {platform: N1, tracks: [1, 3], from: 101.200, to: 101.500}
