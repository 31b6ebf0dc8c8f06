# line 6: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: 2, from: 5, to: 15, line_speed: 100}
  - {crossing: P2, tracks: [1, 2], at: {1: 9}, width: 6, approach_time: 30}
  - {crossing: P1, tracks: [1, 2], at: 12, width: 6, approach_time: 30}
