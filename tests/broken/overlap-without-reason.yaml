# line 5: lpcalc release-speeds FILE
format: 1
infrastructure: new
signals:
  - {signal: S1, kind: exit, overlap: 80}
