"""The help of the command line. A command's first sentence also stands in the list of commands."""

ENTRIES = {
    "help.usage": ("Usage:", "Použití:"),
    "placeholder.OPTIONS": ("OPTIONS", "VOLBY"),
    "placeholder.FILE": ("FILE", "SOUBOR"),
    "placeholder.OUT": ("OUT", "VÝSTUP"),
    "placeholder.FORM": ("FORM", "FORMULÁŘ"),
    "placeholder.NAME": ("NAME", "NÁZEV"),
    "placeholder.KIND": ("KIND", "DRUH"),
    "placeholder.METRES": ("METRES", "METRY"),
    "placeholder.NUMBER": ("NUMBER", "ČÍSLO"),
    "placeholder.OLD": ("OLD", "PŮVODNÍ"),
    "placeholder.NEW": ("NEW", "NOVÝ"),
    "help.options": ("Options", "Volby"),
    "help.commands": (
        "Other commands, each with its own --help",
        "Další příkazy, každý s vlastní nápovědou --help",
    ),
    "help.example": ("Example", "Příklad"),
    "help.status": (
        "Exit status: 0 all is well, 1 the design has findings, 2 the input cannot be used.",
        "Návratový kód: 0 vše v pořádku, 1 návrh má závady, 2 vstup nelze použít.",
    ),
    "help.calculate": (
        "Calculate the approach length Lp of each level crossing in a route or station file. `lpcalc --version` prints the version.",
        "Vypočte délku přibližovacího úseku Lp každého přejezdu v souboru cesty nebo stanice. Verzi vypíše `lpcalc --version`.",
    ),
    "example.calculate": (
        "lpcalc init route\nlpcalc route.yaml --explain --xlsx table.xlsx",
        "lpcalc init station stanice.xlsx\nlpcalc stanice.xlsx --xlsx tabulka.xlsx --html protokol.html",
    ),
    "help.routes": (
        "List the routes with their switches and restrictions. With --approach and --write, write one approach as a route file.",
        "Vypíše vlakové cesty s výhybkami a omezeními. S volbami --approach a --write zapíše jednu jízdu jako soubor cesty.",
    ),
    "example.routes": (
        "lpcalc routes station.yaml\nlpcalc routes station.yaml --approach 2 --write approach.yaml",
        "lpcalc routes station.yaml\nlpcalc routes station.yaml --approach 2 --write jizda.yaml",
    ),
    "help.diff": (
        "Show what changed between two revisions. The inputs come first, then the settings; what was relaxed is marked.",
        "Ukáže změny mezi dvěma revizemi. Nejprve zadané údaje, poté nastavení; každé zmírnění je označeno.",
    ),
    "example.diff": ("lpcalc diff old.yaml new.yaml", "lpcalc diff old.yaml new.yaml"),
    "help.check-ssp": (
        "Check an ETCS static speed profile against the speeds used for Lp. SSP is a CSV or XLSX table, or a YAML list of telegrams.",
        "Porovná statický rychlostní profil ETCS s rychlostmi pro výpočet Lp. SSP je tabulka CSV či XLSX, nebo seznam telegramů v YAML.",
    ),
    "example.check-ssp": (
        "lpcalc check-ssp route.yaml ssp.csv --html check.html",
        "lpcalc check-ssp route.yaml ssp.csv --html kontrola.html",
    ),
    "help.export-ssp": (
        "Write the static speed profile that each route requires. OUT ends in .csv or .xlsx.",
        "Zapíše statický rychlostní profil, který každá cesta vyžaduje. VÝSTUP má příponu .csv nebo .xlsx.",
    ),
    "example.export-ssp": (
        "lpcalc export-ssp route.yaml ssp.csv",
        "lpcalc export-ssp route.yaml ssp.csv",
    ),
    "help.decode": (
        "Print the speed profile in ETCS data (packet 27).",
        "Vypíše rychlostní profil z dat ETCS (paket 27).",
    ),
    "example.decode": (
        "lpcalc decode --packet 1B40AC8000200040FA7F00",
        "lpcalc decode --packet 1B40AC8000200040FA7F00",
    ),
    "help.release-speeds": (
        "Build the table of release speeds. FILE holds the facts behind each signal, or a station.",
        "Sestaví tabulku uvolňovacích rychlostí. SOUBOR obsahuje údaje o prvcích za návěstidly, nebo stanici.",
    ),
    "example.release-speeds": (
        "lpcalc release-speeds station.yaml --explain --xlsx release.xlsx",
        "lpcalc release-speeds station.yaml --explain --xlsx rychlosti.xlsx",
    ),
    "help.reversal": (
        "Check the release of a partly travelled route in a reversing move.",
        "Zkontroluje rušení závěru neprojeté části cesty při úvraťové jízdě.",
    ),
    "example.reversal": ("lpcalc reversal reversal.yaml", "lpcalc reversal reversal.yaml"),
    "help.rules": (
        "List each rule value with its source and whether it is confirmed.",
        "Vypíše hodnoty pravidel, jejich zdroje a zda jsou ověřeny.",
    ),
    "example.rules": ("lpcalc rules --rules on-sight-40", "lpcalc rules --rules on-sight-40"),
    "help.init": (
        "Write a route or station file to start from. It is a workbook if its name ends in .xlsx, else YAML. `form` writes an office's form for --form, and `rules` the rule values as a workbook for --rules. An existing file is never overwritten.",
        "Vytvoří výchozí soubor cesty nebo stanice. Končí-li název na .xlsx, je to sešit, jinak YAML. `form` vytvoří formulář pro volbu --form a `rules` sešit s hodnotami pravidel pro volbu --rules. Existující soubor nikdy nepřepíše.",
    ),
    "example.init": (
        "lpcalc init station my-station.xlsx",
        "lpcalc init station moje-stanice.xlsx",
    ),
    "help.schema": (
        "Print a JSON Schema of the input files, for completion in an editor.",
        "Vypíše JSON Schema vstupních souborů pro našeptávání v editoru.",
    ),
    "example.schema": (
        "lpcalc schema station > station.schema.json",
        "lpcalc schema station > station.schema.json",
    ),
    "option.help": ("Show this help.", "Zobrazí tuto nápovědu."),
    "option.lang": (
        "The language. The default follows the locale.",
        "Jazyk. Výchozí se řídí nastavením systému.",
    ),
    "option.explain": ("Show the derivation, step by step.", "Zobrazí výpočet krok za krokem."),
    "option.json": ("Print JSON in place of the table.", "Místo tabulky vypíše JSON."),
    "option.xlsx": ("Write a workbook.", "Zapíše sešit pro Excel."),
    "option.csv": (
        "Write a CSV file with a row for each approach.",
        "Zapíše soubor CSV s řádkem pro každou jízdu.",
    ),
    "option.form": (
        "With --xlsx: fill this form of your own. `lpcalc init form` writes an example.",
        "S volbou --xlsx: vyplní tento váš formulář. Ukázku zapíše `lpcalc init form`.",
    ),
    "option.watch": (
        "Calculate again whenever an input is saved. An open --html report follows.",
        "Přepočítá po každém uložení vstupu. Otevřený protokol z --html se obnoví sám.",
    ),
    "option.html": ("Write a printable report.", "Zapíše protokol k tisku."),
    "option.rules": (
        "Lay a shipped rule set or your own file over the default. May be repeated.",
        "Překryje výchozí pravidla dodávanou sadou nebo vlastním souborem. Lze opakovat.",
    ),
    "option.all": (
        "Show every approach of a station, not just the governing and outermost ones, and derive and draw each in the report.",
        "Zobrazí všechny jízdy ve stanici, nejen rozhodující a krajní, a v protokolu každou odvodí a vykreslí.",
    ),
    "option.place": ("Only the crossings of this place.", "Jen přejezdy této dopravny."),
    "option.crossing": ("Only this crossing.", "Jen tento přejezd."),
    "option.track": ("Only this track at the crossing.", "Jen tato kolej na přejezdu."),
    "option.direction": (
        "Only this direction of the kilometrage.",
        "Jen tento směr kilometráže; lze psát i rostoucí či klesající.",
    ),
    "option.route": (
        "Only the approaches over this route, governing or not.",
        "Jen jízdy po této cestě, i nerozhodující.",
    ),
    "option.approach": (
        "The approach's number in `lpcalc FILE --all`.",
        "Číslo jízdy ve výpisu `lpcalc SOUBOR --all`.",
    ),
    "option.write": ("The route file to write it to.", "Soubor cesty, do něhož se zapíše."),
    "option.tolerance": (
        "Forgive a slower SSP over up to this length. A faster one never is.",
        "Toleruje pomalejší SSP do této délky. Rychlejší se netoleruje nikdy.",
    ),
    "option.balise": ("A balise telegram's user data.", "Uživatelská data telegramu balízy."),
    "option.radio": ("A radio message 3, 24, 33 or 37.", "Rádiová zpráva 3, 24, 33 nebo 37."),
    "option.packet": ("A bare packet 27.", "Samotný paket 27."),
    "option.system-version": (
        "The data's system version. Without it, the one that fits L_PACKET.",
        "Systémová verze dat. Není-li uvedena, použije se ta, která odpovídá L_PACKET.",
    ),
    "option.log": (
        "Read the events from this CSV log, in place of the file's own.",
        "Načte události z tohoto záznamu CSV namísto událostí v souboru.",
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
    "hint.approach-numbers": (
        "Approaches are numbered 1 to {count}; `--all` lists them.",
        "Jízdy mají čísla 1 až {count}; vypíše je volba `--all`.",
    ),
    "note.shipped-rules": (
        "Shipped rule sets: {names}. Show one with --rules NAME.",
        "Dodávané sady pravidel: {names}. Zobrazíte je volbou --rules NÁZEV.",
    ),
    "note.writing": ("Preparing {file}", "Připravuje se {file}"),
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
