# The default rule set for Lp. Do not edit it to suit a project: write an overlay (docs/method.md).
format: 1
rules:
  # "Prozatímní zásady pro stanovení rychlosti pro výpočet délky přibližovacího úseku PZS
  # pro využití přínosů ETCS", Správa železnic, O14, 7 January 2021.
  large_step_difference: {value: 50, unit: km/h, source: letter-2021, clause: 1.3.1, confirmed: true}
  large_step_length: {value: 350, unit: m, source: letter-2021, clause: 1.3.1, confirmed: true}
  small_step_difference: {value: 20, unit: km/h, source: letter-2021, clause: 1.3.1, confirmed: true}
  small_step_length: {value: 450, unit: m, source: letter-2021, clause: 1.3.1, confirmed: true}
  on_sight_station_speed: {value: 100, unit: km/h, source: letter-2021, clause: 2.1, confirmed: true}
  on_sight_line_speed: {value: 100, unit: km/h, source: letter-2021, clause: 2.2, confirmed: true}
  on_sight_distance: {value: 500, unit: m, source: letter-2021, clause: "2.1, 2.2", confirmed: true}

  # "SŽ D1 Dopravní a návěstní předpis", with change 1, in force from 14 December 2025.
  calling_on_speed: {value: 40, unit: km/h, source: d1, clause: "23 (2), 138 (1), 138 (6)", confirmed: true}

  # Recalled. We do not have the text of ČSN 34 2650 ed. 2.
  ds_vehicles: {value: 22, unit: m, source: recalled-csn, confirmed: false}
  ds_pedestrians: {value: 3, unit: m, source: recalled-csn, confirmed: false}
  vs_vehicles: {value: 5, unit: km/h, source: recalled-csn, confirmed: false}
  vs_pedestrians: {value: 3, unit: km/h, source: recalled-csn, confirmed: false}
  tr: {value: 1, unit: s, source: recalled-csn, confirmed: false}
  tb1: {value: 6, unit: s, source: recalled-csn, confirmed: false}
  tb2: {value: 3, unit: s, source: recalled-csn, confirmed: false}
  tu: {value: 10, unit: s, source: recalled-csn, confirmed: false}

  # The letter speaks of the switches adjacent to the main signal, and gives no distance.
  throat_gap: {value: 1000, unit: m, source: reading-2021, confirmed: false}

  # Decree 177/1995 Sb.
  crossing_line_speed: {value: 160, unit: km/h, source: decree-177, confirmed: true}
