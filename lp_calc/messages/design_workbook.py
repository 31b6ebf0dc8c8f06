"""A design's workbook: what can be wrong with it, its guide, and `lpcalc convert`."""

ENTRIES = {
    "error.no-design": (
        'The workbook holds no design. A station needs rows on a sheet "{tracks}", and a route on a sheet "{path}". `lpcalc init station FILE.xlsx` writes a workbook to start from.',
        "Sešit neobsahuje žádné zadání. Stanice vyžaduje řádky na listu „{tracks}“, jedna cesta na listu „{path}“. Výchozí sešit vytvoří příkaz `lpcalc init station SOUBOR.xlsx`.",
    ),
    "error.near-sheet": (
        'This sheet is nearly "{title}", and would not be read. Give it that title, or move its rows there. If it is no part of the design, hide it or give it a different title.',
        "Tento list se podobá listu „{title}“, ale nebyl by načten. Přejmenujte jej tak, nebo tam jeho řádky přesuňte. Pokud do zadání nepatří, skryjte jej nebo jej pojmenujte zcela jinak.",
    ),
    "error.route-and-station": (
        "The workbook mixes a route's sheet \"{path}\" with a station's sheets. Keep each design in a workbook of its own.",
        "Sešit obsahuje list jedné cesty „{path}“ i listy stanice. Každé zadání uložte do samostatného sešitu.",
    ),
    "error.near-heading": (
        'The heading "{heading}" is nearly "{key}", and its column would not be read. Correct it. If the column is your own, give it a heading that is clearly different.',
        "Záhlaví „{heading}“ se podobá záhlaví „{key}“, ale sloupec by nebyl načten. Opravte je. Jde-li o váš vlastní sloupec, pojmenujte jej zřetelně jinak.",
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
    "warning.not-read": (
        "These are not part of a design, and were not read: {parts}.",
        "Tyto části do zadání nepatří a nebyly načteny: {parts}.",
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
        "Paste your own tables as values, so that the cells stay text. Columns may stand in any order.",
        "Vlastní tabulky vkládejte jako hodnoty, aby buňky zůstaly textem. Na pořadí sloupců nezáleží.",
    ),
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
        "Written: {file}. It holds every value. Comments, remarks and formatting are not carried over.",
        "Zapsáno: {file}. Obsahuje všechny hodnoty. Komentáře, poznámky a formátování se nepřenášejí.",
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
