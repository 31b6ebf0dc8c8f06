# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 0, to: 40, line_speed: 72}
  - {strike_in: P1, track: 1, at: 3, direction: rising}
  - {signal: A, track: 1, at: 5, direction: rising, kind: block}
  - {signal: B, track: 1, at: 20, direction: rising, kind: block}
  - {crossing: P1, track: 1, at: 30, width: 6, approach_time: 20}
