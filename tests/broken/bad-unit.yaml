# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {marker: M, at: 9 s}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
