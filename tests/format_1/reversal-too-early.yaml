# An invented example: the move of reversal-released.yaml, with its events in a CSV log.
#
#   first route ──▶   Se1 ├o    V1     │    V2-3    │    V5     │    1K
#                                   o┤ Se3   ◀── second route
format: 1
name: Reversal at Se3, released too early
first_route:
  name: Se1-1K
  kind: shunting
  sections:
    - {section: V1, detection: axle_counter, switches: true}
    - {section: V2-3, detection: axle_counter, switches: true}
    - {section: V5, detection: axle_counter, switches: true}
    - {section: 1K, detection: track_circuit}
opposing_signal:
  name: Se3
  in_front: V2-3
  behind: V1
second_route: Se3-1L
occupied: [1K]               # wagons stand on the destination track
log: reversal-too-early.csv
