# Release speeds on new infrastructure: `infrastructure: new`. The talk lists only what differs
# from existing infrastructure, so the other values cite its part on that.
format: 1
rules:
  full_speed: {value: 20, unit: km/h, source: talk-new, confirmed: true}
  full_overlap: {value: 100, unit: m, source: talk-new, confirmed: true}
  full_overlap_least: {value: 75, unit: m, source: talk-new, confirmed: true}
  fall_step: {value: 5, unit: ‰, source: talk-new, confirmed: true}
  fall_factor: {value: 1.3, source: talk-new, confirmed: true}
  fall_approach: {value: 200, unit: m, source: talk-new, confirmed: true}
  near_distance: {value: 50, unit: m, source: talk-new, confirmed: true}
  near_speed: {value: 10, unit: km/h, source: talk-new, confirmed: true}
  fixed_buffer_distance: {value: 75, unit: m, source: talk-new, confirmed: true}
  fixed_buffer_speed: {value: 5, unit: km/h, source: talk-new, confirmed: true}
  dynamic_buffer_distance: {value: 50, unit: m, source: talk-new, confirmed: true}
  flank_switch_distance: {value: 20, unit: m, source: talk-new, confirmed: true}
  eoa_advance: {value: 10, unit: m, source: talk-new, confirmed: true}
  # A drawing of two opposing signals is dimensioned so; what it measures is our reading.
  opposing_least: {value: 24, unit: m, source: inferred-talk, confirmed: false}
  fast_route: {value: 60, unit: km/h, source: talk-existing, confirmed: true}
  long_track: {value: 940, unit: m, source: talk-existing, confirmed: true}
  platform_distance: {value: 100, unit: m, source: talk-existing, confirmed: true}
  listed_distance: {value: 200, unit: m, source: table-2023, clause: a), confirmed: true}
  supervised_location_most: {value: 200, unit: m, source: inferred-2023, confirmed: false}
  # The nearest that the 2023 table prints: Lc7, 15 m behind a signal whose EoA is advanced by 10 m.
  unheld_blades_least: {value: 25, unit: m, source: inferred-2023, confirmed: false}
