# telegrams.yaml
format: 1
telegrams:
  - packet: 1B415480004001017714000C80A0001910000C820000
    system_version: 2      # not needed for a balise telegram, which carries it
    at: 22.500             # the reference balise group
    orientation: rising    # its nominal direction
    route: "*"             # optional
