"""Drives a headless Chromium through its DevTools pipe, which needs no driver, package or port."""

import base64
import json
import os
import select
import shutil
import subprocess
import time

# Only a hung browser takes this long. Nothing is judged by its speed.
PATIENCE = 120

FLAGS = [
    "--headless",
    "--remote-debugging-pipe",
    "--disable-gpu",
    "--disable-quic",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def find():
    """The browser that CHROMIUM names, or else one on the path; None if there is none."""
    names = [os.environ["CHROMIUM"]] if "CHROMIUM" in os.environ else ["google-chrome", "chromium", "chromium-browser"]
    return next(filter(None, map(shutil.which, names)), None)


class Browser:
    """One tab. It notes every address that the page asks for, and every error that its scripts raise."""

    def __init__(self, program, profile):
        commands, self._commands = os.pipe()
        self._replies, replies = os.pipe()
        # Chromium does not start as root with its sandbox.
        flags = FLAGS + [f"--user-data-dir={profile}"] + (["--no-sandbox"] if os.geteuid() == 0 else [])
        # It reads from descriptor 3 and writes to 4.
        self._process = subprocess.Popen(
            ["bash", "-c", 'exec "$@" 3<&0 4>&1 </dev/null >/dev/null', "bash", program, *flags],
            stdin=commands,
            stdout=replies,
            stderr=subprocess.DEVNULL,
        )
        os.close(commands)
        os.close(replies)
        self._unread, self._count, self._session = b"", 0, None
        self.requests, self.errors = [], []
        target = self._call("Target.createTarget", url="about:blank")["targetId"]
        self._session = self._call("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]
        for domain in ("Network", "Runtime", "Log"):
            self._call(f"{domain}.enable")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        # Chromium ends when its pipe closes.
        os.close(self._commands)
        try:
            self._process.wait(PATIENCE)
        except subprocess.TimeoutExpired:
            self._process.kill()

    def _call(self, method, **params):
        self._count += 1
        message = {"id": self._count, "method": method, "params": params}
        if self._session:
            message["sessionId"] = self._session
        os.write(self._commands, json.dumps(message).encode() + b"\0")
        while (reply := self._receive()).get("id") != self._count:
            self._note(reply.get("method"), reply.get("params"))
        if "error" in reply:
            raise RuntimeError(f"{method}: {reply['error']}")
        return reply["result"]

    def _receive(self):
        while b"\0" not in self._unread:
            ready = select.select([self._replies], [], [], PATIENCE)[0]
            chunk = os.read(self._replies, 1 << 20) if ready else b""
            if not chunk:
                raise RuntimeError("the browser ended, or stopped answering")
            self._unread += chunk
        message, self._unread = self._unread.split(b"\0", 1)
        return json.loads(message)

    def _note(self, event, params):
        if event == "Network.requestWillBeSent":
            self.requests.append(params["request"]["url"][:2000])
        elif event == "Runtime.exceptionThrown":
            self.errors.append(json.dumps(params["exceptionDetails"].get("exception"))[:300])
        elif event == "Log.entryAdded" and params["entry"]["source"] == "security":
            # A request that the page's policy refuses is never sent, and shows only here.
            # Allure draws a plot's element once before it has the address, which asks for nothing.
            if not params["entry"]["text"].startswith("Loading plugin data from ''"):
                self.errors.append(params["entry"]["text"][:300])

    def resize(self, width, height):
        self._call(
            "Emulation.setDeviceMetricsOverride", width=width, height=height, deviceScaleFactor=1, mobile=width < 700
        )

    def open(self, page):
        self._call("Page.navigate", url=page.resolve().as_uri())
        self.wait_for(f"location.href === {json.dumps(page.resolve().as_uri())} && document.readyState === 'complete'")

    def value(self, script):
        result = self._call("Runtime.evaluate", expression=script, returnByValue=True)
        if "exceptionDetails" in result:
            raise RuntimeError(f"{script}: {result['result'].get('description')}")
        return result["result"].get("value")

    def wait_until(self, holds, what):
        deadline = time.monotonic() + PATIENCE
        while not holds():
            if time.monotonic() > deadline:
                raise AssertionError(f"waited in vain for {what} {self.errors}")
            time.sleep(0.1)
            # Events arrive only while a reply is awaited.
            self.value("0")

    def wait_for(self, condition):
        self.wait_until(lambda: self.value(f"Boolean({condition})"), condition)

    def each(self, selector, expression="e.innerText"):
        """The expression's value for every element e that matches, once there is one."""
        query = f"document.querySelectorAll({json.dumps(selector)})"
        self.wait_for(f"{query}.length")
        return self.value(f"[...{query}].map(e => {expression})")

    def click(self, selector):
        query = f"document.querySelector({json.dumps(selector)})"
        self.wait_for(query)
        self.value(f"{query}.click()")

    def picture(self):
        return base64.b64decode(self._call("Page.captureScreenshot")["data"])
