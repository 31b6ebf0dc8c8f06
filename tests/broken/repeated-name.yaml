# line 6: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {signal: L, at: 9, kind: entry}
  - {signal: L, at: 9.5, kind: exit}
  - {crossing: P1, at: 10.003, width: 6, approach_time: 30}
