# An overlay on sz-2021. Footnote 5 of the letter announces 40 km/h for running on sight in a
# station, from a draft of SŽ D1. We have not seen the rule as issued, so it is unconfirmed.
format: 1
rules:
  on_sight_station_speed: {value: 40, unit: km/h, source: letter-2021-footnote-5, confirmed: false}
