"""Workbooks: what one that is read can have wrong with it, and the sheets of the result."""

ENTRIES = {
    "error.stale-formula": (
        "Cell {cell} is a formula, and the workbook was saved without being calculated, so its value may be out of date. Choose Formulas > Calculation Options > Automatic, and save it again.",
        "Buňka {cell} je vzorec a sešit byl uložen bez přepočtu, její hodnota proto nemusí být aktuální. Zvolte Vzorce > Možnosti výpočtů > Automaticky a sešit znovu uložte.",
    ),
    "warning.manual-calculation": (
        "The sheet has formulas, and the workbook calculates manually, so their values may be out of date. Choose Formulas > Calculation Options > Automatic, and save it again.",
        "List obsahuje vzorce a sešit se přepočítává ručně, jejich hodnoty proto nemusí být aktuální. Zvolte Vzorce > Možnosti výpočtů > Automaticky a sešit znovu uložte.",
    ),
    "sheet.settings": ("Settings", "Nastavení"),
    "heading.settings-sheet": ("Settings of the crossings", "Nastavení přejezdů"),
    "heading.warning-times": ("Warning and its delays", "Výstraha a její odložení"),
    "heading.warning-times-of": (
        "Warning and its delays: {name}",
        "Výstraha a její odložení: {name}",
    ),
    "sheet.warning-times": ("{name} warning", "{name} výstraha"),
    "note.settings-apart": (
        "What to build and set is on the sheet Settings.",
        "Co zřídit a nastavit, uvádí list Nastavení.",
    ),
    "note.warning-apart": (
        "What to build and set is on the sheet Settings. The figures of the warning and its delays are on the next sheet.",
        "Co zřídit a nastavit, uvádí list Nastavení. Údaje o výstraze a jejím odložení jsou na následujícím listu.",
    ),
}
