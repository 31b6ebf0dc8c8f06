"""What a design's workbook says under each sheet's title."""

ENTRIES = {
    "about-tab.general": ("What holds for the whole design.", "Co platí pro celé zadání."),
    "about-tab.path": (
        "One row for each item, in the order of travel. Begin with a line speed, well before the strike-in point.",
        "Každý prvek na jeden řádek, v pořadí jízdy. Začněte traťovou rychlostí, s rezervou před spouštěcím místem.",
    ),
    "about-tab.place": (
        "Only for a line of several stations: their names, in their order.",
        "Jen pro trať s více stanicemi: jejich názvy v pořadí na trati.",
    ),
    "about-tab.track": (
        "Every track. Let the main ones run on well past the strike-in points.",
        "Všechny koleje. Traťové koleje veďte s rezervou až za spouštěcí místa.",
    ),
    "about-tab.line_speed": (
        "Where the speed differs from the track's own. Of several speed columns, such as V and Vk, the highest counts.",
        "Úseky s jinou rychlostí, než je u koleje. Z více sloupců, např. V a Vk, platí nejvyšší.",
    ),
    "about-tab.km_change": (
        "Jumps, seen towards rising kilometres, and tracks that meet end to end.",
        "Skoky, viděné ve směru rostoucí kilometráže, a koleje, které na sebe navazují.",
    ),
    "about-tab.switch": (
        'Simple switches. Each needs either "to track" or "to switch".',
        "Jednoduché výhybky. U každé vyplňte buď „na kolej“, nebo „k výhybce“.",
    ),
    "about-tab.slip": (
        "Double and single slips. Say where the diagonal leads at each fouling point; it may be one track that runs through.",
        "Celé i poloviční. U každého námezníku uveďte, kam příčná větev vede; může to být i jedna průběžná kolej.",
    ),
    "about-tab.diamond": (
        "Tracks that cross with no way between them.",
        "Koleje, které se kříží bez možnosti přejet z jedné na druhou.",
    ),
    "about-tab.signal": (
        "Main signals. An option holds for every route that begins at the signal.",
        "Hlavní návěstidla. Volby platí pro všechny cesty, které u návěstidla začínají.",
    ),
    "about-tab.balise": (
        "For calling-on: the group that identifies a station track, or the one past the last switch.",
        "Pro přivolávací návěst: skupina, která určuje staniční kolej, nebo skupina za poslední výhybkou.",
    ),
    "about-tab.marker": ("ETCS location markers.", "Lokalizační značky ETCS."),
    "about-tab.boundary": (
        "The end of a route onto the line, where no opposite entry signal marks it.",
        "Konec odjezdové cesty tam, kde jej neurčuje vjezdové návěstidlo opačného směru.",
    ),
    "about-tab.strike_in": (
        "Where a crossing's warning is really started, once that is known.",
        "Kde se výstraha přejezdu skutečně spouští, je-li to už známo.",
    ),
    "about-tab.detector": (
        "Existing axle counters and insulated joints, which `lpcalc strike-ins` may use.",
        "Stávající počítací body a izolované styky, které může využít `lpcalc strike-ins`.",
    ),
    "about-tab.buffer_stop": (
        "The free ends of tracks that no train can come from.",
        "Konce kusých kolejí.",
    ),
    "about-tab.crossing": (
        "Level crossings. Give the approach time, or else zone length, users and barriers.",
        "Přejezdy. Uveďte přibližovací dobu, anebo délku pásma, uživatele a závory.",
    ),
    "about-tab.route": (
        "lpcalc finds the routes. List only one that has its own options or is excluded.",
        "Cesty najde program. Uveďte jen ty, které mají vlastní volby nebo jsou vyloučeny.",
    ),
    "about-tab.derailer": ("Only for release speeds.", "Jen pro uvolňovací rychlosti."),
    "about-tab.shunting_signal": ("Only for release speeds.", "Jen pro uvolňovací rychlosti."),
    "about-tab.platform": ("Only for release speeds.", "Jen pro uvolňovací rychlosti."),
    "about-tab.gradient": (
        "Only for release speeds. A stretch with none is taken as level, with a warning if it lies at a signal.",
        "Jen pro uvolňovací rychlosti. Neuvedený úsek se bere jako vodorovný; leží-li u návěstidla, program upozorní.",
    ),
    "about-tab.release": (
        "Your own figures and facts for a signal's release speed.",
        "Vaše hodnoty a údaje k uvolňovací rychlosti u návěstidla.",
    ),
    "about-tab.flank_protection": ("Only for release speeds.", "Jen pro uvolňovací rychlosti."),
    "about-tab.exclusion": ("Only for release speeds.", "Jen pro uvolňovací rychlosti."),
}
