"""What is wrong with a file, a key or a value."""

ENTRIES = {
    "error.no-file": (
        "There is no such file. Check its name and folder.",
        "Soubor neexistuje. Zkontrolujte jeho název a složku.",
    ),
    "error.unreadable": ("The file cannot be read ({cause}).", "Soubor nelze přečíst ({cause})."),
    "error.file-too-large": (
        "The file holds more than {limit} bytes. Split it, or remove what lpcalc does not read.",
        "Soubor obsahuje více než {limit} bajtů. Rozdělte jej, nebo odstraňte, co lpcalc nečte.",
    ),
    "error.not-text": (
        "This is not plain text. Save the file as text in UTF-8.",
        "Toto není prostý text. Uložte soubor jako text v kódování UTF-8.",
    ),
    "error.empty-file": (
        "The file is empty. `lpcalc init route` writes one to start from.",
        "Soubor je prázdný. Výchozí soubor vytvoří příkaz `lpcalc init route`.",
    ),
    "error.syntax": (
        "This cannot be read as YAML ({cause}). Check the indentation, the dashes and the brackets; put text that holds a colon in quotes.",
        "Tento zápis nelze přečíst jako YAML ({cause}). Zkontrolujte odsazení, pomlčky a závorky; text s dvojtečkou dejte do uvozovek.",
    ),
    "syntax.quote": ("a quote is not closed", "neuzavřená uvozovka"),
    "syntax.bracket": (
        "a bracket is not closed, or a comma is missing",
        "neuzavřená závorka nebo chybějící čárka",
    ),
    "syntax.colon": ("a colon is missing or out of place", "chybějící nebo přebývající dvojtečka"),
    "syntax.escape": (
        "a backslash stands between double quotes",
        "zpětné lomítko v textu v dvojitých uvozovkách",
    ),
    "syntax.indentation": (
        "it does not line up with the lines above",
        "odsazení neodpovídá předchozím řádkům",
    ),
    "syntax.character": ("a character is out of place", "znak, který sem nepatří"),
    "syntax.alias": ("no &{name} stands above *{name}", "před *{name} není uvedeno &{name}"),
    "syntax.key": ("a key must be one word", "klíčem musí být jedno slovo"),
    "syntax.merge": ("<< takes keys with values", "za << patří klíče s hodnotami"),
    "error.several-documents": (
        "A second document begins here. Remove the `---` above it, or split the file.",
        "Zde začíná druhý dokument. Odstraňte `---` nad ním, nebo soubor rozdělte.",
    ),
    "error.tag": (
        "YAML tags such as {tag} are not read. Remove it, or put the text in quotes.",
        "Značky YAML jako {tag} se nečtou. Odstraňte ji, nebo dejte text do uvozovek.",
    ),
    "error.too-deep": (
        "Lists and mappings are nested more than {limit} deep. Check the brackets.",
        "Seznamy jsou vnořeny hlouběji než {limit} úrovní. Zkontrolujte závorky.",
    ),
    "error.too-many-values": (
        "With its aliases written out, the file holds more than {limit} values. Split it.",
        "Po rozepsání aliasů obsahuje soubor více než {limit} hodnot. Rozdělte jej.",
    ),
    "error.split-number": (
        '"{a}, {b}" looks like a number that its decimal comma has split in two. Remove the space, or use a decimal point.',
        "„{a}, {b}“ vypadá jako číslo rozdělené desetinnou čárkou. Odstraňte mezeru, nebo použijte desetinnou tečku.",
    ),
    "error.not-a-mapping": (
        "The file must consist of the keys {keys}, each followed by a colon.",
        "Soubor se musí skládat z klíčů {keys}, za každým s dvojtečkou.",
    ),
    "error.unknown-format": (
        'Format "{text}" is unknown. This lpcalc reads `format: 1`; a higher number needs a newer lpcalc.',
        "Formát „{text}“ není znám. Tento lpcalc čte `format: 1`; vyšší číslo vyžaduje novější verzi.",
    ),
    "error.unknown-item": (
        '"{key}" is no kind of item; the first key says what the item is. {hint}',
        "„{key}“ není druh položky; druh určuje její první klíč. {hint}",
    ),
    "error.unknown-key": (
        '"{key}" is not a key of {owner}. {hint}',
        "Klíč „{key}“ do {owner} nepatří. {hint}",
    ),
    "error.repeated-key": (
        '"{key}" already stands on line {line}. {cure}',
        "„{key}“ je již uveden na řádku {line}. {cure}",
    ),
    "hint.remove-one": ("Remove one.", "Jeden odstraňte."),
    "hint.remove-one-or-dash": (
        "Remove one, or begin the next item with a dash.",
        "Jeden odstraňte, nebo další položku začněte pomlčkou.",
    ),
    "error.missing-key": (
        '{owner} lacks the key "{key}". Add it, with {hint}.',
        "{owner}: chybí údaj „{key}“. Doplňte jej; očekává se {hint}.",
    ),
    "error.one-of": (
        "{owner} needs exactly one of: {keys}.",
        "U položky „{owner}“ zadejte právě jeden z těchto údajů: {keys}.",
    ),
    "error.no-value": (
        '"{key}" has no value. Give {expected}.',
        "„{key}“ nemá hodnotu. Očekává se {expected}.",
    ),
    "error.wrong-shape": ('"{key}" must be {expected}.', "U „{key}“ se očekává {expected}."),
    "error.bad-choice": (
        '"{text}" is not a value of "{key}". {hint}',
        "„{text}“ není přípustná hodnota údaje „{key}“. {hint}",
    ),
    "error.bad-name": (
        '"{key}" is longer than {limit} characters or holds a control character. Type it again.',
        "„{key}“ je delší než {limit} znaků nebo obsahuje řídicí znak. Napište jej znovu.",
    ),
    "error.repeated-name": (
        'The name "{name}" is already used on line {line}. Give each its own.',
        "Název „{name}“ je již použit na řádku {line}. Každý název musí být jedinečný.",
    ),
    "error.not-a-number": (
        '"{key}": "{text}" is not a number. Type digits with one decimal point or comma, and a unit if you like.',
        "„{key}“: „{text}“ není číslo. Pište číslice s jednou desetinnou čárkou či tečkou, případně s jednotkou.",
    ),
    "error.too-many-digits": (
        '"{key}" has more than {limit} digits. Round it.',
        "„{key}“ má více než {limit} číslic. Číslo zaokrouhlete.",
    ),
    "error.bad-unit": (
        '"{key}": the unit in "{text}" cannot be converted to {unit}. Correct it, or leave it out.',
        "„{key}“: jednotku v „{text}“ nelze převést na {unit}. Opravte ji, nebo ji vynechte.",
    ),
    "error.not-positive": (
        '"{key}" must be greater than zero, not {text}.',
        "„{key}“ musí být větší než nula, nikoli {text}.",
    ),
    "error.negative": (
        '"{key}" must not be negative, as {text} is.',
        "„{key}“ nesmí být záporné, zadáno {text}.",
    ),
    "error.implausible": (
        '"{key}" cannot be {value} {unit}. {hint}',
        "„{key}“ nemůže být {value} {unit}. {hint}",
    ),
    "where.row-of-sheet": ('{row} of the sheet "{sheet}"', "{row} listu „{sheet}“"),
    "hint.did-you-mean": ('Did you mean "{name}"?', "Má to být „{name}“?"),
    "hint.known": ("Possible: {names}.", "Možnosti: {names}."),
    "hint.probably": ("Did you mean {value} {unit}?", "Má to být {value} {unit}?"),
    "expected.text": ("a name or a line of text", "název nebo řádek textu"),
    "expected.reason": (
        "a reason in words; leave it out where it does not apply",
        "důvod vyjádřený slovy; pokud se neuplatní, neuvádějte nic",
    ),
    "expected.choice": ("one of {words}", "jedna z hodnot {words}"),
    "expected.format": ("the number 1", "číslo 1"),
    "expected.number": ("a number in {unit}", "číslo v {unit}"),
    "expected.mapping": (
        "keys with values, each on its own indented line",
        "výčet klíčů s hodnotami, každý na vlastním odsazeném řádku",
    ),
    "expected.list": (
        "a list with at least one item, each beginning with a dash",
        "neprázdný seznam položek, z nichž každá začíná pomlčkou",
    ),
    "expected.list-in-cell": (
        "one value, or several with semicolons between them",
        "jedna hodnota, nebo několik oddělených středníky",
    ),
    "warning.unusual": (
        '"{key}" is {value} {unit}, outside the usual {low} to {high} {unit}. {hint}',
        "„{key}“ je {value} {unit}, mimo obvyklé rozmezí {low} až {high} {unit}. {hint}",
    ),
}
