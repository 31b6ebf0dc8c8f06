"""Calculating again whenever an input is saved."""

ENTRIES = {
    "watch.waiting": (
        "{time}: waiting for an input to be saved. Ctrl-C ends.",
        "{time}: čeká se na uložení některého vstupu. Ukončíte klávesami Ctrl-C.",
    ),
    "watch.no-result": ("No result yet", "Zatím bez výsledku"),
    "watch.out-of-date": (
        "The last calculation failed, so what this page shows is out of date.",
        "Poslední výpočet se nezdařil, obsah této stránky proto není aktuální.",
    ),
}
