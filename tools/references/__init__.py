"""Generates docs/reference/ from the program's own definitions, in both languages."""

from collections.abc import Iterator

from lp_calc.texts import LANGUAGES
from tools.references.codes import codes_page
from tools.references.columns import columns_page
from tools.references.form_fields import form_fields_page
from tools.references.markdown import say

_PAGES = {"columns": columns_page, "form-fields": form_fields_page, "codes": codes_page}


def pages() -> Iterator[tuple[str, str]]:
    """Each file's name and content."""
    for name, page in _PAGES.items():
        for language in LANGUAGES:
            blocks = [f"# {say(f'{name}.title', language)}", say(f"{name}.lead", language)]
            blocks += [*page(language), say("generated", language)]
            yield f"{name}.{language}.md", "\n\n".join(blocks) + "\n"
