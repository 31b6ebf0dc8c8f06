# line 4: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5.000, to: 15.000}
  - {line_speed: 100, track: 1, from: 5.000, to: 11.500}
