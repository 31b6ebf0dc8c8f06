"""The notes on a design's headings: crossings, their routes, and release speeds."""

ENTRIES = {
    "about.crossing": ("Its name, such as P801.", "Označení, např. P801."),
    "about.width": (
        "The road's width, measured along the track.",
        "Šířka přejezdu měřená podél koleje.",
    ),
    "about.approach_time": (
        "tL. To have it derived instead, leave this empty and fill zone length, users and barriers.",
        "tL. Má-li ji program odvodit, nechte prázdné a vyplňte délku pásma, uživatele a závory.",
    ),
    "about.zone_length": (
        "dp, the length of the crossing zone. Only for deriving tL.",
        "dp, délka pásma přejezdu. Jen pro odvození tL.",
    ),
    "about.users": (
        "Who uses the road. Only for deriving tL.",
        "Kdo komunikaci používá. Jen pro odvození tL.",
    ),
    "about.barriers": ("Only for deriving tL.", "Jen pro odvození tL."),
    "about.extra_time": (
        "Any further time that the standard or the equipment needs. Only for deriving tL.",
        "Další doba, kterou vyžaduje norma nebo zařízení. Jen pro odvození tL.",
    ),
    "about.ds_vehicles": (
        "The length of a road vehicle, in place of the rule set's.",
        "Délka silničního vozidla, místo hodnoty ze sady pravidel.",
    ),
    "about.ds_pedestrians": (
        "The length allowed for a pedestrian, in place of the rule set's.",
        "Délka uvažovaná pro chodce, místo hodnoty ze sady pravidel.",
    ),
    "about.vs_vehicles": (
        "The speed of the slowest road vehicle, in place of the rule set's.",
        "Rychlost nejpomalejšího silničního vozidla, místo hodnoty ze sady pravidel.",
    ),
    "about.vs_pedestrians": (
        "The speed of a pedestrian, in place of the rule set's.",
        "Rychlost chodce, místo hodnoty ze sady pravidel.",
    ),
    "about.tr": (
        "The reaction time of the equipment, in place of the rule set's.",
        "Doba reakce zařízení, místo hodnoty ze sady pravidel.",
    ),
    "about.tb1": (
        "The first safety margin, in place of the rule set's.",
        "Základní bezpečnostní doba, místo hodnoty ze sady pravidel.",
    ),
    "about.tb2": (
        "The second safety margin, in place of the rule set's.",
        "Přídavná bezpečnostní doba, místo hodnoty ze sady pravidel.",
    ),
    "about.tu": (
        "The time added for barriers, in place of the rule set's.",
        "Doba sklápění závor, místo hodnoty ze sady pravidel.",
    ),
    "about.start_acceleration": (
        "With it, the signal delay tn is for a train that starts from a stand at the signal.",
        "Je-li uvedeno, počítá se zpoždění tn pro vlak, který se od návěstidla rozjíždí z klidu.",
    ),
    "about.slowest_speed": (
        "The speed of the slowest train, for the longest warning.",
        "Rychlost nejpomalejšího vlaku, pro nejdelší dobu výstrahy.",
    ),
    "about.train_length": (
        "The length of the slowest train, for the longest warning.",
        "Délka nejpomalejšího vlaku, pro nejdelší dobu výstrahy.",
    ),
    "about.warning_limit": (
        "A longer warning for the slowest train is a finding.",
        "Delší výstraha pro nejpomalejší vlak se hlásí jako závada.",
    ),
    "about.not_on": (
        "Tracks that run beside these here, but that the road does not cross: 2; 4",
        "Koleje, které zde vedou souběžně, ale komunikace je nekříží: 2; 4",
    ),
    "about.route": (
        "The route's name as `lpcalc routes` lists it, such as L-L3.",
        "Název cesty, jak jej vypíše `lpcalc routes`, např. L-L3.",
    ),
    "about.path.route": (
        "For a signal: the name of the route that begins there, in place of the one made of its two ends.",
        "U návěstidla: název cesty, která u něj začíná, místo názvu složeného z obou jejích konců.",
    ),
    "about.excluded": (
        "Why the route is never set. It is then listed, but not calculated.",
        "Proč se cesta nikdy nestaví. Zůstane ve výpisu, ale nepočítá se.",
    ),
    "about.derailer": ("Its name, such as Vk1.", "Označení, např. Vk1."),
    "about.shunting_signal": ("Its name, such as Se1.", "Označení, např. Se1."),
    "about.platform": ("Its name, such as N1.", "Označení, např. N1."),
    "about.gradient": (
        "Positive where the track climbs with the kilometres.",
        "Kladný, pokud kolej ve směru kilometráže stoupá.",
    ),
    "about.release.release": (
        "The main signal that it concerns, from the sheet Signals.",
        "Hlavní návěstidlo, kterého se týká, z listu Návěstidla.",
    ),
    "about.release_speed": (
        "Your own figure. One that is too high is a finding.",
        "Vaše navržená hodnota. Příliš vysoká se hlásí jako závada.",
    ),
    "about.advance_eoa": (
        "no if the end of authority may not be advanced.",
        "ne, pokud se konec oprávnění k jízdě nesmí předsadit.",
    ),
    "about.overlap": (
        "A shortened overlap, before the factor for the fall. It needs a reason.",
        "Zkrácená ochranná dráha, před přirážkou na spád. Vyžaduje důvod.",
    ),
    "about.reason": ("Why the overlap is shortened.", "Proč je ochranná dráha zkrácena."),
    "about.partly_without_etcs": (
        "yes for an entry signal of a station that is partly outside ETCS.",
        "ano u vjezdového návěstidla stanice, která je zčásti bez ETCS.",
    ),
    "about.near_platform": (
        "Only for new-2023: yes for an entry signal with a platform near it.",
        "Jen pro infrastrukturu nová 2023: ano u vjezdového návěstidla, blízko něhož je nástupiště.",
    ),
    "about.sighting": (
        "Only for new-2023: yes for a long track that needs a speed for sighting the signal.",
        "Jen pro infrastrukturu nová 2023: ano u dlouhé koleje, kde je rychlost nutná kvůli dohlednosti návěstidla.",
    ),
    "about.flank_protection.flank_protection": (
        "The switch that diverts an overrun.",
        "Výhybka, která odvrací vlak po projetí návěstidla.",
    ),
    "about.position": (
        "The position in which the switch is held.",
        "Poloha, v níž je výhybka uzavřena.",
    ),
    "about.protects": ("What it protects, such as 1K.", "Co odvrat chrání, např. 1K."),
    "about.exclusion": (
        "What the table calls it, such as 2K.",
        "Jak je označena v tabulce, např. 2K.",
    ),
    "about.opposing_signal": (
        "The opposing signal at which no route may end while one ends at this signal.",
        "Protisměrné návěstidlo, u něhož nesmí končit vlaková cesta, dokud končí u tohoto návěstidla.",
    ),
}
