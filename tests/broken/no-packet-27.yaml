# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A00000402003C550147FFFFFC0, at: 9, orientation: rising}
