# line 4: lpcalc FILE
format: 1
route:
  - {marker: M, at: 7}
  - {line_speed: 120, at: 8}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
