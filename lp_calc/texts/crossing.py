"""Errors, findings and warnings of the Lp calculation."""

ENTRIES = {
    "error.no-balise": (
        "Route {route} can begin with a calling-on signal but has no balise. Add the balise group that clause 2 means.",
        "Cesta {route} může začínat přivolávací návěstí, ale chybí na ní balízová skupina podle bodu 2 zásad. Doplňte položku `balise`.",
    ),
    "error.bad-pin": (
        'The "restrictions" of the route from {signal} do not qualify under clause 1.3. The choices are: {choices}.',
        "Hodnota `restrictions` cesty od návěstidla {signal} nevyhovuje bodu 1.3. Lze zvolit: {choices}.",
    ),
    "error.path-too-short": (
        "The path to {crossing} begins at km {km:km}, which leaves {seconds} s of tL uncovered. Describe the track further back, or add its `buffer_stop`.",
        "Cesta k přejezdu {crossing} začíná v km {km:km}, takže {seconds} s doby tL zůstává nepokryto. Popište kolej dále od přejezdu, nebo na její konec doplňte položku `buffer_stop`.",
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
    "finding.warning-too-long": (
        "{approach}: with the strike-in point at km {km:km}, the slowest train gives {seconds} s of warning, more than the `warning_limit` of {limit} s.",
        "{approach}: se spouštěcím místem v km {km:km} trvá výstraha při nejpomalejším vlaku {seconds} s, ale `warning_limit` je {limit} s.",
    ),
    "warning.no-slowest-speed": (
        "{crossing} states {keys} but no `slowest_speed`, so its longest warning is neither calculated nor checked.",
        "U přejezdu {crossing} je zadáno: {keys}. Chybí však údaj `slowest_speed`; nejdelší výstraha se proto nepočítá ani nekontroluje.",
    ),
    "warning.no-train-length": (
        "{crossing} states no `train_length`, so its longest warning ends when the front of the slowest train has passed the road. A real train takes longer.",
        "U přejezdu {crossing} chybí údaj `train_length`; nejdelší výstraha proto končí, jakmile čelo nejpomalejšího vlaku mine přejezd. U skutečného vlaku trvá déle.",
    ),
    "warning.crossing-too-fast": (
        "The line speed at {crossing} is {speed} km/h. Decree 177/1995 Sb., § 17 (5), allows no level crossing above {limit} km/h.",
        "Traťová rychlost na přejezdu {crossing} je {speed} km/h. Vyhláška č. 177/1995 Sb., § 17 odst. 5, nedovoluje přejezd při rychlosti nad {limit} km/h.",
    ),
    "warning.route-joins-places": (
        "By its signals' kinds {route} lies within one station, and is simplified so. But it seems to run over open line to another station. Add the exit signal, the entry signal or the `boundary` that lies between.",
        "Cesta {route} leží podle druhů návěstidel uvnitř jedné stanice a tak je i zjednodušena. Zdá se však, že vede po širé trati do jiné dopravny. Doplňte odjezdové či vjezdové návěstidlo nebo hranici (`boundary`), které leží mezi nimi.",
    ),
    "warning.switch-beyond-throat": (
        "A route from {signal} has no boundary, so its throat ends before the first stretch of more than {gap} m with no switch. These switches lie beyond, and keep their own limits: {switches}. A `boundary` at the station's end settles the matter.",
        "Cesta od návěstidla {signal} nemá hranici, její zhlaví proto končí před prvním úsekem bez výhybky delším než {gap} m. Tyto výhybky leží dále a ponechávají si vlastní omezení: {switches}. Jednoznačně to určí položka `boundary` na konci stanice.",
    ),
    "warning.calling-on-at-block": (
        "{signal} is a block signal, so its `calling_on` adds no slower approach. At a block post the aspect orders no running on sight (SŽ D1, article 138 (16)); to be safe, the same is assumed in automatic block.",
        "{signal} je oddílové návěstidlo, `calling_on` u něj proto pomalejší jízdu nepřidává. U hradla a automatického hradla přivolávací návěst nenařizuje jízdu podle rozhledových poměrů (SŽ D1, čl. 138 odst. 16); pro jistotu se totéž uvažuje i u automatického bloku.",
    ),
    "warning.passes-twice": (
        "{approach}: the train passes the road twice in less than tL, so the warning must not end after its first pass.",
        "{approach}: vlak projede přejezdem dvakrát v době kratší než tL, výstraha proto po prvním průjezdu nesmí skončit.",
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
    "remark.entry-too-far": (
        "The opposite entry signal {signal} is no boundary of this route: more than {gap} m with no switch lie before it.",
        "Vjezdové návěstidlo opačného směru {signal} není hranicí této cesty: leží před ním více než {gap} m bez výhybky.",
    ),
}
