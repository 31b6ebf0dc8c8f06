"""The changes between two revisions."""

ENTRIES = {
    "heading.input-changes": ("Inputs", "Zadané údaje"),
    "heading.setting-changes": ("Settings", "Nastavení"),
    "column.changed-item": ("Item", "Položka"),
    "column.changed-approach": ("Approach", "Jízda"),
    "column.changed-key": ("Value", "Údaj"),
    "column.changed-old": ("Old", "Dříve"),
    "column.changed-new": ("New", "Nyní"),
    "column.changed-where": ("Typed at", "Zapsáno"),
    "column.other-changes": ("Other changes", "Další změny"),
    "changed.file": ("general", "obecné údaje"),
    "changed.pair": ("{first} {second}", "{first} {second}"),
    "changed.on-tracks": ("{kind}, track {tracks}", "{kind}, kolej {tracks}"),
    "changed.line": ("line {line}", "řádek {line}"),
    "changed.cell": ("{sheet}, {cell}", "{sheet}, {cell}"),
    "change.relaxed": ("RELAXED", "ZMÍRNĚNO"),
    "change.added": ("new", "nové"),
    "change.removed": ("gone", "zaniklo"),
    "change.now-outermost": ("now outermost", "nově krajní"),
    "change.no-longer-outermost": ("no longer outermost", "již není krajní"),
    "change.now-depends-on-ssp": ("now depends on the SSP", "nově závisí na SSP"),
    "change.no-longer-depends-on-ssp": ("no longer depends on the SSP", "již nezávisí na SSP"),
    "change.delays-now-depend-on-ssp": (
        "delays now depend on the SSP",
        "odložení nově závisí na SSP",
    ),
    "change.delays-no-longer-depend-on-ssp": (
        "delays no longer depend on the SSP",
        "odložení již nezávisí na SSP",
    ),
    "change.start-delay": ("start at {signal}: {change} s", "rozjezd od {signal}: {change} s"),
    "change.longest-warning": ("longest warning {change} s", "nejdelší výstraha {change} s"),
    "note.relaxed": (
        "RELAXED marks a shorter Lp or tn, a longer timer, a point moved inwards, and what has gone. These are dangerous if the edit was a slip: check the inputs that changed.",
        "ZMÍRNĚNO označuje kratší Lp či tn, delší odložení, spouštěcí místo posunuté k přejezdu a to, co zaniklo. Šlo-li o překlep, jsou tyto změny nebezpečné: zkontrolujte změněné údaje.",
    ),
}
