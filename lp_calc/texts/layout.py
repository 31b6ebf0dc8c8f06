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
    "error.strike-in-without-routes": (
        "This strike-in point is on track {track}, which serves shunting only, so no train meets it. Remove the point, or `train_routes: false` if trains do run there.",
        "Toto spouštěcí místo leží v koleji {track}, která slouží jen posunu, žádný vlak je proto nemine. Odstraňte je, nebo pokud tudy vlaky jezdí, odstraňte `train_routes: false`.",
    ),
    "error.buffer-stop-inside": (
        "The buffer stop {name} must stand at a track's free end; in a route file, where the path begins.",
        "Zarážedlo {name} musí stát na volném konci koleje; v souboru cesty na jejím začátku.",
    ),
    "error.off-track": (
        "km {km:km} is not on track {track}, which runs from km {start:km} to {end:km}. Correct the kilometre or the track. {hint}",
        "km {km:km} neleží na koleji {track}, která vede od km {start:km} do km {end:km}. Opravte polohu nebo kolej. {hint}",
    ),
    "error.km-skipped": (
        "Track {track} has no km {km:km}: a `km_change` skips it. Correct the kilometre.",
        "Kolej {track} nemá km {km:km}: přeskakuje jej skok kilometráže. Opravte polohu.",
    ),
    "error.km-twice": (
        "Track {track} has km {km:km} twice, because of a `km_change`. Add `km_side: before` or `km_side: after`.",
        "Kolej {track} má kvůli skoku kilometráže km {km:km} dvakrát. Doplňte `km_side: before` nebo `km_side: after`.",
    ),
    "error.open-track": (
        'Track {track} leads nowhere: it has no "{key}", and no switch branches to that end. Add one or the other.',
        "Kolej {track} nikam nevede: nemá údaj „{key}“ a na tento konec neodbočuje žádná výhybka. Doplňte jedno či druhé.",
    ),
    "error.track-extent": (
        "Track {track} would run from km {start:km} to {end:km}. Check its ends, its `km_change`, and which way its switches face. {hint}",
        "Kolej {track} by vedla od km {start:km} do km {end:km}. Zkontrolujte její konce, skoky kilometráže a orientaci výhybek. {hint}",
    ),
    "error.branch-misses": (
        "This leads nowhere: track {track} has no free end at km {km:km} in that direction. Check the kilometres, or leave out that end of the track. If the track has its own kilometrage, add `continues_as`. If it runs through, join it by a crossover. {hint}",
        "Toto spojení nikam nevede: kolej {track} nemá v km {km:km} v tomto směru volný konec. Zkontrolujte polohy, nebo tento konec u koleje neuvádějte. Má-li kolej vlastní kilometráž, doplňte `continues_as`. Je-li průběžná, připojte ji spojkou. {hint}",
    ),
    "hint.end-taken": (
        "{other} already leads onto that end: are the joint and the fouling point of {other} or {name} swapped?",
        "Na tento konec již vede {other}: není u {other} nebo {name} zaměněn styk s námezníkem?",
    ),
    "error.loop-without-km": (
        "{name} leads back onto its own track. For a turning loop, add `continues_as` with the kilometre at which the track returns.",
        "{name} vede zpět na vlastní kolej. Jde-li o vratnou smyčku, doplňte `continues_as` s kilometrem, v němž se kolej vrací.",
    ),
    "error.several-to-one": (
        "Only one track can continue as `to_track`. Give each track a `km_change` of its own.",
        "Kolejí `to_track` může pokračovat jen jedna kolej. Uveďte pro každou kolej samostatnou položku `km_change`.",
    ),
    "error.km-not-carried": (
        "km {km:km} is read on track {first}, and the switches do not lead to a place level with it on track {track}. {hint}",
        "km {km:km} se vztahuje ke koleji {first} a z výhybek nevyplývá, které místo koleje {track} je v jeho úrovni. {hint}",
    ),
    "hint.by-track": (
        "Give one value for each track, as `{example}`. A range needs an item for each track, and a slip `continues_as`.",
        "Uveďte hodnotu pro každou kolej, například `{example}`. Rozsah zapište pro každou kolej zvlášť a u křižovatkové výhybky doplňte `continues_as`.",
    ),
    "error.road-not-missed": (
        "{name} cannot miss track {track}: the track is listed, or the road overlaps a switch that leads to it. Correct `not_on`, or the road's position or width. {hint}",
        "Přejezd {name} nemůže minout kolej {track}: je uvedena mezi jeho kolejemi, nebo komunikace zasahuje do výhybky, která na ni vede. Opravte `not_on`, nebo polohu či šířku přejezdu. {hint}",
    ),
    "error.one-way-crossover": (
        "{a} leads to {b}, but {b} does not lead back to {a}. Each switch of a crossover names the other.",
        "{a} vede k {b}, ale {b} nevede zpět k {a}. Výhybky spojky musí odkazovat jedna na druhou.",
    ),
    "error.crossover-facing": (
        "{a} and {b} make no crossover: they must lie on two tracks, with their branches towards each other. Are a joint and a fouling point swapped? {hint}",
        "{a} a {b} netvoří spojku: musí ležet ve dvou kolejích a odbočovat proti sobě. Není zaměněn styk s námezníkem? {hint}",
    ),
    "error.jump-in-crossover": (
        "The kilometrage jumps between {a} and {b}. Describe the crossover as a track of its own, with that `km_change`.",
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
    "error.no-speed": (
        "Track {track} has no speed from km {start:km} to {end:km}{direction}. Add the missing `line_speed`, or give the track a speed of its own.",
        "Kolej {track} nemá rychlost od km {start:km} do km {end:km}{direction}. Doplňte chybějící úsek `line_speed`, nebo zadejte rychlost přímo koleji.",
    ),
    "hint.one-direction": (" in the {direction} direction", " pro směr {direction}"),
    "error.empty-range": (
        'The range begins where it ends, or covers nothing. Correct "from" or "to".',
        "Rozsah končí tam, kde začíná, nebo nic nepokrývá. Opravte jeho začátek nebo konec.",
    ),
    "error.skew-tracks": (
        "A position by track must be given for exactly these tracks: {tracks}.",
        "Poloha po kolejích musí být uvedena právě pro tyto koleje: {tracks}.",
    ),
    "error.unknown-route": (
        'No route "{name}" was found; `lpcalc routes` lists them. {hint}',
        "Cesta „{name}“ nebyla nalezena; cesty vypíše `lpcalc routes`. {hint}",
    ),
    "error.crossing-unreached": (
        "No route reaches {name}. Check its tracks and their `train_routes`, the signals and the excluded routes.",
        "K přejezdu {name} nevede žádná cesta. Zkontrolujte jeho koleje a jejich `train_routes`, návěstidla a vyloučené cesty.",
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
        "Track {track} runs beside {name} but is not among its tracks. Add it to them if the road crosses it, and otherwise to `not_on`.",
        "Kolej {track} vede v úrovni přejezdu {name}, ale není mezi jeho kolejemi. Pokud ji komunikace kříží, doplňte ji mezi ně, jinak do `not_on`.",
    ),
    "warning.fouling-past-joint": (
        "The fouling point of {name} lies beyond {other}, at the crossover's other end. One of their kilometres is probably mistyped.",
        "Námezník výhybky {name} leží až za výhybkou {other} na druhém konci spojky. Některý z jejich kilometrů je nejspíš chybný.",
    ),
    "warning.long-crossover": (
        "The crossover from {a} to {b} would be {length} m long. Its joints are probably in two kilometrages: describe it as a track with two switches and `continues_as`.",
        "Spojka mezi {a} a {b} by měla délku {length} m. Její styky jsou nejspíš ve dvou kilometrážích: popište ji jako kolej se dvěma výhybkami a s `continues_as`.",
    ),
    "warning.crossover-kilometrages": (
        "The tracks of {a} and {b} have two kilometrages, yet the crossover's length is taken as the difference of its joints' kilometres. Describe it as a track with two switches and `continues_as`.",
        "Koleje výhybek {a} a {b} mají různou kilometráž, délka spojky se však bere jako rozdíl poloh jejích styků. Popište ji jako kolej se dvěma výhybkami a s `continues_as`.",
    ),
    "warning.two-kilometrages": (
        "Track {track} has its own kilometres here, {length} m from those of track {other}, but elsewhere the two are joined by equal kilometres. Add `continues_as` there too.",
        "Kolej {track} má zde vlastní kilometráž, která se od koleje {other} liší o {length} m, jinde jsou však obě spojeny podle shodných kilometrů. Doplňte `continues_as` i tam.",
    ),
    "warning.km-carried": (
        "km {km:km} is read on track {first}. On track {track} it is taken as km {taken:km}, by the distance from where their kilometres part. To be sure, state it for each track.",
        "km {km:km} se vztahuje ke koleji {first}. V koleji {track} se bere jako km {taken:km}, podle vzdálenosti od místa, kde se jejich kilometráže rozcházejí. Pro jistotu uveďte polohu pro každou kolej.",
    ),
    "warning.unusual-skew": (
        "km {low:km} and km {high:km} are too far apart for one place across neighbouring tracks. Is one mistyped?",
        "km {low:km} a km {high:km} jsou na jedno místo napříč sousedními kolejemi příliš vzdálené. Nejde o překlep?",
    ),
    "warning.slip-side": (
        "Track {track} is taken to share the kilometrage of {name}, though its ends lie nearer to `continues_as`. To settle it, state `from_continues_as` for `from_track` and `continues_as` for `to_track`.",
        "Kolej {track} se bere v kilometráži výhybky {name}, ačkoli její konce leží blíže hodnotě `continues_as`. Pro jednoznačnost uveďte `from_continues_as` pro `from_track` a `continues_as` pro `to_track`.",
    ),
    "warning.key-unused": (
        '"{key}" has no effect at {name}. A kilometrage of its own, and its direction, can be given only to a track that the branch leads onto.',
        "„{key}“ nemá u {name} žádný účinek. Vlastní kilometráž a její směr lze zadat jen koleji, na kterou odbočná větev vede.",
    ),
    "warning.route-without-signal": (
        '"{key}" has no effect on {route}, which begins at no main signal.',
        "„{key}“ nemá na cestu {route} žádný účinek, protože nezačíná u hlavního návěstidla.",
    ),
    "warning.signal-without-routes": (
        "The main signal {signal} stands on track {track}, which has no train routes, so no approach from it is calculated. If trains do start there, remove `train_routes`.",
        "Hlavní návěstidlo {signal} stojí u koleje {track} bez vlakových cest, jízda od něj se proto nepočítá. Pokud odtud vlaky odjíždějí, odstraňte `train_routes`.",
    ),
    "warning.crossing-without-routes": (
        "{name} lies only on tracks that serve shunting, so no approach to it is calculated. If trains do run there, remove `train_routes: false`.",
        "Přejezd {name} leží jen v kolejích určených pro posun, jízda k němu se proto nepočítá. Pokud tudy vlaky jezdí, odstraňte `train_routes: false`.",
    ),
    "warning.no-approach": (
        "The station has no crossing on a track with train routes, so no approach length is calculated.",
        "Ve stanici není žádný přejezd v koleji s vlakovými cestami, žádná délka přibližovacího úseku se proto nepočítá.",
    ),
    "warning.jump-on-one-track": (
        "Track {track} passes this kilometre but has no such jump. If it shares the kilometrage, add it to the `km_change`.",
        "Kolej {track} prochází tímto kilometrem, ale skok na ní není. Má-li stejnou kilometráž, doplňte ji do položky `km_change`.",
    ),
    "warning.range-off-track": (
        "km {km:km} lies on none of this item's tracks, so the range reaches to their end. Is it mistyped?",
        "km {km:km} neleží na žádné koleji této položky, rozsah proto sahá až na jejich konec. Nejde o překlep?",
    ),
}
