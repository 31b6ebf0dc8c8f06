"""A crossing's sheet in the report."""

ENTRIES = {
    "sheet.heading": (
        "Crossing {name} · km {km:km} · tL {time} s",
        "Přejezd {name} · km {km:km} · tL {time} s",
    ),
    "field.calculated": ("Calculated on", "Datum výpočtu"),
    "label.date": ("{year}-{month}-{day}", "{day}. {month}. {year}"),
    "field.signed": ("{role}, date, signature", "{role}, datum, podpis"),
    "column.term": ("Term", "Veličina"),
    "column.vehicles": ("Road vehicles", "Silniční vozidla"),
    "column.pedestrians": ("Pedestrians", "Chodci"),
    "sheet.settings-heading": ("Settings", "Nastavení"),
    "sheet.direction": (
        "Trains on {direction} km; no. {number} is drawn to scale",
        "Směr {direction} km; v měřítku je jízda č. {number}",
    ),
    "diagram.required-length": (
        "Lp = {lp} m, required point at km {km:km}",
        "Lp = {lp} m, požadované místo v km {km:km}",
    ),
    "diagram.actual-length": (
        "{length} m, installed point at km {km:km}",
        "{length} m, skutečné místo v km {km:km}",
    ),
    "column.speeds": (
        "Speeds up to the near edge",
        "Rychlosti po bližší okraj přejezdu",
    ),
    "column.worked": (
        "Whole pieces + the rest of tL in the first; rounded up",
        "Celé úseky + zbytek tL v prvním; zaokrouhleno nahoru",
    ),
    "sheet.piece": (
        "{start:km}–{end:km}:\u00a0{speed}\u00a0km/h",
        "{start:km}–{end:km}:\u00a0{speed}\u00a0km/h",
    ),
    "sheet.piece-by-clause": ("{piece} (clause {clauses})", "{piece} (bod {clauses})"),
    "sheet.drawings": (
        "Thick: the speed for Lp. Dashed: the allowed speed. In brackets: a switch's speed. The near edge lies half of the width before the crossing's km.",
        "Silně rychlost pro Lp, čárkovaně dovolená rychlost, v závorce rychlost přes výhybku. Bližší okraj leží polovinu šířky před osou přejezdu.",
    ),
    "sheet.basis": (
        "{name} is calculated by the provisional letter of Správa železnic of 7 January 2021, for trains with ETCS. An authorised designer answers for the result.",
        "{name}: výpočet podle prozatímních zásad Správy železnic ze 7. ledna 2021, pro vlaky s ETCS. Za výsledek odpovídá autorizovaný projektant.",
    ),
    "heading.inputs": (
        "Inputs that these figures rest on (a switch: joint / fouling point)",
        "Vstupy, z nichž hodnoty vycházejí (u výhybky styk / námezník)",
    ),
    "column.input": ("Item", "Prvek"),
    "column.input-km": ("km", "km"),
    "column.input-speed": ("km/h", "km/h"),
    "column.input-rest": ("Other values", "Další údaje"),
    "column.input-line": ("Line", "Řádek"),
    "column.input-cell": ("Cells", "Buňky"),
    "column.tick": ("", ""),
    # Where an item's own heading would be too long, or would not say what it is.
    "short-kind.file": ("design", "zadání"),
    "short-kind.signal": ("signal", "náv."),
    "short-kind.switch": ("switch", "výh."),
    "short-kind.slip": ("slip", "kř. výh."),
    "short-kind.diamond": ("diamond", "křiž."),
    "short-kind.balise": ("balise", "balíza"),
    "short-kind.line_speed": ("line speed", "rychlost"),
    "short-kind.km_change": ("km change", "skok km"),
    "short-kind.strike_in": ("strike-in", "spouštění"),
    "short-kind.route": ("route", "cesta"),
    "input.named": ("{kind} {name}", "{kind} {name}"),
    "input.sheets": (
        "The cells are on the sheet for that kind of item.",
        "Buňky jsou na listu pro daný druh prvku.",
    ),
    "input.keyed": ("{key} {value}", "{key} {value}"),
    "input.on-track": ("km {value} on track {track}", "km {value} v koleji {track}"),
    "input.switch-ends": ("{first:km} / {second:km}", "{first:km} / {second:km}"),
    "input.range": ("{first:km}–{second:km}", "{first:km}–{second:km}"),
    "input.jump": ("{first:km} = {second:km}", "{first:km} = {second:km}"),
    "sheet.unconfirmed": (
        "Unconfirmed values: {values}. Source: {source}.",
        "Neověřené hodnoty: {values}. Zdroj: {source}.",
    ),
    "sheet.other-warnings": (
        "Further warnings about the design: {count}. The report's first page lists them.",
        "Počet dalších upozornění k zadání: {count}. Uvádí je první strana protokolu.",
    ),
    "heading.accepted": ("Accepted warnings", "Upozornění vzatá na vědomí"),
}
