"""The check of a reversing move."""

ENTRIES = {
    "heading.reversal": (
        "Release of a partly travelled route: {name}",
        "Rušení závěru neprojeté části cesty: {name}",
    ),
    "column.clock": ("Time", "Čas"),
    "column.event": ("Event", "Událost"),
    "column.state": ("State after it", "Stav po události"),
    "reversal.qualifies": (
        "The place of {signal} qualifies under {clause}): {reason}.",
        "Poloha návěstidla {signal} vyhovuje podle {clause}): {reason}.",
    ),
    "reversal.does-not-qualify": (
        "The place of {signal} does not qualify: {reason}.",
        "Poloha návěstidla {signal} nevyhovuje: {reason}.",
    ),
    "reversal.inside": ("it stands inside the first route", "stojí uvnitř první cesty"),
    "reversal.level": (
        "it is level with the signal at the first route's start",
        "stojí v úrovni návěstidla začátku první cesty",
    ),
    "reversal.past-the-end": (
        "it stands at the first route's end, not inside it",
        "stojí na konci první cesty, nikoli uvnitř",
    ),
    "reversal.lead-unfit": (
        "what lies between it and the first route is neither switchless throat nor a station track",
        "mezi ním a první cestou nejsou jen bezvýhybkové úseky zhlaví ani jen staniční kolej",
    ),
    "reversal.axle-counters": (
        "it stands before the first route, whose sections to be cleared all have axle counters",
        "stojí před první cestou a všechny její rozhodné úseky mají počítače náprav",
    ),
    "reversal.nothing-controlled": (
        "it stands before the first route, which has no controlled switch, derailer or crossing",
        "stojí před první cestou, která neobsahuje ovládané výhybky, výkolejky ani PZS",
    ),
    "reversal.needs-axle-counters": (
        "under ac), a first route with a controlled switch, derailer or crossing ({sections}) needs axle counters on all sections to be cleared",
        "podle ac) musí mít první cesta s ovládanou výhybkou, výkolejkou nebo PZS ({sections}) počítače náprav ve všech rozhodných úsecích",
    ),
    "reversal.permitted": (
        "Phase 1 held at event {first} and phase 2 at event {second}. Unlocking is permitted from event {second}.",
        "1. fáze byla splněna událostí {first}, 2. fáze událostí {second}. Závěr lze zrušit od události {second}.",
    ),
    "reversal.not-permitted": (
        "At event {number} unlocking is not permitted. Still missing:",
        "Při události {number} závěr zrušit nelze. Zbývá splnit:",
    ),
    "reversal.not-left": (
        "Nor is it an ordinary release, which needs a section that the move has entered and left, and no fault.",
        "Nejde ani o běžné vybavení: to vyžaduje úsek, který vozidla obsadila a opustila, a stav bez poruchy.",
    ),
    "condition.1a": (
        "1a (a second route is set from a qualifying signal)",
        "1a (od vyhovujícího návěstidla je postavena druhá cesta)",
    ),
    "condition.1b": (
        "1b (the section in front of the signal is occupied)",
        "1b (úsek před návěstidlem je obsazen)",
    ),
    "condition.1c": (
        "1c (the section behind the signal is clear)",
        "1c (úsek za návěstidlem je volný)",
    ),
    "condition.1d": (
        "1d (the first route is being released, with no fault)",
        "1d (první cesta se vybavuje a není v poruše)",
    ),
    "condition.2a": (
        "2a (all sections from the signal to the first route's end are clear)",
        "2a (všechny úseky od návěstidla po konec první cesty jsou volné)",
    ),
    "condition.2b": (
        "2b (the section behind the signal is occupied)",
        "2b (úsek za návěstidlem je obsazen)",
    ),
    "condition.2c": (
        "2c (the proceed aspect has irrevocably ended)",
        "2c (svícení dovolující návěsti bylo nevratně ukončeno)",
    ),
    "event.occupied": ("{name} occupied", "{name} obsazen"),
    "event.cleared": ("{name} cleared", "{name} uvolněn"),
    "event.route_set": ("route {name} set", "cesta {name} postavena"),
    "event.route_cancelled": ("route {name} cancelled", "cesta {name} zrušena"),
    "event.aspect_ended": (
        "proceed aspect of {name} ended",
        "dovolující návěst na {name} ukončena",
    ),
    "event.fault": ("fault of {name}", "porucha {name}"),
    "event.fault_cleared": ("fault of {name} cleared", "porucha {name} odstraněna"),
    "event.unlocked": ("{name} unlocked", "závěr {name} zrušen"),
    "state.loss-of-shunt": ("had lost its shunt", "šlo o ztrátu šuntu"),
    "state.first-phase": ("PHASE 1 HOLDS", "1. FÁZE SPLNĚNA"),
    "state.second-phase": ("PHASE 2 HOLDS", "2. FÁZE SPLNĚNA"),
    "state.permitted": ("unlocking permitted", "závěr lze zrušit"),
    "state.missing": ("locked, missing {keys}", "závěr trvá, chybí {keys}"),
    "expected.log-headings": ('"event" and "name"', "„událost“ a „název“"),
    "error.signal-place": (
        '{signal} must stand between two neighbouring sections: "behind" comes just before "in_front" in the first route\'s direction, and "between" begins with "in_front".',
        "{signal} musí stát mezi sousedními úseky: „behind“ je ve směru první cesty těsně před „in_front“ a „between“ začíná úsekem „in_front“.",
    ),
    "finding.unlocked-too-early": (
        "Event {number}: {name} was unlocked too early. Missing: {missing}. {hint}",
        "Událost {number}: závěr {name} byl zrušen předčasně. Nesplněno: {missing}. {hint}",
    ),
    "warning.loss-of-shunt": (
        "Event {number}: {name} is occupied again, so it had only seemed clear. It was counted as occupied throughout.",
        "Událost {number}: úsek {name} je znovu obsazen, volný byl tedy jen zdánlivě. Po celou dobu se považuje za obsazený.",
    ),
    "note.reversal-basis": (
        "Checked against letter 47309/2018-SZDC-GR-O14. Where it is silent, the route stays locked.",
        "Kontrolováno podle dopisu 47309/2018-SZDC-GR-O14. V případech, které dopis neřeší, závěr trvá.",
    ),
    "finding.time-going-back": (
        "{time} follows {before}, so the order of the events is in doubt. Sort them or correct the time; across midnight, add the dates.",
        "Čas {time} následuje po {before}, pořadí událostí je proto nejisté. Seřaďte je, nebo čas opravte; přes půlnoc doplňte datum.",
    ),
    "finding.times-not-comparable": (
        '"{time}" cannot be compared with "{before}", so the order of the events is in doubt. Write all times in one form, such as 10:01:55 or 1.6.2026 10:01:55.',
        "Čas „{time}“ nelze porovnat s „{before}“, pořadí událostí je proto nejisté. Zapište všechny časy stejně, např. 10:01:55 nebo 1.6.2026 10:01:55.",
    ),
    "finding.log-contradicts": (
        'Event {number}, "{event}", cannot follow without "{lost}" before it. Add what the log has lost, or correct the state at its start.',
        "Událost {number}, „{event}“, nemůže nastat bez předchozí události „{lost}“. Doplňte, co v záznamu chybí, nebo opravte výchozí stav.",
    ),
    "reversal.log-in-doubt": (
        "The log is in doubt, so it does not show that unlocking is permitted. Settle the findings first.",
        "Záznam není spolehlivý, nedokládá proto, že závěr lze zrušit. Nejprve odstraňte závady.",
    ),
    "state.in-doubt": (
        "no verdict, the log is in doubt",
        "nelze posoudit, záznam není spolehlivý",
    ),
}
