"""Drives one headless Chromium, shared by all tests, over its DevTools pipe."""

import atexit
import base64
import json
import os
import select
import shutil
import subprocess
import tempfile
from functools import cache
from pathlib import Path

PROGRAM = os.name == "posix" and (shutil.which("chromium") or shutil.which("chromium-browser"))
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
_PATIENCE = 180  # seconds; only a failing test waits so long
_KEY_CODES = {
    "Backspace": 8,
    "Tab": 9,
    "Enter": 13,
    "Escape": 27,
    "PageDown": 34,
    "ArrowLeft": 37,
    "ArrowRight": 39,
    "ArrowDown": 40,
}


class Chromium:
    def __init__(self, preferences="{}"):
        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        (folder := Path(self._profile.name) / "Default").mkdir()
        (folder / "Preferences").write_text(preferences)
        flags = [*_FLAGS, f"--user-data-dir={self._profile.name}"]
        flags += ["--no-sandbox"] if os.geteuid() == 0 else []
        # Chromium reads commands from descriptor 3 and answers on 4.
        self._process = subprocess.Popen(
            ["sh", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "sh", PROGRAM, *flags],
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
            raise RuntimeError(answer["error"])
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
def _chromium():
    chromium = Chromium()
    atexit.register(chromium.close)
    return chromium


class ChromiumTab:
    def __init__(self, chromium=None):
        self._send = (chromium or _chromium()).send
        self._target = self._send("Target.createTarget", url="about:blank")["targetId"]
        attached = self._send("Target.attachToTarget", targetId=self._target, flatten=True)
        self._session = attached["sessionId"]

    def send(self, method, **parameters):
        return self._send(method, self._session, **parameters)

    def close(self):
        self._send("Target.closeTarget", targetId=self._target)

    def go_to(self, url):
        self.send("Page.navigate", url=url)

    def bring_to_front(self):
        self.send("Page.bringToFront")

    def run_first(self, script):
        self.send("Page.enable")
        self.send("Page.addScriptToEvaluateOnNewDocument", source=script)

    def evaluate(self, script):
        answer = self.send("Runtime.evaluate", expression=script, returnByValue=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(answer["exceptionDetails"])
        return answer["result"].get("value")

    def click_at(self, x, y, times):
        for count in range(1, times + 1):
            for kind in ("mousePressed", "mouseReleased"):
                mouse = {"x": x, "y": y, "button": "left", "clickCount": count}
                self.send("Input.dispatchMouseEvent", type=kind, **mouse)

    def press(self, key):
        text = {"Enter": "\r"}.get(key, key if len(key) == 1 else "")
        code = {"windowsVirtualKeyCode": _KEY_CODES.get(key, 0)}
        self.send("Input.dispatchKeyEvent", type="keyDown", key=key, text=text, **code)
        self.send("Input.dispatchKeyEvent", type="keyUp", key=key, **code)

    def set_files(self, element, files):
        found = self.send("Runtime.evaluate", expression=element)["result"]
        self.send("DOM.setFileInputFiles", objectId=found["objectId"], files=files)

    def download_into(self, folder):
        self.send("Page.setDownloadBehavior", behavior="allow", downloadPath=folder)

    def resize(self, width, height):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        self.send("Emulation.setDeviceMetricsOverride", **size)

    def png(self):
        return base64.b64decode(self.send("Page.captureScreenshot")["data"])

    def pdf(self):
        return base64.b64decode(self.send("Page.printToPDF", preferCSSPageSize=True)["data"])
