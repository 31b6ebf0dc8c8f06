"""A design written as a workbook that explains itself."""

from collections import abc

from lp_calc.core.notices import Where
from lp_calc.output.writers.xlsx.entry import EntryColumn, EntrySheet, Guide, to_entry_workbook
from lp_calc.reading.formats.workbook.columns import GENERAL, GUIDE, PATH, PLACE, KeyColumn
from lp_calc.reading.formats.workbook.filling import FilledSheet, filled_sheets
from lp_calc.reading.parsing.rows import guarded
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
    items: abc.Iterable[abc.Mapping[str, str]], note: Message, language: Language, *, is_route: bool
) -> bytes:
    """The one sheet that holds these items, to copy into a design's workbook."""

    def text(value: str) -> Scalar:
        return Scalar(value, Where(""))

    mappings = (Mapping([(text(k), text(v)) for k, v in each.items()], Where("")) for each in items)
    listed = text("route" if is_route else "station"), Sequence(list(mappings), Where(""))
    filled = filled_sheets(Mapping([listed], Where("")), language)
    [sheet] = [each for each in filled if each.plan.key in ("strike_in", PATH.key)]
    return to_entry_workbook(None, [_sheet(sheet, {}, language)._replace(note=note.text(language))])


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
