"""What is wrong with a route file or a rule set."""

ENTRIES = {
    "error.other-kind": (
        "This is not a route or station file. Use it as in `{command}`.",
        "Toto není soubor cesty ani stanice. Použijte jej takto: `{command}`.",
    ),
    "error.metres-as-km": (
        '"{key}": {text} looks like metres typed as kilometres. Did you mean km {meant:km}?',
        "„{key}“: {text} vypadá jako metry zapsané místo kilometrů. Má to být km {meant:km}?",
    ),
    "error.too-many-restrictions": (
        "`restrictions` takes one speed or two. Write decimals with a point: in a list, a comma splits the number.",
        "V `restrictions` smí být jedna nebo dvě rychlosti. Pište desetinnou tečku: čárka v seznamu číslo rozdělí.",
    ),
    "expected.position": ("a position in km, such as 10.300", "kilometrická poloha, např. 10,300"),
    "expected.restrictions": (
        "one or two speeds, such as [50, 100], or the word allowed",
        "jedna či dvě rychlosti, např. [50, 100], nebo slovo allowed",
    ),
    "error.unknown-rule-set": (
        "This is neither a file nor a shipped rule set. {hint}",
        "Toto není soubor ani dodávaná sada pravidel. {hint}",
    ),
    "error.rule-without-source": (
        'The rule "{key}" needs a "source": where its value comes from, or who checked it.',
        "Pravidlo „{key}“ vyžaduje klíč „source“: odkud hodnota pochází, nebo kdo ji ověřil.",
    ),
    "error.no-first-speed": (
        "The first item must be a `line_speed`. Add the one that holds where the path begins.",
        "První položkou musí být `line_speed`. Doplňte rychlost platnou na začátku cesty.",
    ),
    "error.two-positions": (
        "Line {line} holds {name} in another position for {signal}. Correct one of the two.",
        "Řádek {line} uvádí pro {signal} jinou polohu výhybky {name}. Jeden z obou údajů opravte.",
    ),
    "error.no-odd-direction": (
        "Odd and even do not say which way the kilometres run. State `odd_direction: rising` or `odd_direction: falling` {place}.",
        "Z údaje lichý či sudý nelze poznat směr kilometráže. Uveďte {place} `odd_direction: rising` nebo `odd_direction: falling`.",
    ),
    "hint.top-of-file": ("at the top of the file", "na začátku souboru"),
    "hint.in-design": ("in the design", "v zadání"),
    "hint.on-sheet": ('on the sheet "{sheet}"', "na listu „{sheet}“"),
    "key.odd_direction": ("odd direction", "lichý směr"),
    "about.odd_direction": (
        "Whether odd trains run towards rising or falling kilometres. Needed only where a direction is given as odd or even.",
        "Zda liché vlaky jedou ve směru rostoucí, nebo klesající kilometráže. Je třeba jen tam, kde je směr zadán jako lichý či sudý.",
    ),
    "value.odd": ("odd", "lichý"),
    "value.even": ("even", "sudý"),
    "input.km": ("{km:km}", "{km:km}"),
    "input.value": ("{value} {unit}", "{value} {unit}"),
    "warning.similar-places": (
        '"{name}" and "{other}" are taken as two places. If they are one, spell it in one way.',
        "„{name}“ a „{other}“ jsou brány jako dvě dopravny. Jde-li o jednu, pište ji všude stejně.",
    ),
    "error.no-crossing": (
        "The file has no crossing. Add one.",
        "Soubor neobsahuje žádný přejezd. Doplňte položku `crossing`.",
    ),
    "error.out-of-order": (
        "km {km:km} comes after km {previous_km:km} (line {line}), but the kilometrage is {direction}. Correct the kilometre, or put the items in the order of travel.",
        "km {km:km} následuje po km {previous_km:km} (řádek {line}), ale kilometráž je {direction}. Opravte polohu, nebo seřaďte položky ve směru jízdy.",
    ),
    "warning.far-apart": (
        "km {km:km} is very far from km {previous_km:km} (line {line}). Were metres typed as kilometres?",
        "km {km:km} je velmi daleko od km {previous_km:km} (řádek {line}). Nejsou místo kilometrů zapsány metry?",
    ),
    "warning.switch-over-change": (
        "The kilometrage changes inside {name}. Both its positions were read in the kilometrage in which it starts.",
        "Uvnitř výhybky {name} se mění kilometráž. Obě její polohy byly přečteny v kilometráži jejího začátku.",
    ),
}
