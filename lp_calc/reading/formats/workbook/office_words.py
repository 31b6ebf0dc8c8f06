"""What offices call the sheets, columns and keywords of a design. All of it is recalled.

These are read, and never written. Commas separate them, and a released one is never removed.
"""

OFFICE_WORDS = {
    # A sheet's title, after "Tabulka" or the like.
    "also-tab.place": ("operating points", "dopraven, stanic"),
    "also-tab.track": ("station tracks", "kolejí, staniční koleje, staničních kolejí"),
    "also-tab.line_speed": ("speed, speeds", "rychlost, rychlosti, traťových rychlostí"),
    "also-tab.km_change": ("km jumps", "skoků kilometráže, skoky staničení, skoků staničení"),
    "also-tab.switch": ("turnouts", "výhybek"),
    "also-tab.slip": ("slip switches", "křižovatkových výhybek"),
    "also-tab.signal": ("main signals", "návěstidel, hlavní návěstidla, hlavních návěstidel"),
    "also-tab.crossing": ("level crossings", "přejezdů, železničních přejezdů"),
    "also-tab.shunting_signal": ("shunt signals", "seřaďovacích návěstidel"),
    # A column's heading.
    "also.name": ("name, label", "název, označení"),
    "also.number": ("number, no, id", "číslo, č."),  # an item's name, unless it counts the rows
    "also.remark": ("remarks, note, notes, comment, comments", "poznámky, pozn., komentář"),
    "also.switch": (
        "switch number",
        "číslo výhybky, č. výhybky, označení výhybky, výh., č. výh.",
    ),
    "also.signal": (
        "signal name",
        "název návěstidla, označení návěstidla, číslo návěstidla, náv.",
    ),
    "also.crossing": (
        "crossing number",
        "číslo přejezdu, č. přejezdu, označení přejezdu, identifikace přejezdu, identifikační číslo, číslo přejezdu železniční",
    ),
    "also.crossing.at": ("crossing km", "žkm přejezdu, km přejezdu"),
    "also.place": ("station", "stanice, ŽST, název dopravny, název stanice"),
    "also.at": (
        "km, position, kilometre, location",
        "km, kilometr, staničení, kilometrická poloha, km poloha, poloha km, žkm, kilometráž",
    ),
    "also.from": (
        "from km, km from, start",
        "od km, km od, začátek, staničení od, staničení začátku, začátek úseku, km začátku, úsek od",
    ),
    "also.to": (
        "to km, km to, end",
        "do km, km do, konec, staničení do, staničení konce, konec úseku, km konce, úsek do",
    ),
    "also.track": (
        "track number, on track",
        "číslo koleje, č. koleje, v koleji, na koleji, u koleje, traťová kolej, staniční kolej",
    ),
    "also.to_track": ("branch track", "do koleje, odbočuje na kolej, odbočka na kolej"),
    "also.to_switch": ("crossover with", "spojka s, spojka s výhybkou, ve spojce s"),
    "also.direction": ("direction of travel", "směr jízdy, pro směr, platí pro směr"),
    "also.line_speed": ("speed", "rychlost"),
    "also.joint": (
        "rail joint",
        "konstrukční styk, km styku, poloha styku, výměnový styk, ZV, staničení ZV, začátek výhybky",
    ),
    "also.fouling": (
        "fouling point",
        "km námezníku, poloha námezníku, staničení námezníku, nám.",
    ),
    "also.speed": (
        "branch speed",
        "rychlost v odbočce, rychlost do odbočky, rychlost v odbočné větvi, rychlost v odbočném směru, rychlost ve vedlejším směru, rychlost odbočka, V odb.",
    ),
    "also.straight_speed": (
        "speed straight on",
        "rychlost v přímém směru, rychlost v přímé větvi, rychlost v hlavním směru, rychlost v přímé",
    ),
    "also.kind": ("type", "typ, druh návěstidla, funkce, typ návěstidla"),
    "also.width": ("road width", "šířka přejezdu"),
    "also.zone_length": ("crossing zone", "délka pásma přejezdu"),
    "also.approach_time": ("tL, approach time tL", "tL, přibližovací doba tL"),
    "remarks.line_speed": ("reason", "důvod, důvod omezení, důvod omezení rychlosti, popis"),
    # A heading that is taken only where no better one is there.
    "else.switch.joint": (
        "km, at, position, kilometre",
        "km, poloha, staničení, kilometr, kilometrická poloha, žkm, km výhybky",
    ),
    "else.line_speed.from": (
        "km, at, position, kilometre",
        "km, poloha, staničení, kilometr, kilometrická poloha, žkm",
    ),
    # Usual columns that cannot change a result.
    "harmless": (
        "row, owner",
        "poř., poř. č., pořadové číslo, p. č., TUDU, TÚ, DÚ, SO, PS, správce, vlastník",
    ),
    "harmless.place": ("km, position", "km, poloha, staničení"),
    "harmless.track": (
        "length, useful length, platform length, purpose",
        "délka, užitečná délka, užitná délka, už. délka, stavební délka, délka nástupiště, účel, určení, účel koleje, trakční vedení, svršek",
    ),
    "harmless.line_speed": (
        "no, radius, cant",
        "č., číslo, poloměr, poloměr oblouku, R, převýšení, D",
    ),
    # With no column "to", a length may say where a speed ends.
    "harmless-beside.to": ("length", "délka, délka úseku"),
    "harmless.switch": (
        "type, hand, length, radius, angle, sleepers, point machine, heating",
        "délka, stavební délka, tvar, tvar výhybky, typ, typ výhybky, druh, druh konstrukce, svršek, soustava svršku, úhel, úhel odbočení, poměr, poloměr, transformace, směr odbočení, odbočení, pražce, druh pražců, upevnění, srdcovka, závěr, přestavník, poloha stavěcího zařízení, stavění, ovládání, obsluha, zabezpečení, ohřev, EOV, km, KV, BO",
    ),
    "harmless.signal": (
        "mast, lamps, visibility",
        "provedení, konstrukce, stožár, světla, počet světel, viditelnost, dohlednost, umístění, strana",
    ),
    "harmless.crossing": (
        "road class, category, angle, municipality",
        "kategorie, kategorie PZS, typ PZS, druh PZS, komunikace, třída komunikace, kategorie komunikace, druh komunikace, úhel křížení, obec, místní název, konstrukce",
        # The national register of crossings.
        "název definičního úseku, přejezd s trolejovým vedením, třída pozemní komunikace, číslo pozemní komunikace, místní název přejezdu, zeměpisná šířka, zeměpisná délka",
    ),
    "hands.switch": ("L, R, left, right", "L, P, levá, pravá, levý, pravý, vlevo, vpravo"),
    # A keyword in a cell. A block signal is a block post unless it is said to be automatic block.
    "also.kind.entry": ("home", "vjezd., vj., vjezdové návěstidlo"),
    "also.kind.route": ("route signal", "cest., cestové návěstidlo"),
    "also.kind.exit": ("starting", "odjezd., odj., odjezdové návěstidlo"),
    "also.kind.block": (
        "automatic block",
        "AB, automatický blok, oddílové AB, oddílové autoblok, oddílové autobloku, oddílové automatického bloku, oddílové návěstidlo automatického bloku",
    ),
    "also.kind.block_post": (
        "protecting",
        "oddílové, odd., oddílové návěstidlo, krycí, krycí návěstidlo, AH, automatické hradlo, oddílové AH, oddílové automatického hradla, oddílové hradla, hláska",
    ),
    "also-kind.distant": (
        "distant, repeater",
        "předvěst, př., samostatná předvěst, opakovací předvěst, světelná předvěst",
    ),
    "also-kind.shunting": ("shunting", "seřaďovací, seř., seřaďovací návěstidlo"),
    "blank.straight_speed": ("line speed", "traťová, traťová rychlost, bez omezení"),
    "also.direction.odd": ("odd direction", "lichý směr"),
    "also.direction.even": ("even direction", "sudý směr"),
    "also.barriers.none": ("no, no barriers", "ne, bez, bez závor"),
    "also.barriers.half": ("half barriers", "poloviční závory, s polovičními závorami"),
    "also.barriers.full": ("full barriers", "celé závory, s celými závorami"),
    "also.users.both": ("vehicles and pedestrians", "vozidla a chodci"),
    "also.users.pedestrians": ("pedestrians only", "jen chodci, pěší"),
}
