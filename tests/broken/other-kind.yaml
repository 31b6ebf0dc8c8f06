# line 2: lpcalc FILE
format: 1
signals: []
