format: 1
name: Borek and a line that crosses it
project: Invented
author: Design office
checker: Checking office
infrastructure: existing
station:
  - {track: 1, from: 5.000, to: 15.000, line_speed: 120}
  - {track: A, from: 0.000, line_speed: 80}
  - {track: B, to: 7.000, line_speed: 80}
  - {km_change: 7.500, continues_as: 7.400, track: 1}
  - {detector: PB1, track: 1, at: 7.450, km_side: after}
  - place: Borek
    items:
      - {track: 4, to: 10.700, line_speed: 40, train_routes: false}
      - slip: V1
        track: 1
        fouling_1: 10.100
        fouling_2: 10.200
        speed: 40
        from_track: A
        from_continues_as: 4.000
        to_track: B
        continues_as: 3.000
        direction: rising
      - {switch: V2, track: 1, joint: 10.400, fouling: 10.450, speed: 40, to_track: 4}
      - &entry {signal: L, track: 1, at: 9.800, direction: rising, kind: entry}
      - {<<: *entry, signal: AL, track: A, at: 3.700}
      - {signal: Lc1, track: 1, at: 10.800, direction: rising, kind: route}
      - {signal: Sc1, track: 1, at: 10.840, direction: falling, kind: route}
      - {exclusion: 1K, signal: Lc1, opposing_signal: Sc1}
      - {detector: PB2, track: 1, at: 9.200}
      - crossing: P1
        track: 1
        not_on: [4, B]
        at: 10.603
        width: 6
        approach_time: 40
        slowest_speed: 40
        train_length: 400
        warning_limit: 300
      - {strike_in: P1, track: 1, at: 8.000, direction: rising}
      - {strike_in: P1, track: A, at: 3.000, direction: rising}
