"""The explanation of Lp: causes, verdicts and steps."""

ENTRIES = {
    "cause.line-speed": ("line speed", "traťová rychlost"),
    "cause.switch": ("switch {name}", "výhybka {name}"),
    "cause.kept": ("speed before the signal", "rychlost před návěstidlem"),
    "cause.restriction": ("restriction from A to B", "omezení mezi A a B"),
    "cause.calling-on": (
        "calling-on at {signal}, up to {balise}",
        "přivolávací návěst na {signal}, po {balise}",
    ),
    "cause.signal-speed": ("speed that {signal} permits", "rychlost dovolená návěstidlem {signal}"),
    "cause.on-sight": ("more than {distance} m before {name}", "více než {distance} m před {name}"),
    "place.signal": ("signal {name}", "návěstidlo {name}"),
    "place.boundary": ("level with {name}", "úroveň {name}"),
    "place.switch-start": (
        "the start of restricting switch {name}",
        "začátek omezující výhybky {name}",
    ),
    "place.switch-end": ("the end of restricting switch {name}", "konec omezující výhybky {name}"),
    "place.drop": (
        "the line speed drops from {before} to {after} km/h",
        "snížení traťové rychlosti z {before} na {after} km/h",
    ),
    "place.rise": (
        "the line speed rises from {before} to {after} km/h",
        "zvýšení traťové rychlosti z {before} na {after} km/h",
    ),
    "candidate.single": ("the lowest speed (1.3.2)", "nejnižší rychlost (1.3.2)"),
    "candidate.small-difference": (
        "the speeds differ by {difference} km/h, less than {least}",
        "rozdíl rychlostí {difference} km/h je menší než {least}",
    ),
    "candidate.short": (
        "the faster side has {length} m, less than {least}",
        "úsek s vyšší rychlostí má {length} m, méně než {least}",
    ),
    "candidate.qualifies": (
        "{difference} ≥ {least_difference} km/h over {length} ≥ {least_length} m (1.3.1)",
        "{difference} ≥ {least_difference} km/h v délce {length} ≥ {least_length} m (1.3.1)",
    ),
    "verdict.chosen": ("chosen: {reason}", "zvoleno: {reason}"),
    "verdict.not-chosen": ("qualifies: {reason}", "vyhovuje: {reason}"),
    "verdict.rejected": ("rejected: {reason}", "nevyhovuje: {reason}"),
    "choice.allowed": (
        "The designer keeps the allowed speeds. This departs from clause 1.3.",
        "Projektant ponechal dovolené rychlosti. Jde o odchylku od bodu 1.3.",
    ),
    "choice.pinned": (
        "The designer has pinned these restrictions (clause 1.4, footnote 2).",
        "Tato omezení zvolil projektant (bod 1.4, poznámka 2).",
    ),
    "choice.variant": (
        "This variant route gets one restriction, as clause 1.5 recommends. State `regular_use: true` if it is used regularly.",
        "Tato variantní cesta má jedno omezení, jak doporučuje bod 1.5. Je-li využívána pravidelně, zadejte u ní pravidelné využití.",
    ),
    "choice.single": (
        "No two restrictions qualify, so the lowest speed applies from A to B (clause 1.3.2).",
        "Dvě omezení použít nelze, mezi A a B proto platí nejnižší rychlost (bod 1.3.2).",
    ),
    "choice.fastest": (
        "Of those that qualify, this one takes the shortest time from A to B (clause 1.4).",
        "Z vyhovujících kombinací má tato nejkratší jízdní dobu z A do B (bod 1.4).",
    ),
    "remark.balise-near": (
        "Clause {clause}: {balise} is {gap} m before {name}, not more than {limit} m, so no lower speed applies between them.",
        "Bod {clause}: {balise} je {gap} m před {name}, tedy nejvýše {limit} m; nižší rychlost se mezi nimi neuvažuje.",
    ),
    "remark.balise-far": (
        "Clause {clause}: {balise} is {gap} m before {name}, so the speed is capped up to {limit} m before {name}.",
        "Bod {clause}: {balise} je {gap} m před {name}, rychlost je proto omezena až do místa {limit} m před {name}.",
    ),
    "remark.no-signal-speed": (
        "{signal} states no `signal_speed`, so the track's own speed is assumed before it: the faster reading.",
        "U {signal} není zadána návěstěná rychlost, před ním se proto uvažuje rychlost koleje: rychlejší z možných výkladů.",
    ),
    "remark.block-signal": (
        "{signal} is a block signal, so its route has no throat and each switch keeps its own limit.",
        "{signal} je oddílové návěstidlo, za nímž není zhlaví; každá výhybka si ponechává vlastní omezení.",
    ),
    "remark.calling-on-delay": (
        "A calling-on row's tzv holds only where no train in full supervision is given an authority past that signal: such a train does not run on sight (SŽ D1, article 138 (1)).",
        "Hodnota tzv v řádku s přivolávací návěstí platí jen tam, kde vlak v plném dohledu nedostane oprávnění k jízdě za toto návěstidlo: takový vlak nejede podle rozhledových poměrů (SŽ D1, čl. 138 odst. 1).",
    ),
    "route.within-station": ("within the station", "uvnitř stanice"),
    "route.onto-line": ("onto the line", "na trať"),
    "switch.facing": ("facing", "proti hrotu"),
    "switch.trailing": ("trailing", "po hrotu"),
    "switch.slip": ("slip or diamond", "křižovatková"),
    "user.vehicles": ("Road vehicles", "Silniční vozidla"),
    "user.pedestrians": ("Pedestrians", "Chodci"),
    "term.dT": ("Length to be cleared", "Délka směrodatná pro výpočet vyklizovací doby"),
    "term.tv": ("Clearing time", "Vyklizovací doba"),
    "term.tL": ("Approach time", "Přibližovací doba"),
    "term.Lp": ("Approach length", "Délka přibližovacího úseku"),
    "term.tzv": ("Warning delay", "Odložení výstrahy"),
    "step.to-track-end": (
        "Approach length, up to the track's end",
        "Délka přibližovacího úseku po konec koleje",
    ),
    "step.strike-in": (
        "Strike-in point, Lp before the near edge",
        "Spouštěcí místo, Lp před bližším okrajem přejezdu",
    ),
    "step.strike-in-past-change": (
        "Strike-in point, the rest of Lp before the change of kilometrage",
        "Spouštěcí místo, zbytek Lp před změnou kilometráže",
    ),
    "step.start-delay": (
        "Longest warning delay for a train that starts at {signal}",
        "Nejdelší odložení výstrahy pro vlak, který se rozjíždí od {signal}",
    ),
    "step.longest-warning": (
        "Longest warning, for a train of {length} m at {speed} km/h at most, without stops or braking; b is the crossing's width and d the train's length",
        "Nejdelší výstraha pro vlak délky {length} m jedoucí nejvýše {speed} km/h, bez zastavení a brzdění; b je šířka přejezdu a d délka vlaku",
    ),
    "cause.slowest": ("the slowest train", "nejpomalejší vlak"),
    "step.tn": (
        "Signal delay of {signal}, where t is the running time from it",
        "Zpoždění rozsvícení návěstidla {signal}; t je jízdní doba od něj",
    ),
    "step.tn-from-rest": (
        "Signal delay of {signal}, where t is the time from rest at {acceleration} m/s²",
        "Zpoždění rozsvícení návěstidla {signal}; t je jízdní doba z klidu při {acceleration} m/s²",
    ),
    "rounding.up": ("rounded up", "zaokrouhleno nahoru"),
    "rounding.away": ("rounded away from the crossing", "zaokrouhleno od přejezdu"),
    "rounding.delay-down": ("rounded down, at least 0", "zaokrouhleno dolů, nejméně 0"),
    "rounding.delay-up": ("rounded up, at least 0", "zaokrouhleno nahoru, nejméně 0"),
}
