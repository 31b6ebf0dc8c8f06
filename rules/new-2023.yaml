# What the specimen table of 20 January 2023 shows beyond new.yaml: `infrastructure: new-2023`.
# The table rests on SŽ TSI CCS/MP1, which we do not have, so all of this is inferred.
format: 1
rules:
  reduced_speed: {value: 15, unit: km/h, source: inferred-2023, confirmed: false}
  reduced_overlap: {value: 75, unit: m, source: inferred-2023, confirmed: false}
  # The shortest that the table shows; the real limit may be lower.
  reduced_overlap_least: {value: 70, unit: m, source: inferred-2023, confirmed: false}
  # The table gives no distance for a platform "near" an entry signal; this is the long tracks' one.
  entry_platform_distance: {value: 100, unit: m, source: inferred-2023, confirmed: false}
