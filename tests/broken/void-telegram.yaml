# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A0027F402003C6D01D200010000FF0, at: 9, orientation: rising}
