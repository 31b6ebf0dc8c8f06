"""What is wrong with a station's layout or its routes."""

ENTRIES = {
    "error.unknown-name": (
        '{key}: "{name}" is unknown. {hint}',
        "{key}: název „{name}“ není znám. {hint}",
    ),
    "error.same-place": (
        "Another {key} stands at the same place (line {line}). Correct the kilometre, or remove one.",
        "Na stejném místě je již jiná položka {key} (řádek {line}). Opravte polohu, nebo jednu odstraňte.",
    ),
    "error.switch-length": (
        "{name} would be {length} m long. One of {keys} is probably mistyped.",
        "Výhybka {name} by měla délku {length} m. Jedna z poloh {keys} je nejspíš chybná.",
    ),
    "error.strike-in-past-crossing": (
        "No train meets this strike-in point on its way to {name}. Check its kilometre, track and direction, and that its routes lie from it onward.",
        "Přes toto spouštěcí místo nevede žádná jízda k přejezdu {name}. Zkontrolujte jeho polohu, kolej, směr a zda uvedené cesty leží od něj k přejezdu.",
    ),
    "error.buffer-stop-inside": (
        "The buffer stop {name} must stand at a track's free end; in a route file, where the path begins.",
        "Zarážedlo {name} musí stát na volném konci koleje; v souboru cesty na jejím začátku.",
    ),
    "error.off-track": (
        "km {km:km} is not on track {track}, which runs from km {start:km} to {end:km}. Correct the kilometre or the track.",
        "km {km:km} neleží na koleji {track}, která vede od km {start:km} do km {end:km}. Opravte polohu nebo kolej.",
    ),
    "error.km-skipped": (
        "Track {track} has no km {km:km}: a km_change skips it. Correct the kilometre.",
        "Kolej {track} nemá km {km:km}: přeskakuje jej skok kilometráže. Opravte polohu.",
    ),
    "error.km-twice": (
        "Track {track} has km {km:km} twice, because of a km_change. Add `km_side: before` or `km_side: after`.",
        "Kolej {track} má kvůli skoku kilometráže km {km:km} dvakrát. Doplňte `km_side: before` nebo `km_side: after`.",
    ),
    "error.open-track": (
        'Track {track} leads nowhere: it has no "{key}", and no switch branches to that end. Add one or the other.',
        "Kolej {track} nikam nevede: nemá klíč „{key}“ a na tento konec neodbočuje žádná výhybka. Doplňte jedno či druhé.",
    ),
    "error.track-extent": (
        "Track {track} would run from km {start:km} to {end:km}. Check its ends, its km_change, and which way its switches face.",
        "Kolej {track} by vedla od km {start:km} do km {end:km}. Zkontrolujte její konce, skoky kilometráže a orientaci výhybek.",
    ),
    "error.branch-misses": (
        "This leads nowhere: track {track} has no free end at km {km:km} in that direction. Check the kilometres, or leave out that end of the track.",
        "Toto spojení nikam nevede: kolej {track} nemá v km {km:km} v tomto směru volný konec. Zkontrolujte polohy, nebo tento konec u koleje neuvádějte.",
    ),
    "error.one-way-crossover": (
        "{a} leads to {b}, but {b} does not lead back to {a}. Each switch of a crossover names the other.",
        "{a} vede k {b}, ale {b} nevede zpět k {a}. Výhybky spojky musí odkazovat jedna na druhou.",
    ),
    "error.crossover-facing": (
        "{a} and {b} make no crossover: they must lie on two tracks, with their branches towards each other. Are a joint and a fouling point swapped?",
        "{a} a {b} netvoří spojku: musí ležet ve dvou kolejích a odbočovat proti sobě. Není zaměněn styk s námezníkem?",
    ),
    "error.jump-in-crossover": (
        "The kilometrage jumps between {a} and {b}. Describe the crossover as a track of its own, with that km_change.",
        "Mezi {a} a {b} je skok kilometráže. Popište spojku jako samostatnou kolej s tímto skokem.",
    ),
    "error.signal-in-switch": (
        "Signal {signal} stands inside {switch}. Correct its kilometre or the switch's.",
        "Návěstidlo {signal} stojí uvnitř výhybky {switch}. Opravte polohu návěstidla nebo výhybky.",
    ),
    "error.overlapping-ranges": (
        "This {key} overlaps the one on line {line}, on track {track}. Let one end where the other begins.",
        "Tato položka {key} se v koleji {track} překrývá s položkou na řádku {line}. Jedna musí končit tam, kde druhá začíná.",
    ),
    "error.empty-range": (
        'The range begins where it ends, or covers nothing. Correct "from" or "to".',
        "Rozsah končí tam, kde začíná, nebo nic nepokrývá. Opravte jeho začátek nebo konec.",
    ),
    "error.skew-tracks": (
        '"at" must give a position for exactly these tracks: {tracks}.',
        "„at“ musí uvádět polohu právě pro tyto koleje: {tracks}.",
    ),
    "error.unknown-route": (
        'No route "{name}" was found; `lpcalc routes` lists them. {hint}',
        "Cesta „{name}“ nebyla nalezena; cesty vypíše `lpcalc routes`. {hint}",
    ),
    "error.crossing-unreached": (
        "No route reaches {name}. Check its tracks, the signals and the excluded routes.",
        "K přejezdu {name} nevede žádná cesta. Zkontrolujte jeho koleje, návěstidla a vyloučené cesty.",
    ),
    "error.too-many-ways": (
        "More than {limit} ways lead on from km {km:km} of track {track} before the next signal. Are signals missing among the crossovers?",
        "Z km {km:km} koleje {track} vede k dalšímu návěstidlu více než {limit} cest. Nechybějí mezi spojkami návěstidla?",
    ),
    "error.too-many-paths": (
        "More than {limit} chains of routes lead to {name}. Exclude the routes that are never set.",
        "K přejezdu {name} vede více než {limit} posloupností cest. Vylučte cesty, které se nestavějí.",
    ),
    "warning.unusual-switch": (
        "{name} is {length} m long, outside the usual {low} to {high} m. One of {keys} is probably mistyped.",
        "Výhybka {name} má délku {length} m, mimo obvyklé rozmezí {low} až {high} m. Jedna z poloh {keys} je nejspíš chybná.",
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
}
