"""The SSP check: its tables, telegrams, findings and outputs."""

ENTRIES = {
    "expected.version": ("the system version, 1, 2 or 3", "systémová verze 1, 2 nebo 3"),
    "expected.whole-speed": (
        "the whole speed, not what is added to another",
        "celá rychlost, nikoli přirážka k jiné",
    ),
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
    "error.no-basic-speed": (
        '"{heading}" gives no basic speed. Every row needs one: another category\'s speed may be lower, and cannot stand in for it.',
        "„{heading}“ neudává základní rychlost. Musí být v každém řádku: rychlost jiné kategorie vlaků může být nižší a nemůže ji nahradit.",
    ),
    "error.ssp-no-section": (
        "{route} has no such km section. Its stretches of kilometrage count from 1 to {count}.",
        "{route} takový úsek kilometráže nemá. Její úseky se číslují od 1 do {count}.",
    ),
    "error.ssp-section-needs-route": (
        "In a station, a km section counts along a route. Name the route in place of *.",
        "Ve stanici se úsek kilometráže počítá podél cesty. Místo * uveďte název cesty.",
    ),
    "error.ssp-route-in-doubt": (
        '"{name}" fits routes in several places: {routes}. State its `place`, or put the place before the name.',
        "„{name}“ odpovídá cestám ve více dopravnách: {routes}. Uveďte dopravnu (`place`), nebo ji napište před název.",
    ),
    "error.ssp-group-off-track": (
        "The balise group cannot lie at km {km:km}: no track for trains has that kilometre, or a km_change skips it. Correct the kilometre or the track.",
        "Balízová skupina nemůže ležet v km {km:km}: žádná kolej pro vlaky tuto polohu nemá, nebo leží uvnitř skoku kilometráže. Opravte polohu nebo kolej.",
    ),
    "error.ssp-group-in-doubt": (
        "km {km:km} is at more than one place, so it is not known where the balise group lies. Add `track`, or `km_side: before` or `after` where a km_change repeats it.",
        "km {km:km} je na více místech, není proto známo, kde balízová skupina leží. Doplňte `track`, nebo `km_side: before` či `after`, pokud se poloha opakuje kvůli skoku kilometráže.",
    ),
    "error.ssp-group-ways": (
        "The ways from the balise group at km {km:km} differ in length by {metres} m, and the distances can be right for only one. Add `track`, or name the route before, as `route: A > B`.",
        "Cesty od balízové skupiny v km {km:km} se liší délkou o {metres} m a vzdálenosti mohou platit jen pro jednu. Doplňte `track`, nebo uveďte předchozí cestu: `route: A > B`.",
    ),
    "error.ssp-group-unreached": (
        "No train over {route} passes a balise group at km {km:km}. Correct the kilometre, the track or the route.",
        "Žádný vlak jedoucí cestou {route} nemíjí balízovou skupinu v km {km:km}. Opravte polohu, kolej nebo cestu.",
    ),
    "error.ssp-infill-behind": (
        "The infill group at km {km:km} does not lie ahead of the group that sends the telegram. Check both kilometres, their tracks and the orientation.",
        "Skupina z `infill_group` v km {km:km} neleží ve směru jízdy za skupinou, která telegram vysílá. Zkontrolujte obě polohy, jejich koleje a orientaci.",
    ),
    "error.ssp-too-many-ways": (
        "There are more than {limit} different ways to an approach, too many to follow the SSP along. Check a shorter part of the line.",
        "K přibližovacímu úseku vede více než {limit} různých cest, SSP po nich nelze sledovat. Zkontrolujte kratší část trati.",
    ),
    "finding.ssp-misplaced": (
        'The SSP for "{name}" could not be checked: none of it lies along that route in its direction. Check its kilometres, and its direction or orientation.',
        "SSP pro „{name}“ nebylo možné zkontrolovat: žádná jeho část neleží podél této cesty v jejím směru. Zkontrolujte polohy a směr či orientaci.",
    ),
    "warning.unread-speeds": (
        'The column "{heading}" was not read, but may hold speeds outside every approach.',
        "Sloupec „{heading}“ nebyl načten, ale může obsahovat rychlosti mimo přibližovací úseky.",
    ),
    "warning.ssp-group-outside": (
        "The balise group at km {km:km} lies outside the described track. It was placed as if the kilometrage ran on unbroken; describe the track up to it.",
        "Balízová skupina v km {km:km} leží mimo popsanou kolej. Byla umístěna, jako by kilometráž pokračovala bez skoku; popište kolej až k ní.",
    ),
    "warning.ssp-group-track": (
        "This balise group may lie on any of several tracks, so its telegram was not taken to replace the older ones. Add `track`.",
        "Tato balízová skupina může ležet na více kolejích, její telegram proto starší telegramy nenahrazuje. Doplňte `track`.",
    ),
    "warning.ssp-group-twice": (
        "The data on line {line} counts from the same balise group, but has another `at` or `orientation`. Neither gives a profile to a train on an approach.",
        "Data na řádku {line} se vztahují k téže balízové skupině, mají však jiné `at` nebo `orientation`. Vlak jedoucí k přejezdu z nich žádný profil nedostane.",
    ),
    "warning.ssp-against-direction": (
        "These rows run against their direction, in which there is no approach. Sort them in the direction of travel, or give each row its two ends.",
        "Tyto řádky jdou proti svému směru, v němž není žádný přibližovací úsek. Seřaďte je ve směru jízdy, nebo u každého uveďte „od“ a „do“.",
    ),
    "warning.ssp-replaced": (
        "A train may get the telegram on line {line} in place of this one, so neither replaces the other and the faster counts. If each is for its own route or track, add `route` or `track`.",
        "Vlak může místo tohoto telegramu dostat telegram z řádku {line}; navzájem se proto nenahrazují a platí rychlejší. Je-li každý pro jinou cestu nebo kolej, doplňte `route` nebo `track`.",
    ),
    "warning.ssp-row-unplaced": (
        'This row lies nowhere along "{name}" in its direction, and was not checked, although the route\'s other rows leave a gap. Check its kilometres and its direction.',
        "Tento řádek neleží nikde na cestě „{name}“ v jejím směru a nebyl kontrolován, ačkoli ostatní řádky cesty ji nepokrývají celou. Zkontrolujte jeho kilometry a směr.",
    ),
    "warning.ssp-unused-telegram": (
        "No train on an approach gets a profile from this telegram, so it was not checked. It lies elsewhere, or is for the other direction.",
        "Žádný vlak jedoucí k přejezdu z tohoto telegramu profil nedostane, nebyl proto kontrolován. Leží jinde, nebo platí pro opačný směr.",
    ),
    "read.rows": (
        "Rows read: {count}. Columns taken as speeds: {names}.",
        "Načtené řádky: {count}. Sloupce brané jako rychlosti: {names}.",
    ),
    "read.telegrams": (
        "Telegrams read: {count}.",
        "Načtené telegramy: {count}.",
    ),
    "read.sheet": (
        "Sheet read: {name}.",
        "Načtený list: {name}.",
    ),
    "read.columns-passed-over": (
        "Columns passed over: {names}.",
        "Vynechané sloupce: {names}.",
    ),
    "read.sheets-passed-over": (
        "Sheets passed over: {names}.",
        "Vynechané listy: {names}.",
    ),
    "read.name": (
        '"{name}"',
        "„{name}“",
    ),
    "packet.infill": (
        "Packet 136 makes these distances count from balise group {group}.",
        "Podle paketu 136 se tyto vzdálenosti měří od balízové skupiny {group}.",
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
        'The SSP for "{name}" could not be checked, yet may be meant for a route of an approach. Give the route\'s name alone, as `lpcalc routes` prints it, or remove the data of another route. {hint}',
        "SSP pro „{name}“ nebylo možné zkontrolovat, přestože může patřit k cestě vedoucí k přejezdu. Uveďte samotný název cesty tak, jak jej vypisuje `lpcalc routes`, nebo data jiné cesty odstraňte. {hint}",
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
    "error.track-left-blank": (
        "The track is blank. Name it in every row, or type * for all tracks.",
        "Kolej není vyplněna. Uveďte ji v každém řádku, nebo napište * pro všechny koleje.",
    ),
    "error.ssp-track-in-doubt": (
        '"{name}" fits tracks in several places: {tracks}. State its `place`, or put the place before the name.',
        "„{name}“ odpovídá kolejím ve více dopravnách: {tracks}. Uveďte dopravnu (`place`), nebo ji napište před název.",
    ),
    "finding.unread-speeds": (
        'The column "{heading}" was not read, but may hold a speed for an approach. Give such speeds a column with [km/h]; if it holds none, begin its heading with #.',
        "Sloupec „{heading}“ nebyl načten, ale může obsahovat rychlost pro přibližovací úsek. Takové rychlosti uveďte ve sloupci s [km/h]; pokud žádné neobsahuje, začněte jeho záhlaví znakem #.",
    ),
    "finding.ssp-unread-sheet": (
        "The sheet \"{name}\" was not read, but may hold speeds. Move them into the SSP's table; if it holds none of the SSP's, begin its name with #.",
        "List „{name}“ nebyl načten, ale může obsahovat rychlosti. Přesuňte je do tabulky SSP; pokud k SSP nepatří, začněte název listu znakem #.",
    ),
    "warning.ssp-hidden-sheet": (
        'The hidden sheet "{name}" has the headings of an SSP, and was not checked. If it no longer holds, delete it or begin its name with #.',
        "Skrytý list „{name}“ má záhlaví SSP a nebyl kontrolován. Pokud už neplatí, odstraňte jej, nebo začněte jeho název znakem #.",
    ),
    "finding.ssp-off-track": (
        "This row reaches past the end of track {name}, where it would be too fast on an approach. Give that part to the track that runs there.",
        "Tento řádek přesahuje konec koleje {name} a v přesahu by v přibližovacím úseku dovoloval příliš vysokou rychlost. Tuto část přiřaďte koleji, která tam vede.",
    ),
    "finding.ssp-unknown-track": (
        'The design has no track "{name}", and this row would be too fast on an approach. Use the design\'s name, or remove the rows of other tracks. A route file can take the rows of one track only.',
        "Návrh nemá kolej „{name}“ a tento řádek by v přibližovacím úseku dovoloval příliš vysokou rychlost. Použijte název z návrhu, nebo řádky jiných kolejí odstraňte. K souboru cesty lze použít řádky jediné koleje.",
    ),
    "warning.ssp-unknown-track": (
        'The design has no track "{name}", so its rows were not checked. None would be too fast on an approach.',
        "Návrh nemá kolej „{name}“, její řádky proto nebyly kontrolovány. Žádný z nich by v přibližovacím úseku nedovoloval příliš vysokou rychlost.",
    ),
    "finding.ssp-group-outside": (
        "The balise group at km {km:km} lies outside the described track, so it is not known where its speeds change on an approach. Describe the track up to it.",
        "Balízová skupina v km {km:km} leží mimo popsanou kolej, není proto známo, kde se její rychlosti v přibližovacím úseku mění. Popište kolej až k ní.",
    ),
    "finding.ssp-group-twice": (
        "The data on line {line} counts from the same balise group, but has another `at` or `orientation`, so a profile for an approach may be misplaced. Give both the group's own place, not where a train receives the message.",
        "Data na řádku {line} se vztahují k téže balízové skupině, mají však jiné `at` nebo `orientation`; profil pro přibližovací úsek tak může být umístěn chybně. U obou uveďte polohu skupiny, nikoli místo, kde vlak zprávu přijme.",
    ),
    "finding.ssp-against-direction": (
        "These rows run against their direction, so each speed may hold on either side of its kilometre. Sort them in the direction of travel, or give each row its two ends.",
        "Tyto řádky jdou proti svému směru, každá rychlost tak může platit na kteroukoli stranu od svého kilometru. Seřaďte je ve směru jízdy, nebo u každého uveďte „od“ a „do“.",
    ),
    "warning.ssp-radio-late": (
        "This message may arrive anywhere past its balise group, so it hides no faster profile and no balise replaces it. Add the `route` that a train cannot enter without it.",
        "Tato zpráva může přijít kdekoli za svou balízovou skupinou; rychlejší profil proto nenahrazuje a žádná balíza nenahrazuje ji. Doplňte cestu (`route`), do níž vlak bez ní nevjede.",
    ),
    "finding.ssp-row-unplaced": (
        'This row lies nowhere along "{name}" in its direction, but may be meant for an approach on that route. Correct its kilometres, direction or track, or remove it.',
        "Tento řádek neleží nikde na cestě „{name}“ v jejím směru, může však patřit k přibližovacímu úseku na této cestě. Opravte jeho kilometry, směr či kolej, nebo jej odstraňte.",
    ),
    "finding.ssp-unused-telegram": (
        "This telegram is for a route of an approach, but has no profile for that route's direction. Correct its orientation or its route.",
        "Tento telegram je určen pro cestu vedoucí k přejezdu, nemá však profil pro její směr. Opravte jeho orientaci nebo cestu.",
    ),
    "note.ssp-in-doubt": (
        "The SSP is not shown to agree: part of the input is unread or in doubt. The findings say how to settle it.",
        "Soulad SSP není prokázán: část vstupu nebyla načtena nebo je nejistá. Jak to napravit, je uvedeno u závad.",
    ),
}
