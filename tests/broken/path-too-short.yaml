# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {crossing: P1, at: 8.5, width: 6, approach_time: 30}
