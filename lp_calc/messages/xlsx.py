"""What any workbook that is read can have wrong with it."""

ENTRIES = {
    "error.stale-formula": (
        "Cell {cell} is a formula, and the workbook was saved without being calculated, so its value may be out of date. Choose Formulas > Calculation Options > Automatic, and save it again.",
        "Buňka {cell} je vzorec a sešit byl uložen bez přepočtu, její hodnota proto nemusí být aktuální. Zvolte Vzorce > Možnosti výpočtů > Automaticky a sešit znovu uložte.",
    ),
    "warning.manual-calculation": (
        "The sheet has formulas, and the workbook calculates manually, so their values may be out of date. Choose Formulas > Calculation Options > Automatic, and save it again.",
        "List obsahuje vzorce a sešit se přepočítává ručně, jejich hodnoty proto nemusí být aktuální. Zvolte Vzorce > Možnosti výpočtů > Automaticky a sešit znovu uložte.",
    ),
}
