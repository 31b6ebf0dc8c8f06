# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {signal: L, at: 9, kind: entri}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
