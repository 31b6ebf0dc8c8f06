# line 9: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: 3, to: 11, line_speed: 40}
  - {signal: L1, track: 1, at: 10, direction: rising, kind: exit}
  - {switch: V1, track: 1, joint: 10.05, fouling: 10.1, speed: 40, to_track: 3}
  - {flank_protection: V1, signal: L1, position: straight}
  - {flank_protection: V1, signal: L1, position: branch}
