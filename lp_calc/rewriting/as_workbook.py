"""A design written as a workbook that explains itself."""

from lp_calc.formats.workbook.columns import GENERAL, GUIDE, PATH, PLACE, Column
from lp_calc.formats.workbook.filling import FilledSheet, filled_sheets
from lp_calc.messages import Language, Message, msg, render
from lp_calc.parsing.rows import guarded
from lp_calc.parsing.yaml_tree import Node
from lp_calc.writing.xlsx.entry import EntryColumn, EntrySheet, Guide, to_entry_workbook

_GUIDE_LINES = ("fill", "headings", "values", "paste", "run")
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
    lines = [msg(f"guide.{line}") for line in ("examples",) * is_example + _GUIDE_LINES]
    guide = Guide(
        render(GUIDE.title, language),
        msg("guide.title").text(language),
        [line.text(language) for line in lines],
    )
    by_key = {sheet.plan.key: sheet for sheet in filled}
    in_use_first = sorted(filled, key=lambda sheet: not sheet.rows)
    return to_entry_workbook(guide, [_sheet(each, by_key, language) for each in in_use_first])


def as_rows_to_copy(root: Node, kind: str, note: Message, language: Language) -> bytes:
    """The one sheet that holds the items of this kind, to copy into a design's workbook."""
    [sheet] = [each for each in filled_sheets(root, language) if each.plan.key in (kind, PATH.key)]
    return to_entry_workbook(None, [_sheet(sheet, {}, language)._replace(note=note.text(language))])


def _sheet(sheet: FilledSheet, by_key: dict[str, FilledSheet], language: Language) -> EntrySheet:
    def names_from(column: Column) -> tuple[str, int] | None:
        other = by_key.get(_NAMES_OF.get(column.key, ""))
        if other is None or (other is sheet and column.key == sheet.plan.key):
            return None
        return render(other.plan.title, language), _name_column(other)

    columns = [
        EntryColumn(
            column.heading(language),
            render(column.note, language),
            column.required,
            tuple(render(word, language) for word in column.words.values()),
            names_from(column),
        )
        for column in sheet.columns
    ]
    return EntrySheet(
        render(sheet.plan.title, language),
        render(sheet.plan.note, language),
        columns,
        [[guarded(cell) for cell in row] for row in sheet.rows],
        frozen=0 if sheet.plan is GENERAL else 2 if sheet.plan is PATH else _name_column(sheet) + 1,
    )


def _name_column(sheet: FilledSheet) -> int:
    return [column.key for column in sheet.columns].index(sheet.plan.key)
