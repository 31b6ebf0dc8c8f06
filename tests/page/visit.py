"""A visit to the page, made as a designer makes it: with files, the mouse and the keyboard."""

import json
import time
from contextlib import contextmanager

from tests.browser import Page

_AT_REST = "document.body.dataset.state != 'calculating' && document.body.dataset.state"


class Visit(Page):
    def text(self, selector):
        """What can be read there."""
        return self.evaluate(f"document.querySelector({json.dumps(selector)}).innerText")

    def shows(self, selector):
        element = f"document.querySelector({json.dumps(selector)})"
        return self.evaluate(f"{element}.checkVisibility({{visibilityProperty: true}})")

    def paper(self, script="document.body.textContent"):
        """Evaluates `script` with `document` as the one on show."""
        return self.evaluate(
            f"(document => {script})(document.querySelector('iframe').contentDocument)"
        )

    def state(self):
        return self.wait_for(_AT_REST)

    def choose(self, file, role="design"):
        """With the file input. Returns the state in which the page comes to rest."""
        chooser = self.send(
            "Runtime.evaluate", expression=f"document.getElementById('file-{role}')"
        )
        with self.expecting_change():
            self.send(
                "DOM.setFileInputFiles", objectId=chooser["result"]["objectId"], files=[str(file)]
            )
        return self.state()

    def drop(self, file, selector):
        box = self.evaluate(
            f"document.querySelector('{selector}').getBoundingClientRect().toJSON()"
        )
        data = {"items": [], "files": [str(file)], "dragOperationsMask": 1}
        at = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        with self.expecting_change():
            for kind in ("dragEnter", "dragOver", "drop"):
                self.send("Input.dispatchDragEvent", type=kind, data=data, **at)
        return self.state()

    def use(self, selector):
        with self.expecting_change():
            self.click(selector)
        return self.state()

    def save(self, selector, folder):
        """The file that a click there saves into the new `folder`."""
        folder.mkdir()
        self.send("Page.setDownloadBehavior", behavior="allow", downloadPath=str(folder))
        self.click(selector)
        deadline = time.monotonic() + 120
        while time.monotonic() < deadline:
            for file in folder.glob("*"):
                if file.suffix in (".xlsx", ".html", ".json") and file.stat().st_size:
                    return file
            assert self.evaluate("document.body.dataset.state") != "fault", self.text("#fault")
            time.sleep(0.05)
        raise TimeoutError(f"{selector} saves nothing")

    def output(self, label):
        """The selector of the button that saves this."""
        labels = self.evaluate(
            "[...document.querySelectorAll('#outputs button')].map(b => b.innerText)"
        )
        return f"#outputs button:nth-child({labels.index(label) + 1})"

    @contextmanager
    def expecting_change(self):
        """Waits until what is done within has made the page set its state."""
        self.evaluate("""window.changed = false;
            new MutationObserver((_, observer) => { window.changed = true; observer.disconnect(); })
                .observe(document.body, {attributeFilter: ["data-state"]})""")
        yield
        self.wait_for("window.changed")
