# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A00200402003C6D01D200010000FF0, at: 9, orientation: rising}
  - {balise: A01200C02003FFC0, at: 9, orientation: rising}
