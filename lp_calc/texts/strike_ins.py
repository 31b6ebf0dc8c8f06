"""The proposal of strike-in points."""

ENTRIES = {
    "help.strike-ins": (
        "Propose the strike-in points to install. Each comes with its delays, and as an item to paste into the file; --xlsx writes them as rows for a workbook. Points that the file has already are reviewed.",
        "Navrhne spouštěcí místa. Ke každému uvede odložení výstrahy a položku k vložení do souboru; volba --xlsx je zapíše jako řádky pro sešit. Místa, která už v souboru jsou, posoudí.",
    ),
    "example.strike-ins": (
        "lpcalc strike-ins station.yaml\nlpcalc strike-ins station.yaml --crossing P801 --reach 150",
        "lpcalc strike-ins station.yaml\nlpcalc strike-ins station.yaml --crossing P801 --reach 150",
    ),
    "option.reach": (
        "Take an existing detector up to this far beyond a required point. Default: 300 m.",
        "Využije stávající počítací bod či izolovaný styk nejvýše takto daleko před požadovaným místem. Výchozí hodnota: 300 m.",
    ),
    "heading.strike-ins": ("Strike-in points: {name}", "Spouštěcí místa: {name}"),
    "heading.point-places": ("Why the points stand there", "Proč jsou místa právě tam"),
    "heading.point-delays": ("Delays with these points", "Odložení výstrahy při těchto místech"),
    "heading.installed-points": ("Points in the file", "Místa uvedená v souboru"),
    "heading.point-items": ("To use them", "Jak návrh použít"),
    "column.point": ("Point", "Místo"),
    "column.point-required": ("Required", "Požadováno"),
    "column.point-chosen": ("Chosen", "Navrženo"),
    "column.point-side": ("km side", "Strana skoku"),
    "column.point-to-track": ("To track", "Na kolej"),
    "column.point-start-delays": ("tzv after a start at", "tzv při rozjezdu od"),
    "column.point-warning": ("Longest warning", "Nejdelší výstraha"),
    "column.point-line": ("Line", "Řádek"),
    "point.detector": ("on detector {name}", "počítací bod {name}"),
    "point.clear-of": ("clear of {name}", "mimo výhybku {name}"),
    "point.required-on": ("required on track {track}", "požadováno na koleji {track}"),
    "point.needed": ("needed, and far enough out", "potřebné a dostatečně vzdálené"),
    "point.needless": ("needless: other points serve its trains", "zbytečné: stačí ostatní místa"),
    "point.too_near": ("TOO NEAR by {metres} m", "PŘÍLIŠ BLÍZKO o {metres} m"),
    "label.at-km": ("km {km:km}", "km {km:km}"),
    "label.km-on-track": ("km {km:km} on track {track}", "km {km:km} na koleji {track}"),
    "note.timer-falls": (
        "Without the needless points, the timer of {crossing} at {at} must fall from {now} s to {after} s.",
        "Po zrušení zbytečných míst je nutné zkrátit odložení přejezdu {crossing} v {at} z {now} s na {after} s.",
    ),
    "note.rows-option": (
        "`--xlsx OUT` writes these rows, ready to copy.",
        "Řádky ke zkopírování zapíše volba `--xlsx VÝSTUP`.",
    ),
    "note.points-depend-on-ssp": (
        "An Lp of {crossings} depends on the SSP (clause 1.7), and so do the points that follow from it.",
        "U přejezdů {crossings} závisí některá délka Lp na SSP (bod 1.7), a tedy i místa z ní odvozená.",
    ),
    "note.point-delays-depend-on-ssp": (
        "A delay at {crossings} depends on the SSP (clause 1.7).",
        "U přejezdů {crossings} závisí některé odložení na SSP (bod 1.7).",
    ),
    "note.points-partial": (
        "A filter has left out points that these crossings need too. Keep the present points for the other tracks and routes.",
        "Filtr vynechal místa, která tyto přejezdy také potřebují. Dosavadní místa pro ostatní koleje a cesty ponechte.",
    ),
    "note.paste-in-station": (
        "Paste these items at the end of `station`, outside any place, instead of the present `strike_in` items for these crossings and directions.",
        "Vložte tyto položky na konec seznamu `station`, mimo položky `place`, namísto dosavadních položek `strike_in` pro tytéž přejezdy a směry.",
    ),
    "note.paste-in-route": (
        "Paste each item into `route` where the train meets it, instead of the crossing's present `strike_in`.",
        "Každou položku vložte do seznamu `route` v pořadí jízdy, namísto dosavadní položky `strike_in` téhož přejezdu.",
    ),
    "note.enter-station-rows": (
        "Enter each point as a row on the sheet of strike-in points, instead of the present rows for these crossings and directions: its crossing, track, chosen km, direction and any km side, as in the settings. Leave the place empty.",
        "Každé místo zapište jako řádek na list spouštěcích míst, namísto dosavadních řádků pro tytéž přejezdy a směry: přejezd, kolej, navržený km, směr a případně stranu skoku podle tabulky nastavení. Dopravnu nevyplňujte.",
    ),
    "note.copy-station-rows": (
        "Copy these rows to your workbook, instead of its rows for the same crossings and directions.",
        "Zkopírujte tyto řádky do svého sešitu, namísto dosavadních řádků pro tytéž přejezdy a směry.",
    ),
    "note.copy-route-rows": (
        "Insert each row in your workbook where the train meets it, instead of the crossing's present one.",
        "Každý řádek vložte do svého sešitu v pořadí jízdy, namísto dosavadního místa téhož přejezdu.",
    ),
    "note.enter-route-rows": (
        "Enter each point as a strike-in row where the train meets it, instead of the crossing's present one: its crossing and chosen km, as in the settings.",
        "Každé místo zapište v pořadí jízdy jako řádek spouštěcího místa, namísto dosavadního řádku téhož přejezdu: přejezd a navržený km podle tabulky nastavení.",
    ),
}
