# line 3: lpcalc FILE
format: 1
route: !!python/object/apply:print [x]
