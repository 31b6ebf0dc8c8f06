"""Drives one headless Firefox, shared by all tests, by WebDriver BiDi. That needs no driver."""

import atexit
import base64
import json
import os
import shutil
import subprocess
import tempfile
import time
from contextlib import ExitStack
from functools import cache
from pathlib import Path

PROGRAM = shutil.which("firefox-esr") or shutil.which("firefox")
_PATIENCE = 180  # seconds; only a failing test waits so long
_PREFERENCES = {
    # A page must need no network, and Firefox itself is to ask for nothing.
    "network.dns.disabled": True,
    "network.trr.mode": 5,
    "network.proxy.type": 0,
    "services.settings.server": "data:,#remote-settings-dummy/v1",
    "browser.region.network.url": "",
    "browser.startup.page": 0,
    **dict.fromkeys(
        (
            "app.normandy.enabled",
            "app.update.auto",
            "browser.newtabpage.enabled",
            "browser.region.update.enabled",
            "browser.safebrowsing.blockedURIs.enabled",
            "browser.safebrowsing.downloads.enabled",
            "browser.safebrowsing.malware.enabled",
            "browser.safebrowsing.phishing.enabled",
            "browser.search.update",
            "browser.topsites.contile.enabled",
            "datareporting.healthreport.uploadEnabled",
            "datareporting.policy.dataSubmissionEnabled",
            "datareporting.usage.uploadEnabled",
            "dom.push.connection.enabled",
            "extensions.getAddons.cache.enabled",
            "extensions.systemAddon.update.enabled",
            "extensions.update.enabled",
            "media.gmp-manager.updateEnabled",
            "network.captive-portal-service.enabled",
            "network.connectivity-service.enabled",
            "toolkit.telemetry.enabled",
            "toolkit.telemetry.unified",
        ),
        False,
    ),
    "app.update.disabledForTesting": True,
    # Its panel would take the keyboard from the page.
    "browser.download.alwaysOpenPanel": False,
}
_KEYS = {
    "Backspace": "\ue003",
    "Tab": "\ue004",
    "Enter": "\ue006",
    "Escape": "\ue00c",
    "PageDown": "\ue00f",
    "ArrowLeft": "\ue012",
    "ArrowRight": "\ue014",
    "ArrowDown": "\ue015",
}


class Firefox:
    def __init__(self):
        from websockets.sync.client import connect

        self._profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        folder = Path(self._profile.name)
        lines = (f'user_pref("{key}", {json.dumps(each)});' for key, each in _PREFERENCES.items())
        (folder / "user.js").write_text("\n".join(lines))
        self._process = subprocess.Popen(
            [
                PROGRAM,
                "--headless",
                "--no-remote",
                "--profile",
                folder,
                "--remote-debugging-port=0",
            ],
            # Without the second, a released Firefox ignores `services.settings.server`.
            env={**os.environ, "HOME": str(folder), "MOZ_REMOTE_SETTINGS_DEVTOOLS": "1"},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self._open, self._count = ExitStack(), 0
        atexit.register(self.close)
        options = {"proxy": None, "max_size": None, "ping_interval": None}
        connection = connect(self._address(folder), open_timeout=_PATIENCE, **options)
        self._socket = self._open.enter_context(connection)
        self.send("session.new", capabilities={})

    def send(self, method, **parameters):
        self._count += 1
        self._socket.send(json.dumps({"id": self._count, "method": method, "params": parameters}))
        while (answer := json.loads(self._socket.recv(_PATIENCE))).get("id") != self._count:
            pass
        if "error" in answer:
            raise RuntimeError(answer["message"])
        return answer["result"]

    def close(self):
        self._process.terminate()
        self._process.wait(_PATIENCE)
        self._open.close()
        self._profile.cleanup()

    def _address(self, profile):
        """Firefox chooses a free port, and writes it into its profile."""
        file, deadline = profile / "WebDriverBiDiServer.json", time.monotonic() + _PATIENCE
        while time.monotonic() < deadline and self._process.poll() is None:
            if file.exists() and (written := file.read_text()).rstrip().endswith("}"):
                return "ws://{ws_host}:{ws_port}/session".format(**json.loads(written))
            time.sleep(0.1)
        raise TimeoutError("Firefox does not start")


_firefox = cache(Firefox)


class FirefoxTab:
    def __init__(self):
        self._context = _firefox().send("browsingContext.create", type="tab")["context"]

    def send(self, method, **parameters):
        return _firefox().send(method, context=self._context, **parameters)

    def close(self):
        self.send("browsingContext.close")

    def go_to(self, url):
        self.send("browsingContext.navigate", url=url, wait="complete")

    def bring_to_front(self):
        self.send("browsingContext.activate")

    def run_first(self, script):
        function = f"() => {{ {script} }}"
        _firefox().send(
            "script.addPreloadScript", functionDeclaration=function, contexts=[self._context]
        )

    def evaluate(self, script):
        return _plain(self._remote(script))

    def click_at(self, x, y, times):
        click = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        self._act("pointer", [{"type": "pointerMove", "x": int(x), "y": int(y)}, *click * times])
        self.send("input.releaseActions")  # or the next click could count as a double one

    def press(self, key):
        value = _KEYS.get(key, key)
        self._act("key", [{"type": kind, "value": value} for kind in ("keyDown", "keyUp")])

    def set_files(self, element, files):
        found = {"sharedId": self._remote(element)["sharedId"]}
        self.send("input.setFiles", element=found, files=files)

    def download_into(self, folder):
        behaviour = {"type": "allowed", "destinationFolder": folder}
        _firefox().send("browser.setDownloadBehavior", downloadBehavior=behaviour)

    def resize(self, width, height):
        self.send("browsingContext.setViewport", viewport={"width": width, "height": height})

    def png(self):
        return base64.b64decode(self.send("browsingContext.captureScreenshot")["data"])

    def pdf(self):
        a4 = {"width": 21.0, "height": 29.7}
        return base64.b64decode(self.send("browsingContext.print", page=a4)["data"])

    def _act(self, device, actions):
        self.send(
            "input.performActions", actions=[{"type": device, "id": device, "actions": actions}]
        )

    def _remote(self, script):
        answer = _firefox().send(
            "script.evaluate",
            expression=script,
            target={"context": self._context},
            awaitPromise=False,
        )
        if answer["type"] == "exception":
            raise RuntimeError(answer["exceptionDetails"]["text"])
        return answer["result"]


def _plain(remote):
    """A value as BiDi sends it, as JSON would give it."""
    value = remote.get("value")
    if remote["type"] == "array":
        return [_plain(each) for each in value]
    if remote["type"] == "object":
        return {key: _plain(each) for key, each in value or ()}
    return 0 if value == "-0" and remote["type"] == "number" else value
