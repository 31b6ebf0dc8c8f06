# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {marker: "M\e[0m", at: 9}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
