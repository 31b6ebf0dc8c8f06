"""What is odd about a layout, and `accept`."""

ENTRIES = {
    "warning.no-exit-signal": (
        "Trains leave track {track} in the {direction} direction past no exit signal, though others pass {others}. Is its signal left out, turned round or on another track? A track for shunting only takes `train_routes: false`.",
        "Z koleje {track} odjíždějí vlaky (směr {direction}) bez odjezdového návěstidla, ačkoli jiné míjejí {others}. Není její návěstidlo vynecháno, otočeno nebo zapsáno u jiné koleje? U koleje určené jen pro posun uveďte `train_routes: false`.",
    ),
    "warning.exit-from-line": (
        "Trains from the line on track {track} reach the exit signal {signal} past no entry signal. Is one left out, turned round or on another track? A dead end takes a `buffer_stop`.",
        "Vlaky z trati dojedou po koleji {track} k odjezdovému návěstidlu {signal}, aniž minou vjezdové. Není vynecháno, otočeno nebo zapsáno u jiné koleje? U kusé koleje doplňte `buffer_stop`.",
    ),
    "warning.no-entry-signal": (
        "Trains from {signal} reach the line on track {track}, but no entry signal guards the way in from there ({direction}). Is one left out, turned round or on another track? A dead end takes a `buffer_stop`, and a one-way track `accept`.",
        "Vlaky od {signal} odjíždějí na trať po koleji {track}, ale vjezd z ní (směr {direction}) nekryje žádné vjezdové návěstidlo. Není vynecháno, otočeno nebo zapsáno u jiné koleje? U kusé koleje doplňte `buffer_stop`, u jednosměrně pojížděné `accept`.",
    ),
    "warning.exit-after-exit": (
        "The exit signal {signal} follows {before} with no entry signal between. Check the track, direction and kind of each, or add the entry signal.",
        "Odjezdové návěstidlo {signal} následuje po {before} a není mezi nimi vjezdové. Zkontrolujte u každého kolej, směr a druh, nebo vjezdové návěstidlo doplňte.",
    ),
    "warning.signal-track": (
        "{signal} stands on track {track}, but its name points to track {meant}. Correct its track or its name.",
        "{signal} stojí u koleje {track}, ale podle názvu patří ke koleji {meant}. Opravte jeho kolej nebo název.",
    ),
    "warning.signal-letter": (
        "{signal} faces the wrong way for its letter, to judge by {other}: L and S signals face opposite ways. Correct its direction or its name.",
        "Směr návěstidla {signal} neodpovídá jeho písmenu, soudě podle {other}: návěstidla L a S platí pro opačné směry. Opravte jeho směr nebo název.",
    ),
    "warning.speed-gap": (
        "From km {start:km} to {end:km}, between two faster ranges, track {track} falls back on its own {speed} km/h. Is a row lost? If that speed is right, give it a range too.",
        "Od km {start:km} do km {end:km} platí v koleji {track} mezi dvěma rychlejšími úseky její vlastní rychlost {speed} km/h. Nechybí řádek? Je-li rychlost správná, zapište ji také jako úsek.",
    ),
    "warning.crossings-overlap": (
        "{name} overlaps {other} on one track. Was a row copied, and its kilometre left as it was?",
        "Přejezd {name} se v téže koleji překrývá s přejezdem {other}. Nezůstal ve zkopírovaném řádku původní kilometr?",
    ),
    "warning.switch-turned": (
        "The joint and the fouling point of {name} are probably swapped: with the switch facing the other way, the layout makes sense. Check both kilometres.",
        "U výhybky {name} je nejspíš zaměněn styk s námezníkem: s opačně orientovanou výhybkou dává kolejiště smysl. Zkontrolujte obě polohy.",
    ),
    "hint.switch-turned": (
        "All would fit if {name} faced the other way: its joint and fouling point may be swapped. {hint}",
        "Vše by souhlasilo, kdyby výhybka {name} byla orientována opačně: zřejmě má zaměněn styk s námezníkem. {hint}",
    ),
    "warning.accept-unused": (
        '`accept` names "{name}", but this item has no such warning. {cure}',
        "V údaji `accept` je „{name}“, ale takové upozornění tato položka nemá. {cure}",
    ),
    "accept.elsewhere": (
        "The item on line {line} has: move it there, or remove it.",
        "Má je položka na řádku {line}: přesuňte údaj tam, nebo jej odstraňte.",
    ),
    "accept.gone": ("Remove it.", "Údaj odstraňte."),
    "accept.no-warning": (
        "Copy the code from a warning's square brackets. Errors and findings cannot be accepted.",
        "Opište kód z hranatých závorek upozornění. Chyby a závady přijmout nelze.",
    ),
    "key.accept": ("accept", "přijatá upozornění"),
    "about.accept": (
        "The codes of warnings about this row that you have looked into, such as speed-gap. They are then only listed.",
        "Kódy upozornění k tomuto řádku, která jste prověřili, např. speed-gap. Budou pak jen uvedena v přehledu.",
    ),
}
