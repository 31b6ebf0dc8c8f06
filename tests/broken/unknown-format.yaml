# line 2: lpcalc FILE
format: 2
route:
  - {line_speed: 120, at: 8}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
