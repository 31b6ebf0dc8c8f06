# An invented example: a locomotive shunts towards track 1, stops past Se3 and reverses.
#
#   first route ──▶   Se1 ├o    V1     │    V2-3    │    V5     │    1K
#                                   o┤ Se3   ◀── second route
format: 1
name: Reversal at Se3, released in time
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
events:
  - {occupied: V1, time: "10:00:05"}
  - {occupied: V2-3, time: "10:00:20"}
  - {cleared: V1, time: "10:00:31"}
  - {route_set: Se3-1L, time: "10:01:10"}
  - {occupied: V1, time: "10:01:40"}
  - {aspect_ended: Se3, time: "10:01:42"}
  - {cleared: V2-3, time: "10:01:55"}
  - {unlocked: Se1-1K, time: "10:01:56"}
