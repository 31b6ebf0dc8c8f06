"""Reading back what the views print."""

import math
import re
from fractions import Fraction

from tests.support import run


def report(folder, *arguments):
    assert run(*arguments, "--html", folder / "report.html").status in (0, 1)
    return (folder / "report.html").read_text("utf-8")


def evaluated(numbers):
    """Callers match only digits and signs, so this evaluates arithmetic and nothing else."""
    python = re.sub(r"[0-9.]+", r'Fraction("\g<0>")', numbers)
    python = python.replace("×", "*").replace("−", "-").replace("√", "math.sqrt")
    return eval(python, {"Fraction": Fraction, "math": math})
