# One path, with its items in the order in which the train meets them. The figures are invented.
# Positions are in km, lengths in m, speeds in km/h and times in s. Kilometres may rise or fall.
format: 1
name: My crossing
route:
  - line_speed: 120          # the first item; begin well before the strike-in point
    at: 8.000
  # - strike_in: P1          # where the warning is really started, once that is known
  #   at: 9.400
  - signal: L
    at: 10.000
    kind: entry              # entry, route, exit, block or block_post
  - switch: V1
    joint: 10.300            # the rail joint before the blades
    fouling: 10.360          # the fouling point
    speed: 60                # as this route takes it; leave it out where it runs straight
  - crossing: P1
    at: 10.703               # its axis
    width: 6                 # along the track
    approach_time: 40        # tL
  - signal: L3
    at: 11.300
    kind: exit
