"""The sentences of the explanation, between its tables and its steps."""

ENTRIES = {
    "explain.time-stated": (
        "tL = {time} s, as stated in the input.",
        "tL = {time} s podle zadání.",
    ),
    "explain.time-derived": (
        "tL = {time} s, derived from the road. The formula is recalled from ČSN 34 2650 ed. 2 and was not checked against its text.",
        "tL = {time} s, odvozeno z údajů o komunikaci. Vzorec podle ČSN 34 2650 ed. 2 je uveden po paměti a nebyl ověřen v textu normy.",
    ),
    "explain.over-routes": (
        "tL = {time} s. The speeds are derived under the routes {routes}.",
        "tL = {time} s. Rychlosti jsou odvozeny u cest {routes}.",
    ),
    "explain.shared-row": (
        "tL = {time} s. This row's routes differ only outside the approach; its speeds are derived under {routes}.",
        "tL = {time} s. Cesty této jízdy se liší jen mimo přibližovací úsek; rychlosti jsou odvozeny u {routes}.",
    ),
    "explain.no-route": ("tL = {time} s.", "tL = {time} s."),
    "explain.edge": (
        "For {direction} km, at the near edge, km {edge:km}: the axis is at km {axis:km} and the width is {width} m.",
        "Pro {direction} km na bližším okraji v km {edge:km}: osa přejezdu je v km {axis:km} a jeho šířka je {width} m.",
    ),
    "explain.on-track": ("Track {track}. {edge}", "Kolej {track}. {edge}"),
    "explain.candidates": (
        "Lp with each candidate of {route}: {lengths}.",
        "Lp pro jednotlivé možnosti omezení cesty {route}: {lengths}.",
    ),
    "label.candidate-lp": ("({number}) {lp} m", "({number}) {lp} m"),
    "explain.route-end": (
        "The route ends at km {km:km}: {cause}.",
        "Cesta končí v km {km:km}: {cause}.",
    ),
    "explain.a": (
        "A (clause 1.1) is km {km:km}: {cause}. Up to it, the speed before the signal holds.",
        "Místo A (bod 1.1) je v km {km:km}: {cause}. Až po ně platí rychlost před návěstidlem.",
    ),
    "explain.b": (
        "B (clause 1.2) is km {km:km}: {cause}. From it, the allowed speed applies.",
        "Místo B (bod 1.2) je v km {km:km}: {cause}. Od něj platí dovolená rychlost.",
    ),
    "explain.no-restriction": (
        "No switch restricts this route, so its allowed speeds stand (clause 1.6).",
        "Tuto cestu neomezuje žádná výhybka, platí tedy dovolené rychlosti (bod 1.6).",
    ),
    "explain.no-signal": (
        "No main signal precedes these switches, so the allowed speeds stand (clause 1.6).",
        "Před těmito výhybkami není hlavní návěstidlo, platí tedy dovolené rychlosti (bod 1.6).",
    ),
    "explain.calling-on": (
        "Calling-on: clause 2 takes the place of clause 1. Up to the balise group the speed is at most {speed} km/h. The letter does not give it; see SŽ D1, articles 23 (2) and 138.",
        "Přivolávací návěst: namísto bodu 1 platí bod 2. Po balízovou skupinu se uvažuje nejvýše {speed} km/h. Zásady tuto hodnotu neuvádějí; viz SŽ D1, čl. 23 odst. 2 a čl. 138.",
    ),
    "explain.km-change": (
        "At km {old:km} the kilometrage continues as km {new:km}.",
        "V km {old:km} pokračuje kilometráž jako km {new:km}.",
    ),
    "explain.track-end": (
        "The track ends at {name}, with {seconds} s of tL uncovered. The signal delay must supply them.",
        "Pojížděná kolej končí u {name} a {seconds} s doby tL zůstává nepokryto. Musí je zajistit zpoždění rozsvícení návěstidla.",
    ),
    "explain.installed": (
        "The installed strike-in point is at km {km:km}: {actual} m, where {lp} m are required.",
        "Skutečné spouštěcí místo je v km {km:km}: délka {actual} m, požadováno {lp} m.",
    ),
    "explain.unsimplified": (
        "The unsimplified allowed speeds would need {length} m, no more than Lp.",
        "Nezjednodušené dovolené rychlosti by vyžadovaly {length} m, tedy ne více než Lp.",
    ),
    "explain.unsimplified-longer": (
        "The unsimplified allowed speeds would need {length} m. Lp holds only if the trackside sends this profile as its SSP (clause 1.7).",
        "Nezjednodušené dovolené rychlosti by vyžadovaly {length} m. Lp platí jen tehdy, předává-li traťová část ETCS tento profil jako SSP (bod 1.7).",
    ),
    "explain.delays-depend-on-ssp": (
        "At the unsimplified speeds a tzv would be shorter, or a tn longer. The delays hold only if the SSP agrees (clause 1.7).",
        "Při nezjednodušených rychlostech by bylo tzv kratší, nebo tn delší. Odložení platí, jen pokud SSP souhlasí (bod 1.7).",
    ),
    "explain.unsimplified-unknown": (
        "The unsimplified allowed speeds would need more than the described path. Lp holds only if the trackside sends this profile as its SSP (clause 1.7).",
        "Nezjednodušené dovolené rychlosti by vyžadovaly více než popsanou cestu. Lp platí jen tehdy, předává-li traťová část ETCS tento profil jako SSP (bod 1.7).",
    ),
}
