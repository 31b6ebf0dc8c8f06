"""A design written as a workbook that explains itself."""

from collections import abc

from lp_calc.core.notices import Log, Where
from lp_calc.core.source import Source
from lp_calc.output.writers.xlsx.entry import EntryColumn, EntrySheet, Guide, to_entry_workbook
from lp_calc.reading.formats.workbook.book import DesignBook
from lp_calc.reading.formats.workbook.columns import (
    GENERAL,
    GUIDE,
    PATH,
    PLACE,
    KeyColumn,
    SheetPlan,
)
from lp_calc.reading.formats.workbook.filling import FilledSheet, filled_sheets
from lp_calc.reading.formats.workbook.headings import Found
from lp_calc.reading.formats.workbook.tables import ItemTable
from lp_calc.reading.parsing.rows import DASHES, guarded
from lp_calc.reading.parsing.text import is_workbook
from lp_calc.reading.parsing.xlsx.workbook import read_sheets
from lp_calc.reading.parsing.yaml_tree import Mapping, Node, Scalar, Sequence
from lp_calc.texts import Language, Message, msg, render

# Those that a plain station needs. Any other is hidden while it is empty.
_USUAL_SHEETS = ("track", "line_speed", "switch", "signal", "crossing", "strike_in")
# The columns whose drop-down list offers the names on another sheet.
_NAMES_OF = {
    **dict.fromkeys(("track", "to_track", "from_track"), "track"),
    **dict.fromkeys(("signal", "opposing_signal", "release"), "signal"),
    **dict.fromkeys(("to_switch", "from_switch", "flank_protection"), "switch"),
    "strike_in": "crossing",
    PLACE: PLACE,
}


def as_workbook(root: Node, language: Language, *, is_example: bool = False) -> bytes:
    filled = filled_sheets(root, language)
    lines = [msg("guide.examples")] * is_example + [
        msg("guide.fill"),
        msg("guide.headings"),
        msg("guide.values"),
        msg("guide.paste"),
        msg("guide.own"),
        msg("guide.run"),
    ]
    guide = Guide(
        render(GUIDE.title, language),
        msg("guide.title").text(language),
        [line.text(language) for line in lines],
        msg("guide.hidden-sheets").text(language),
        msg("guide.further-columns").text(language),
        msg("guide.prompt").text(language),
    )
    by_key = {sheet.plan.key: sheet for sheet in filled}
    sheets = (
        _sheet(each, by_key, language)._replace(hidden=not each.rows and key not in _USUAL_SHEETS)
        for key, each in by_key.items()
    )
    return to_entry_workbook(guide, sorted(sheets, key=lambda sheet: sheet.hidden))


def strike_in_rows(
    items: abc.Iterable[abc.Mapping[str, str]],
    note: Message,
    language: Language,
    *,
    is_route: bool,
    design: Source | None = None,
) -> bytes:
    """The one sheet that holds these items, in the columns that the `design` has for them."""

    def text(value: str) -> Scalar:
        return Scalar(value, Where(""))

    mappings = (Mapping([(text(k), text(v)) for k, v in each.items()], Where("")) for each in items)
    listed = text("route" if is_route else "station"), Sequence(list(mappings), Where(""))
    filled = filled_sheets(Mapping([listed], Where("")), language)
    [sheet] = [each for each in filled if each.plan.key in ("strike_in", PATH.key)]
    entry = _sheet(sheet, {}, language)._replace(note=note.text(language))
    if design and is_workbook(design) and (table := _table_in(design, sheet.plan)):
        entry = _in_columns_of(table, sheet, entry)
    return to_entry_workbook(None, [entry])


def _table_in(design: Source, plan: SheetPlan) -> ItemTable | None:
    return next(iter(DesignBook(read_sheets(design), Log()).tables(plan)), None)


def _in_columns_of(table: ItemTable, sheet: FilledSheet, entry: EntrySheet) -> EntrySheet:
    """A column that the table lacks comes last, and its heading must be copied too."""
    typed = [table.text.own_columns.get(i, cell) for i, cell in enumerate(table.text.header.cells)]
    columns = [EntryColumn(heading, "") for heading in typed]
    rows = [[""] * len(columns) for _ in entry.rows]
    for index, column in enumerate(sheet.columns):
        cells, found = [row[index] for row in entry.rows], table.found.get(column.keys)
        if found is None and not any(cells):
            continue
        if found is None:
            found = Found(column, len(columns), "")
            columns.append(entry.columns[index])
            rows = [[*row, ""] for row in rows]
        unit = f" {column.kind.unit}" if found.unit not in ("", column.kind.unit) else ""
        for row, cell in zip(rows, cells, strict=True):
            row[found.place] = cell + unit if cell else DASHES[1] * column.could_mean_as_above
    return entry._replace(columns=columns, rows=rows, frozen=0)


def entry_column(column: KeyColumn, language: Language) -> EntryColumn:
    choices = tuple(render(word, language) for word in column.words.values())
    note = render(column.note, language)
    return EntryColumn(column.heading(language), note, column.required, choices)


def _sheet(sheet: FilledSheet, by_key: dict[str, FilledSheet], language: Language) -> EntrySheet:
    def names_from(column: KeyColumn) -> tuple[str, int] | None:
        other = by_key.get(_NAMES_OF.get(column.key, ""))
        if other is None or (other is sheet and column.key == sheet.plan.key):
            return None
        return render(other.plan.title, language), _name_column(other)

    ours = [entry_column(c, language)._replace(names_from=names_from(c)) for c in sheet.columns]
    own = [EntryColumn(heading, msg("about.own").text(language)) for heading in sheet.own]
    return EntrySheet(
        render(sheet.plan.title, language),
        render(sheet.plan.note, language),
        [*ours, *own],
        [[guarded(cell) for cell in row] for row in sheet.rows],
        frozen=0 if sheet.plan is GENERAL else 2 if sheet.plan is PATH else _name_column(sheet) + 1,
        further=[entry_column(column, language) for column in sheet.further],
    )


def _name_column(sheet: FilledSheet) -> int:
    return [column.key for column in sheet.columns].index(sheet.plan.key)
