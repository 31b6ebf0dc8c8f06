# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {packet: 1B40AC8000FE0040028800, at: 9, orientation: rising, system_version: 2}
