"""An office's own form."""

ENTRIES = {
    "note.form-started": (
        "Written: {file}. Change it in a spreadsheet, then fill it: lpcalc DESIGN --form {file} --xlsx OUT.xlsx",
        "Zapsáno: {file}. Upravte formulář v tabulkovém procesoru a pak jej vyplňte: lpcalc NÁVRH --form {file} --xlsx VÝSTUP.xlsx",
    ),
    "column.form-signal": ("Signal", "Návěstidlo"),
    "column.form-margin": ("Margin", "Rezerva"),
    "form.rules": ("Rules", "Pravidla"),
    "form.approaches": ("Number of approaches", "Počet jízd"),
    "form.points": ("Strike-in points", "Spouštěcí místa"),
    "form.required-points": (
        "Required points, still to be installed",
        "Požadovaná místa, která je nutno zřídit",
    ),
    "form.totals": ("Longest Lp and smallest margin", "Nejdelší Lp a nejmenší rezerva"),
    "form.conditions": ("Conditions", "Podmínky"),
    "form.unconfirmed": ("Unconfirmed", "Neověřeno"),
    "form.remark": (
        '=IF({governing},"governing",IF({outermost},"outermost",""))',
        '=IF({governing},"rozhodující",IF({outermost},"krajní",""))',
    ),
    "form-object.macros": ("macros", "makra"),
    "form-object.pivot-table": ("a pivot table", "kontingenční tabulka"),
    "form-object.threaded-comments": (
        "the threads of comments, of which plain notes remain",
        "vlákna komentářů, z nichž zůstanou jen poznámky",
    ),
    "form-object.controls": ("buttons and other controls", "tlačítka a jiné ovládací prvky"),
    "form-object.embedded": (
        "an embedded object or an add-in's data",
        "vložený objekt nebo data doplňku",
    ),
    "form-object.slicer": ("a slicer or a timeline", "průřez nebo časová osa"),
    "error.form-table-row": (
        "This row is repeated, but it holds the headings or the totals of the table {name}, which can have only one such row. Move the repeated fields to the table's body.",
        "Tento řádek se opakuje, ale je v něm záhlaví nebo řádek souhrnů tabulky {name}, která smí mít takový řádek jen jeden. Přesuňte opakovaná pole do těla tabulky.",
    ),
    "error.form-heading-in-formula": (
        "{reference} names a table's column whose heading has a field, and so changes. Refer to its cells instead, or take the field out of the heading.",
        "{reference} odkazuje na sloupec tabulky, v jehož záhlaví je pole, a jehož název se proto mění. Odkažte přímo na jeho buňky, nebo pole ze záhlaví odstraňte.",
    ),
    "error.form-array": (
        "The array formula in {area} lies partly in rows that are repeated. Put it wholly inside or wholly outside them.",
        "Maticový vzorec v oblasti {area} zasahuje zčásti do opakovaných řádků. Umístěte jej celý do nich, nebo celý mimo ně.",
    ),
    "error.form-without-xlsx": (
        "--form needs --xlsx OUT, the name of the filled form. The form itself is never changed.",
        "K volbě --form je třeba --xlsx VÝSTUP, název vyplněného formuláře. Formulář sám se nikdy nemění.",
    ),
    "error.form-unknown-field": (
        '"{name}" is not a field. A field is a known name in double braces. {hint}',
        "„{name}“ není pole. Pole je známý název ve dvojitých složených závorkách. {hint}",
    ),
    "error.form-field-outside-cells": (
        '"{name}" differs for each approach, point or signal, so it must stand in a cell, not in a tab, a header or a text box.',
        "„{name}“ se liší pro každou jízdu, místo či návěstidlo, musí proto stát v buňce, nikoli v názvu listu, záhlaví či textovém poli.",
    ),
    "error.form-no-fields": (
        "The form names no field, such as {{{{lp_m}}}}. Is it one that is filled already? `lpcalc init form` writes an example.",
        "Formulář neobsahuje žádné pole, např. {{{{lp_m}}}}. Není už vyplněný? Ukázku zapíše `lpcalc init form`.",
    ),
    "error.form-too-large": (
        "The filled form would be too large. Delete the form's unused rows and columns, or fill it for fewer crossings with --place or --crossing.",
        "Vyplněný formulář by byl příliš velký. Odstraňte z něj nepoužité řádky a sloupce, nebo jej vyplňte pro méně přejezdů volbou --place či --crossing.",
    ),
    "warning.form-not-kept": (
        "Not kept in the filled form: {what}.",
        "Ve vyplněném formuláři se nezachová: {what}.",
    ),
    "warning.form-fixed-drawing": (
        "A picture or shape is tied to no cell, so it does not move down with the rows. Anchor it to a cell.",
        "Obrázek nebo obrazec není vázán na buňku, a proto se s řádky neposune. Ukotvěte jej k buňce.",
    ),
    "warning.form-pivot-table": (
        "A pivot table still shows the form's data. Set its source in the filled form, and refresh it.",
        "Kontingenční tabulka stále ukazuje data formuláře. Ve vyplněném formuláři nastavte její zdroj a aktualizujte ji.",
    ),
    "warning.form-field-in-formula": (
        "A field inside a formula is not filled. Give it a cell of its own, and refer to that cell.",
        "Pole uvnitř vzorce se nevyplňuje. Vložte je do samostatné buňky a odkažte na ni.",
    ),
    "warning.form-text-cut": (
        "The text is cut to the {limit} characters that Excel allows here.",
        "Text je zkrácen na {limit} znaků, které zde Excel dovoluje.",
    ),
    "warning.form-unfollowed": (
        "{reference} cannot follow rows that move or repeat. Check what it reads in the filled form.",
        "{reference} nedokáže sledovat posunuté a opakované řádky. Ověřte, co ve vyplněném formuláři čte.",
    ),
    "warning.form-first-approach": (
        "{reference} lies in a repeated row, and now means its first copy only. A range, as in MAX(D8:D8), covers them all.",
        "{reference} leží v opakovaném řádku a nyní znamená jen jeho první kopii. Všechny zahrne oblast, např. MAX(D8:D8).",
    ),
    "warning.form-first-crossing": (
        "{reference} lies on a sheet that is repeated for each crossing, and now means the first crossing only.",
        "{reference} leží na listu, který se opakuje pro každý přejezd, a nyní znamená jen první přejezd.",
    ),
    "warning.form-other-rows": (
        "{reference} covers only some of the rows that are repeated together. It now takes in the others between them too.",
        "{reference} zahrnuje jen část společně opakovaných řádků. Nyní zahrnuje i ostatní řádky mezi nimi.",
    ),
}
