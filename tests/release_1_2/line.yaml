format: 1
name: "Trať Lhota – Borek – Újezd (vymyšlený příklad)"
infrastructure: existing
project: "Zavedení ETCS v úseku Lhota – Újezd"
station:
  - {track: 1, line_speed: 100, from: 27.000, to: 50.000}
  - {line_speed: 120, from: 32.400, to: 39.600, track: 1}
  - {line_speed: 80, from: 42.300, to: 42.900, track: 1}
  - {km_change: 43.500, continues_as: 43.620, track: 1}
  - {strike_in: P799, track: 1, at: 34.050, direction: rising}
  - {strike_in: P799, track: 1, at: 36.520, direction: falling}
  - {detector: PB1, track: 1, at: 34.050}
  - {detector: PB2, track: 1, at: 36.520}
  - {crossing: P799, at: 35.284, width: 5, road: {zone_length: 9, users: both, barriers: none}, slowest_speed: 40, train_length: 450, track: 1}
  - {crossing: P803, at: 44.106, width: 4, approach_time: 31, track: 1}
  - {gradient: -4, from: 30.000, to: 33.200, track: 1}
  - {gradient: 6.5, from: 42.000, to: 43.400, track: 1}
  - place: Lhota
    items:
      - {track: 3, line_speed: 50}
      - {switch: V1, joint: 30.412, fouling: 30.460, track: 1, speed: 50, to_track: 3}
      - {switch: V2, joint: 31.196, fouling: 31.148, track: 1, speed: 50, to_track: 3}
      - {signal: L, at: 30.090, kind: entry, track: 1, direction: rising}
      - {signal: L1, at: 31.120, kind: exit, track: 1, direction: rising}
      - {signal: L3, at: 31.112, kind: exit, track: 3, direction: rising}
      - {signal: S, at: 31.560, kind: entry, track: 1, direction: falling}
      - {signal: S1, at: 30.488, kind: exit, track: 1, direction: falling}
      - {signal: S3, at: 30.495, kind: exit, track: 3, direction: falling}
      - {crossing: P798, at: 31.318, width: 6, road: {zone_length: 11, users: both, barriers: half}, track: 1}
      - {platform: N1, from: 30.700, to: 30.820, track: 1}
  - place: Borek
    items:
      - {track: 2, line_speed: 60}
      - {track: 3, line_speed: 50}
      - {switch: V1, joint: 40.720, fouling: 40.768, track: 1, speed: 50, to_track: 3}
      - {switch: V2, joint: 40.780, fouling: 40.842, track: 1, speed: 60, to_track: 2}
      - {switch: V3, joint: 41.560, fouling: 41.498, track: 1, speed: 60, to_track: 2}
      - {switch: V4, joint: 41.630, fouling: 41.582, track: 1, speed: 50, to_track: 3}
      - {signal: L, at: 40.400, kind: entry, track: 1, direction: rising, calling_on: true}
      - {signal: L1, at: 41.470, kind: exit, track: 1, direction: rising}
      - {signal: L2, at: 41.440, kind: exit, track: 2, direction: rising}
      - {signal: L3, at: 41.515, kind: exit, track: 3, direction: rising}
      - {signal: S, at: 41.950, kind: entry, track: 1, direction: falling}
      - {signal: S1, at: 40.870, kind: exit, track: 1, direction: falling}
      - {signal: S2, at: 40.865, kind: exit, track: 2, direction: falling}
      - {signal: S3, at: 40.850, kind: exit, track: 3, direction: falling}
      - {balise: B1, track: 1, at: 40.880, direction: rising}
      - {balise: B2, track: 2, at: 40.875, direction: rising}
      - {balise: B3, track: 3, at: 40.860, direction: rising}
      - {crossing: P801, at: 40.150, width: 6, approach_time: 36, track: 1}
      - {crossing: P802, at: 41.700, width: 7, road: {zone_length: 14, users: both, barriers: half}, track: 1}
      - {platform: N1, from: 41.050, to: 41.200, track: 1}
      - {platform: N2, from: 41.050, to: 41.200, track: 2}
  - place: Újezd
    items:
      - {track: 2, line_speed: 60}
      - {track: 4, line_speed: 40, to: 46.980, train_routes: false}
      - {switch: V1, joint: 46.505, fouling: 46.567, track: 1, speed: 60, to_track: 2}
      - {switch: V2, joint: 46.640, fouling: 46.683, track: 2, speed: 40, to_track: 4}
      - {switch: V3, joint: 47.290, fouling: 47.228, track: 1, speed: 60, to_track: 2}
      - {signal: L, at: 46.180, kind: entry, track: 1, direction: rising}
      - {signal: L1, at: 47.200, kind: exit, track: 1, direction: rising}
      - {signal: L2, at: 47.195, kind: exit, track: 2, direction: rising}
      - {signal: S, at: 47.620, kind: entry, track: 1, direction: falling}
      - {signal: S1, at: 46.595, kind: exit, track: 1, direction: falling}
      - {signal: S2, at: 46.705, kind: exit, track: 2, direction: falling}
      - {buffer_stop: Z4, track: 4, at: 46.980}
      - {crossing: P804, at: 46.352, width: 8, road: {zone_length: 15, users: both, barriers: full}, track: 1}
      - {derailer: Vk1, track: 4, at: 46.690}
      - {platform: N1, from: 46.850, to: 46.970, track: 1}
