"""The notes on a design's headings: the layout and its signals."""

ENTRIES = {
    "about.remark": (
        "Your own remark. lpcalc does not read it.",
        "Vaše vlastní poznámka. Program ji nečte.",
    ),
    "about.setting": ("What the row states.", "Co řádek udává."),
    "about.value": (
        "Leave it empty where it does not apply.",
        "Pokud se údaj neuplatní, nechte buňku prázdnou.",
    ),
    "about.item": (
        "What the row is. Keep the rows in the order in which the train meets them.",
        "Co řádek popisuje. Řádky řaďte v pořadí, v jakém vlak prvky míjí.",
    ),
    "about.format": (
        "The version of these sheets. Leave it at 1.",
        "Verze těchto listů. Ponechte 1.",
    ),
    "about.name": ("The title of the outputs.", "Nadpis výstupů."),
    "about.path.name": (
        "The item's name, such as L, V1 or P1. For a strike-in point, the name of its crossing.",
        "Označení prvku, např. L, V1 nebo P1. U spouštěcího místa označení jeho přejezdu.",
    ),
    "about.project": ("For the title block.", "Do popisového pole."),
    "about.author": ("For the title block.", "Do popisového pole."),
    "about.checker": ("For the title block.", "Do popisového pole."),
    "about.infrastructure": (
        "Only release speeds need it: existing, new or new-2023.",
        "Jen pro uvolňovací rychlosti: stávající, nová nebo nová 2023.",
    ),
    "about.place": (
        "The station that the item belongs to, so that each can have its own L and V1. Leave it empty for a single station, for tracks that run through, and on the open line.",
        "Dopravna, do níž prvek patří; každá tak může mít vlastní L a V1. U jediné stanice, u průběžných kolejí a na širé trati nechte prázdné.",
    ),
    "about.place.place": (
        "The name of a station. In the outputs it stands before its items: Borek L.",
        "Název dopravny. Ve výstupech stojí před označením jejích prvků: Borek L.",
    ),
    "about.track": (
        "The track that it is on, from the sheet Tracks.",
        "Kolej, v níž prvek leží, z listu Koleje.",
    ),
    "about.track.track": (
        "The track's number or name, such as 1 or 3a. A crossover needs no row: its two switches make it.",
        "Číslo nebo název koleje, např. 1 nebo 3a. Spojka řádek nepotřebuje: určují ji její dvě výhybky.",
    ),
    "about.switch.track": (
        "The track along its straight way.",
        "Kolej, která vede přímým směrem výhybky.",
    ),
    "about.slip.track": (
        "The track that the slip's diagonal crosses.",
        "Kolej, kterou příčná větev výhybky kříží.",
    ),
    "about.path.track": (
        "For a crossing: it only labels the row of the table.",
        "U přejezdu: jen označuje řádek tabulky.",
    ),
    "about.tracks": (
        "One track, or several with semicolons between them: 1; 2",
        "Jedna kolej, nebo více kolejí oddělených středníky: 1; 2",
    ),
    "about.diamond.tracks": (
        "The tracks that cross, with a semicolon between them: 1; 2",
        "Křižující se koleje oddělené středníkem: 1; 2",
    ),
    "about.line_speed": ("For the fastest category of train.", "Pro nejrychlejší kategorii vlaků."),
    "about.path.line_speed": (
        "For the fastest category of train, from this position on. The first row gives one.",
        "Pro nejrychlejší kategorii vlaků, od této polohy dál. Uvádí ji už první řádek.",
    ),
    "about.from": ("Where it begins: the lower kilometre.", "Začátek: nižší kilometr."),
    "about.to": ("Where it ends: the higher kilometre.", "Konec: vyšší kilometr."),
    "about.track.from": (
        "The end with the lower kilometre. Leave it empty if a switch branches to this end.",
        "Konec s nižším kilometrem. Pokud na něj odbočuje výhybka, nechte prázdné.",
    ),
    "about.track.to": (
        "The end with the higher kilometre. Leave it empty if a switch branches to this end.",
        "Konec s vyšším kilometrem. Pokud na něj odbočuje výhybka, nechte prázdné.",
    ),
    "about.train_routes": (
        "no: the track is for shunting only, and no train route runs over it. Empty means yes.",
        "ne: kolej slouží jen k posunu a vlakové cesty po ní nevedou. Prázdné znamená ano.",
    ),
    "about.at": ("Its kilometre, such as 10.300.", "Kilometrická poloha, např. 10,300."),
    "about.crossing.at": (
        "The road's axis, such as 10.620. For a skew crossing, one for each track: 1: 10.620; 2: 10.624",
        "Osa komunikace, např. 10,620. U šikmého přejezdu pro každou kolej zvlášť: 1: 10,620; 2: 10,624",
    ),
    "about.path.at": (
        "Its kilometre, such as 10.300; for a crossing, its axis. A switch has its own two columns.",
        "Kilometrická poloha, např. 10,300; u přejezdu jeho osa. Výhybka má své dva sloupce.",
    ),
    "about.direction": (
        "It holds only for trains towards rising, or falling, kilometres. Empty means both ways.",
        "Platí jen pro jízdu ve směru rostoucí, nebo klesající kilometráže. Prázdné znamená oba směry.",
    ),
    "about.signal.direction": (
        "It is for trains towards rising, or falling, kilometres.",
        "Platí pro jízdu ve směru rostoucí, nebo klesající kilometráže.",
    ),
    "about.shunting_signal.direction": (
        "It is for moves towards rising, or falling, kilometres.",
        "Platí pro posun ve směru rostoucí, nebo klesající kilometráže.",
    ),
    "about.switch.direction": (
        "Only where the branch has its own kilometrage: which way that runs, away from the switch.",
        "Jen má-li odbočující kolej vlastní kilometráž: zda směrem od výhybky roste, nebo klesá.",
    ),
    "about.slip.direction": (
        "Only where the diagonal's track has its own kilometrage: which way that runs, from fouling 1 to fouling 2.",
        "Jen má-li kolej příčné větve vlastní kilometráž: zda od námezníku 1 k námezníku 2 roste, nebo klesá.",
    ),
    "about.path.direction": (
        "After a km change: which way the kilometres run. Empty means as before.",
        "Za skokem kilometráže: zda dále roste, nebo klesá. Prázdné znamená jako dosud.",
    ),
    "about.km_side": (
        "Only where a jump repeats this kilometre: the one before the jump, or after it.",
        "Jen pokud se tento kilometr vinou skoku opakuje: zda jde o místo před skokem, nebo za ním.",
    ),
    "about.km_change": (
        "The kilometre at which the kilometrage changes, before the jump.",
        "Kilometr, v němž se kilometráž mění, měřený před skokem.",
    ),
    "about.continues_as": (
        "The kilometre of the same place in the kilometrage that follows.",
        "Kilometr téhož místa v navazující kilometráži.",
    ),
    "about.switch.continues_as": (
        "Only where the branch has its own kilometrage: the joint's kilometre in it.",
        "Jen má-li odbočující kolej vlastní kilometráž: poloha styku v této kilometráži.",
    ),
    "about.slip.continues_as": (
        "Only where the diagonal's track has its own kilometrage: the kilometre in it of the slip's middle.",
        "Jen má-li kolej příčné větve vlastní kilometráž: poloha středu výhybky v této kilometráži.",
    ),
    "about.from_continues_as": (
        "Only where the track at fouling 1 has yet another kilometrage: the kilometre in it of the slip's middle.",
        "Jen má-li kolej u námezníku 1 ještě jinou kilometráž: poloha středu výhybky v této kilometráži.",
    ),
    "about.switch": ("Its name, such as V1.", "Označení, např. V1."),
    "about.joint": (
        "The kilometre of the rail joint before the blades.",
        "Poloha konstrukčního styku před hroty jazyků.",
    ),
    "about.fouling": ("The kilometre of the fouling point.", "Poloha námezníku."),
    "about.speed": ("The speed over its branch.", "Rychlost v odbočném směru."),
    "about.slip.speed": ("The speed over its curves.", "Rychlost v odbočných směrech."),
    "about.diamond.speed": (
        "Only if the diamond limits the speed.",
        "Jen pokud křižovatka rychlost omezuje.",
    ),
    "about.path.speed": (
        "The speed over the switch as this route takes it. Leave it empty where the switch sets no limit.",
        "Rychlost přes výhybku v této cestě. Pokud výhybka rychlost neomezuje, nechte prázdné.",
    ),
    "about.straight_speed": (
        "Only if the straight way has a limit of its own.",
        "Jen pokud je omezena i rychlost v přímém směru.",
    ),
    "about.to_track": (
        'The track onto whose end the branch leads. In a crossover, fill "to switch" instead.',
        "Kolej, na jejíž konec vede odbočná větev. Ve spojce místo toho vyplňte „k výhybce“.",
    ),
    "about.to_switch": (
        'In a crossover: its other switch. Else fill "to track".',
        "Ve spojce: její druhá výhybka. Jinak vyplňte „na kolej“.",
    ),
    "about.slip.to_track": (
        'The track that the diagonal leads to at fouling 2. Fill this or "to switch".',
        "Kolej, na kterou vede příčná větev u námezníku 2. Vyplňte ji, nebo „k výhybce“.",
    ),
    "about.slip.to_switch": (
        "The switch that the diagonal leads to at fouling 2, over a crossover.",
        "Výhybka, ke které vede příčná větev u námezníku 2 spojkou.",
    ),
    "about.km_change.to_track": (
        "Only where the track ends here and goes on as another: that other track.",
        "Jen pokud zde kolej končí a pokračuje jako jiná: tato navazující kolej.",
    ),
    "about.from_track": (
        'The track that the diagonal leads to at fouling 1. Fill this or "from switch".',
        "Kolej, na kterou vede příčná větev u námezníku 1. Vyplňte ji, nebo „od výhybky“.",
    ),
    "about.from_switch": (
        "The switch that the diagonal leads to at fouling 1, over a crossover.",
        "Výhybka, ke které vede příčná větev u námezníku 1 spojkou.",
    ),
    "about.slip": ("Its name, such as V5.", "Označení, např. V5."),
    "about.fouling_1": (
        "The kilometre of a slip's fouling point at one end.",
        "Poloha námezníku na jednom konci křižovatkové výhybky.",
    ),
    "about.fouling_2": (
        "The kilometre of a slip's fouling point at the other end.",
        "Poloha námezníku na druhém konci křižovatkové výhybky.",
    ),
    "about.diamond.fouling_1": (
        "The fouling point at one end. Between two kilometrages, one for each track: 1: 10.300; B: 0.420",
        "Námezník na jednom konci. Mezi dvěma kilometrážemi pro každou kolej zvlášť: 1: 10,300; B: 0,420",
    ),
    "about.diamond.fouling_2": (
        "The fouling point at the other end, in the same form.",
        "Námezník na druhém konci, zapsaný stejně.",
    ),
    "about.curves": (
        "For a single slip: the side of the diagonal that curves into the track. Empty means both.",
        "U poloviční výhybky: strana příčné větve, z níž lze odbočit do koleje. Prázdné znamená obě.",
    ),
    "about.diamond": ("Its name, such as K1.", "Označení, např. K1."),
    "about.signal": (
        "The main signal that it concerns, from the sheet Signals.",
        "Hlavní návěstidlo, kterého se týká, z listu Návěstidla.",
    ),
    "about.signal.signal": (
        "The main signal's name, such as L or S1.",
        "Označení hlavního návěstidla, např. L nebo S1.",
    ),
    "about.kind": (
        "The kind of main signal. block is a signal of the automatic block, and block_post any other block signal.",
        "Druh hlavního návěstidla. „autoblok“ je oddílové návěstidlo automatického bloku, „hradlo“ každé jiné oddílové návěstidlo.",
    ),
    "about.calling_on": (
        "yes adds the approach of a train that passes the signal on a calling-on aspect.",
        "ano přidá jízdu vlaku, který návěstidlo míjí na přivolávací návěst.",
    ),
    "about.signal_speed": (
        "The speed that the signal permits, for clause 2.1 of the route before it.",
        "Rychlost, kterou návěstidlo dovoluje; pro bod 2.1 zásad u předchozí cesty.",
    ),
    "about.variant": (
        "yes or no. Left empty in a station, a route that leaves a track and returns to it is a variant.",
        "ano nebo ne. Je-li ve stanici prázdné, je variantní ta cesta, která kolej opustí a vrátí se na ni.",
    ),
    "about.regular_use": (
        "yes if the variant route is used regularly.",
        "ano, pokud se variantní cesta využívá pravidelně.",
    ),
    "about.restrictions": (
        'Pins the throat\'s restrictions by their speeds: 50, or 50; 100. "allowed" pins none. Left empty, lpcalc chooses.',
        "Určí omezení na zhlaví jejich rychlostmi: 50, nebo 50; 100. „dovolená rychlost“ znamená profil bez zjednodušení. Je-li prázdné, zvolí je program.",
    ),
    "about.balise": ("Its name, such as B1.", "Označení, např. B1."),
    "about.marker": ("Its name, such as LZ1.", "Označení, např. LZ1."),
    "about.boundary": (
        "Its name, which becomes the end of the route's name.",
        "Označení; stane se koncem názvu vlakové cesty.",
    ),
    "about.strike_in.strike_in": (
        "The crossing whose warning starts here, from the sheet Crossings.",
        "Přejezd, jehož výstraha se zde spouští, z listu Přejezdy.",
    ),
    "about.routes": (
        "Only if the point is active for some routes alone: L-L1; L-L3",
        "Jen pokud místo spouští výstrahu pouze pro některé cesty: L-L1; L-L3",
    ),
    "about.exclusion.routes": (
        "The routes that cannot be set while a route ends at the signal: S-S1; S-S3",
        "Cesty, které nelze postavit, dokud u návěstidla končí vlaková cesta: S-S1; S-S3",
    ),
    "about.detector": (
        "The name of an existing axle counter or insulated joint, such as PB12.",
        "Označení stávajícího počítacího bodu nebo izolovaného styku, např. PB12.",
    ),
    "about.buffer_stop": ("Its name, such as Z5.", "Označení, např. Z5."),
    "about.dynamic_speed": (
        "For a dynamic buffer stop, the speed that it is built for. Only release speeds use it.",
        "U dynamického zarážedla rychlost, na kterou je navrženo. Jen pro uvolňovací rychlosti.",
    ),
}
