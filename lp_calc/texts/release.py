"""The table of release speeds. Its abbreviations stay Czech in both languages, as the form has them."""

ENTRIES = {
    "heading.release": (
        "Table of release speeds: {name}",
        "Tabulka uvolňovacích rychlostí: {name}",
    ),
    "heading.direction": ("Direction {name}", "Směr {name}"),
    "heading.legend": ("Legend", "Vysvětlivky"),
    "heading.release-reasons": ("How each speed follows", "Odvození rychlostí"),
    "heading.signal": ("Signal {name}: {speed} km/h", "Návěstidlo {name}: {speed} km/h"),
    "sheet.release": ("Release speeds", "Uvolňovací rychlosti"),
    "group.danger": ("Danger point", "Místo ohrožení"),
    "group.fast-route": ("Route over 60 km/h (fouling point)", "VC s v > 60 km/h (námezník)"),
    "group.other": ("Other reasons", "jiné důvody"),
    "group.supervised": ("Supervised location (SvL)", "Dohlížené místo (SvL)"),
    "column.signal": ("Signal", "Návěstidlo"),
    "column.release-speed": ("Release speed", "Uvolňovací rychlost"),
    "column.onward-speed": ("Route speed behind it", "Rychlost cesty za náv."),
    "column.eoa-advanced": ("EoA advanced", "Předsazení EOA"),
    "column.fouling-distance": ("Distance", "Vzdálenost"),
    "column.endangered-speed": ("Speed of the endangered route", "Rychlost ohrožené jízdní cesty"),
    "column.other-distance": ("Distance", "Vzdálenost"),
    "column.other-object": ("Object", "Předmět ohrožení"),
    "column.supervised-distance": ("Distance", "Vzdálenost"),
    "column.supervised-type": ("Type", "Typ"),
    "column.behind": ("Behind the signal", "Za návěstidlem"),
    "column.allows": ("Allows", "Dovoluje"),
    "column.why": ("Why", "Důvod"),
    "form.at": ("{distance} ({name})", "{distance} ({name})"),
    "form.beyond": ("> {distance} ({name})", "> {distance} ({name})"),
    "form.line-speed": ("{speed} (T)", "{speed} (T)"),
    "form.no-route": ("Jen odjezd", "Jen odjezd"),
    "form.long-track": (">{length} m", ">{length} m"),
    "form.platform": ("Nást.", "Nást."),
    "form.partly-without-etcs": ("část bez ETCS", "část bez ETCS"),
    "form.sighting": ("dohlednost", "dohlednost"),
    "form.fall": ("spád", "spád"),
    "form.flank": ("Odvr. {track}", "Odvr. {track}"),
    "form.excluded": ("Výl. {track}", "Výl. {track}"),
    "form.held-any": ("{name} (●)", "{name} (●)"),
    "form.held-straight": ("{name} (+)", "{name} (+)"),
    "form.held-branch": ("{name} (−)", "{name} (−)"),
    "form.reason": (
        "{number}) The overlap of {signal} is shortened to {length} m. Reason: {reason}",
        "{number}) Ochranná dráha návěstidla {signal} je zkrácena na {length} m. Odůvodnění: {reason}",
    ),
    "object.fouling": ("Nám {name}", "Nám {name}"),
    "object.facing_switch": ("Hrot {name}", "Hrot {name}"),
    "object.flank_switch": ("Hrot {name}", "Hrot {name}"),
    "object.derailer": ("{name}", "{name}"),
    "object.crossing": ("PZS", "PZS"),
    "object.opposing_signal": ("{name}", "{name}"),
    "object.shunting_signal": ("{name}", "{name}"),
    "object.buffer_stop": ("Zar", "Zar"),
    "object.dynamic_buffer": ("DZar", "DZar"),
    "object.track_end": ("end of track {name}", "konec koleje {name}"),
    "legend.line-speed": (
        "(T): the route behind the signal is run at line speed.",
        "(T): cesta za návěstidlem se projíždí traťovou rychlostí.",
    ),
    "legend.advance": (
        "EoA advanced: the movement authority ends {metres} m short of the signal. Distances in the table count from the signal.",
        "Předsazení EOA: oprávnění k jízdě končí {metres} m před návěstidlem. Vzdálenosti v tabulce se měří od návěstidla.",
    ),
    "legend.beyond": (
        "> x (V1): the fouling point of V1 lies beyond the x metres that the highest release speed needs.",
        "> x (V1): námezník výhybky V1 leží dále než x metrů potřebných pro nejvyšší uvolňovací rychlost.",
    ),
    "legend.objects": (
        "Nám: fouling point. Hrot: blades of a facing switch. PZS: near edge of a crossing. Zar, DZar: fixed and dynamic buffer stop.",
        "Nám: námezník. Hrot: hrot výhybky pojížděné proti hrotu. PZS: bližší okraj přejezdu. Zar, DZar: pevné a dynamické zarážedlo.",
    ),
    "legend.flank": (
        "Odvr.: a flank switch keeps an overrun away from the fast routes of the track named.",
        "Odvr.: rychlé cesty po uvedené koleji jsou chráněny odvratem.",
    ),
    "legend.excluded": (
        "Výl.: the routes of the track named cannot be set at the same time.",
        "Výl.: cesty po uvedené koleji nelze postavit současně.",
    ),
    "legend.held": (
        "(●), (+), (−): the route holds the switch in either position, straight, or to its branch.",
        "(●), (+), (−): cesta drží výhybku v kterékoli koncové poloze, v přímém směru, nebo do odbočky.",
    ),
    "legend.other-notes": (
        "Nást.: a platform near the entry signal. Jen odjezd: no route ends at the signal. >x m: a track longer than that. dohlednost: needed for sighting the signal. spád: a fall lengthens the overlap. část bez ETCS: part of the station is outside ETCS.",
        "Nást.: u vjezdového návěstidla je nástupiště. Jen odjezd: u návěstidla nekončí žádná cesta. >x m: kolej je delší než uvedená mez. dohlednost: rychlost je nutná kvůli dohlednosti návěstidla. spád: ochrannou dráhu prodlužuje klesání. část bez ETCS: část kolejiště není zapojena do ETCS.",
    ),
    "obstacle.fouling": ("fouling point of {name}", "námezník {name}"),
    "obstacle.facing_switch": ("facing switch {name}", "hrot výhybky {name}"),
    "obstacle.flank_switch": ("flank switch {name}", "odvratná výhybka {name}"),
    "obstacle.derailer": ("derailer {name}", "výkolejka {name}"),
    "obstacle.crossing": ("crossing {name}", "přejezd {name}"),
    "obstacle.opposing_signal": ("opposing signal {name}", "protisměrné návěstidlo {name}"),
    "obstacle.shunting_signal": ("shunting signal {name}", "seřaďovací návěstidlo {name}"),
    "obstacle.buffer_stop": ("buffer stop {name}", "zarážedlo {name}"),
    "obstacle.track_end": ("described end of track {name}", "konec popisu koleje {name}"),
    "fact.track_length": ("The track is {value} m long.", "Délka koleje je {value} m."),
    "fact.platform_end": (
        "A platform ends {value} m before the signal.",
        "Nástupiště končí {value} m před návěstidlem.",
    ),
    "fact.fall": ("The steepest fall is {value} ‰.", "Největší klesání je {value} ‰."),
    "zero.block": ("A block signal always has 0.", "U oddílového návěstidla je vždy 0."),
    "zero.entry": (
        "An entry signal has 0, and no exception is stated.",
        "U vjezdového návěstidla je 0 a není uvedena žádná výjimka.",
    ),
    "zero.no-route": (
        "No train route ends at this signal, so it has 0.",
        "U tohoto návěstidla nekončí žádná vlaková cesta, proto 0.",
    ),
    "zero.long-track": (
        "The track is long enough to stop on, and no platform ends near the signal, so it has 0.",
        "Kolej je pro zastavení dost dlouhá a u návěstidla nekončí nástupiště, proto 0.",
    ),
    "release.overlap": (
        "{speed} km/h needs an overlap of {length} m.",
        "Rychlost {speed} km/h vyžaduje ochrannou dráhu {length} m.",
    ),
    "release.overlap-for": (
        "Overlap for {speed} km/h, lengthened for the fall",
        "Ochranná dráha pro {speed} km/h prodloužená kvůli klesání",
    ),
    "release.range": ("from {least} m to under {usual} m", "od {least} m do méně než {usual} m"),
    "release.no-shortening": ("none under this rule set", "v této sadě pravidel žádné"),
    "release.advanced": (
        "The end of authority (EoA) is advanced by {metres} m; without that the speed would be lower.",
        "EOA je předsazeno o {metres} m; bez toho by rychlost byla nižší.",
    ),
    "release.nothing-behind": ("Nothing lies in the overlap.", "V ochranné dráze nic není."),
    "release.clear": (
        "{distance} m from the EoA, where {needed} m are needed",
        "{distance} m od EOA, potřeba je {needed} m",
    ),
    "release.in-overlap": (
        "{distance} m from the EoA, inside the shortest overlap of {needed} m",
        "{distance} m od EOA, uvnitř nejkratší ochranné dráhy {needed} m",
    ),
    "release.near": (
        "{distance} m from the EoA, less than {near} m",
        "{distance} m od EOA, méně než {near} m",
    ),
    "release.not-near": (
        "{distance} m from the EoA, not less than {near} m",
        "{distance} m od EOA, nejméně {near} m",
    ),
    "release.opposing-near": (
        "less than {near} m behind the signal",
        "méně než {near} m za návěstidlem",
    ),
    "release.on-tracks": (
        "{signal} for a stretch of track {tracks}",
        "{signal} pro úsek koleje {tracks}",
    ),
    "release.opposing-too-near": (
        "less than {least} m behind the signal",
        "méně než {least} m za návěstidlem",
    ),
    "release.opposing-advanced": (
        "in the overlap, so the EoA must be advanced",
        "v ochranné dráze, EOA proto musí být předsazeno",
    ),
    "release.dynamic": ("built for {speed} km/h", "dimenzováno na {speed} km/h"),
    "release.fixed-buffer": ("fixed, {distance} m from the EoA", "pevné, {distance} m od EOA"),
    "release.flank-too-near": (
        "{distance} m from the EoA, less than {least} m",
        "{distance} m od EOA, méně než {least} m",
    ),
    "release.flank-far": (
        "{distance} m from the EoA, at least {least} m",
        "{distance} m od EOA, nejméně {least} m",
    ),
    "release.excluded": ("the endangered routes are excluded", "ohrožené cesty jsou vyloučeny"),
    "release.opposing-excluded": (
        "opposing routes to that signal are excluded",
        "protisměrné cesty k tomuto návěstidlu jsou vyloučeny",
    ),
    "release.flank-protected": (
        "a flank switch protects the routes",
        "cesty jsou chráněny odvratem",
    ),
    "release.slow-route": (
        "no route faster than {limit} km/h is endangered",
        "není ohrožena cesta rychlejší než {limit} km/h",
    ),
    "release.no-limit": ("does not limit the release speed", "uvolňovací rychlost neomezuje"),
    "release.inferred": (
        "{reason}; the sources give no rule, so the lower speed is taken",
        "{reason}; podklady pravidlo neuvádějí, volí se nižší rychlost",
    ),
    "expected.protected-track": (
        "the track whose routes are safe, such as 1K; leave the key out where there is none",
        "kolej, jejíž cesty jsou chráněny, např. 1K; není-li taková, klíč vynechte",
    ),
    "expected.excluded": (
        "the routes that cannot be set at the same time, or else add `opposing_signal`",
        "seznam cest, které nelze postavit současně; jinak doplňte `opposing_signal`",
    ),
    "expected.onward-speed": (
        "a speed, T for the line speed, or both as in 160 (T)",
        "rychlost, T pro traťovou rychlost, nebo obojí, např. 160 (T)",
    ),
    "error.release-of-a-route": (
        'A route file does not show what lies beside the route. Release speeds need a station file, or a file of "signals".',
        "Soubor cesty nepopisuje, co leží vedle cesty. Pro uvolňovací rychlosti je třeba soubor stanice nebo soubor s klíčem „signals“.",
    ),
    "error.no-signal": (
        "The station has no main signal, so there is no table of release speeds.",
        "Stanice nemá žádné hlavní návěstidlo, tabulku uvolňovacích rychlostí tedy nelze sestavit.",
    ),
    "error.overlap-without-reason": (
        'The shortened overlap of {signal} needs a "reason".',
        "Zkrácená ochranná dráha návěstidla {signal} vyžaduje odůvodnění. Doplňte údaj `reason`.",
    ),
    "error.overlap-range": (
        "The overlap of {signal} cannot be shortened to this. Possible: {ranges}.",
        "Ochrannou dráhu návěstidla {signal} nelze takto zkrátit. Možnosti: {ranges}.",
    ),
    "error.flank-switch-not-met": (
        "{name} is not a facing switch close behind {signal}, so it cannot divert an overrun. Correct the switch or the signal.",
        "{name} není výhybka pojížděná proti hrotu blízko za návěstidlem {signal}, nemůže tedy tvořit odvrat. Opravte výhybku nebo návěstidlo.",
    ),
    "error.opposing-signal-not-met": (
        "{name} is not an opposing main signal close behind {signal}, so the exclusion cannot apply to it. Correct one of the two signals.",
        "{name} není protisměrné hlavní návěstidlo blízko za návěstidlem {signal}, výluka se ho tedy nemůže týkat. Opravte jedno z obou návěstidel.",
    ),
    "finding.release-speed-too-high": (
        "Signal {signal}: the stated release speed of {stated} km/h is too high. The rules allow {allowed} km/h.",
        "Návěstidlo {signal}: uvedená uvolňovací rychlost {stated} km/h je příliš vysoká. Pravidla dovolují {allowed} km/h.",
    ),
    "warning.nothing-behind": (
        'Signal {signal} has no "behind", so its overlap was taken as free. Type `behind: []` if it is.',
        "Návěstidlo {signal} nemá klíč „behind“, ochranná dráha se proto považuje za volnou. Je-li tomu tak, napište `behind: []`.",
    ),
    "warning.fall-unknown": (
        "No gradient is given at signal {signal}, so the track was taken as level.",
        "U návěstidla {signal} není uveden sklon, kolej se proto považuje za vodorovnou.",
    ),
    "warning.route-speed-unknown": (
        'Signal {signal}: {name} has no "route_speed", so a fast route was assumed there.',
        "Návěstidlo {signal}: u {name} chybí „route_speed“, předpokládá se proto rychlá cesta.",
    ),
    "warning.track-length-unknown": (
        "Signal {signal} has no opposing signal on its track, so the rule for long tracks was not applied.",
        "Návěstidlo {signal} nemá na své koleji protisměrné návěstidlo, pravidlo pro dlouhé koleje se proto nepoužilo.",
    ),
    "warning.no-rule": (
        "Signal {signal}: the sources give no rule for {name} at this distance. The lower speed, {speed} km/h, was taken.",
        "Návěstidlo {signal}: pro {name} v této vzdálenosti podklady pravidlo neuvádějí. Byla zvolena nižší rychlost, {speed} km/h.",
    ),
    "warning.near-blades": (
        "Signal {signal}: the facing blades of {name} are not held, and lie {distance} m from the EoA. The specimen table shows none nearer than {least} m. By SŽ TSI CCS/MP1, 5.3.2.3, which lpcalc does not have, they may lower the speed or need holding: check that.",
        "Návěstidlo {signal}: výhybka {name} pojížděná proti hrotu není držena a její hrot leží {distance} m od EOA. Vzorová tabulka neuvádí žádný blíže než {least} m. Podle SŽ TSI CCS/MP1, čl. 5.3.2.3, který lpcalc nemá k dispozici, může snižovat rychlost nebo vyžadovat držení závěrem; ověřte to.",
    ),
    "rule.unheld_blades_least": (
        "facing blades that are not held get a warning within this of the end of authority",
        "hrot nedržené výhybky do této vzdálenosti od EOA vyvolá upozornění",
    ),
    "note.release-basis": (
        "Rules: {rules}. They come from a talk of SŽDC and a specimen table of 2023, not from SŽ TSI CCS/MP1.",
        "Pravidla: {rules}. Vycházejí z přednášky SŽDC a ze vzorové tabulky z roku 2023, nikoli z SŽ TSI CCS/MP1.",
    ),
    "release.flank-blades-too-near": (
        "the blades that would protect it lie less than {least} m from the EoA",
        "hrot odvratné výhybky leží méně než {least} m od EOA",
    ),
    "warning.protection-in-doubt": (
        '{key}: "{text}" names no track for certain, so it protects nothing. Name the track, or leave the key out.',
        "{key}: „{text}“ neurčuje kolej s jistotou, s ochranou se proto nepočítá. Uveďte kolej, nebo klíč vynechte.",
    ),
    "warning.flank-unchecked": (
        "Signal {signal}: the switch that protects {name} is not stated, so its {least} m from the EoA were not checked. Add it as `flank_switch`.",
        "Návěstidlo {signal}: není uvedena odvratná výhybka chránící {name}, její vzdálenost {least} m od EOA proto nebyla ověřena. Doplňte ji jako `flank_switch`.",
    ),
    "finding.flank-unchecked": (
        "Signal {signal}: the stated release speed holds only if the switch that protects {name} lies {least} m or more from the EoA. Add it as `flank_switch`.",
        "Návěstidlo {signal}: uvedená uvolňovací rychlost platí, jen leží-li odvratná výhybka chránící {name} nejméně {least} m od EOA. Doplňte ji jako `flank_switch`.",
    ),
    "finding.nothing-behind": (
        'Signal {signal} has no "behind", so its stated release speed cannot be checked. List what lies there, or type `behind: []`.',
        "Návěstidlo {signal} nemá klíč „behind“, uvedenou uvolňovací rychlost proto nelze ověřit. Uveďte, co za ním leží, nebo napište `behind: []`.",
    ),
    "finding.fall-unknown": (
        "No gradient is given at signal {signal}, so the stated release speed cannot be checked. State it, as 0 where the track is level.",
        "U návěstidla {signal} není uveden sklon, uvedenou uvolňovací rychlost proto nelze ověřit. Doplňte jej; u vodorovné koleje uveďte 0.",
    ),
}
