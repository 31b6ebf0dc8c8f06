# line 1: lpcalc FILE

