"""What each rule value means, and the documents that the shipped ones come from."""

ENTRIES = {
    "source.letter-2021": (
        "letter of Správa železnic of 7 January 2021",
        "zásady Správy železnic ze 7. ledna 2021",
    ),
    "source.reading-2021": (
        "lpcalc's reading of clause 1 of the 2021 letter, which gives no figure",
        "výklad bodu 1 zásad z roku 2021 v programu lpcalc; zásady hodnotu neuvádějí",
    ),
    "source.d1": (
        '"SŽ D1 Dopravní a návěstní předpis", with change 1, in force from 14 December 2025',
        "„SŽ D1 Dopravní a návěstní předpis“ ve znění změny č. 1, účinný od 14. prosince 2025",
    ),
    "source.decree-177": (
        "decree 177/1995 Sb., § 17 (5)",
        "vyhláška č. 177/1995 Sb., § 17 odst. 5",
    ),
    "source.recalled-csn": (
        "recalled from ČSN 34 2650 ed. 2, not checked against its text",
        "po paměti podle ČSN 34 2650 ed. 2, v textu normy neověřeno",
    ),
    "source.talk-existing": (
        'SŽDC talk on the end of authority in ETCS, "Stávající infrastruktura"',
        "přednáška SŽDC o dojezdu ke konci oprávnění k jízdě, „Stávající infrastruktura“",
    ),
    "source.talk-new": (
        'SŽDC talk on the end of authority in ETCS, "Nové stavby"',
        "přednáška SŽDC o dojezdu ke konci oprávnění k jízdě, „Nové stavby“",
    ),
    "source.inferred-talk": (
        'inferred from a drawing in the SŽDC talk, "Nové stavby"',
        "odvozeno z obrázku v přednášce SŽDC, „Nové stavby“",
    ),
    "source.table-2023": (
        '"Tabulka uvolňovacích rychlostí" of 20 January 2023, "Vysvětlivky"',
        "„Tabulka uvolňovacích rychlostí“ z 20. ledna 2023, „Vysvětlivky“",
    ),
    "source.inferred-2023": (
        "inferred from the specimen table of 2023; SŽ TSI CCS/MP1 was not available",
        "odvozeno ze vzorové tabulky z roku 2023; SŽ TSI CCS/MP1 nebyl k dispozici",
    ),
    "rule.large_step_difference": (
        "least difference of two restrictions, with the shorter length",
        "nejmenší rozdíl dvou omezení při kratší délce",
    ),
    "rule.large_step_length": (
        "least length of the faster side, with the larger difference",
        "nejmenší délka rychlejšího úseku při větším rozdílu",
    ),
    "rule.small_step_difference": (
        "least difference of two restrictions, with the longer length",
        "nejmenší rozdíl dvou omezení při větší délce",
    ),
    "rule.small_step_length": (
        "least length of the faster side, with the smaller difference",
        "nejmenší délka rychlejšího úseku při menším rozdílu",
    ),
    "rule.on_sight_station_speed": (
        "speed after calling-on, far from the next signal",
        "rychlost po přivolávací návěsti daleko od dalšího návěstidla",
    ),
    "rule.on_sight_line_speed": (
        "speed after calling-on, far from the location marker",
        "rychlost po přivolávací návěsti daleko od Lokalizační značky",
    ),
    "rule.on_sight_distance": (
        "distance before the signal or marker at which that speed ends",
        "vzdálenost před návěstidlem či značkou, kde tato rychlost končí",
    ),
    "rule.calling_on_speed": (
        "speed from a calling-on signal to the balise group",
        "rychlost od přivolávací návěsti po balízovou skupinu",
    ),
    "rule.throat_gap": (
        "with no boundary, a longer stretch without a switch ends the throat",
        "není-li zadána hranice, delší úsek bez výhybky ukončuje zhlaví",
    ),
    "rule.crossing_line_speed": (
        "highest line speed at a level crossing",
        "nejvyšší traťová rychlost na přejezdu",
    ),
    "rule.ds_vehicles": ("length of a road vehicle", "délka silničního vozidla"),
    "rule.ds_pedestrians": ("length allowed for a pedestrian", "délka uvažovaná pro chodce"),
    "rule.vs_vehicles": (
        "speed of the slowest road vehicle",
        "rychlost nejpomalejšího silničního vozidla",
    ),
    "rule.vs_pedestrians": ("speed of a pedestrian", "rychlost chodce"),
    "rule.tr": ("reaction time of the equipment", "doba reakce zařízení"),
    "rule.tb1": ("first safety margin", "základní bezpečnostní doba"),
    "rule.tb2": ("second safety margin", "přídavná bezpečnostní doba"),
    "rule.tu": ("time added for barriers", "doba sklápění závor"),
    "rule.full_speed": ("highest release speed", "nejvyšší uvolňovací rychlost"),
    "rule.full_overlap": (
        "overlap for the highest release speed",
        "ochranná dráha pro nejvyšší uvolňovací rychlost",
    ),
    "rule.full_overlap_least": (
        "the same, shortened for a stated reason",
        "táž dráha po odůvodněném zkrácení",
    ),
    "rule.reduced_speed": (
        "release speed with the shorter overlap",
        "uvolňovací rychlost při kratší ochranné dráze",
    ),
    "rule.reduced_overlap": (
        "overlap for the lower release speed",
        "ochranná dráha pro nižší uvolňovací rychlost",
    ),
    "rule.reduced_overlap_least": (
        "the shorter overlap, shortened for a stated reason",
        "kratší ochranná dráha po odůvodněném zkrácení",
    ),
    "rule.fast_route": (
        "a route faster than this must not be endangered",
        "rychlejší jízdní cesta nesmí být ohrožena",
    ),
    "rule.near_distance": (
        "a crossing, derailer or opposing signal is near within this",
        "do této vzdálenosti je přejezd, výkolejka či protisměrné návěstidlo blízko",
    ),
    "rule.near_speed": (
        "release speed with one of them near",
        "uvolňovací rychlost, je-li některý z nich blízko",
    ),
    "rule.eoa_advance": ("how far the end of authority is advanced", "předsazení EOA"),
    "rule.long_track": (
        "a longer track has no release speed",
        "delší kolej má nulovou uvolňovací rychlost",
    ),
    "rule.platform_distance": (
        "unless a platform ends within this of the signal",
        "ledaže do této vzdálenosti před návěstidlem končí nástupiště",
    ),
    "rule.entry_platform_distance": (
        "a platform is near an entry signal within this",
        "do této vzdálenosti je nástupiště blízko vjezdového návěstidla",
    ),
    "rule.listed_distance": (
        "a further fouling point is listed only if it lowers the speed",
        "vzdálenější námezník se uvádí, jen snižuje-li rychlost",
    ),
    "rule.supervised_location_most": (
        "the supervised location is the nearest thing behind the signal, and at most this far",
        "dohlíženým místem je nejbližší prvek za návěstidlem, nejvýše v této vzdálenosti",
    ),
    "rule.fall_step": (
        "each full step of fall lengthens the overlap",
        "každý dosažený stupeň klesání prodlužuje ochrannou dráhu",
    ),
    "rule.fall_factor": ("by this factor", "tímto koeficientem"),
    "rule.fall_approach": (
        "the fall counts from this far before the end of authority",
        "klesání se posuzuje od této vzdálenosti před EOA",
    ),
    "rule.fixed_buffer_distance": (
        "a fixed buffer stop is near within this",
        "do této vzdálenosti je pevné zarážedlo blízko",
    ),
    "rule.fixed_buffer_speed": (
        "release speed with a fixed buffer stop near",
        "uvolňovací rychlost u blízkého pevného zarážedla",
    ),
    "rule.dynamic_buffer_distance": (
        "a dynamic buffer stop's own speed applies within this",
        "do této vzdálenosti platí rychlost dynamického zarážedla",
    ),
    "rule.flank_switch_distance": (
        "least distance to the blades of a flank switch",
        "nejmenší vzdálenost k hrotu odvratné výhybky",
    ),
    "rule.opposing_least": (
        "least distance to an opposing main signal",
        "nejmenší vzdálenost k protisměrnému hlavnímu návěstidlu",
    ),
    # The workbook of rule values.
    "tab.rules": ("Rules", "Pravidla"),
    "about-tab.rules": (
        'To confirm a value, choose "yes" and give your source. To change one, type over it and give your source. Other rows change nothing.',
        "Hodnotu ověříte volbou „ano“ a uvedením zdroje. Změníte ji přepsáním a uvedením zdroje. Ostatní řádky nic nemění.",
    ),
    "key.rule": ("rule", "pravidlo"),
    "key.meaning": ("meaning", "význam"),
    "key.unit": ("unit", "jednotka"),
    "key.confirmed": ("confirmed", "ověřeno"),
    "key.rules.source": ("your source", "váš zdroj"),
    "key.source": ("source", "zdroj"),
    "key.origin": ("where lpcalc has it from", "odkud ji má program"),
    "about.rule": ("The value's name in every output.", "Název hodnoty ve všech výstupech."),
    "about.meaning": ("For information: it is not read.", "Jen pro informaci, nenačítá se."),
    "about.origin": (
        "The source of the value that lpcalc comes with. It is not read.",
        "Zdroj hodnoty, se kterou se program dodává. Nenačítá se.",
    ),
    "about.rules.value": (
        "If you change it, give your source.",
        "Pokud ji změníte, uveďte svůj zdroj.",
    ),
    "about.unit": ("The unit of the value.", "Jednotka, v níž je hodnota uvedena."),
    "about.confirmed": (
        "Yes, if you have read the value in your source. Otherwise the outputs list it as unconfirmed.",
        "Ano, pokud jste hodnotu ve svém zdroji přečetli. Jinak ji výstupy uvádějí jako neověřenou.",
    ),
    "about.source": (
        "The document and its clause, or who checked the value. The outputs print it.",
        "Dokument a jeho článek, nebo kdo hodnotu ověřil. Uvádí se ve výstupech.",
    ),
    "origin.unconfirmed": ("UNCONFIRMED: {source}", "NEOVĚŘENO: {source}"),
    "error.rules-column": (
        'The column "{heading}" would not be read. Move its values under our headings, or begin its heading with #.',
        "Sloupec „{heading}“ by nebyl načten. Přesuňte jeho hodnoty pod známá záhlaví, nebo začněte jeho záhlaví znakem #.",
    ),
    "option.infrastructure": (
        "With `rules`: list the values for release speeds on this infrastructure, not those for Lp.",
        "U `rules`: vypíše místo hodnot pro Lp hodnoty pro uvolňovací rychlosti na této infrastruktuře.",
    ),
    "note.rules-started": (
        'Written: {file}. Confirm or change its values, then add to any calculation: --rules "{file}"',
        'Zapsáno: {file}. Ověřte nebo změňte hodnoty a pak k výpočtu přidejte: --rules "{file}"',
    ),
}
