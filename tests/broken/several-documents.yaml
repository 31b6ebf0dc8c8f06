# line 4: lpcalc FILE
format: 1
---
format: 1
