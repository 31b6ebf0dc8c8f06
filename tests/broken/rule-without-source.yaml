# line 4: lpcalc ROUTE --rules FILE
format: 1
rules:
  tu: {value: 12}
