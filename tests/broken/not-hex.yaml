# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {packet: 1G, at: 9, orientation: rising, system_version: 2}
