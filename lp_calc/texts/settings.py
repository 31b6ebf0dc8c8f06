"""The settings: what to build at each crossing."""

ENTRIES = {
    "heading.settings-of": (
        "Settings of {name}, tL = {time} s",
        "Nastavení přejezdu {name}, tL = {time} s",
    ),
    "heading.approaches": ("Approaches", "Jízdy"),
    "column.setting-item": ("Item", "Prvek"),
    "column.setting-km": ("Position", "Poloha"),
    "column.setting-timer": ("Timer", "Odložení výstrahy"),
    "column.setting-start-delay": ("Start delay", "Odložení při rozjezdu"),
    "setting.point": ("strike-in point", "spouštěcí místo"),
    "setting.required": ("required point", "požadované místo"),
    "setting.signal": ("signal {signal}", "návěstidlo {signal}"),
    "setting.not-installed": ("to be installed", "nutno zřídit"),
    "setting.never-first": ("starts no warning", "výstrahu nespouští"),
    "setting.beyond-road": ("beyond the road", "až za přejezdem"),
    "setting.jump-before": ("before the km jump", "před skokem km"),
    "setting.jump-after": ("after the km jump", "za skokem km"),
    "note.start-delay": (
        "Start delay: for a train that starts at the signal, the warning must begin at most this long after the signal clears.",
        "Odložení při rozjezdu: rozjíždí-li se vlak od návěstidla, musí výstraha začít nejpozději za tuto dobu po rozsvícení povolující návěsti.",
    ),
    "note.beyond-road": (
        "Beyond the road: a train can stand on the station track short of the road and start over it when this signal clears, so the signal waits all of tL. This is lpcalc's own reading.",
        "Až za přejezdem: vlak může stát na staniční koleji před přejezdem a rozjet se přes něj na povolující návěst tohoto návěstidla; to proto vyčká celou dobu tL. Jde o vlastní výklad programu lpcalc.",
    ),
    "note.required-points": (
        "A required point is the nearest place for one that the design lacks. Enter the proposed strike-in points, which avoid switches and use detectors, and calculate again: their timers and any start delays then stand here.",
        "Požadované místo je nejbližší přípustná poloha spouštěcího místa, které v zadání chybí. Doplňte navržená spouštěcí místa, která se vyhýbají výhybkám a využívají počítací body, a výpočet zopakujte: zde pak budou i jejich odložení a případná odložení při rozjezdu.",
    ),
    "warning.one-direction": (
        "{crossing} has strike-in points for one direction only, but trains also come towards {direction} km. Add their points.",
        "Přejezd {crossing} má spouštěcí místa jen pro jeden směr, vlaky však přijíždějí i ve směru opačném ({direction} km). Doplňte místa i pro ně.",
    ),
}
