# line 7: lpcalc release-speeds FILE
format: 1
infrastructure: new
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {signal: L, track: 1, at: 9, direction: rising, kind: exit}
  - {flank_protection: V7, signal: L, position: branch}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
