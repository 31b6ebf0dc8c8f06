# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5.000, to: 15.000, line_speed: 100}
  - {signal: L, track: 1, at: 10.000, direction: lichý, kind: entry}
