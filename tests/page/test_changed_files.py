"""The page keeps what it has calculated. None of that may outlive a change of its files."""

import io

import openpyxl
import pytest

from lp_calc.page.answers import Answers
from lp_calc.page.tabs import TABS
from tests.output.office_form.forms import form
from tests.support import listed


def design(speed):
    crossing = "crossing: P1, at: 5.003, width: 6, approach_time: 36"
    return listed("route", [f"line_speed: {speed}, at: 0", crossing]).encode()


def signals(distance):
    item = f"signal: L1, kind: exit, behind: [{{crossing: P1, distance: {distance}}}]"
    return listed("signals", [item], "infrastructure: existing\n").encode()


# By role: the file's name, what it holds at first, and what it holds after a change.
FILES = {
    "design": ("a.yaml", design(100), design(120)),
    "earlier": ("b.yaml", design(100), design(80)),
    "ssp": ("ssp.csv", b"km,speed\n0,100\n", b"km,speed\n0,160\n"),
    "form": ("form.xlsx", form({"A1": "{{lp_m}}", "B1": "{{ssp}}"}), form({"A1": "{{crossing}}"})),
    "release": ("release.yaml", signals(100), signals(10)),
}
ROLES = {
    "report": ("design", "ssp", "form"),
    "points": ("design",),
    "ssp": ("design", "ssp"),
    "release": ("release",),
    "changes": ("design", "earlier"),
}


def seen(answers, tab, roles, changed=None):
    """The tab, and each file that it saves. A workbook holds its time, so only its values count."""
    files = {
        role: {"name": FILES[role][0], "content": FILES[role][1 + (role == changed)]}
        for role in roles
    }
    request = {"job": "show", "tab": tab, "files": files, "choices": {"language": "en"}}
    shown = answers.to(request)
    saved = [answers.to({**request, "save": index}) for index in range(len(shown["outputs"]))]
    return shown, [values(**each) for each in saved]


def values(name, content):
    if not name.endswith(".xlsx"):
        return content
    return [list(sheet.values) for sheet in openpyxl.load_workbook(io.BytesIO(content))]


@pytest.mark.parametrize(
    ("tab", "roles", "changed"),
    [
        *((tab, ROLES[tab], role) for tab in TABS for role in ROLES[tab]),
        ("ssp", ["design"], "design"),
    ],
)
def test_tab_after_a_change_is_that_of_a_new_page(tmp_path, tab, roles, changed):
    used, new = (Answers(str(tmp_path / name)) for name in ("used", "new"))
    before = seen(used, tab, roles)
    assert before != seen(used, tab, roles, changed) == seen(new, tab, roles, changed)
