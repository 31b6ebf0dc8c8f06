"""The texts of the report's first page, its time diagram, and the notes below a table."""

ENTRIES = {
    "heading.overview": ("Approach lengths", "Délky přibližovacích úseků"),
    "heading.annex": ("Annex: {part}", "Příloha: {part}"),
    "heading.conditions": ("Also to be observed", "Dále je třeba zohlednit"),
    "heading.edges": ("Where Lp ends", "Kde Lp končí"),
    "heading.route-derivations": (
        "Routes and their restrictions",
        "Vlakové cesty a jejich omezení",
    ),
    "heading.time-diagram": (
        "Time over distance, {direction} km",
        "Průběh výstrahy, {direction} km",
    ),
    "note.overview": (
        "The governing approaches, in bold, have the longest Lp for their crossing, track and direction. The others are outermost: their trains do not all pass a longer approach's point. The annex lists every approach.",
        "Tučně jsou rozhodující jízdy s nejdelší Lp pro daný přejezd, kolej a směr. Ostatní jsou krajní: ne každý jejich vlak mine spouštěcí místo delší jízdy. Všechny jízdy uvádí příloha.",
    ),
    "note.notices-below": (
        "Findings: {findings}. Warnings: {warnings}. They are listed below the settings.",
        "Počet závad: {findings}. Počet upozornění: {warnings}. Jsou vypsány za nastavením přejezdů.",
    ),
    "note.choose-row": (
        "Choose a row to light its path and its required strike-in point on the plan. Esc clears it.",
        "Výběrem řádku zvýrazníte ve schématu jeho cestu a požadované spouštěcí místo. Klávesa Esc výběr zruší.",
    ),
    "note.outermost": (
        "+ outermost: its trains do not all pass a longer approach's point, so it needs its own.",
        "+ krajní: ne každý její vlak mine spouštěcí místo delší jízdy, potřebuje tedy vlastní.",
    ),
    "note.principal-only": (
        "These are the {shown} governing or outermost approaches of {all}; --all lists the rest.",
        "Zobrazeny jsou jen rozhodující a krajní jízdy ({shown} z {all}); ostatní vypíše --all.",
    ),
    "heading.other-approaches": (
        "Lp of the approaches that decide no point, delay or finding",
        "Lp jízd, které neurčují žádné spouštěcí místo, odložení ani závadu",
    ),
    "note.whole-list": (
        "{short} in no. {rows} stands for {routes}.",
        "{short} u č. {rows} znamená {routes}.",
    ),
    "note.for-rows": ("No. {rows}: {note}", "Č. {rows}: {note}"),
    "note.delays-depend-on-ssp": (
        "The delays depend on the SSP in no. {rows}: at the unsimplified speeds a tzv would be shorter, or a tn longer (clause 1.7).",
        "Odložení závisí na SSP u č. {rows}: při nezjednodušených rychlostech by bylo tzv kratší, nebo tn delší (bod 1.7).",
    ),
    "note.unseen-ssp": (
        "Lp depends on the SSP in rows that are not shown here (clause 1.7). The unsimplified speeds would need: {rows}.",
        "Lp závisí na SSP u jízd, které zde nejsou zobrazeny (bod 1.7). Nezjednodušené rychlosti by vyžadovaly: {rows}.",
    ),
    "note.unseen-ssp-many": (
        "Lp depends on the SSP in {count} rows that are not shown here (clause 1.7); the whole table marks each. For the weightiest, the unsimplified speeds would need: {rows}.",
        "Lp závisí na SSP u jízd, které zde nejsou zobrazeny (bod 1.7); jejich počet je {count} a v úplné tabulce je každá označena. U nejzávažnějších by nezjednodušené rychlosti vyžadovaly: {rows}.",
    ),
    "label.unseen-ssp": (
        "{length} m in no. {number} ({crossing}, Lp {lp} m)",
        "{length} m u č. {number} ({crossing}, Lp {lp} m)",
    ),
    "label.unseen-ssp-unknown": (
        "more than the described path in no. {number} ({crossing}, Lp {lp} m)",
        "více než popsanou cestu u č. {number} ({crossing}, Lp {lp} m)",
    ),
    "note.unseen-warning": (
        "At {name}, the longest warning is {seconds} s, in no. {number}, which is not shown here.",
        "U přejezdu {name} trvá nejdelší výstraha {seconds} s, a to u zde nezobrazené jízdy č. {number}.",
    ),
    "note.strike-in-tracks": (
        "Strike-in points on another track than the crossing's: {rows}.",
        "Spouštěcí místa na jiné koleji, než je kolej na přejezdu: {rows}.",
    ),
    "label.rows-on-track": ("no. {rows} on track {track}", "č. {rows} na koleji {track}"),
    "note.no-crossings": (
        "The design has no crossing that a train reaches, so there is nothing to calculate or check.",
        "Zadání neobsahuje žádný přejezd pojížděný vlaky, není tedy co počítat ani kontrolovat.",
    ),
    "label.switch": ("switch {name}", "výh. {name}"),
    "label.listed-track": ("{name}", "kolej {name}"),
    "label.filter": ("{key} {value}", "{key} {value}"),
    "note.shunting-tracks": (
        "Tracks with no train routes: {tracks}. No approach runs over them.",
        "Bez vlakových cest, a proto mimo všechny uvažované jízdy: {tracks}.",
    ),
    "diagram.fastest": (
        "fastest train (no. {number}, from km {km:km}): {time} s of warning",
        "nejrychlejší vlak (č. {number}, od km {km:km}): {time} s výstrahy",
    ),
    "diagram.slowest": (
        "slowest train (no. {number}, from km {km:km}), {length} m long",
        "nejpomalejší vlak (č. {number}, od km {km:km}), délka {length} m",
    ),
    "diagram.warning-starts": ("warning starts", "začátek výstrahy"),
    "diagram.approach-time": ("tL = {time} s", "tL = {time} s"),
    "diagram.crossing-clear": ("clear: {time} s", "uvolnění: {time} s"),
    "diagram.warning-limit": ("limit: {time} s", "mez: {time} s"),
    "diagram.distance": (
        "distance to the crossing's near edge [m]",
        "vzdálenost k bližšímu okraji přejezdu [m]",
    ),
}
