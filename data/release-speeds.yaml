# An invented example: release speeds from the facts behind each signal.
format: 1
name: ŽST Lipnice
infrastructure: new-2023
signals:
  - signal: L
    kind: entry
    direction: Borek (lichý)
    onward_speed: 160 (T)
    behind:
      - {shunting_signal: Se1, distance: 50}
  - signal: L1
    kind: exit
    direction: Borek (lichý)
    onward_speed: 160 (T)
    track_length: 650
    fall: 0
    behind:
      - {fouling: V8, distance: 30, route_speed: 50}
      - {crossing: P4711, distance: 256}
  - signal: L3
    kind: exit
    direction: Borek (lichý)
    onward_speed: 50
    track_length: 650
    fall: 0
    release_speed: 15        # the designer's figure, to be checked
    advance_eoa: true
    behind:
      - {fouling: V8, distance: 67, route_speed: 160}
  - signal: S1
    kind: exit
    direction: Hradiště (sudý)
    onward_speed: 160 (T)
    track_length: 650
    fall: 6                  # ‰, so the overlaps are 1.3 times as long
    behind:
      - {fouling: V3, distance: 180, route_speed: 100}
  - signal: S3
    kind: exit
    direction: Hradiště (sudý)
    onward_speed: 50
    track_length: 650
    fall: 0
    overlap: 80
    reason: the platform cannot be moved, and the track is level
    behind:
      - {flank_switch: V6, distance: 25}
      - {fouling: V5, distance: 60, route_speed: 160, flank_protection: 1K}
      - {derailer: Vk1, distance: 84}
