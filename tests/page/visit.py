"""A visit to the page, made as a designer makes it: with files, the mouse and the keyboard."""

import json
import subprocess
import time
from contextlib import contextmanager

import pytest

from tests.browser import PATIENCE, Page
from tests.support import listed

_AT_REST = """{ const {state, worst} = document.body.dataset;
    state != 'calculating' && worst != 'pending' && state }"""
_SAVED = (".xlsx", ".html", ".json")


def only_in(browser):
    return pytest.mark.parametrize("page", [browser], indirect=True)


def one_crossing(speed=100, name="P1"):
    """At 100 km/h, 36 s are 1000 m."""
    crossing = f"crossing: {json.dumps(name)}, at: 5.003, width: 6, approach_time: 36"
    return listed("route", [f"line_speed: {speed}, at: 0", crossing])


def _one(selector):
    return f"document.querySelector({json.dumps(selector)})"


class Visit(Page):
    def text(self, selector):
        """What can be read there."""
        return self.evaluate(f"{_one(selector)}.innerText")

    def shows(self, selector):
        return self.evaluate(f"{_one(selector)}.checkVisibility({{visibilityProperty: true}})")

    def paper(self, script="document.body.textContent"):
        """Evaluates `script` with `document` as the one on show."""
        return self.evaluate(f"(document => {script})({_one('iframe')}.contentDocument)")

    def state(self):
        """Once every tab has been judged."""
        return self.wait_for(_AT_REST)

    def verdict(self):
        return self.evaluate("document.body.dataset.worst")

    def levels(self):
        """Of the tabs."""
        return self.evaluate("""Object.fromEntries([...document.querySelectorAll("[role=tab]")]
            .map(({dataset}) => [dataset.tab, dataset.level]))""")

    def loaded(self):
        """The names of the files, by role."""
        return self.evaluate("""Object.fromEntries([...document.querySelectorAll(".slot")]
            .map(slot => [slot.dataset.role, slot.querySelector(".name").textContent])
            .filter(([, name]) => name))""")

    def start_choosing(self, file, role="design"):
        with self.expecting_change():
            self.tab.set_files(_one(f"#file-{role}"), [str(file)])

    def choose(self, file, role="design"):
        """With the file input. Returns the state in which the page comes to rest."""
        self.start_choosing(file, role)
        return self.state()

    def start_dropping(self, files, selector):
        files = [str(each) for each in (files if isinstance(files, list) else [files])]
        with self.expecting_change():
            if self.browser == "chromium":
                x, y = self.middle_of(selector)
                data = {"items": [], "files": files, "dragOperationsMask": 1}
                for kind in ("dragEnter", "dragOver", "drop"):
                    self.send("Input.dispatchDragEvent", type=kind, data=data, x=x, y=y)
                return
            # BiDi cannot drag from outside, so the event is made up. Its files are on the disk.
            self.evaluate("""window.carrier = document.createElement("input");
                Object.assign(carrier, {type: "file", multiple: true}); null""")
            self.tab.set_files("carrier", files)
            self.evaluate(f"""{{ const dataTransfer = new DataTransfer();
                for (const file of carrier.files) dataTransfer.items.add(file);
                const drop = new DragEvent("drop", {{dataTransfer, bubbles: true}});
                {_one(selector)}.dispatchEvent(drop)
            }}""")

    def drop(self, files, selector="main"):
        self.start_dropping(files, selector)
        return self.state()

    def use(self, selector):
        with self.expecting_change():
            self.click(selector)
        return self.state()

    def select(self, selector, value):
        with self.expecting_change():
            self.evaluate(f"""{{ const list = {_one(selector)}; list.value = {json.dumps(value)};
                for (const kind of ["input", "change"])
                    list.dispatchEvent(new Event(kind, {{bubbles: true}})) }}""")
        return self.state()

    def fill(self, values):
        """Types into the short form's fields, by their names, over what they hold."""
        for name, value in values.items():
            field = _one(f'#short [name="{name}"]')
            self.evaluate(f"{field}.focus(); {field}.select()")
            self.press(*value or ["Backspace"])
        return self.state()

    def save(self, selector, folder, clicks=1):
        """The file that a click there saves into the new `folder`."""
        folder.mkdir()
        self.tab.download_into(str(folder))
        self.click(selector, clicks)
        deadline = time.monotonic() + PATIENCE
        while time.monotonic() < deadline:
            files = list(folder.iterdir())
            if files and all(each.suffix in _SAVED and each.stat().st_size for each in files):
                return files[0]
            assert self.evaluate("document.body.dataset.state") != "fault", self.text("#fault")
            time.sleep(0.05)
        raise TimeoutError(f"{selector} saves nothing")

    def outputs(self):
        return self.evaluate(
            "[...document.querySelectorAll('#outputs button')].map(b => b.innerText)"
        )

    def output(self, label):
        """The selector of the button that saves this."""
        return f"#outputs button:nth-child({self.outputs().index(label) + 1})"

    @contextmanager
    def expecting_change(self):
        """Waits until what is done within has made the page set its state."""
        self.evaluate("""window.changed = false;
            new MutationObserver((_, observer) => { window.changed = true; observer.disconnect(); })
                .observe(document.body, {attributeFilter: ["data-state"]})""")
        yield
        self.wait_for("window.changed")


def poppler(pdf, *command):
    return subprocess.run(command, input=pdf, capture_output=True, check=True).stdout


def printed(page):
    """The text of each page that comes out of the printer."""
    return poppler(page.pdf(), "pdftotext", "-", "-").decode().split("\f")[:-1]
