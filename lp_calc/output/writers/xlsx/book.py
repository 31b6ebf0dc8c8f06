"""What every workbook of ours has in common."""

import io
from collections.abc import Callable
from typing import Any

from xlsxwriter import Workbook

_A4 = 9
# A user's text stays text, even if it reads `=1+1` or `http://`.
_OPTIONS = {"strings_to_formulas": False, "strings_to_urls": False, "in_memory": True}


def workbook_bytes(fill: Callable[[Any], None], **options: Any) -> bytes:
    """`fill` gets XlsxWriter's `Workbook`, and the `options` are that class's."""
    stream = io.BytesIO()
    book = Workbook(stream, _OPTIONS | options)
    book.set_properties({"author": "lpcalc"})
    fill(book)
    book.close()
    return stream.getvalue()


def print_on_a4(worksheet: Any) -> None:
    """Landscape, one page wide and as many long as it takes."""
    worksheet.set_landscape()
    worksheet.set_paper(_A4)
    worksheet.fit_to_pages(1, 0)
