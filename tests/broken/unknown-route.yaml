# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {route: L-L1, excluded: never}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
