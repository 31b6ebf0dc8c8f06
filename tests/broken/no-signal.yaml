# line 2: lpcalc release-speeds FILE
format: 1
infrastructure: new
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
