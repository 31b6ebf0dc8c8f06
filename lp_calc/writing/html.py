"""A document as one HTML file that needs no network and prints on A4."""

from collections.abc import Iterable
from functools import partial

from jinja2 import Environment, PackageLoader, StrictUndefined

from lp_calc.messages import Language
from lp_calc.writing.document import Block, Heading, step_lines, text


def to_html(blocks: Iterable[Block], language: Language) -> bytes:
    blocks = list(blocks)
    environment = Environment(
        loader=PackageLoader("lp_calc.writing", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    page = environment.get_template("report.html").render(
        title=next(block.text for block in blocks if isinstance(block, Heading)),
        blocks=blocks,
        kind_of=lambda block: type(block).__name__,
        language=language,
        text=partial(text, language=language),
        step_lines=partial(step_lines, language=language),
    )
    return page.encode()
