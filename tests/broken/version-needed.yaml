# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {packet: 1B40748000100000, at: 9, orientation: rising}
