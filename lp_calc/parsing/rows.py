"""A table's row of text, whichever kind of file it came from."""

from typing import NamedTuple

from lp_calc.core.notices import InputError, Where, notice
from lp_calc.core.source import Source
from lp_calc.parsing import limits


class TableRow(NamedTuple):
    cells: list[str]
    where: Where


def too_large(source: Source) -> InputError:
    facts = {"rows": limits.TABLE_ROWS, "columns": limits.TABLE_COLUMNS}
    return InputError(notice("error.table-too-large", Where(source.file), **facts))
