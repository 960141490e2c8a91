"""Drives the system's Firefox over WebDriver BiDi. Playwright can drive only a build of its own."""

import itertools
import json
import re
import shutil
import subprocess
import time
from contextlib import contextmanager

from websockets.sync.client import connect

from tests.browser.driving import PATIENCE

PROGRAM = shutil.which("firefox-esr") or shutil.which("firefox")
_QUIET = {
    "network.proxy.type": 0,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "services.settings.server": "data:,",
    "browser.region.network.url": "",
    "dom.push.connection.enabled": False,
    "media.gmp-manager.updateEnabled": False,
}


class Firefox:
    def __init__(self, socket):
        self.socket, self.ids, self.errors = socket, itertools.count(1), []
        self.send("session.new", capabilities={})
        self.send("session.subscribe", events=["log.entryAdded"])

    def send(self, method, **params):
        self.socket.send(json.dumps({"id": (id := next(self.ids)), "method": method, "params": params}))
        while (message := json.loads(self.socket.recv(PATIENCE / 1000))).get("id") != id:
            if message.get("params", {}).get("type") == "javascript":
                self.errors.append(message["params"]["text"])
        assert message["type"] == "success", message
        return message["result"]

    def open(self, address):
        """In a new tab: Firefox may answer before it has left the old page, which would then pass for the new one."""
        self.context = self.send("browsingContext.create", type="tab")["context"]
        self.send("browsingContext.setViewport", context=self.context, viewport={"width": 1366, "height": 768})
        self.send("browsingContext.navigate", context=self.context, url=address, wait="interactive")

    def run(self, expression):
        result = self.send(
            "script.evaluate", expression=expression, target={"context": self.context}, awaitPromise=True
        )
        assert result["type"] == "success", result
        return result["result"].get("value")

    def wait_for(self, condition):
        deadline = time.monotonic() + 6 * PATIENCE / 1000
        while not self.run(f"!!({condition})"):
            assert time.monotonic() < deadline, (condition, self.errors)
            time.sleep(0.1)

    def press(self, key):
        strokes = [{"type": kind, "value": key} for kind in ("keyDown", "keyUp")]
        self.send(
            "input.performActions", context=self.context, actions=[{"type": "key", "id": "k", "actions": strokes}]
        )


@contextmanager
def firefox(profile):
    profile.mkdir()
    (profile / "user.js").write_text("".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in _QUIET.items()))
    log = profile / "log"
    command = [PROGRAM, "--headless", "--no-remote", "--profile", profile, "--remote-debugging-port", "0"]
    with log.open("w") as output:
        process = subprocess.Popen(command, stdout=output, stderr=output)
    try:
        deadline = time.monotonic() + PATIENCE / 1000
        while not (found := re.search(r"ws://127.0.0.1:\d+(?=\s)", log.read_text())):
            assert process.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.1)
        with connect(f"{found[0]}/session", max_size=None, proxy=None, open_timeout=PATIENCE / 1000) as socket:
            yield Firefox(socket)
    finally:
        process.kill()
        process.wait()
