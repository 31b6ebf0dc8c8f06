# line 8: lpcalc FILE
format: 1
station:
  - {track: 1, from: 7.000, to: 14.000, line_speed: 120}
  - {track: 5, from: 10.500, line_speed: 40, train_routes: false}
  - {switch: V1, track: 1, joint: 10.900, fouling: 10.860, speed: 40, to_track: 5}
  - {crossing: P1, track: 1, at: 11.253, width: 6, approach_time: 40}
  - {strike_in: P1, track: 5, at: 10.700, direction: rising}
