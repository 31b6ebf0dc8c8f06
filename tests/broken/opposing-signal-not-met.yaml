# line 8: lpcalc release-speeds FILE
format: 1
infrastructure: new
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {signal: L1, track: 1, at: 10, direction: rising, kind: exit}
  - {signal: S1, track: 1, at: 9.4, direction: falling, kind: exit}
  - {exclusion: 1K, signal: L1, opposing_signal: S1}
