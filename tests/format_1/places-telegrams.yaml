format: 1
telegrams:
  - {packet: 1B40748000300000, system_version: 3, at: 7.450, km_side: before, track: 1, orientation: rising}
  - balise: A00200402003E2101300091B40E48000300080961A000191803FC0
    at: 9.000
    track: 1
    orientation: rising
    place: Borek
    route: L-Lc1
    infill_group: {at: 9.800, track: 1}
