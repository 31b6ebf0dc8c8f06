# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: 3, to: 9, line_speed: 50}
  - {switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 50, to_track: 3}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
