# line 2: lpcalc release-speeds FILE
format: 1
route:
  - {line_speed: 120, at: 8}
  - {signal: L, at: 9, kind: entry}
