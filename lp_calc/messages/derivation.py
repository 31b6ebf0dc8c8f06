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
    "cause.ssp": ("SSP", "SSP"),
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
        "Tato variantní cesta má jedno omezení, jak doporučuje bod 1.5. Je-li využívána pravidelně, uveďte `regular_use: true`.",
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
        "U {signal} není uvedeno `signal_speed`, před ním se proto uvažuje rychlost koleje: rychlejší z možných výkladů.",
    ),
    "route.within-station": ("within the station", "uvnitř stanice"),
    "route.onto-line": ("onto the line", "na trať"),
    "switch.facing": ("facing", "proti hrotu"),
    "switch.trailing": ("trailing", "po hrotu"),
    "switch.slip": ("slip or diamond", "křižovatková"),
    "user.vehicles": ("Road vehicles", "Silniční vozidla"),
    "user.pedestrians": ("Pedestrians", "Chodci"),
    "explain.time-stated": (
        "tL = {time} s, as stated in the input.",
        "tL = {time} s podle zadání.",
    ),
    "explain.time-derived": (
        "tL = {time} s, derived from the road. The formula is recalled from ČSN 34 2650 ed. 2 and was not checked against its text.",
        "tL = {time} s, odvozeno z údajů o komunikaci. Vzorec podle ČSN 34 2650 ed. 2 je uveden po paměti a nebyl ověřen v textu normy.",
    ),
    "explain.shared-row": (
        "These routes differ only outside the approach. Shown here: {routes}.",
        "Tyto cesty se liší jen mimo přibližovací úsek. Zde je uvedena: {routes}.",
    ),
    "explain.route-end": (
        "The route ends at km {km:km}: {cause}.",
        "Cesta končí v km {km:km}: {cause}.",
    ),
    "explain.a": (
        "A (clause 1.1) is km {km:km}: {cause}. Up to it, the speed before the signal holds.",
        "Místo A (bod 1.1) je v km {km:km}: {cause}. Až po ně platí rychlost před návěstidlem.",
    ),
    "explain.b": (
        "B (clause 1.2) is km {km:km}: {cause}. From it, the allowed speed applies.",
        "Místo B (bod 1.2) je v km {km:km}: {cause}. Od něj platí dovolená rychlost.",
    ),
    "explain.no-restriction": (
        "No switch restricts this route, so its allowed speeds stand (clause 1.6).",
        "Tuto cestu neomezuje žádná výhybka, platí tedy dovolené rychlosti (bod 1.6).",
    ),
    "explain.no-signal": (
        "No main signal precedes these switches, so the allowed speeds stand (clause 1.6).",
        "Před těmito výhybkami není hlavní návěstidlo, platí tedy dovolené rychlosti (bod 1.6).",
    ),
    "explain.calling-on": (
        "Calling-on: clause 2 takes the place of clause 1. Up to the balise group the speed is at most {speed} km/h, a value that is not in the letter.",
        "Přivolávací návěst: místo bodu 1 platí bod 2. Po balízovou skupinu se uvažuje nejvýše {speed} km/h; tato hodnota v zásadách uvedena není.",
    ),
    "explain.edge": (
        "The crossing's axis is at km {axis:km} and it is {width} m wide, so Lp ends at its near edge, km {edge:km}.",
        "Osa přejezdu je v km {axis:km} a jeho šířka je {width} m; Lp tedy končí na bližším okraji v km {edge:km}.",
    ),
    "explain.km-change": (
        "At km {old:km} the kilometrage continues as km {new:km}.",
        "V km {old:km} pokračuje kilometráž jako km {new:km}.",
    ),
    "explain.track-end": (
        "The track ends at {name}, with {seconds} s of tL uncovered. The signal delay must supply them.",
        "Pojížděná kolej končí u {name} a {seconds} s doby tL zůstává nepokryto. Musí je zajistit zpoždění rozsvícení návěstidla.",
    ),
    "explain.installed": (
        "The installed strike-in point is at km {km:km}: {actual} m, where {lp} m are required.",
        "Skutečné spouštěcí místo je v km {km:km}: délka {actual} m, požadováno {lp} m.",
    ),
    "explain.unsimplified": (
        "The unsimplified allowed speeds would need {length} m, no more than Lp.",
        "Nezjednodušené dovolené rychlosti by vyžadovaly {length} m, tedy ne více než Lp.",
    ),
    "explain.unsimplified-longer": (
        "The unsimplified allowed speeds would need {length} m. Lp holds only if the trackside sends this profile as its SSP (clause 1.7).",
        "Nezjednodušené dovolené rychlosti by vyžadovaly {length} m. Lp platí jen tehdy, předává-li traťová část ETCS tento profil jako SSP (bod 1.7).",
    ),
    "explain.unsimplified-unknown": (
        "The unsimplified allowed speeds would need more than the described path. Lp holds only if the trackside sends this profile as its SSP (clause 1.7).",
        "Nezjednodušené dovolené rychlosti by vyžadovaly více než popsanou cestu. Lp platí jen tehdy, předává-li traťová část ETCS tento profil jako SSP (bod 1.7).",
    ),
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
