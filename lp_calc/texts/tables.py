"""What is wrong with a table or with one of its cells."""

ENTRIES = {
    "error.bad-table": (
        "The file cannot be read ({cause}). Correct it, or save it again from the spreadsheet.",
        "Soubor nelze přečíst ({cause}). Opravte jej, nebo jej znovu uložte z tabulkového procesoru.",
    ),
    "error.table-too-large": (
        "The table has values past row {rows} or past column {columns}. Remove them, or split the table.",
        "Tabulka má hodnoty za řádkem {rows} nebo za sloupcem {columns}. Odstraňte je, nebo tabulku rozdělte.",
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
        '"{text}" stands in a column with no heading. {hint}',
        "„{text}“ je ve sloupci bez záhlaví. {hint}",
    ),
    "error.uncalculated": (
        "Cell {cell} is a formula with no stored value. Open the workbook in a spreadsheet and save it.",
        "Buňka {cell} je vzorec bez uložené hodnoty. Otevřete sešit v tabulkovém procesoru a uložte jej.",
    ),
    "error.error-value": (
        "Cell {cell} holds {text} in place of a value. Mend its formula, or type the value.",
        "Buňka {cell} obsahuje místo hodnoty chybu {text}. Opravte vzorec, nebo hodnotu napište.",
    ),
    "error.became-date": (
        "The spreadsheet has turned cell {cell} into a date or a time ({text}), as it does with 1-2, 1.10 or 1:9. Format the column as text, and type the value again.",
        "Tabulkový procesor změnil buňku {cell} na datum nebo čas ({text}), jak to dělá se zápisy 1-2, 1.10 či 1:9. Nastavte sloupci formát Text a hodnotu napište znovu.",
    ),
    "error.workbook-format": (
        "This is {what}, which lpcalc does not read. Open it and save it as an Excel workbook (.xlsx) with no password.",
        "Toto je {what}; ten lpcalc nečte. Otevřete jej a uložte jako sešit Excelu (.xlsx) bez hesla.",
    ),
    "saved-as.xls": ("an Excel 97-2003 workbook (.xls)", "sešit Excelu 97–2003 (.xls)"),
    "saved-as.ods": ("an OpenDocument spreadsheet (.ods)", "sešit OpenDocument (.ods)"),
    "saved-as.xlsb": ("a binary Excel workbook (.xlsb)", "binární sešit Excelu (.xlsb)"),
    "saved-as.password": ("a workbook with a password", "sešit chráněný heslem"),
    "damage.workbook": (
        "the file is damaged, or is no workbook",
        "soubor je poškozen, nebo to není sešit",
    ),
    "damage.quote": ("a quote is not closed", "neuzavřená uvozovka"),
    "error.hidden-table": (
        "Only this hidden sheet holds such a table, and it may be an old one. Unhide it, or give a visible sheet {headings}.",
        "Takovou tabulku obsahuje jen tento skrytý list, a ten může být zastaralý. Zobrazte jej, nebo na viditelný list doplňte {headings}.",
    ),
    "hint.split-by-comma": (
        "If a decimal comma split a number, separate the columns by semicolons.",
        "Pokud číslo rozdělila desetinná čárka, oddělte sloupce středníky.",
    ),
    "hint.add-heading": (
        "Give the column a heading, or empty it.",
        "Doplňte sloupci záhlaví, nebo jej vyprázdněte.",
    ),
    "warning.unheaded-cells": (
        "Cells with no heading above them were not read: {cells}.",
        "Buňky, nad nimiž není záhlaví, nebyly načteny: {cells}.",
    ),
    "warning.rows-above-headings": (
        "These rows look like the table's own, but stand above its headings and were not read: {rows}. If they belong to it, move the headings above them.",
        "Tyto řádky vypadají jako řádky tabulky, ale stojí nad jejím záhlavím a nebyly načteny: {rows}. Pokud do ní patří, přesuňte záhlaví nad ně.",
    ),
    "warning.hidden-rows": (
        "Hidden rows count like any other: {rows}. Delete those that no longer hold.",
        "Skryté řádky platí jako ostatní: {rows}. Ty, které už neplatí, odstraňte.",
    ),
    "warning.struck-out-rows": (
        "Rows with struck-out cells count like any other: {rows}. Delete what no longer holds.",
        "Řádky s přeškrtnutými buňkami platí jako ostatní: {rows}. Co už neplatí, odstraňte.",
    ),
    "warning.hidden-columns": (
        "Hidden columns count like any other: {columns}. Delete those that no longer hold.",
        "Skryté sloupce platí jako ostatní: {columns}. Ty, které už neplatí, odstraňte.",
    ),
    "finding.rows-above-headings": (
        "These rows look like the table's own, but stand above its headings and were not checked: {rows}. Move the headings above them, or delete them.",
        "Tyto řádky vypadají jako řádky tabulky, ale stojí nad jejím záhlavím a nebyly zkontrolovány: {rows}. Přesuňte záhlaví nad ně, nebo je odstraňte.",
    ),
    "finding.struck-out-rows": (
        "It is not known whether these rows with struck-out cells still hold: {rows}. Delete them, or remove the strikethrough.",
        "Není známo, zda tyto řádky s přeškrtnutými buňkami ještě platí: {rows}. Odstraňte je, nebo přeškrtnutí zrušte.",
    ),
    "finding.unheaded-cells": (
        "Cells with no heading above them were not checked: {cells}. Give their column a heading; begin it with # if they do not matter.",
        "Buňky, nad nimiž není záhlaví, nebyly zkontrolovány: {cells}. Doplňte sloupci záhlaví; pokud na nich nezáleží, začněte je znakem #.",
    ),
    "finding.unread-column": (
        'The column "{heading}" was not read, and may change what the rows mean. If it does not, begin its heading with #.',
        "Sloupec „{heading}“ nebyl načten a může měnit význam řádků. Pokud jej nemění, začněte jeho záhlaví znakem #.",
    ),
    "finding.manual-calculation": (
        "The workbook calculates manually, so the values that were checked may be out of date. Choose Formulas > Calculation Options > Automatic, and save it again.",
        "Sešit se přepočítává ručně, kontrolované hodnoty proto nemusí být aktuální. Zvolte Vzorce > Možnosti výpočtů > Automaticky a sešit znovu uložte.",
    ),
    "finding.speed-in-title": (
        "This text names a speed that the table may lack. If trains may run at it, give it a column or rows. If not, begin the text with #.",
        "Tento text uvádí rychlost, která v tabulce možná chybí. Smějí-li jí vlaky jet, zapište ji do sloupce či řádků tabulky. Pokud ne, začněte text znakem #.",
    ),
    "finding.direction-in-heading": (
        'A title or heading names a direction, but the table has no column "direction", so its rows were read as rising and for both ways. Add that column.',
        "Nadpis či záhlaví uvádí směr, tabulka však nemá sloupec „směr“; její řádky byly proto načteny ve směru rostoucí kilometráže a pro oba směry jízdy. Sloupec doplňte.",
    ),
    "warning.direction-in-heading": (
        'A title or heading names one direction, but the table has no column "direction", so its speeds count for both. Add that column.',
        "Nadpis či záhlaví uvádí jeden směr, tabulka však nemá sloupec „směr“; její rychlosti proto platí pro oba. Sloupec doplňte.",
    ),
    "note.office-sheet": (
        'The sheet "{name}" was read as "{title}".',
        "List „{name}“ byl načten jako „{title}“.",
    ),
}
