# An overlay on sz-2021. SŽ D1 limits running on sight to 40 km/h: the change that footnote 5 of
# the letter announced. We have seen no revised letter, so the default keeps its 100 km/h.
format: 1
rules:
  on_sight_station_speed: {value: 40, unit: km/h, source: d1, clause: 23 (2), confirmed: true}
