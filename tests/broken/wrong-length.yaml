# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {packet: 1B40788000100000, at: 9, orientation: rising, system_version: 2}
