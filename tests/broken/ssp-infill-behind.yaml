# line 4: lpcalc check-ssp ROUTE FILE
format: 1
telegrams:
  - {balise: A00200402003E2101300091B4074800040003FC0, at: 9, orientation: rising, infill_group: {at: 8}}
