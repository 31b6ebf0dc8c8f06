# line 7: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: B, from: 0, to: 9, line_speed: 100}
  - {switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 40, to_track: B, continues_as: 0}
  - {crossing: P1, tracks: [1, B], at: 8, width: 6, approach_time: 30}
