"""The SSP check: its tables, telegrams, findings and outputs."""

ENTRIES = {
    "expected.version": ("the system version, 1 or 2", "systémová verze 1 nebo 2"),
    "expected.ssp-headings": (
        '"km" and "speed", or "from", "to" and "speed"',
        "„km“ a „rychlost“, nebo „od“, „do“ a „rychlost“",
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
    "finding.ssp-faster": (
        "{crossing}, {route}, km {start:km} to {end:km}: unsafe. The SSP allows {theirs} km/h where Lp assumes {ours} km/h. {effect}",
        "{crossing}, {route}, km {start:km} až {end:km}: nebezpečný rozdíl. SSP dovoluje {theirs} km/h, výpočet Lp uvažuje {ours} km/h. {effect}",
    ),
    "finding.ssp-slower": (
        "{crossing}, {route}, km {start:km} to {end:km}: safe, but not in agreement. The SSP allows {theirs} km/h where Lp assumes {ours} km/h.",
        "{crossing}, {route}, km {start:km} až {end:km}: bezpečný nesoulad. SSP dovoluje {theirs} km/h, výpočet Lp uvažuje {ours} km/h.",
    ),
    "finding.ssp-uncovered": (
        "{crossing}, {route}, km {start:km} to {end:km}: the SSP gives no speed where Lp assumes {ours} km/h.",
        "{crossing}, {route}, km {start:km} až {end:km}: SSP neudává žádnou rychlost, výpočet Lp uvažuje {ours} km/h.",
    ),
    "finding.ssp-unchecked": (
        'The SSP for "{name}" could not be checked, yet seems meant for a route of an approach. Give the route\'s name alone, as `lpcalc routes` prints it. {hint}',
        "SSP pro „{name}“ nebylo možné zkontrolovat, přestože zřejmě patří k cestě vedoucí k přejezdu. Uveďte samotný název cesty tak, jak jej vypisuje `lpcalc routes`. {hint}",
    ),
    "ssp.shortfall": (
        "With this SSP, Lp is {lp} m: {metres} m and {seconds} s are missing.",
        "S tímto SSP je Lp {lp} m: chybí {metres} m a {seconds} s.",
    ),
    "ssp.shortfall-at-least": (
        "With this SSP, Lp reaches past the described path, to more than {lp} m: at least {metres} m, and {seconds} s, are missing.",
        "S tímto SSP sahá Lp za popsanou cestu, přes {lp} m: chybí nejméně {metres} m a {seconds} s.",
    ),
    "warning.unread-column": (
        'The column "{heading}" was not read.',
        "Sloupec „{heading}“ nebyl načten.",
    ),
    "warning.ssp-outside": (
        "{route}, km {start:km} to {end:km}, outside every approach: the SSP allows {theirs} km/h and the profile {ours} km/h.",
        "{route}, km {start:km} až {end:km}, mimo přibližovací úseky: SSP dovoluje {theirs} km/h, profil {ours} km/h.",
    ),
    "warning.ssp-unused-route": (
        'No approach runs over a route "{name}", so its SSP was not checked. {hint}',
        "Cesta „{name}“ není součástí žádné jízdy k přejezdu, její SSP proto nebyl kontrolován. {hint}",
    ),
    "warning.ssp-step": (
        "{route}, km {km:km}: {speed} km/h is no multiple of 5 km/h, so packet 27 cannot send it.",
        "{route}, km {km:km}: {speed} km/h není násobkem 5 km/h, paket 27 tuto rychlost nemůže přenést.",
    ),
    "note.ssp-agrees": (
        "The SSP agrees with the speeds used for Lp. Approaches checked: {count}.",
        "SSP je v souladu s rychlostmi použitými pro výpočet Lp. Počet zkontrolovaných jízd: {count}.",
    ),
    "note.tolerance": (
        "A slower SSP was forgiven over up to {metres} m.",
        "Nižší rychlost v SSP se toleruje v délce do {metres} m.",
    ),
    "note.decoded": (
        "Distances count from the reference balise group. Each speed is the highest over all train categories.",
        "Vzdálenosti se měří od referenční balízové skupiny. Uvedena je vždy nejvyšší rychlost ze všech kategorií vlaků.",
    ),
    "heading.ssp-check": ("SSP check (clause 1.7): {name}", "Kontrola SSP (bod 1.7): {name}"),
    "heading.required-ssp": ("Required SSP: {name}", "Požadovaný SSP: {name}"),
    "heading.packet": ("Packet 27, {direction}", "Paket 27, {direction}"),
    "sheet.ssp-check": ("SSP check", "Kontrola SSP"),
    "ssp.faster": ("FASTER", "RYCHLEJŠÍ"),
    "ssp.slower": ("slower", "pomalejší"),
    "ssp.uncovered": ("missing", "chybí"),
    "packet.nominal": ("nominal direction", "nominální směr"),
    "packet.reverse": ("reverse direction", "opačný směr"),
    "packet.both": ("both directions", "oba směry"),
    "packet.end": ("end of profile", "konec profilu"),
    "cause.ssp": ("SSP", "SSP"),
}
