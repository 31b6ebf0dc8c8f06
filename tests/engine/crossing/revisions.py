"""What `diff` prints, for the tests of it."""

import lp_calc
from lp_calc.output.views.revision import summary
from lp_calc.output.writers.document import Table
from tests.support import calculate


def other_changes(old, new):
    blocks = summary(lp_calc.diff(calculate(old), calculate(new)))
    table = [each for each in blocks if isinstance(each, Table)][-1].keeping(["other-changes"])
    return {message.text() for [cell] in table.rows for message in cell or ()}
