# Kolejiště stanice; na pořadí položek nezáleží. Cesty najde program. Údaje jsou vymyšlené.
# Polohy se píší v km, délky v m, rychlosti v km/h a doby v s.
format: 1
name: Moje stanice
infrastructure: existing     # pro uvolňovací rychlosti: existing, new nebo new-2023
station:
  # Koleje. Neuvedený konec koleje je u výhybky, která na ni odbočuje.
  - {track: 1, from: 7.000, to: 14.000, line_speed: 120}
  - {track: 3, line_speed: 60}

  # Výhybky: joint je styk, fouling námezník. Odbočka vede na to_track, ve spojce k to_switch.
  - {switch: V1, track: 1, joint: 10.300, fouling: 10.360, speed: 60, to_track: 3}
  - {switch: V2, track: 1, joint: 11.100, fouling: 11.040, speed: 60, to_track: 3}

  # Hlavní návěstidla pro směr rostoucí (rising) nebo klesající (falling) kilometráže.
  - {signal: L, track: 1, at: 10.000, direction: rising, kind: entry}
  - {signal: L1, track: 1, at: 11.020, direction: rising, kind: exit}
  - {signal: L3, track: 3, at: 10.980, direction: rising, kind: exit}
  - {signal: S, track: 1, at: 11.400, direction: falling, kind: entry}
  - {signal: S1, track: 1, at: 10.380, direction: falling, kind: exit}
  - {signal: S3, track: 3, at: 10.380, direction: falling, kind: exit}

  # Přejezd: at je jeho osa, width šířka a approach_time přibližovací doba tL.
  - {crossing: P1, track: 1, at: 11.250, width: 6, approach_time: 40}
