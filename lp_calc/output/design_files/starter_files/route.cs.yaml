# Jedna cesta; položky jsou v pořadí, v jakém je vlak míjí. Údaje jsou vymyšlené.
# Polohy se píší v km, délky v m, rychlosti v km/h a doby v s. Kilometráž může růst i klesat.
format: 1
name: Můj přejezd
route:
  - line_speed: 120          # traťová rychlost; začněte s rezervou před spouštěcím místem
    at: 8,000
  # - strike_in: P1          # skutečné spouštěcí místo, je-li už známo
  #   at: 9,400
  - signal: L
    at: 10,000
    kind: entry              # entry vjezdové, route cestové, exit odjezdové, block autoblok
  - switch: V1
    joint: 10,300            # konstrukční styk před hroty
    fouling: 10,360          # námezník
    speed: 60                # rychlost v této cestě; v přímém směru vynechte
  - crossing: P1
    at: 10,703               # osa přejezdu
    width: 6                 # šířka měřená podél koleje
    approach_time: 40        # přibližovací doba tL
  - signal: L3
    at: 11,300
    kind: exit
