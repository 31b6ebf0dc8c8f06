# line 5: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A00200402003E210130009FF, at: 9, orientation: rising}
  - {balise: A01200402003C6D01D200010000FF0, at: 9, orientation: rising}
