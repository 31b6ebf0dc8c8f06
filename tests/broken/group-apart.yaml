# line 5: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A00200402003C6D01D200010000FF0, at: 9, orientation: rising}
  - {balise: A01200402003FFC0, at: 9.003, orientation: rising}
