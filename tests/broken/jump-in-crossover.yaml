# line 7: lpcalc FILE
format: 1
station:
  - {track: 1, from: 5, to: 15, line_speed: 100}
  - {track: 2, from: 5, to: 15, line_speed: 100}
  - {km_change: 10.06, continues_as: 10.08, tracks: [1, 2]}
  - {switch: V1, track: 1, joint: 10, fouling: 10.05, speed: 50, to_switch: V2}
  - {switch: V2, track: 2, joint: 10.2, fouling: 10.15, speed: 50, to_switch: V1}
  - {crossing: P1, track: 1, at: 12, width: 6, approach_time: 30}
