# line 2: lpcalc FILE
format: 
