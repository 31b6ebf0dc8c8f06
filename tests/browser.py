"""A file opened in a headless browser: `with Page(path) as page`, or `Page(path, "firefox")`."""

import json
import time

import pytest

from tests import chromium, firefox

PATIENCE = 180  # seconds; only a failing test waits so long

needs_chromium = pytest.mark.skipif(not chromium.PROGRAM, reason="needs Chromium and POSIX pipes")
needs_firefox = pytest.mark.skipif(not firefox.PROGRAM, reason="needs Firefox")
BROWSERS = [
    pytest.param("chromium", marks=needs_chromium),
    pytest.param("firefox", marks=needs_firefox),
]


class Page:
    def __init__(self, file, browser="chromium", *, scripts=True, first=None, tab=None):
        """The script `first` runs before the file's own. Only Chromium can turn `scripts` off."""
        self.browser = browser
        self.tab = tab or (
            chromium.ChromiumTab() if browser == "chromium" else firefox.FirefoxTab()
        )
        if not scripts:
            self.send("Emulation.setScriptExecutionDisabled", value=True)
        if first:
            self.tab.run_first(first)
        self.tab.go_to(file.as_uri())
        self.wait_for("location.protocol == 'file:' && document.readyState == 'complete'")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.tab.close()

    def send(self, method, **parameters):
        """A command in the browser's own protocol."""
        return self.tab.send(method, **parameters)

    def evaluate(self, script):
        return self.tab.evaluate(script)

    def wait_for(self, script):
        """The script's first true value. The page may reload itself meanwhile."""
        deadline, value = time.monotonic() + PATIENCE, None
        while time.monotonic() < deadline:
            try:
                if value := self.evaluate(script):
                    return value
            except RuntimeError as error:
                value = error
            time.sleep(0.05)
        raise TimeoutError(f"{script} is still {value}")

    def reload(self):
        self.evaluate("window.isOld = true; setTimeout(() => location.reload())")
        self.wait_for("!window.isOld && document.readyState == 'complete'")

    def middle_of(self, selector):
        """Of the first element that matches and is shown."""
        return self.evaluate(f"""{{
            const element = [...document.querySelectorAll({json.dumps(selector)})]
                .find(each => each.getClientRects().length);
            element.scrollIntoView({{block: "center"}});
            const box = element.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2] }}""")

    def click(self, selector, times=1):
        self.tab.click_at(*self.middle_of(selector), times)

    def press(self, *keys):
        """Each is a character, or a name such as `Tab`."""
        for key in keys:
            self.tab.press(key)

    def resize(self, width, height):
        self.tab.resize(width, height)

    def png(self):
        return self.tab.png()

    def pdf(self):
        return self.tab.pdf()
