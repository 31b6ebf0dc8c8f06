"""The track plan."""

ENTRIES = {
    "plan.legend": (
        "Not to scale. Boxes name the tracks; a dashed track has no train routes. A dot is a switch, a dot with a stroke for each curve a slip, and a ring a diamond. Lines that cross under a bridge mark do not meet. Signals stand to the right of their trains. A filled arrow is a required strike-in point, governing or outermost, and an open arrow an installed one. Two small squares are a detector. Speeds are in km/h: V1 (50/100) is over the branch and straight on, 100 | 80 is a change of line speed, and a line speed 100/80 is rightwards and leftwards.",
        "Bez měřítka. V rámečcích jsou označení kolejí; po čárkované koleji nevedou vlakové cesty. Tečka je výhybka, tečka s čárkou za každý oblouk křižovatková výhybka a kroužek kolejová křižovatka. Koleje se značkou mostu se kříží mimoúrovňově. Návěstidla stojí vpravo ve směru jízdy. Plná šipka je požadované spouštěcí místo, rozhodující nebo krajní, prázdná šipka skutečné. Dva čtverečky jsou počítací bod nebo izolovaný styk. Rychlosti jsou v km/h: V1 (50/100) je rychlost do odbočky a přímo, 100 | 80 změna traťové rychlosti a traťová rychlost 100/80 platí doprava a doleva.",
    ),
}
