"""Findings, which give exit status 1, warnings, and the notes under a result."""

ENTRIES = {
    "severity.error": ("error", "chyba"),
    "severity.finding": ("finding", "závada"),
    "severity.warning": ("warning", "upozornění"),
    # Findings
    "finding.strike-in-too-near": (
        "{approach}: the strike-in point is too near, by {metres} m and {seconds} s. Move it to km {km:km} or further out.",
        "{approach}: spouštěcí místo je příliš blízko, chybí {metres} m a {seconds} s. Posuňte je do km {km:km} nebo dále od přejezdu.",
    ),
    "finding.no-strike-in": (
        "{approach}: this approach meets none of the crossing's strike-in points. Add one, or make one active for its routes.",
        "{approach}: tato jízda nevede přes žádné spouštěcí místo přejezdu. Doplňte je, nebo některé přiřaďte jejím cestám.",
    ),
    "finding.no-signal-to-delay": (
        "{approach}: the track ends before tL is covered, and there is no signal to delay. Add the signal, or exclude the route if no train uses it.",
        "{approach}: kolej končí dříve, než je pokryta doba tL, a není zde návěstidlo, jehož rozsvícení by šlo zpozdit. Doplňte je, nebo cestu vylučte, pokud ji vlaky nevyužívají.",
    ),
    "finding.ssp-faster": (
        "{crossing}, {route}, km {start:km} to {end:km}: unsafe. The SSP allows {theirs} km/h where Lp assumes {ours} km/h. {effect}",
        "{crossing}, {route}, km {start:km} až {end:km}: nebezpečný rozdíl. SSP dovoluje {theirs} km/h, výpočet Lp uvažuje {ours} km/h. {effect}",
    ),
    "finding.ssp-slower": (
        "{crossing}, {route}, km {start:km} to {end:km}: safe, but not in agreement. The SSP allows {theirs} km/h where Lp assumes {ours} km/h.",
        "{crossing}, {route}, km {start:km} až {end:km}: bezpečný nesoulad. SSP dovoluje {theirs} km/h, výpočet Lp uvažuje {ours} km/h.",
    ),
    "finding.ssp-uncovered": (
        "{crossing}, {route}, km {start:km} to {end:km}: the SSP gives no speed where Lp assumes {ours} km/h.",
        "{crossing}, {route}, km {start:km} až {end:km}: SSP neudává žádnou rychlost, výpočet Lp uvažuje {ours} km/h.",
    ),
    "finding.ssp-unchecked": (
        'The SSP for "{name}" could not be checked, yet seems meant for a route of an approach. Give the route\'s name alone, as `lpcalc routes` prints it. {hint}',
        "SSP pro „{name}“ nebylo možné zkontrolovat, přestože zřejmě patří k cestě vedoucí k přejezdu. Uveďte samotný název cesty tak, jak jej vypisuje `lpcalc routes`. {hint}",
    ),
    "ssp.shortfall": (
        "With this SSP, Lp is {lp} m: {metres} m and {seconds} s are missing.",
        "S tímto SSP je Lp {lp} m: chybí {metres} m a {seconds} s.",
    ),
    "ssp.shortfall-at-least": (
        "With this SSP, Lp reaches past the described path, to more than {lp} m: at least {metres} m, and {seconds} s, are missing.",
        "S tímto SSP sahá Lp za popsanou cestu, přes {lp} m: chybí nejméně {metres} m a {seconds} s.",
    ),
    "finding.release-speed-too-high": (
        "Signal {signal}: the stated release speed of {stated} km/h is too high. The rules allow {allowed} km/h.",
        "Návěstidlo {signal}: uvedená uvolňovací rychlost {stated} km/h je příliš vysoká. Pravidla dovolují {allowed} km/h.",
    ),
    "finding.unlocked-too-early": (
        "Event {number}: {name} was unlocked too early. Missing: {missing}.",
        "Událost {number}: závěr {name} byl zrušen předčasně. Nesplněno: {missing}.",
    ),
    # Warnings
    "warning.unusual": (
        '"{key}" is {value} {unit}, outside the usual {low} to {high} {unit}. {hint}',
        "„{key}“ je {value} {unit}, mimo obvyklé rozmezí {low} až {high} {unit}. {hint}",
    ),
    "warning.unusual-switch": (
        "{name} is {length} m long, outside the usual {low} to {high} m. One of {keys} is probably mistyped.",
        "Výhybka {name} má délku {length} m, mimo obvyklé rozmezí {low} až {high} m. Jedna z poloh {keys} je nejspíš chybná.",
    ),
    "warning.far-apart": (
        "km {km:km} is very far from km {previous_km:km} (line {line}). Were metres typed as kilometres?",
        "km {km:km} je velmi daleko od km {previous_km:km} (řádek {line}). Nejsou místo kilometrů zapsány metry?",
    ),
    "warning.switch-over-change": (
        "The kilometrage changes inside {name}. Both its positions were read in the kilometrage in which it starts.",
        "Uvnitř výhybky {name} se mění kilometráž. Obě její polohy byly přečteny v kilometráži jejího začátku.",
    ),
    "warning.unlisted-track": (
        "Track {track} passes the kilometre of {name} but is not among its tracks. Add it if the road crosses it.",
        "Kolej {track} prochází kilometrem přejezdu {name}, ale není mezi jeho kolejemi. Pokud ji komunikace kříží, doplňte ji.",
    ),
    "warning.jump-on-one-track": (
        "Track {track} passes this kilometre but has no such jump. If it shares the kilometrage, add it to the km_change.",
        "Kolej {track} prochází tímto kilometrem, ale skok na ní není. Má-li stejnou kilometráž, doplňte ji do položky km_change.",
    ),
    "warning.range-off-track": (
        "km {km:km} lies on none of this item's tracks, so the range reaches to their end. Is it mistyped?",
        "km {km:km} neleží na žádné koleji této položky, rozsah proto sahá až na jejich konec. Nejde o překlep?",
    ),
    "warning.departure": (
        "Route {route} keeps its allowed speeds (`restrictions: allowed`). This departs from clause 1.3 of the letter.",
        "Cesta {route} zůstává bez zjednodušení (`restrictions: allowed`). Jde o odchylku od bodu 1.3 zásad.",
    ),
    "warning.no-marker": (
        "Route {route} has no location marker and no automatic block signal next, so clause 2.2 caps nothing after the balise group.",
        "Cesta {route} nemá Lokalizační značku ETCS a nenásleduje za ní ani oddílové návěstidlo automatického bloku; bod 2.2 proto za balízovou skupinou rychlost neomezuje.",
    ),
    "warning.track-end": (
        "An approach to {crossing} is limited by the track's end at {buffer_stop}. The rest of tL must come from the signal delay: {delays}.",
        "Přibližovací úsek přejezdu {crossing} je omezen koncem pojížděné koleje u {buffer_stop}. Zbytek doby tL musí zajistit zpoždění rozsvícení návěstidla: {delays}.",
    ),
    "warning.unsimplified-unknown": (
        "At the unsimplified speeds, the approach to {crossing} would begin before km {km:km}, where the described path does. That length is unknown, and Lp depends on the SSP.",
        "Při nezjednodušených rychlostech by přibližovací úsek přejezdu {crossing} začínal před km {km:km}, kde začíná popsaná cesta. Tato délka není známa a Lp závisí na SSP.",
    ),
    "warning.unread-column": (
        'The column "{heading}" was not read.',
        "Sloupec „{heading}“ nebyl načten.",
    ),
    "warning.ssp-outside": (
        "{route}, km {start:km} to {end:km}, outside every approach: the SSP allows {theirs} km/h and the profile {ours} km/h.",
        "{route}, km {start:km} až {end:km}, mimo přibližovací úseky: SSP dovoluje {theirs} km/h, profil {ours} km/h.",
    ),
    "warning.ssp-unused-route": (
        'No approach runs over a route "{name}", so its SSP was not checked. {hint}',
        "Cesta „{name}“ není součástí žádné jízdy k přejezdu, její SSP proto nebyl kontrolován. {hint}",
    ),
    "warning.ssp-step": (
        "{route}, km {km:km}: {speed} km/h is no multiple of 5 km/h, so packet 27 cannot send it.",
        "{route}, km {km:km}: {speed} km/h není násobkem 5 km/h, paket 27 tuto rychlost nemůže přenést.",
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
    "warning.time-going-back": (
        "{time} follows {before}. Events are taken in the order of the rows; check that order.",
        "Čas {time} následuje po {before}. Události se berou v pořadí řádků; toto pořadí zkontrolujte.",
    ),
    "warning.loss-of-shunt": (
        "Event {number}: {name} is occupied again, so it had only seemed clear. It was counted as occupied throughout.",
        "Událost {number}: úsek {name} je znovu obsazen, volný byl tedy jen zdánlivě. Po celou dobu se považuje za obsazený.",
    ),
    # Notes
    "note.basis": (
        "Rules: {rules}. The letter of Správa železnic of 7 January 2021 is provisional and is for lines with ETCS. By its clause 1.8, no Lp is calculated for trains without ETCS.",
        "Pravidla: {rules}. Zásady Správy železnic ze 7. ledna 2021 jsou prozatímní a platí pro tratě s ETCS. Podle jejich bodu 1.8 se výpočet pro vlaky bez mobilní části ETCS neprovádí.",
    ),
    "note.release-basis": (
        "Rules: {rules}. They come from a talk of SŽDC and a specimen table of 2023, not from SŽ TSI CCS/MP1.",
        "Pravidla: {rules}. Vycházejí z přednášky SŽDC a ze vzorové tabulky z roku 2023, nikoli z SŽ TSI CCS/MP1.",
    ),
    "note.reversal-basis": (
        "Checked against letter 47309/2018-SZDC-GR-O14. Where it is silent, the route stays locked.",
        "Kontrolováno podle dopisu 47309/2018-SZDC-GR-O14. V případech, které dopis neřeší, závěr trvá.",
    ),
    "note.responsibility": (
        "An authorised designer answers for the result. The layout is not the official form.",
        "Za výsledek odpovídá autorizovaný projektant. Úprava tabulky není úředním formulářem.",
    ),
    "note.unconfirmed": (
        "Unconfirmed values used: {values}. `lpcalc rules` gives their sources.",
        "Použité neověřené hodnoty: {values}. Jejich zdroje vypíše `lpcalc rules`.",
    ),
    "note.governing": (
        "* governing: the longest Lp for its crossing, track and direction.",
        "* rozhodující: nejdelší Lp pro daný přejezd, kolej a směr.",
    ),
    "note.governing-only": (
        "These are the {shown} governing approaches of {all}; --all lists the rest.",
        "Zobrazeny jsou jen rozhodující jízdy ({shown} z {all}); ostatní vypíše --all.",
    ),
    "note.depends-on-ssp": (
        "Lp depends on the SSP in no. {rows}: the unsimplified speeds would need more (clause 1.7).",
        "Lp závisí na SSP u č. {rows}: nezjednodušené rychlosti by vyžadovaly více (bod 1.7).",
    ),
    "note.selection": (
        "Only part of the table is shown: {filters}.",
        "Zobrazena je jen část tabulky: {filters}.",
    ),
    "note.excluded": ("Excluded route {route}: {reason}", "Vyloučená cesta {route}: {reason}"),
    "note.notes-apart": (
        "Further warnings and the excluded routes are on the sheet Notes.",
        "Další upozornění a vyloučené cesty jsou na listu Poznámky.",
    ),
    "note.findings": ("Findings: {count}.", "Počet závad: {count}."),
    "note.no-findings": ("None.", "Žádné."),
    "note.check": (
        "The formulas read the other sheets and recompute each piece's time and each Lp, from the crossing outwards. A preview does not calculate them; in Excel, enable editing.",
        "Vzorce čtou ostatní listy a od přejezdu přepočítávají jízdní dobu každého úseku a každou délku Lp. Náhled je nepočítá; v Excelu povolte úpravy.",
    ),
    "note.track-plan": (
        "Not to scale. A filled arrow is a governing required strike-in point, an open arrow an installed one. Signals point in the direction of travel; boxes name the tracks.",
        "Bez měřítka. Plná šipka je rozhodující požadované spouštěcí místo, prázdná šipka skutečné. Návěstidla míří ve směru jízdy; v rámečcích jsou označení kolejí.",
    ),
    "note.ssp-agrees": (
        "The SSP agrees with the speeds used for Lp. Approaches checked: {count}.",
        "SSP je v souladu s rychlostmi použitými pro výpočet Lp. Počet zkontrolovaných jízd: {count}.",
    ),
    "note.tolerance": (
        "A slower SSP was forgiven over up to {metres} m.",
        "Nižší rychlost v SSP se toleruje v délce do {metres} m.",
    ),
    "note.decoded": (
        "Distances count from the reference balise group. Each speed is the highest over all train categories.",
        "Vzdálenosti se měří od referenční balízové skupiny. Uvedena je vždy nejvyšší rychlost ze všech kategorií vlaků.",
    ),
    "note.routes": (
        "Routes: {count}. A switch's speed in km/h stands in brackets.",
        "Počet cest: {count}. V závorce je rychlost přes výhybku v km/h.",
    ),
    "note.longer": (
        "LONGER Lp in {count} of these: check their strike-in points.",
        "DELŠÍ Lp, počet jízd: {count}. Zkontrolujte jejich spouštěcí místa.",
    ),
    "note.routes-added": ("New routes: {routes}", "Nové cesty: {routes}"),
    "note.routes-removed": (
        "Routes gone or excluded: {routes}",
        "Zaniklé nebo vyloučené cesty: {routes}",
    ),
    "note.no-changes": (
        "No length, strike-in point, delay or route has changed.",
        "Žádná délka, spouštěcí místo, doba ani cesta se nezměnila.",
    ),
    "note.shipped-rules": (
        "Shipped rule sets: {names}. Show one with --rules NAME.",
        "Dodávané sady pravidel: {names}. Zobrazíte je volbou --rules NÁZEV.",
    ),
    "note.writing": ("Preparing {file}…", "Připravuje se {file}…"),
    "note.written": ("Written: {file}", "Zapsáno: {file}"),
    "note.started": (
        'Written: {file}. Edit it, then run: lpcalc "{file}"',
        'Zapsáno: {file}. Upravte jej a spusťte: lpcalc "{file}"',
    ),
    "note.progress": ("Calculating", "Probíhá výpočet"),
    "note.more-errors": (
        "Further errors not shown: {count}.",
        "Počet dalších, nezobrazených chyb: {count}.",
    ),
    "note.interrupted": ("Interrupted.", "Přerušeno."),
}
