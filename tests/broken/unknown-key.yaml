# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {switch: V1, joint: 9, fouling: 9.05, sped: 50}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
