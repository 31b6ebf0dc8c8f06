# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {switch: V1, joint: 9, fouling: 19.05}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
