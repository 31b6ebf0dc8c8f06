# line 5: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {switch: V1, track: 1, joint: 14, fouling: 14.05, speed: 40, to_track: 1}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
