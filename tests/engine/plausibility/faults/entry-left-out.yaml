# A sound station without S.
format: 1
station:
  - {track: 1, from: 5.000, to: 15.000, line_speed: 120}
  - {track: 3, line_speed: 50}
  - {switch: V1, track: 1, joint: 10.300, fouling: 10.350, speed: 50, to_track: 3}
  - {switch: V2, track: 1, joint: 11.100, fouling: 11.050, speed: 50, to_track: 3}
  - {signal: L, track: 1, at: 10.000, direction: rising, kind: entry}
  - {signal: L1, track: 1, at: 10.800, direction: rising, kind: exit}
  - {signal: L3, track: 3, at: 11.030, direction: rising, kind: exit}
  - {signal: S1, track: 1, at: 10.370, direction: falling, kind: exit}
  - {signal: S3, track: 3, at: 10.370, direction: falling, kind: exit}
  - {crossing: P1, track: 1, at: 11.203, width: 6, approach_time: 40}
