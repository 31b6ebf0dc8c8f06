"""Drives one headless Chromium, shared by all tests, over its DevTools pipe."""

import atexit
import base64
import json
import os
import select
import shutil
import subprocess
import tempfile
import time
from functools import cache

import pytest

_PROGRAM = shutil.which("chromium") or shutil.which("chromium-browser")
_FLAGS = (
    "--headless",
    "--remote-debugging-pipe",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",  # a page must need no network
    "--window-size=1200,900",
)
_PATIENCE = 120  # seconds; only a failing test waits so long

needs_chromium = pytest.mark.skipif(
    not _PROGRAM or os.name != "posix", reason="needs Chromium and POSIX pipes"
)


class BrowserError(Exception):
    pass


class Browser:
    def __init__(self):
        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        flags = [*_FLAGS, f"--user-data-dir={self._profile.name}"]
        flags += ["--no-sandbox"] if os.geteuid() == 0 else []
        # Chromium reads commands from descriptor 3 and answers on 4.
        self._process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", _PROGRAM, *flags],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            bufsize=0,
        )
        self._unread, self._count = b"", 0

    def send(self, method, session=None, **parameters):
        self._count += 1
        command = {"id": self._count, "method": method, "params": parameters}
        command |= {"sessionId": session} if session else {}
        self._process.stdin.write(json.dumps(command).encode() + b"\0")
        while (answer := self._receive()).get("id") != self._count:
            pass
        if "error" in answer:
            raise BrowserError(answer["error"])
        return answer["result"]

    def close(self):
        self._process.stdin.close()  # which Chromium takes as the order to quit
        self._process.wait(_PATIENCE)
        self._process.stdout.close()
        self._profile.cleanup()

    def _receive(self):
        pipe = self._process.stdout
        while b"\0" not in self._unread:
            if not (select.select([pipe], [], [], _PATIENCE)[0] and (more := pipe.read(2**20))):
                raise TimeoutError("Chromium does not answer")
            self._unread += more
        message, _, self._unread = self._unread.partition(b"\0")
        return json.loads(message)


@cache
def _browser():
    browser = Browser()
    atexit.register(browser.close)
    return browser


class Page:
    """A file in a tab of its own: `with Page(path) as page`."""

    def __init__(self, file, *, scripts=True):
        browser = _browser()
        self._target = browser.send("Target.createTarget", url="about:blank")["targetId"]
        attached = browser.send("Target.attachToTarget", targetId=self._target, flatten=True)
        self._session = attached["sessionId"]
        self.send("Emulation.setScriptExecutionDisabled", value=not scripts)
        self.send("Page.navigate", url=file.as_uri())
        self.wait_for("location.protocol == 'file:' && document.readyState == 'complete'")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        _browser().send("Target.closeTarget", targetId=self._target)

    def send(self, method, **parameters):
        return _browser().send(method, self._session, **parameters)

    def evaluate(self, script):
        answer = self.send("Runtime.evaluate", expression=script, returnByValue=True)
        if "exceptionDetails" in answer:
            raise BrowserError(answer["exceptionDetails"])
        return answer["result"].get("value")

    def wait_for(self, script):
        """The script's first true value. The page may reload itself meanwhile."""
        deadline, value = time.monotonic() + _PATIENCE, None
        while time.monotonic() < deadline:
            try:
                if value := self.evaluate(script):
                    return value
            except BrowserError as error:
                value = error
            time.sleep(0.05)
        raise TimeoutError(f"{script} is still {value}")

    def click(self, selector):
        """With the mouse, in the middle of the first element that matches."""
        x, y = self.evaluate(f"""{{
            const element = document.querySelector({json.dumps(selector)});
            element.scrollIntoView({{block: "center"}});
            const box = element.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2] }}""")
        for kind in ("mousePressed", "mouseReleased"):
            self.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)

    def press(self, key):
        for kind in ("keyDown", "keyUp"):
            self.send("Input.dispatchKeyEvent", type=kind, key=key)

    def pdf(self):
        return base64.b64decode(self.send("Page.printToPDF", preferCSSPageSize=True)["data"])
