# line 2: lpcalc FILE
- line_speed: 120
