# Release speeds where ETCS is added to infrastructure as it stands: `infrastructure: existing`.
format: 1
rules:
  full_speed: {value: 20, unit: km/h, source: talk-existing, confirmed: true}
  full_overlap: {value: 75, unit: m, source: talk-existing, confirmed: true}
  reduced_speed: {value: 10, unit: km/h, source: talk-existing, confirmed: true}
  reduced_overlap: {value: 50, unit: m, source: talk-existing, confirmed: true}
  fast_route: {value: 60, unit: km/h, source: talk-existing, confirmed: true}
  near_distance: {value: 50, unit: m, source: talk-existing, confirmed: true}
  near_speed: {value: 10, unit: km/h, source: talk-existing, confirmed: true}
  eoa_advance: {value: 10, unit: m, source: talk-existing, confirmed: true}
  long_track: {value: 940, unit: m, source: talk-existing, confirmed: true}
  platform_distance: {value: 100, unit: m, source: talk-existing, confirmed: true}
  listed_distance: {value: 200, unit: m, source: table-2023, clause: a), confirmed: true}
  supervised_location_most: {value: 200, unit: m, source: inferred-2023, confirmed: false}
  # The nearest that the 2023 table prints: Lc7, 15 m behind a signal whose EoA is advanced by 10 m.
  unheld_blades_least: {value: 25, unit: m, source: inferred-2023, confirmed: false}
