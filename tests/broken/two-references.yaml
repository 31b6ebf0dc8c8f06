# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {radio: 21060000000000000008002C4202600123680E9000080000, at: 9, orientation: rising, system_version: 2}
