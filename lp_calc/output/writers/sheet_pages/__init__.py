"""A sheet to sign, as HTML that is already divided into pages.

Each page must name its sheet and say "page 1 of 2". No browser can count the pages of one part of
a document, and Firefox ignores most hints on where to break. So we measure the text ourselves.

    measuring ─▶ slices ─▶ breaking
"""

from html import escape

from lp_calc.output.writers.document import SignedSheet, text
from lp_calc.output.writers.sheet_pages.breaking import pages_of
from lp_calc.output.writers.sheet_pages.measuring import line_count
from lp_calc.output.writers.sheet_pages.slices import WIDTH, joined, slices_of
from lp_calc.texts import Language, msg

_HEIGHT = 1050  # of the 1058 pixels between the margins. Every measure errs on the large side
_HEADING_FONT, _HEADING_LINE, _NUMBER_WIDTH = 17, 22, 90


def sheet_markup(sheet: SignedSheet, language: Language) -> str:
    heading = text(sheet.heading, language)
    lines = line_count(heading, WIDTH - _NUMBER_WIDTH, size=_HEADING_FONT, bold=True)
    first, later = (slices_of(each, language) for each in (sheet.title, sheet.running_title))
    room = [_HEIGHT - lines * _HEADING_LINE - sum(s.height for s in top) for top in (first, later)]
    pages = pages_of(slices_of(sheet.body, language), *room)
    parts = ['<div class="sheet">']
    for number, page in enumerate(pages, start=1):
        counted = text(msg("sheet.page", number=number, count=len(pages)), language)
        parts += [
            '<div class="sheet-page">',
            f"<header><h1>{escape(heading, quote=False)}</h1><p>{counted}</p></header>",
            joined(first if number == 1 else later),
            joined(page),
            "</div>",
        ]
    return "\n".join([*parts, "</div>"])
