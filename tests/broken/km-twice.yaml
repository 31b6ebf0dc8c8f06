# line 6: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {km_change: 9, continues_as: 8.5, track: 1}
  - {marker: M, track: 1, at: 8.7}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
