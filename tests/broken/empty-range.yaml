# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {line_speed: 50, track: 1, from: 6, to: 6}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
