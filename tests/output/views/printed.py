"""Reading back what the views print."""

import html
import math
import re
from fractions import Fraction

from tests.support import flat, run


def report(folder, *arguments):
    assert run(*arguments, "--html", folder / "report.html").status in (0, 1)
    return (folder / "report.html").read_text("utf-8")


def evaluated(numbers):
    """Callers match only digits and signs, so this evaluates arithmetic and nothing else."""
    python = re.sub(r"[0-9.]+", r'Fraction("\g<0>")', numbers)
    python = python.replace("×", "*").replace("−", "-").replace("√", "math.sqrt")
    return eval(python, {"Fraction": Fraction, "math": math})


def sheet_pages(folder, *arguments):
    """By crossing, each page as text with a bar between cells and a line for each row."""
    found = {}
    for markup in re.findall(
        r'(?s)<div class="sheet-page">(.*?)\n</div>', report(folder, *arguments)
    ):
        found.setdefault(re.search(r"<h1>\S+ (.*?) ·", markup)[1], []).append(_as_text(markup))
    return found


def sheets(folder, *arguments):
    return {name: "\n".join(pages) for name, pages in sheet_pages(folder, *arguments).items()}


def _as_text(markup):
    markup = re.sub(r"(?s)<td.*?</td>", lambda cell: cell[0].replace("\n", "; "), markup)
    markup = re.sub("</t[dh]>|</d[td]>|</text>|</h1>", " ¦ ", markup)
    return "\n".join(map(flat, html.unescape(re.sub("<[^>]*>", "", markup)).splitlines()))
