format: 1
name: New keys
stage: DSP
object_number: PS 12-01-31
revision: B
route_before: X-L
own: {investor: Example}
route:
  - {line_speed: 120, at: 8.000, remark: from the survey}
  - {signal: L, at: 10.000, kind: entry}
  - {switch: V1, joint: 10.300, fouling: 10.360, speed: 60}
  - {signal: L3, at: 11.000, kind: exit}
  - {crossing: P1, at: 11.203, width: 6, approach_time: 40, own: {kategorie: 3ZBI, reserve: 2.5}}
