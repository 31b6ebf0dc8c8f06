# line 5: lpcalc FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {crossing: P1, at: 10, width: 6, road: {zone_length: 9, users: both, barriers: none, extra_time: -1}}
