"""A design's workbook as the tree that its YAML file would give."""

from lp_calc.core.notices import InputError, Log, Where, suggestion
from lp_calc.core.source import Source
from lp_calc.engine.model.path import SIGNS
from lp_calc.reading.formats.items import TITLE_BLOCK
from lp_calc.reading.formats.route_file import ROUTE_FILE
from lp_calc.reading.formats.station_items import STATION_FILE
from lp_calc.reading.formats.workbook.book import DesignBook
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    LINE_SPEED,
    MEMBERS,
    OWN,
    PATH,
    PLACE,
    SETTING,
    STATION_SHEETS,
    VALUE,
    entry,
    office_words,
    spellings,
)
from lp_calc.reading.formats.workbook.not_understood import report
from lp_calc.reading.formats.workbook.rows import (
    ItemRow,
    Pairs,
    own_values,
    route_item,
    settings,
    station_item,
)
from lp_calc.reading.formats.workbook.speeds import TrackEnds, speed_rows, track_rows
from lp_calc.reading.formats.workbook.tables import ItemTable
from lp_calc.reading.formats.workbook.titles import bare_name
from lp_calc.reading.parsing.records import read_file
from lp_calc.reading.parsing.rows import is_users_own
from lp_calc.reading.parsing.text import plain
from lp_calc.reading.parsing.values import NAME
from lp_calc.reading.parsing.xlsx.workbook import read_sheets
from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence

_SIGNALS = STATION_SHEETS["signal"]


def workbook_tree(source: Source, log: Log) -> Mapping:
    """A cell's error comes when the tree is read, so that one run reports all of them."""
    book, file = DesignBook(read_sheets(source), log), Where(source.file)
    key, shape = ("route", ROUTE_FILE) if book.is_route else ("station", STATION_FILE)
    top = book.where_is(GENERAL) or file
    general = book.tables(GENERAL)
    pairs = settings(shape, _rows(general), top, log)
    pairs += _own_settings(general)
    if book.is_route:
        rows = {PATH.key: _rows(book.tables(PATH))}
        items = [item for row in rows[PATH.key] if (item := route_item(row, log))]
    else:
        rows = _station_rows(book, _odd_sign(pairs), log)
        items = _station_items(rows, book, log)
    book.check_the_rest()
    report(book.sheets, book.read, rows, _names(pairs, rows), log)
    if not items:
        if not log.errors:
            log.add("error.no-design", file, tracks=STATION_SHEETS["track"].title, path=PATH.title)
        log.raise_errors()
    root = Mapping([*pairs, (Scalar(key, file), Sequence(list(items), file))], top)
    if book.lacks_rows:  # every name on them would be reported as unknown
        read_file(shape, root, log)
        log.raise_errors()
    return root


def _rows(tables: list[ItemTable]) -> list[ItemRow]:
    return [row for table in tables for row in table.rows]


def _names(settings: Pairs, rows: dict[str, list[ItemRow]]) -> list[str]:
    """Its title block with the labels, and the names of its places, crossings and signals."""
    stated = (value for key, value in settings if key.text in ("name", *TITLE_BLOCK))
    names = {value.text for value in stated if isinstance(value, Scalar)}
    for key in (PLACE, "name", "crossing", "signal"):
        names |= {row.text(key) for each in rows.values() for row in each}
    labels = spellings(*(entry("key", key) for key in TITLE_BLOCK))
    return [*names, *map(bare_name, names), *labels]


def _own_settings(tables: list[ItemTable]) -> Pairs:
    """The rows of General whose names begin with #."""
    named = (
        (Scalar(row.cells[name.place], row.where_of(name.place)), row, value.place)
        for table in tables
        if (name := table.found.get(SETTING.keys)) and (value := table.found.get(VALUE.keys))
        for row in table.text.own_rows
    )
    own = own_values(each for each in named if is_users_own(each[0].text))
    return [(Scalar(OWN, own.where), own)] if own else []


def _odd_sign(pairs: Pairs) -> int | None:
    stated = {key.text: value.text for key, value in pairs if isinstance(value, Scalar)}
    return SIGNS.get(stated.get("odd_direction", ""))


def _station_rows(book: DesignBook, odd_sign: int | None, log: Log) -> dict[str, list[ItemRow]]:
    """By kind, a row for each item."""
    rows = {PLACE: _rows(book.tables(STATION_SHEETS[PLACE]))}
    places = [row.text(PLACE) for row in rows[PLACE] if row.text(PLACE)]
    tables = {k: book.tables(plan, places) for k, plan in STATION_SHEETS.items() if k != PLACE}
    rows |= {kind: _rows(each) for kind, each in tables.items()}
    rows["track"] = [row for table in tables["track"] for row in track_rows(table, log)]
    rows[LINE_SPEED], ends = [], TrackEnds(rows["track"], rows["switch"])
    for table in tables[LINE_SPEED]:
        try:
            rows[LINE_SPEED] += speed_rows(table, ends, odd_sign, log)
        except InputError as error:
            book.refuse(error, table.text.sheet)
    rows["signal"], shunting = _main_and_shunting(rows["signal"], log)
    rows["shunting_signal"] += shunting
    return rows


def _main_and_shunting(signals: list[ItemRow], log: Log) -> tuple[list[ItemRow], list[ItemRow]]:
    """An office lists all its signals in one table. A distant signal changes no Lp."""
    main, shunting, distant = [], [], []
    for row in signals:
        kind = plain(row.cell(_SIGNALS.column("kind")))
        if kind in office_words("also-kind.distant"):
            distant.append(row.row.where)
            row.row.set_aside()
        elif kind in office_words("also-kind.shunting"):
            row.row.set_aside(row.found["kind",].place)
            shunting.append(row.given(shunting_signal=row.needed(_SIGNALS.column("signal"))))
        else:
            main.append(row)
    if distant:
        log.add("note.distant-signals", distant[0], count=len(distant))
    return main, shunting


def _station_items(rows: dict[str, list[ItemRow]], book: DesignBook, log: Log) -> list[Mapping]:
    """The items outside any place, then each place with its own."""
    outside: list[Mapping] = []
    places: dict[str, tuple[Node, list[Node]]] = {}
    for row in rows[PLACE]:
        if name := _place(row, log):
            places.setdefault(name.text, (name, []))
    listed = list(places)
    for kind in STATION_SHEETS:
        for row in rows[kind] if kind != PLACE else ():
            name, item = _place(row, log), station_item(kind, row)
            if name is None:
                outside.append(item)
                continue
            if listed and name.text not in places:  # once for each name
                hint = suggestion(name.text, listed)
                log.add("error.unknown-name", name.where, key=PLACE, name=name.text, hint=hint)
                book.lacks_rows = True
            places.setdefault(name.text, (name, []))[1].append(item)
    grouped = (_group(name, items) for name, items in places.values() if items)
    return [*outside, *grouped]


def _place(row: ItemRow, log: Log) -> Scalar | None:
    if (PLACE,) not in row.filled:
        return None
    node = row.node((PLACE,))
    try:
        return Scalar(NAME.read(node, PLACE, log), node.where)
    except InputError as error:
        log.errors += error.errors
        return None


def _group(name: Node, items: list[Node]) -> Mapping:
    where = name.where
    members = Scalar(MEMBERS, where), Sequence(items, where)
    return Mapping([(Scalar(PLACE, where), name), members], where)
