# line 6: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
  - {strike_in: P1, at: 11}
