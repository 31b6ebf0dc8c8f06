"""A design's workbook: what can be wrong with it, its guide, and `lpcalc convert`."""

ENTRIES = {
    "error.no-design": (
        'The workbook holds no design. A station needs rows on a sheet "{tracks}", and a route on a sheet "{path}". `lpcalc init station FILE.xlsx` writes a workbook to start from.',
        "Sešit neobsahuje žádné zadání. Stanice vyžaduje řádky na listu „{tracks}“, jedna cesta na listu „{path}“. Výchozí sešit vytvoří příkaz `lpcalc init station SOUBOR.xlsx`.",
    ),
    "error.near-sheet": (
        'This sheet is nearly "{title}", and would not be read. Give it that title, or move its rows there. If it is no part of the design, begin its title with #.',
        "Tento list se podobá listu „{title}“, ale nebyl by načten. Přejmenujte jej tak, nebo tam jeho řádky přesuňte. Pokud do zadání nepatří, začněte jeho název znakem #.",
    ),
    "error.route-and-station": (
        "The workbook mixes a route's sheet \"{path}\" with a station's sheets. Keep each design in a workbook of its own.",
        "Sešit obsahuje list jedné cesty „{path}“ i listy stanice. Každé zadání uložte do samostatného sešitu.",
    ),
    "error.near-heading": (
        'The heading "{heading}" is nearly "{key}", and its column would not be read. Correct it. If the column is your own, begin its heading with #.',
        "Záhlaví „{heading}“ se podobá záhlaví „{key}“, ale sloupec by nebyl načten. Opravte je. Jde-li o váš vlastní sloupec, začněte jeho záhlaví znakem #.",
    ),
    "error.heading-twice": (
        '"{heading}" is a second column for "{key}". Keep one of them.',
        "„{heading}“ je druhý sloupec pro „{key}“. Ponechte jen jeden.",
    ),
    "error.missing-column": (
        'The sheet lacks the column "{key}". Add it.',
        "Na listu chybí sloupec „{key}“. Doplňte jej.",
    ),
    "error.not-for-item": (
        'This row is a {owner}, which has no "{key}". Empty the cell, or correct the item.',
        "Tento řádek je {owner} a údaj „{key}“ k němu nepatří. Buňku vyprázdněte, nebo opravte prvek.",
    ),
    "error.became-number": (
        "Cell {cell} must hold a name or a list, but the spreadsheet has made the number {text} of it, as it does with 1.10 or 1,3. Format the column as text, and type the value again.",
        "Buňka {cell} má obsahovat název nebo seznam, ale tabulkový procesor z ní udělal číslo {text}, jak to dělá se zápisy 1.10 či 1,3. Nastavte sloupci formát Text a hodnotu napište znovu.",
    ),
    "error.speeds-against-direction": (
        'Each speed holds from its kilometre on, so these rows of track {track} must run towards {way} kilometres. Sort them so, correct their direction, or give them a column "to".',
        "Každá rychlost platí od svého kilometru dál, proto musí být kilometráž těchto řádků koleje {track} {way}. Seřaďte je tak, opravte jejich směr, nebo doplňte sloupec „do“.",
    ),
    "error.speed-without-end": (
        'This speed holds to the end of track {track}, and no such end is known. Check the track\'s name and its ends, or give the speeds a column "to".',
        "Tato rychlost platí až na konec koleje {track}, ten však není znám. Zkontrolujte název koleje a její konce, nebo k rychlostem doplňte sloupec „do“.",
    ),
    "finding.unread-sheet": (
        'This sheet was not read, but may hold {what} that the design lacks. If it does, move its rows to the sheet "{title}". If not, begin its title with #.',
        "Tento list nebyl načten, ale může obsahovat {what}, které v zadání chybějí. Pokud ano, přesuňte jeho řádky na list „{title}“. Pokud ne, začněte jeho název znakem #.",
    ),
    "finding.unread-cells": (
        'The column "{heading}" was not read, but may hold {what} that the design lacks. If it does, enter them under our headings. If not, begin its heading with #.',
        "Sloupec „{heading}“ nebyl načten, ale může obsahovat {what}, které v zadání chybějí. Pokud ano, zapište je pod záhlaví, která program zná. Pokud ne, začněte jeho záhlaví znakem #.",
    ),
    "warning.speed-in-remark": (
        "The remark names a higher speed than the {speed} km/h that was read. If trains may run at it, give it a column. If not, begin the remarks' heading with #.",
        "Poznámka uvádí vyšší rychlost než načtených {speed} km/h. Smějí-li jí vlaky jet, zapište ji do vlastního sloupce. Pokud ne, začněte záhlaví poznámek znakem #.",
    ),
    "unread.signal": ("signals", "návěstidla"),
    "unread.switch": ("switches", "výhybky"),
    "unread.line_speed": ("speeds", "rychlosti"),
    "note.speed-columns": (
        'On the sheet "{sheet}" the highest speed in each row counts, of the columns {columns}.',
        "Na listu „{sheet}“ platí v každém řádku nejvyšší rychlost ze sloupců {columns}.",
    ),
    "note.distant-signals": (
        "Distant signals passed over, as they are no main signals: {count}.",
        "Počet vynechaných předvěstí, které nejsou hlavními návěstidly: {count}.",
    ),
    "warning.not-read": (
        "These were not read: {parts}. If one is no part of the design, begin its name with #.",
        "Nebylo načteno: {parts}. Co do zadání nepatří, označte znakem # na začátku názvu.",
    ),
    "unread.twin": (
        'the sheet "{name}" (since "{title}" has rows)',
        "list „{name}“ (protože list „{title}“ má řádky)",
    ),
    "unread.sheet": ('the sheet "{name}"', "list „{name}“"),
    "unread.column": ('the column "{name}" of "{sheet}"', "sloupec „{name}“ listu „{sheet}“"),
    "warning.hidden-sheet": (
        "This sheet is hidden, but its rows count like any other. Delete it if it no longer holds.",
        "Tento list je skrytý, ale jeho řádky platí jako ostatní. Pokud už neplatí, odstraňte jej.",
    ),
    "expected.names": (
        "one name, or several with semicolons between them",
        "jeden název, nebo více názvů oddělených středníky",
    ),
    "guide.title": ("A design for lpcalc", "Zadání pro program lpcalc"),
    "guide.fill": (
        "Give each item a row on its sheet. Sheets that you do not need may stay empty, or be deleted.",
        "Každý prvek zapište na jeden řádek příslušného listu. Nepotřebné listy nechte prázdné, nebo je odstraňte.",
    ),
    "guide.headings": (
        "A dark heading marks a column that every row needs. Point at a heading to read its note.",
        "Tmavé záhlaví označuje sloupec, který musí vyplnit každý řádek. Po najetí myší na záhlaví se zobrazí nápověda.",
    ),
    "guide.values": (
        "Type positions in km, as 10.300 or 10,300. Put semicolons between several values: 1; 2",
        "Polohy pište v km, např. 10,300. Více hodnot v jedné buňce oddělte středníky: 1; 2",
    ),
    "guide.paste": (
        "To paste a table of your own, empty the sheet and paste the whole table, with its headings. Columns may stand in any order.",
        "Vlastní tabulku vložte celou, i se záhlavím, na vyprázdněný list. Na pořadí sloupců nezáleží.",
    ),
    "guide.own": (
        "A column or a sheet whose name begins with # is yours, and is never read.",
        "Sloupec nebo list, jehož název začíná znakem #, je jen váš a program jej nečte.",
    ),
    "guide.hidden-sheets": (
        "Further sheets: right-click any tab, and choose Unhide",
        "Další listy: klepněte pravým tlačítkem na ouško listu a zvolte Zobrazit",
    ),
    "guide.further-columns": (
        "Further columns: choose a heading from the list in the first free cell of the headings",
        "Další sloupce: záhlaví vyberte ze seznamu v první volné buňce záhlaví",
    ),
    "guide.prompt": ("Choose more columns below:", "Další sloupce vyberte níže:"),
    "guide.run": (
        "Save the workbook, and run: lpcalc WORKBOOK.xlsx --html report.html",
        "Sešit uložte a spusťte: lpcalc SEŠIT.xlsx --html protokol.html",
    ),
    "guide.examples": (
        "The rows that are filled in are an invented example. Type over them.",
        "Vyplněné řádky jsou vymyšlený příklad. Přepište je.",
    ),
    "help.convert": (
        "Write a route or station file as a workbook, or a workbook as YAML. The ending of OUT decides: .xlsx or .yaml. An existing file is never overwritten.",
        "Převede soubor cesty či stanice na sešit, nebo sešit na YAML. Rozhoduje přípona výstupu: .xlsx nebo .yaml. Existující soubor nikdy nepřepíše.",
    ),
    "example.convert": (
        "lpcalc convert station.yaml station.xlsx",
        "lpcalc convert stanice.yaml stanice.xlsx",
    ),
    "note.converted": (
        "Written: {file}. It holds every value that counts. Comments, remarks and formatting are not carried over.",
        "Zapsáno: {file}. Obsahuje všechny použité hodnoty. Komentáře, poznámky a formátování se nepřenášejí.",
    ),
    "error.unknown-ending": (
        "The name's ending says what to write. It must be one of: {endings}.",
        "Co se zapíše, určuje přípona názvu. Možnosti: {endings}.",
    ),
    "error.not-convertible": (
        "{file} could not hold this as it is, so nothing was written. Rename it, or split the design.",
        "Soubor {file} by tento údaj nezachoval beze změny, proto nebylo nic zapsáno. Přejmenujte jej, nebo zadání rozdělte.",
    ),
}
