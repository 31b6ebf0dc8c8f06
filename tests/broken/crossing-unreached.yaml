# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
  - {route: (1 from)-(1 to), excluded: closed}
  - {route: (1 to)-(1 from), excluded: closed}
