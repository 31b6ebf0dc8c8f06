format: 1
rules:
  tb1: {value: 2, source: an example, accept: rule-far-off}
