# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {radio: 1B40748000100000, at: 9, orientation: rising, system_version: 2}
