"""The settings: a table for each crossing that says what to build."""

from collections.abc import Iterator, Sequence
from typing import Any

from lp_calc.core.exact import METRES_PER_KM
from lp_calc.engine.crossing.settings import Located, PointSetting, Settings, SignalSetting
from lp_calc.engine.crossing.table import Result
from lp_calc.output.views.crossing_table import CROSSING, DIRECTION, REMARKS, SIGNAL_DELAYS, TRACK
from lp_calc.output.views.in_print import along_the_line
from lp_calc.output.writers.document import Block, Cell, Column, Heading, Paragraph, Table
from lp_calc.texts import Message, msg

COLUMNS = (
    Column("setting-item"),
    TRACK,
    DIRECTION,
    Column("setting-km", "km", "km"),
    Column("setting-timer", "number", "s", "tzv"),
    SIGNAL_DELAYS._replace(kind="number"),
    Column("setting-start-delay", "number", "s"),
    REMARKS,
)


def in_line_order(result: Result) -> list[Settings]:
    """A crossing that only a standing train passes has no approach, and comes last."""
    one_each = list({each.crossing: each for each in result.approaches}.values())
    ranks = {each.crossing: i for i, each in enumerate(along_the_line(result.design, one_each))}
    return sorted(result.settings, key=lambda each: ranks.get(each.crossing, len(ranks)))


def settings_blocks(settings: Sequence[Settings], level: int = 2) -> Iterator[Block]:
    """Each crossing's table under a heading of its own, and the notes that they need."""
    for each in settings:
        yield Heading(
            msg("heading.settings-of", name=each.crossing, time=each.approach_time_s), level
        )
        yield settings_table(each)
    yield from settings_notes(settings)


def settings_table(settings: Settings) -> Table:
    return Table(COLUMNS, list(_rows(settings))).without_empty_columns()


def joint_table(settings: Sequence[Settings]) -> Table:
    """Several crossings' settings in one table."""
    rows = [[each.crossing, *row] for each in settings for row in _rows(each)]
    return Table((CROSSING, *COLUMNS), rows).without_empty_columns()


def settings_notes(settings: Sequence[Settings]) -> Iterator[Block]:
    signals = [signal for each in settings for signal in each.signals]
    if any(signal.start_delay_s is not None for signal in signals):
        yield Paragraph(msg("note.start-delay"))
    if any(signal.beyond_road for signal in signals):
        yield Paragraph(msg("note.beyond-road"))
    if any(each.required for each in settings):
        yield Paragraph(msg("note.required-points"))


def settings_data(settings: Sequence[Settings]) -> list[dict[str, Any]]:
    return [
        {
            "crossing": each.crossing,
            "points": list(map(setting_data, each.points)),
            "signals": list(map(setting_data, each.signals)),
        }
        for each in settings
    ]


def setting_data(setting: PointSetting | SignalSetting) -> dict[str, Any]:
    keys = ["signal", "tn_s", "start_delay_s", "beyond_road"]
    if isinstance(setting, PointSetting):
        keys = ["track", "km", "direction", "delay_s", *(["km_side"] if setting.km_side else [])]
    return {key: getattr(setting, key) for key in keys}


def setting_row(setting: PointSetting | SignalSetting, *, required: bool = False) -> list[Cell]:
    if isinstance(setting, PointSetting):
        times: list[Cell] = [setting.delay_s, None, None]
        if required:
            return _row(msg("setting.required"), setting, times, msg("setting.not-installed"))
        remark = msg("setting.never-first") if setting.delay_s is None else None
        return _row(msg("setting.point"), setting, times, remark)
    item = msg("setting.signal", signal=setting.signal)
    remark = msg("setting.beyond-road") if setting.beyond_road else None
    return _row(item, setting, [None, setting.tn_s, setting.start_delay_s], remark)


def _rows(settings: Settings) -> Iterator[list[Cell]]:
    yield from map(setting_row, settings.points)
    yield from (setting_row(each, required=True) for each in settings.required)
    yield from map(setting_row, settings.signals)


def _row(item: Message, at: Located, times: list[Cell], remark: Message | None) -> list[Cell]:
    side = msg(f"setting.jump-{at.km_side}") if at.km_side else None
    place = [at.track, msg(f"direction.{at.direction}"), at.km * METRES_PER_KM]
    return [item, *place, *times, tuple(filter(None, (side, remark)))]
