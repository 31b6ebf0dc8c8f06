# line 7: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: 2, from: 5, to: 15, line_speed: 100}
  - {track: B, from: 0, to: 4, line_speed: 100}
  - {km_change: 15, tracks: [1, 2], to_track: B, continues_as: 0}
  - {crossing: P1, tracks: [1, 2], at: 12, width: 6, approach_time: 30}
