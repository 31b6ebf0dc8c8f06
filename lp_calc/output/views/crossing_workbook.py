"""The workbook: the settings, each crossing's sheet, the profiles, and a check by formulas."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from lp_calc.core.notices import Notice
from lp_calc.engine.crossing.approach import Approach
from lp_calc.engine.crossing.approach_time import ApproachTime
from lp_calc.engine.crossing.settings import Settings
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views.check_sheet import PROFILES, check_sheet
from lp_calc.output.views.crossing_table import (
    CROSSING,
    NUMBER,
    by_crossing,
    crossing_place,
    crossing_table,
    pieces_table,
    required_columns,
    warning_table,
    with_warning_figures,
)
from lp_calc.output.views.in_print import ShortNames, along_the_line
from lp_calc.output.views.route_lists import whole_lists
from lp_calc.output.views.settings import (
    in_line_order,
    joint_table,
    settings_blocks,
    settings_notes,
)
from lp_calc.output.views.table_notes import closing_notes, row_notes, unseen_ssp_note
from lp_calc.output.writers.document import (
    Block,
    Cell,
    Column,
    Heading,
    KmCell,
    OutputSheet,
    Paragraph,
    Table,
)
from lp_calc.output.writers.sections import (
    findings_line,
    notices_section,
    title_block,
    unconfirmed_section,
)
from lp_calc.texts import Message, msg

_SETTINGS = "settings"
_MOST_REPEATED = 12
_MOST_ON_ONE_PAGE = 8  # approaches
_TERM_UNITS = {"dp": "m", "ds": "m", "dT": "m", "Vs": "km/h"}  # the others are in seconds


def crossing_workbook(result: Result) -> list[OutputSheet]:
    if not result.settings:
        result.require_crossing()
    approaches, names = along_the_line(result.design, result.approaches), ShortNames(result.design)
    notices, settings = _notes_by_crossing(result), {s.crossing: s for s in result.settings}
    # Each sheet can be handed in alone, so it repeats what concerns them all, unless that is long.
    apart = len(notices[None]) + len(result.excluded) > _MOST_REPEATED
    pointer: list[Block] = [Paragraph(msg("note.notes-apart"))] if apart else []
    left_out = list(unseen_ssp_note(result, set(approaches)))
    sheets = [_settings_sheet(result, pointer or list(_notes(result)))]
    for name, rows in by_crossing(approaches).items():
        own = [*notices[name], *([] if apart else notices[None])]
        noted = replace(
            result,
            findings=tuple(each for each in own if each.severity == "finding"),
            warnings=tuple(each for each in own if each.severity == "warning"),
            excluded=() if apart else result.excluded,
        )
        below = [*_facts(rows, result), *left_out, *_notes(noted), *pointer]
        sheets += _crossing_sheets(rows, settings[name], names, below)
    if apart:
        sheets.append(OutputSheet(msg("sheet.notes"), list(_notes(result))))
    if approaches:
        sheets += [_profiles_sheet(approaches, names), check_sheet(approaches)]
    return sheets


def _settings_sheet(result: Result, notes: list[Block]) -> OutputSheet:
    design, settings = result.design, in_line_order(result)
    name = [(msg("field.name"), design.name)]
    blocks = [
        Heading(msg("heading.settings-sheet")),
        *findings_line(result.findings),
        joint_table(settings)._replace(name=_SETTINGS),
        *settings_notes(settings),
        *unseen_ssp_note(result, ()),
        title_block(name, result.rule_set, design.source, design=design),
    ]
    return OutputSheet(msg("sheet.settings"), [*blocks, *notes], _SETTINGS)


def _crossing_sheets(
    approaches: Sequence[Approach], settings: Settings, names: ShortNames, below: list[Block]
) -> Iterator[OutputSheet]:
    """One table of all the figures would be too wide for a page, so the warning's have their own.

    A long table's headings are printed on every page of its sheet. No other table may run on
    under them, so the others then stand on other sheets.
    """
    name, place, warned = settings.crossing, settings.place, with_warning_figures(approaches)
    required = crossing_table(approaches, required_columns(CROSSING)).without_empty_columns()
    required = required._replace(name=f"crossing {name}")
    warning = warning_table(warned)._replace(name=f"warning {name}")
    is_long = len(approaches) > _MOST_ON_ONE_PAGE
    blocks: list[Block] = [required]
    if warned and not is_long:
        blocks += [Heading(msg("heading.warning-times"), 2), warning]
    blocks += [*whole_lists(approaches), *row_notes(approaches)]
    if is_long:
        blocks.append(
            Paragraph(msg("note.warning-apart") if warned else msg("note.settings-apart"))
        )
    else:
        blocks += settings_blocks([settings], every_route=True)
    heading = Heading(msg("heading.crossing-table", name=name))
    yield OutputSheet(name, [heading, *names.blocks(blocks, place), *below], required.name)
    if warned and is_long:
        heading = Heading(msg("heading.warning-times-of", name=name))
        shown = names.blocks([warning, *row_notes(warned)], place)
        yield OutputSheet(msg("sheet.warning-times", name=name), [heading, *shown], warning.name)


def _facts(approaches: Sequence[Approach], result: Result) -> Iterator[Block]:
    """The title block stands below the table, as on a drawing, so that little is frozen."""
    name, time, design = approaches[0].crossing, approaches[0].run.time, result.design
    places = crossing_place(approaches)
    first: list[tuple[Message, Cell]] = [
        (msg("field.name"), design.name),
        (msg("field.crossing"), name),
        *(
            (
                msg("field.km-on-tracks", tracks=tracks) if len(places) > 1 else msg("field.km"),
                KmCell(km),
            )
            for km, tracks in places.items()
        ),
        (msg("field.approach-time"), time.seconds),
    ]
    yield title_block(first, result.rule_set, design.source, design=design)
    if time.by_user:
        yield _time_terms(time)


def _time_terms(time: ApproachTime) -> Table:
    symbols = [symbol for symbol, _ in time.by_user[0].terms]
    columns = [
        Column(each, "number", _TERM_UNITS.get(each, "s"), "" if each == "extra" else each)
        for each in symbols
    ]
    return Table(
        [Column("user"), *columns],
        [[msg(f"user.{each.user}"), *(value for _, value in each.terms)] for each in time.by_user],
        frozenset(i for i, each in enumerate(time.by_user) if each.seconds == time.seconds),
    )


def _notes(result: Result) -> Iterator[Block]:
    yield from notices_section(result.findings, result.warnings)
    yield from unconfirmed_section(result.unconfirmed)
    yield from closing_notes(result)


def _notes_by_crossing(result: Result) -> dict[object, list[Notice]]:
    groups = defaultdict(list)
    for each in (*result.findings, *result.warnings):
        groups[each.crossing].append(each)
    return groups


def _profiles_sheet(approaches: Sequence[Approach], names: ShortNames) -> OutputSheet:
    tables = [(approach, pieces_table(approach)) for approach in approaches]
    rows = [[each.number, each.crossing, *row] for each, table in tables for row in table.rows]
    profiles = Table([NUMBER, CROSSING, *tables[0][1].columns], rows, name=PROFILES)
    blocks = [Heading(msg("heading.profiles")), *names.blocks([profiles])]
    return OutputSheet(msg("sheet.profiles"), blocks, PROFILES)
