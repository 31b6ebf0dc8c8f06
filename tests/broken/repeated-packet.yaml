# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A00200402003C6D01D2000100001B4074800040003FC, at: 9, orientation: rising}
