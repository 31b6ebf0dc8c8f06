"""What each column of a table of speeds holds, by its heading. The headings are recalled."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from lp_calc.core.exact import Speed
from lp_calc.core.notices import Log, Where
from lp_calc.reading.parsing.rows import DASHES, is_users_own
from lp_calc.reading.parsing.tables import TextTable
from lp_calc.reading.parsing.text import keyword
from lp_calc.texts import msg

# One column for each.
ROLES = ("km", "to", "route", "place", "track", "direction", "section", "category")

# A heading of a speed is known if it has one of these words, and no others but the further ones.
_SPEED_WORDS = "speeds?|rychlosti?|rychlostniky?|ssp|v[0-9]+|vk|vmax|vstatic|vdiff"
_CATEGORY_WORDS = (
    "v|(cd|i)[0-9]+|ns|basic|zakladni|passenger|osobni|freight|nakladni|tilting|naklapeci"
)
_FURTHER_WORDS = (
    "[0-9]{2,3}|[a-z]|f[pg]|nex|[pm]n|mm|km|cd|etcs|static|staticka|diff|line|track|tratov[ae]|max|"
    "maximum|maximalni|nejvyssi|dovolena|permitted|limit|omezeni|profile?|pro|for|with|trains?|"
    "vlaky?|soupravy|vozidla|jednotky|skrine|skrinemi|naklapecimi|klasicke|cant|deficiency|"
    "nedostatek|prevyseni|category|kategorie|koleji|koleje"
)
# Each role's headings, in lower case and without accents or units.
_HEADINGS = {
    "km": "(km_)?(from|od|start|begin|zacatek|position|poloha|at)(_km)?|km|staniceni|"
    "kilomet(er|re|r|raz|rage|ricka_poloha)",
    "to": "(km_)?(to|do|end|konec)(_km)?",
    "route": "route(_name)?|((vlakova|jizdni)_)?cesta|vc|trasa",
    "place": "place|misto|dopravna|stanice|station",
    "track": "tracks?(_no|_number)?|((tratova|stanicni)_)?koleje?(_c|_cislo)?|"
    "(c|cislo)_koleje|(v|na)_koleji",
    "direction": "direction|smer(_jizdy)?",
    "section": "km_section|usek_kilometraze",
    "category": "((train|speed)_)?category|kategorie(_vlak[uy]|_rychlosti)?|druh_vlaku|"
    "(rychlostni_)?profil|cant_deficiency|nedostatek_prevyseni",
    "remark": "notes?|comments?|remarks?|poznamk[ay]|pozn|popis|reason|duvod(_omezeni)?",
    "figure": "no|id|(por_|poradove_)?(c|cislo)|length|delka(_useku)?|radius|polomer(_oblouku)?|"
    "cant|prevyseni",
}
# A speed whose heading says no more than this is the basic one; any other is a category's.
_BASIC = re.compile(
    "(?:(?:speed|rychlost|ssp|v|static|staticka|basic|zakladni|line|tratova|max|km_h|etcs)(?:_|$))+"
)
# ETCS calls its freight categories P and G, and any category's speed V_DIFF.
_FREIGHT = re.compile("freight|nakl(?!ap)|_(?:f?[pg]|diff|nex|[pm]n)(?:_|$)")
_INCREMENT = re.compile("(?i)[Δ∆]|delta|přirážka|navýšení")
_SPEED_IN_TEXT = re.compile(
    r"[0-9] ?(km ?/ ?h|kmh|kph)|^[0-9]{2,3}( ?/ ?[0-9]{2,3})+$"
    r"|\b(vk?|v1[0-9]0|ns|rychlost|speed|naklápěcí|tilting)[ =:]+[0-9]{1,2}[05]\b"
    r"(?![.,][0-9]| ?m\b)",  # "v 10,500" and "v 50 m" say where
    re.IGNORECASE,
)
# A multiple of 5 that is no part of a name, a kilometre, a length, a radius or a cant: "NS160",
# but not "P160". Or any figure in km/h.
_FIGURE = re.compile(
    r"(?i)(?:(?<![\w.,])|(?<=\bv)|(?<=\bvk)|(?<=\bns)|(?<=max)|(?<=\bv_)|(?<=[^0-9][.,]))"
    r"(?<!\b[rd]=)(?<!\b[rd] = )"
    r"([1-3]?[0-9][05](?![0-9]|[.,][0-9]| ?mm?\b)|[0-9]{2,3}(?=(?:[.,][0-9]+)? ?(?:km ?/? ?h|kph)))"
)
# Figures that are known to be no speed: a switch's form, a date, and the number of a thing.
_NO_SPEED = re.compile(
    r"(?i)(?:\b1 ?: ?[0-9]+(?:[.,][0-9])?(?: ?[-–/] ?[0-9]+)*"
    r"|\b[0-9]{1,2}\. ?[0-9]{1,2}\. ?[0-9]{4}|\b[0-9]{4}-[0-9]{2}-[0-9]{2}|\b[0-9]+/20[0-9]{2}"
    r"|(?:\b(?:[rdl]|č|čj|čl|no|nr|km|so|ps|p|se|bg|uic|ttp|čsn|tnž|tab|rev|str|obr|tú|túdú|nid_\w+"
    r"|(?:výhyb|výh|kolej|tra[tť]|tabul|přejezd|návěstid|balíz|skupin|most|propust|tunel|oblouk"
    r"|poloměr|převýšen|délk|dél|nástupišt|reviz|verz|silnic|stožár|výkres|příloh|list|úsek)\w*"
    r"|switch|points|track|table|crossing|signal|balise|group|bridge|curve|radius|cant|length"
    r"|platform|revision|drawing|sheet|section)[. =:]*|\b(?:I|II|III)/)"
    r"[0-9]+(?:[-.,][0-9]+)*(?:(?:/| a | and | ?[-–] ?)[0-9]+(?:[.,][0-9]+)?)*"
    r"|\b[0-9]+ ?(?:‰|%|t\b|kv\b|hz\b))"
    r"(?![0-9]|[.,:][0-9]| ?(?:km ?/? ?h|kph))"
)
FOR_SOME = re.compile(r"(?i)\b(ns|vk|naklápěcí|tilting)\b|\bkm\.? ?[0-9].*km ?/ ?h")
# What is added to a speed: "+10", "o 20 km/h", any comparative, or a figure too low for a line.
_ADDED = re.compile(
    r"(?i)(?<![0-9])\+ ?[1-9]?[05]\b(?![.,][0-9]| ?mm?\b)"
    r"|\b(o|by|plus) [0-9]+ ?(km ?/? ?h|kph|%)|(?<![0-9.,])[12]?[05] ?(km ?/? ?h|kph)"
    r"|\b(rychleji|faster|vy[šs][šs][íi] rychlost\w*|rychlost\w* vy[šs][šs][íi]|higher speeds?)\b"
)
_UNIT = re.compile(
    r"[\[(] ?([^\])]*?) ?[\])]|[ _,](?:v |in )?(km[/_]?h(?:od)?|m/s|m|mm)$", re.IGNORECASE
)
_MOST_WORDS = 14  # a longer text is a title
_UNITS = {"km": "km", "m": "m", "mm": "mm", "m/s": "m/s", "kmh": "km/h", "kmhod": "km/h"}


class SpeedColumn(NamedTuple):
    number: int
    heading: str
    role: str | None
    unit: str | None  # of its bare numbers
    is_known: bool = True  # else only a part of its heading says that it is a speed


class UnreadColumn(NamedTuple):
    heading: str
    where: Where


@dataclass(frozen=True)
class SpeedColumns:
    by_role: dict[str, SpeedColumn]  # all but the speeds
    speeds: tuple[SpeedColumn, ...]
    needed: tuple[SpeedColumn, ...]  # the speeds that every row must state
    unread: tuple[UnreadColumn, ...]  # but for the empty ones, and the user's own


def role_of(heading: str) -> str | None:
    return _column(0, heading).role


def is_for_freight(category: str) -> bool:
    return bool(_FREIGHT.search(f"_{_split(category)[0]}"))


def unit_of(heading: str) -> str | None:
    return _split(heading)[1]


def is_header(cells: list[str]) -> bool:
    return {"speed", "km"} <= set(map(role_of, cells))


def names_a_speed(text: str) -> bool:
    return bool(_SPEED_IN_TEXT.search(text))


def may_be_faster(text: str, speed: Speed) -> bool:
    """Whether a remark has a figure like a higher speed, or one that is added to it."""
    text = _NO_SPEED.sub(" ", text)
    # A slow row's remark may repeat its own speed.
    is_added = any(not re.match(f"{speed} ?k", each[0]) for each in _ADDED.finditer(text))
    return is_added or any(int(each) > speed for each in _FIGURE.findall(text))


def is_like_a_speed(text: str) -> bool:
    return bool(re.fullmatch("[1-3]?[0-9][05]", text))


def columns_of(
    table: TextTable, log: Log, roles: Collection[str] = ROLES, known: Sequence[SpeedColumn] = ()
) -> SpeedColumns:
    """A column is read if it is a speed or has one of `roles`.

    `known` are those that the caller has told by headings of its own. They go before any other.
    """
    by_role = {each.role: each for each in known if each.role and each.role != "speed"}
    speeds = [each for each in known if each.role == "speed"]
    taken, free = {each.number for each in known}, set(roles) - by_role.keys()
    unread = []
    others = [_column(i, h) for i, h in enumerate(table.header.cells) if h and i not in taken]
    has_known = any(each.role == "speed" and each.is_known for each in (*known, *others))
    for column in others:
        heading, where = column.heading, table.header.where_of(column.number)
        if _INCREMENT.search(heading) is None and not (
            column.is_known or _holds_speeds(column, table, has_others=has_known)
        ):
            column = column._replace(role=None)
        if column.role == "speed" and _INCREMENT.search(heading):
            log.add(
                "error.wrong-shape", where, key=heading[:80], expected=msg("expected.whole-speed")
            )
        elif column.role == "speed":
            speeds.append(column)
        elif column.role != "km" and not _is_used(column, table):
            table.know(*[column.number] * bool(column.role))
        elif column.role is None or column.role not in free:
            unread.append(UnreadColumn(heading, where))
        elif by_role.setdefault(column.role, column) is not column:
            log.add("error.repeated-column", where, heading=heading[:80])
    speeds.sort()
    table.know(*(each.number for each in (*by_role.values(), *speeds) if each.is_known))
    needed = _needed(speeds, table)
    if speeds and not needed:
        where = table.header.where_of(speeds[0].number)
        log.add("error.no-basic-speed", where, heading=speeds[0].heading[:80])
    return SpeedColumns(by_role, tuple(speeds), tuple(needed), tuple(unread))


def _column(index: int, heading: str) -> SpeedColumn:
    if is_users_own(heading):
        return SpeedColumn(index, heading, None, None)
    name, unit = _split(_INCREMENT.sub(" ", heading))
    words = re.sub("(^|_)(i|cd)_(?=[0-9])", r"\1\2", name).split("_")
    # Within a heading `v` is a preposition.
    named = words[:1] + [each for each in words[1:] if each != "v"]
    is_whole = all(_is(w, _SPEED_WORDS, _CATEGORY_WORDS, _FURTHER_WORDS) for w in words)
    if unit in ("km/h", "m/s") or name == "km_h":
        return SpeedColumn(index, heading, "speed", unit, is_whole or name == unit)
    # A heading may say it twice, in English and in Czech.
    for role, word in _HEADINGS.items():
        if re.fullmatch(f"({word})(_({word}))?", name):
            return SpeedColumn(index, heading, role, unit)
    if (
        unit in (None, "mm")
        and is_whole
        and any(_is(w, _SPEED_WORDS, _CATEGORY_WORDS) for w in named)
    ):
        return SpeedColumn(index, heading, "speed", None)  # the millimetres are of cant deficiency
    if unit is None and len(words) < _MOST_WORDS and any(_is(w, _SPEED_WORDS, "v") for w in named):
        return SpeedColumn(index, heading, "speed", None, is_known=False)
    return SpeedColumn(index, heading, None, unit)


def _is(word: str, *patterns: str) -> bool:
    return any(re.fullmatch(each, word) for each in patterns)


def _holds_speeds(column: SpeedColumn, table: TextTable, *, has_others: bool) -> bool:
    """Whether a column whose heading is known only in part is read. That assumes the faster train.

    "Rok zvýšení rychlosti" has no speeds under it, and "V oblouku" begins with a preposition.
    """
    if column.unit or not has_others:
        return True
    cells = [text for row in table.rows if (text := row.cells[column.number]) not in ("", *DASHES)]
    is_named = any(_is(word, _SPEED_WORDS) for word in _split(column.heading)[0].split("_"))
    return is_named and bool(cells) and all(map(is_like_a_speed, cells))


def _split(heading: str) -> tuple[str, str | None]:
    """A heading's words, and its unit."""
    unit, name = None, heading[:200]
    for match in _UNIT.finditer(name):
        typed = (match[1] or match[2] or "").lower()
        if known := _UNITS.get(typed) or _UNITS.get(re.sub("[/_ .]", "", typed)):
            unit, name = known, name.replace(match[0], "")
    return keyword(re.sub(r"[\W_]", " ", keyword(name))) or unit or "", unit


def _is_used(column: SpeedColumn, table: TextTable) -> bool:
    return any(row.cells[column.number] for row in table.rows)


def _needed(speeds: list[SpeedColumn], table: TextTable) -> list[SpeedColumn]:
    """Else a slower category's speed could stand in for a basic one that was left blank."""
    words = {column: _split(column.heading)[0] for column in speeds}
    basic = [column for column in speeds if _BASIC.fullmatch(words[column])]
    others = [column for column in speeds if not _FREIGHT.search(words[column])]
    return [column for column in basic if _is_used(column, table)] or basic or others[:1]
