# A station's layout, in any order. The program finds the routes. The figures are invented.
# Positions are in km, lengths in m, speeds in km/h and times in s.
format: 1
name: My station
infrastructure: existing     # for release speeds: existing, new or new-2023
station:
  # Tracks. An end that is left out is where a switch branches to the track.
  - {track: 1, from: 7.000, to: 14.000, line_speed: 120}
  - {track: 3, line_speed: 60}

  # A switch lies on its track. Its branch leads to_track, or to_switch in a crossover.
  - {switch: V1, track: 1, joint: 10.300, fouling: 10.360, speed: 60, to_track: 3}
  - {switch: V2, track: 1, joint: 11.100, fouling: 11.040, speed: 60, to_track: 3}

  # Main signals, for trains in the direction of rising or falling kilometres.
  - {signal: L, track: 1, at: 10.000, direction: rising, kind: entry}
  - {signal: L1, track: 1, at: 11.020, direction: rising, kind: exit}
  - {signal: L3, track: 3, at: 10.980, direction: rising, kind: exit}
  - {signal: S, track: 1, at: 11.400, direction: falling, kind: entry}
  - {signal: S1, track: 1, at: 10.380, direction: falling, kind: exit}
  - {signal: S3, track: 3, at: 10.380, direction: falling, kind: exit}

  # `at` is the crossing's axis, and approach_time is tL.
  - {crossing: P1, track: 1, at: 11.250, width: 6, approach_time: 40}
