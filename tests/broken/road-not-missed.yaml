# line 7: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: 3, to: 15, line_speed: 100}
  - {switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 40, to_track: 3}
  - {crossing: P1, track: 1, not_on: [3], at: 10.03, width: 6, approach_time: 30}
