# An invented example: two crossings on the open line, against the kilometrage and over a jump.
format: 1
name: Borek – Lipnice, falling kilometrage
route:
  - line_speed: 120
    at: 31.500
  - strike_in: P4715
    at: 30.400
  - line_speed: 90           # a curve
    at: 29.650
  - crossing: P4715
    at: 29.210
    width: 5
    approach_time: 38.4
  - km_change: 29.000        # the line was shortened here by 120 m
    continues_as: 28.880
  - line_speed: 120
    at: 28.700
  - signal: 1-284
    at: 28.400
    kind: block
  - crossing: P4714
    at: 28.150
    width: 4
    start_acceleration: 1.3  # the signal delay is for a train that starts at 1-284
    road:
      zone_length: 9.5
      users: pedestrians
      barriers: none
