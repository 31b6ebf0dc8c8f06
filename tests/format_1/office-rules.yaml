# An invented example of an overlay: lpcalc route.yaml --rules office-rules.yaml
# It confirms nothing. Set `confirmed: true` only for what you have read in the standard.
format: 1
rules:
  tu:
    value: 12
    source: the office's practice for long barriers
    confirmed: false
