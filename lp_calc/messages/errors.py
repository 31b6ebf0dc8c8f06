"""Why an input cannot be used, and how to mend it. The part after `error.` is the stable code."""

ENTRIES = {
    # Files
    "error.no-file": (
        "There is no such file. Check its name and folder.",
        "Soubor neexistuje. Zkontrolujte jeho název a složku.",
    ),
    "error.unreadable": ("The file cannot be read ({cause}).", "Soubor nelze přečíst ({cause})."),
    "error.file-too-large": (
        "The file holds more than {limit} bytes. Split it, or remove what lpcalc does not read.",
        "Soubor obsahuje více než {limit} bajtů. Rozdělte jej, nebo odstraňte, co lpcalc nečte.",
    ),
    "error.not-text": (
        "This is not plain text. Save the file as text in UTF-8.",
        "Toto není prostý text. Uložte soubor jako text v kódování UTF-8.",
    ),
    "error.empty-file": (
        "The file is empty. `lpcalc init route` writes one to start from.",
        "Soubor je prázdný. Výchozí soubor vytvoří příkaz `lpcalc init route`.",
    ),
    "error.file-exists": (
        "The file exists already and was left as it is. Give another name.",
        "Soubor již existuje a zůstal beze změny. Zadejte jiný název.",
    ),
    "error.file-locked": (
        "The file cannot be written, and is unchanged. If it is open in Excel, close it; otherwise check the permissions.",
        "Soubor nelze zapsat a zůstal beze změny. Je-li otevřen v Excelu, zavřete jej; jinak zkontrolujte oprávnění.",
    ),
    "error.cannot-write": (
        "The output cannot be written ({cause}). Check the folder and the free space.",
        "Výstup nelze zapsat ({cause}). Zkontrolujte složku a volné místo.",
    ),
    "error.not-a-file": (
        "This is a folder or a device. Give the name of a file.",
        "Toto je složka nebo zařízení. Zadejte název souboru.",
    ),
    "error.overwrites-input": (
        "This output would overwrite an input or another output. Give another name.",
        "Tento výstup by přepsal vstup nebo jiný výstup. Zadejte jiný název.",
    ),
    # The command line
    "error.usage": ("{problem} See `{command}`.", "{problem} Viz `{command}`."),
    "error.unknown-command": (
        '"{name}" is neither a file nor a command. {hint}',
        "„{name}“ není soubor ani příkaz. {hint}",
    ),
    "error.nothing-selected": (
        "No approach matches --{key} {name}. {hint}",
        "Volbě --{key} {name} neodpovídá žádná jízda. {hint}",
    ),
    "usage.no-option": ("There is no option {name}. {hint}", "Volba {name} neexistuje. {hint}"),
    "usage.missing": ("{name} is missing.", "Chybí {name}."),
    "usage.bad-value": (
        "{name} has a missing or wrong value. {hint}",
        "{name} má chybějící nebo chybnou hodnotu. {hint}",
    ),
    "usage.extra": (
        "There are too many arguments. Put a name with spaces in quotes.",
        "Je zadáno příliš mnoho argumentů. Název s mezerami dejte do uvozovek.",
    ),
    # YAML
    "error.syntax": (
        "This cannot be read as YAML ({cause}). Check the indentation, the dashes and the brackets; put text that holds a colon in quotes.",
        "Tento zápis nelze přečíst jako YAML ({cause}). Zkontrolujte odsazení, pomlčky a závorky; text s dvojtečkou dejte do uvozovek.",
    ),
    "error.several-documents": (
        "A second document begins here. Remove the `---` above it, or split the file.",
        "Zde začíná druhý dokument. Odstraňte `---` nad ním, nebo soubor rozdělte.",
    ),
    "error.tag": (
        "YAML tags such as {tag} are not read. Remove it, or put the text in quotes.",
        "Značky YAML jako {tag} se nečtou. Odstraňte ji, nebo dejte text do uvozovek.",
    ),
    "error.too-deep": (
        "Lists and mappings are nested more than {limit} deep. Check the brackets.",
        "Seznamy jsou vnořeny hlouběji než {limit} úrovní. Zkontrolujte závorky.",
    ),
    "error.too-many-values": (
        "With its aliases written out, the file holds more than {limit} values. Split it.",
        "Po rozepsání aliasů obsahuje soubor více než {limit} hodnot. Rozdělte jej.",
    ),
    "error.split-number": (
        '"{a}, {b}" looks like a number that its decimal comma has split in two. Remove the space, or use a decimal point.',
        "„{a}, {b}“ vypadá jako číslo rozdělené desetinnou čárkou. Odstraňte mezeru, nebo použijte desetinnou tečku.",
    ),
    "error.not-a-mapping": (
        "The file must consist of the keys {keys}, each followed by a colon.",
        "Soubor se musí skládat z klíčů {keys}, za každým s dvojtečkou.",
    ),
    "error.other-kind": (
        "This is not a route or station file. Use it as in `{command}`.",
        "Toto není soubor cesty ani stanice. Použijte jej takto: `{command}`.",
    ),
    "error.unknown-format": (
        'Format "{text}" is unknown. This lpcalc reads `format: 1`; a higher number needs a newer lpcalc.',
        "Formát „{text}“ není znám. Tento lpcalc čte `format: 1`; vyšší číslo vyžaduje novější verzi.",
    ),
    # Keys and values
    "error.unknown-item": (
        '"{key}" is no kind of item; the first key says what the item is. {hint}',
        "„{key}“ není druh položky; druh určuje její první klíč. {hint}",
    ),
    "error.unknown-key": (
        '"{key}" is not a key of {owner}. {hint}',
        "Klíč „{key}“ do {owner} nepatří. {hint}",
    ),
    "error.repeated-key": (
        '"{key}" already stands on line {line}. Remove one, or begin the next item with a dash.',
        "„{key}“ je již uveden na řádku {line}. Jeden odstraňte, nebo další položku začněte pomlčkou.",
    ),
    "error.missing-key": (
        '{owner} lacks the key "{key}". Add it, with {hint}.',
        "{owner}: chybí klíč „{key}“. Doplňte jej; očekává se {hint}.",
    ),
    "error.one-of": (
        "{owner} needs exactly one of: {keys}.",
        "{owner} vyžaduje právě jedno z: {keys}.",
    ),
    "error.no-value": (
        '"{key}" has no value. Give {expected}.',
        "„{key}“ nemá hodnotu. Očekává se {expected}.",
    ),
    "error.wrong-shape": ('"{key}" must be {expected}.', "U „{key}“ se očekává {expected}."),
    "error.bad-choice": (
        '"{text}" is not a value of "{key}". {hint}',
        "„{text}“ není přípustná hodnota klíče „{key}“. {hint}",
    ),
    "error.bad-name": (
        '"{key}" is longer than {limit} characters or holds a control character. Type it again.',
        "„{key}“ je delší než {limit} znaků nebo obsahuje řídicí znak. Napište jej znovu.",
    ),
    "error.repeated-name": (
        'The name "{name}" is already used on line {line}. Give each its own.',
        "Název „{name}“ je již použit na řádku {line}. Každý název musí být jedinečný.",
    ),
    "error.unknown-name": (
        '{key}: "{name}" is unknown. {hint}',
        "{key}: název „{name}“ není znám. {hint}",
    ),
    "error.not-a-number": (
        '"{key}": "{text}" is not a number. Type digits with one decimal point or comma, and a unit if you like.',
        "„{key}“: „{text}“ není číslo. Pište číslice s jednou desetinnou čárkou či tečkou, případně s jednotkou.",
    ),
    "error.too-many-digits": (
        '"{key}" has more than {limit} digits. Round it.',
        "„{key}“ má více než {limit} číslic. Číslo zaokrouhlete.",
    ),
    "error.bad-unit": (
        '"{key}": the unit in "{text}" cannot be converted to {unit}. Correct it, or leave it out.',
        "„{key}“: jednotku v „{text}“ nelze převést na {unit}. Opravte ji, nebo ji vynechte.",
    ),
    "error.not-positive": (
        '"{key}" must be greater than zero, not {text}.',
        "„{key}“ musí být větší než nula, nikoli {text}.",
    ),
    "error.negative": (
        '"{key}" must not be negative, as {text} is.',
        "„{key}“ nesmí být záporné, zadáno {text}.",
    ),
    "error.implausible": (
        '"{key}" cannot be {value} {unit}. {hint}',
        "„{key}“ nemůže být {value} {unit}. {hint}",
    ),
    "error.metres-as-km": (
        '"{key}": {text} looks like metres typed as kilometres. Did you mean km {meant:km}?',
        "„{key}“: {text} vypadá jako metry zapsané místo kilometrů. Má to být km {meant:km}?",
    ),
    "error.too-many-restrictions": (
        '"restrictions" takes one speed or two. Inside [ ], write decimals with a point: a comma splits the number.',
        "„restrictions“ přijímá jednu nebo dvě rychlosti. Uvnitř [ ] pište desetinnou tečku: čárka číslo rozdělí.",
    ),
    "hint.did-you-mean": ('Did you mean "{name}"?', "Má to být „{name}“?"),
    "hint.known": ("Possible: {names}.", "Možnosti: {names}."),
    "hint.probably": ("Did you mean {value} {unit}?", "Má to být {value} {unit}?"),
    "hint.approach-numbers": (
        "Approaches are numbered 1 to {count}; `--all` lists them.",
        "Jízdy mají čísla 1 až {count}; vypíše je volba `--all`.",
    ),
    "expected.text": ("a name or a line of text", "název nebo řádek textu"),
    "expected.reason": (
        "a reason in words; leave the key out where it does not apply",
        "důvod vyjádřený slovy; pokud se klíč neuplatní, vynechte jej",
    ),
    "expected.protected-track": (
        "the track whose routes are safe, such as 1K; leave the key out where there is none",
        "kolej, jejíž cesty jsou chráněny, např. 1K; není-li taková, klíč vynechte",
    ),
    "expected.choice": ("one of {words}", "jedna z hodnot {words}"),
    "expected.format": ("the number 1", "číslo 1"),
    "expected.number": ("a number in {unit}", "číslo v {unit}"),
    "expected.position": ("a position in km, such as 10.300", "kilometrická poloha, např. 10,300"),
    "expected.mapping": (
        "keys with values, each on its own indented line",
        "výčet klíčů s hodnotami, každý na vlastním odsazeném řádku",
    ),
    "expected.list": (
        "a list with at least one item, each beginning with a dash",
        "neprázdný seznam položek, z nichž každá začíná pomlčkou",
    ),
    "expected.restrictions": (
        "one or two speeds, such as [50, 100], or the word allowed",
        "jedna či dvě rychlosti, např. [50, 100], nebo slovo allowed",
    ),
    "expected.version": ("the system version, 1 or 2", "systémová verze 1 nebo 2"),
    "expected.onward-speed": (
        "a speed, T for the line speed, or both as in 160 (T)",
        "rychlost, T pro traťovou rychlost, nebo obojí, např. 160 (T)",
    ),
    "expected.ssp-headings": (
        '"km" and "speed", or "from", "to" and "speed"',
        "„km“ a „rychlost“, nebo „od“, „do“ a „rychlost“",
    ),
    "expected.log-headings": ('"event" and "name"', "„událost“ a „název“"),
    # Rule sets
    "error.unknown-rule-set": (
        "This is neither a file nor a shipped rule set. {hint}",
        "Toto není soubor ani dodávaná sada pravidel. {hint}",
    ),
    "error.rule-without-source": (
        'The rule "{key}" needs a "source": where its value comes from, or who checked it.',
        "Pravidlo „{key}“ vyžaduje klíč „source“: odkud hodnota pochází, nebo kdo ji ověřil.",
    ),
    # The route file
    "error.no-first-speed": (
        "The first item must be a line_speed. Add the one that holds where the path begins.",
        "První položkou musí být line_speed. Doplňte rychlost platnou na začátku cesty.",
    ),
    "error.no-crossing": (
        "The file has no crossing. Add one.",
        "Soubor neobsahuje žádný přejezd. Doplňte položku crossing.",
    ),
    "error.out-of-order": (
        "km {km:km} comes after km {previous_km:km} (line {line}), but the kilometrage is {direction}. Correct the kilometre, or put the items in the order of travel.",
        "km {km:km} následuje po km {previous_km:km} (řádek {line}), ale kilometráž je {direction}. Opravte polohu, nebo seřaďte položky ve směru jízdy.",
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
    "error.no-balise": (
        "Route {route} can begin with a calling-on signal but has no balise. Add the balise group that clause 2 means.",
        "Cesta {route} může začínat přivolávací návěstí, ale nemá položku balise. Doplňte balízovou skupinu podle bodu 2.",
    ),
    "error.bad-pin": (
        'The "restrictions" of the route from {signal} do not qualify under clause 1.3. The choices are: {choices}.',
        "Hodnota „restrictions“ cesty od návěstidla {signal} nevyhovuje bodu 1.3. Lze zvolit: {choices}.",
    ),
    "error.path-too-short": (
        "The path to {crossing} begins at km {km:km}, which leaves {seconds} s of tL uncovered. Describe the track further back, or add its buffer_stop.",
        "Cesta k přejezdu {crossing} začíná v km {km:km}, takže {seconds} s doby tL zůstává nepokryto. Popište kolej dále od přejezdu, nebo doplňte její zarážedlo (buffer_stop).",
    ),
    # The station file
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
    # Tables
    "error.bad-table": (
        "The table cannot be read ({cause}). Save it again as CSV or XLSX, with no password.",
        "Tabulku nelze přečíst ({cause}). Uložte ji znovu jako CSV nebo XLSX, bez hesla.",
    ),
    "error.table-too-large": (
        "The table has more than {rows} rows or {columns} columns. Copy its data to a new file.",
        "Tabulka má více než {rows} řádků nebo {columns} sloupců. Zkopírujte její data do nového souboru.",
    ),
    "error.no-header": (
        "No row of headings was found. It needs {headings}.",
        "Nebyl nalezen řádek se záhlavím. Musí obsahovat {headings}.",
    ),
    "error.several-tables": (
        "A second sheet holds such a table too. Keep one, with a route column if need be.",
        "Takovou tabulku obsahuje i druhý list. Ponechte jedinou, případně se sloupcem „cesta“.",
    ),
    "error.empty-table": (
        "The table has headings but no rows.",
        "Tabulka má záhlaví, ale žádné řádky.",
    ),
    "error.cell-without-heading": (
        '"{text}" stands in a column with no heading. If a decimal comma split a number, separate the columns by semicolons.',
        "„{text}“ je ve sloupci bez záhlaví. Pokud číslo rozdělila desetinná čárka, oddělte sloupce středníky.",
    ),
    "error.uncalculated": (
        "Cell {cell} is a formula with no stored value. Open the workbook in a spreadsheet and save it.",
        "Buňka {cell} je vzorec bez uložené hodnoty. Otevřete sešit v tabulkovém procesoru a uložte jej.",
    ),
    "error.unknown-column": (
        'The column "{heading}" holds numbers but is not understood. If they are speeds, add [km/h] to its heading; else remove it.',
        "Sloupec „{heading}“ obsahuje čísla, ale jeho význam není znám. Jde-li o rychlosti, doplňte do záhlaví [km/h]; jinak jej odstraňte.",
    ),
    "error.repeated-column": (
        'The column "{heading}" says what an earlier one says. Remove one.',
        "Sloupec „{heading}“ má stejný význam jako některý předchozí. Jeden odstraňte.",
    ),
    "error.route-left-blank": (
        "The route is blank. Name it in every row, or type * for all routes.",
        "Cesta není vyplněna. Uveďte ji v každém řádku, nebo napište * pro všechny cesty.",
    ),
    "error.rows-out-of-order": (
        'km {km:km} after km {previous_km:km} breaks the order of the rows. Correct it; across a change of kilometrage use "from" and "to" columns.',
        "km {km:km} po km {previous_km:km} porušuje pořadí řádků. Opravte jej; přes změnu kilometráže použijte sloupce „od“ a „do“.",
    ),
    "error.rows-overlap": (
        "This row overlaps row {line}. Correct the kilometres, or tell them apart by a route or direction column.",
        "Tento řádek se překrývá s řádkem {line}. Opravte polohy, nebo je rozlište sloupcem „cesta“ či „směr“.",
    ),
    # ETCS data
    "error.not-hex": (
        "The data must be 1 to {limit} hexadecimal digits.",
        "Data musí tvořit 1 až {limit} šestnáctkových číslic.",
    ),
    "error.cut-off": (
        "Bit {bit}: the data ends after {size} bits, inside {field}. Copy all of it.",
        "Bit {bit}: data končí po {size} bitech, uvnitř {field}. Zkopírujte je celá.",
    ),
    "error.spare-value": (
        "Bit {bit}: {field} is {value}, a spare value. Check the data and its system version.",
        "Bit {bit}: {field} má rezervní hodnotu {value}. Zkontrolujte data a jejich systémovou verzi.",
    ),
    "error.wrong-container": (
        "Bit {bit}: {field} is {value}, where only {wanted} can be read. Check what kind of data this is.",
        "Bit {bit}: {field} má hodnotu {value}, číst lze jen {wanted}. Zkontrolujte, o jaký druh dat jde.",
    ),
    "error.wrong-length": (
        "Bit {bit}: {field} gives {stated} bits, but there are {actual}. Check that the data is whole, and its system version.",
        "Bit {bit}: {field} udává {stated} bitů, ve skutečnosti jich je {actual}. Zkontrolujte úplnost dat a jejich systémovou verzi.",
    ),
    "error.after-end": (
        "Bit {bit}: an element follows the end of the profile (V_STATIC 127). Check the data.",
        "Bit {bit}: za koncem profilu (V_STATIC 127) následuje další prvek. Zkontrolujte data.",
    ),
    "error.no-packet-27": (
        "Bit {bit}: the data ends with no packet 27, so it holds no speed profile.",
        "Bit {bit}: data končí bez paketu 27, neobsahují tedy rychlostní profil.",
    ),
    "error.version-needed": (
        "This data does not carry its system version. State it: 1 or 2 (`system_version`, `--system-version`).",
        "Tato data neobsahují svou systémovou verzi. Uveďte ji: 1 nebo 2 (`system_version`, `--system-version`).",
    ),
    # Release speeds and reversing moves
    "error.no-signal": (
        "The station has no main signal, so there is no table of release speeds.",
        "Stanice nemá žádné hlavní návěstidlo, tabulku uvolňovacích rychlostí tedy nelze sestavit.",
    ),
    "error.overlap-without-reason": (
        'The shortened overlap of {signal} needs a "reason".',
        "Zkrácená ochranná dráha návěstidla {signal} vyžaduje odůvodnění („reason“).",
    ),
    "error.overlap-range": (
        "The overlap of {signal} cannot be shortened to this. Possible: {ranges}.",
        "Ochrannou dráhu návěstidla {signal} nelze takto zkrátit. Možnosti: {ranges}.",
    ),
    "error.flank-switch-not-met": (
        "{name} is not a facing switch close behind {signal}, so it cannot divert an overrun. Correct the switch or the signal.",
        "{name} není výhybka pojížděná proti hrotu blízko za návěstidlem {signal}, nemůže tedy tvořit odvrat. Opravte výhybku nebo návěstidlo.",
    ),
    "error.signal-place": (
        '{signal} must stand between two neighbouring sections: "behind" comes just before "in_front" in the first route\'s direction, and "between" begins with "in_front".',
        "{signal} musí stát mezi sousedními úseky: „behind“ je ve směru první cesty těsně před „in_front“ a „between“ začíná úsekem „in_front“.",
    ),
}
