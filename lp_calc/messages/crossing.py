"""Errors, findings and warnings of the Lp calculation."""

ENTRIES = {
    "error.no-balise": (
        "Route {route} can begin with a calling-on signal but has no balise. Add the balise group that clause 2 means.",
        "Cesta {route} může začínat přivolávací návěstí, ale nemá položku balise. Doplňte balízovou skupinu podle bodu 2.",
    ),
    "error.bad-pin": (
        'The "restrictions" of the route from {signal} do not qualify under clause 1.3. The choices are: {choices}.',
        "Hodnota „restrictions“ cesty od návěstidla {signal} nevyhovuje bodu 1.3. Lze zvolit: {choices}.",
    ),
    "error.path-too-short": (
        "The path to {crossing} begins at km {km:km}, which leaves {seconds} s of tL uncovered. Describe the track further back, or add its buffer_stop.",
        "Cesta k přejezdu {crossing} začíná v km {km:km}, takže {seconds} s doby tL zůstává nepokryto. Popište kolej dále od přejezdu, nebo doplňte její zarážedlo (buffer_stop).",
    ),
    "finding.strike-in-too-near": (
        "{approach}: the strike-in point is too near, by {metres} m and {seconds} s. Move it to km {km:km} or further out.",
        "{approach}: spouštěcí místo je příliš blízko, chybí {metres} m a {seconds} s. Posuňte je do km {km:km} nebo dále od přejezdu.",
    ),
    "finding.no-strike-in": (
        "{approach}: this approach meets none of the crossing's strike-in points. Add one, or make one active for its routes.",
        "{approach}: tato jízda nevede přes žádné spouštěcí místo přejezdu. Doplňte je, nebo některé přiřaďte jejím cestám.",
    ),
    "finding.no-signal-to-delay": (
        "{approach}: the track ends before tL is covered, and there is no signal to delay. Add the signal, or exclude the route if no train uses it.",
        "{approach}: kolej končí dříve, než je pokryta doba tL, a není zde návěstidlo, jehož rozsvícení by šlo zpozdit. Doplňte je, nebo cestu vylučte, pokud ji vlaky nevyužívají.",
    ),
    "warning.departure": (
        "Route {route} keeps its allowed speeds (`restrictions: allowed`). This departs from clause 1.3 of the letter.",
        "Cesta {route} zůstává bez zjednodušení (`restrictions: allowed`). Jde o odchylku od bodu 1.3 zásad.",
    ),
    "warning.no-marker": (
        "Route {route} has no location marker and no automatic block signal next, so clause 2.2 caps nothing after the balise group.",
        "Cesta {route} nemá Lokalizační značku ETCS a nenásleduje za ní ani oddílové návěstidlo automatického bloku; bod 2.2 proto za balízovou skupinou rychlost neomezuje.",
    ),
    "warning.track-end": (
        "An approach to {crossing} is limited by the track's end at {buffer_stop}. The rest of tL must come from the signal delay: {delays}.",
        "Přibližovací úsek přejezdu {crossing} je omezen koncem pojížděné koleje u {buffer_stop}. Zbytek doby tL musí zajistit zpoždění rozsvícení návěstidla: {delays}.",
    ),
    "warning.unsimplified-unknown": (
        "At the unsimplified speeds, the approach to {crossing} would begin before km {km:km}, where the described path does. That length is unknown, and Lp depends on the SSP.",
        "Při nezjednodušených rychlostech by přibližovací úsek přejezdu {crossing} začínal před km {km:km}, kde začíná popsaná cesta. Tato délka není známa a Lp závisí na SSP.",
    ),
}
