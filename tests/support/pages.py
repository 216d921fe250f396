"""Read a rendered report as its readers' programs do."""

import base64
import html
import json
import os
import re
import shutil
import subprocess
import zipfile
from contextlib import contextmanager
from xml.etree import ElementTree

import pytest

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")
needs_poppler = pytest.mark.skipif(not shutil.which("pdftotext"), reason="pdftotext is not on PATH")
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"

# The policy refuses any request before it leaves, and the script notes the attempt.
_WATCH = """<meta http-equiv="Content-Security-Policy" content="default-src data: 'unsafe-inline'">
<script>
const faults = [];
addEventListener("error", (event) => faults.push(event.message || "not loaded"), true);
addEventListener("securitypolicyviolation", (event) => faults.push(event.blockedURI));
console.error = (message) => faults.push(String(message));
addEventListener("load", () => parent.postMessage(JSON.stringify({
  faults,
  width: document.documentElement.scrollWidth,
  images: [...document.images].map((image) => image.naturalWidth),
  lost: [...document.querySelectorAll('a[href^="#"]')].map((link) => link.hash.slice(1))
    .filter((id) => id && !document.getElementById(decodeURIComponent(id))),
}), "*"));
</script>"""
_PHONE = """<script>onmessage = (event) => { document.body.textContent = event.data; };</script>
<iframe src="watched.html" width="390" height="800"></iframe>"""


def on_a_phone(page, folder):
    """What Chromium finds at a width of 390 px, which only a frame can give it."""
    watched = page.read_text(encoding="utf-8").replace("<head>", "<head>" + _WATCH, 1)
    (folder / "watched.html").write_text(watched, encoding="utf-8")
    (folder / "phone.html").write_text(_PHONE)
    command = [
        *(
            CHROMIUM,
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            f"--user-data-dir={folder}/user",
        ),
        *("--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND"),
        *("--disable-features=IsolateSandboxedIframes", "--virtual-time-budget=10000"),
        *("--dump-dom", (folder / "phone.html").as_uri()),
    ]
    shown = subprocess.run(command, capture_output=True, text=True, check=True, timeout=300).stdout
    return json.loads(html.unescape(re.search(r"<body>(\{.*\})", shown)[1]))


@contextmanager
def browser(page, folder, width=390):
    """A function that sends Chromium a DevTools command, with the page open at a phone's width."""
    (ours, theirs), (given, giving) = os.pipe(), os.pipe()
    flags = f"--headless --no-sandbox --disable-gpu --remote-debugging-pipe 3<&{given} 4>&{theirs}"
    offline = "--disable-background-networking '--host-resolver-rules=MAP * ~NOTFOUND'"
    command = [
        "bash",
        "-c",
        f'exec "$0" "$1" {offline} {flags}',
        CHROMIUM,
        f"--user-data-dir={folder}",
    ]
    process = subprocess.Popen(command, pass_fds=(given, theirs), stderr=subprocess.DEVNULL)
    os.close(given), os.close(theirs)
    session, unread = {}, b""

    def wait(wanted):
        nonlocal unread
        while True:
            while b"\0" not in unread:
                more = os.read(ours, 1 << 20)
                assert more, "Chromium stopped"
                unread += more
            text, unread = unread.split(b"\0", 1)
            if wanted(message := json.loads(text)):
                return message

    def send(method, **params):
        message = {"id": 1, "method": method, "params": params} | session
        os.write(giving, json.dumps(message).encode() + b"\0")
        if method == "Page.navigate":
            return wait(lambda message: message.get("method") == "Page.loadEventFired")
        return wait(lambda message: "id" in message)["result"]

    try:
        target = send("Target.createTarget", url="about:blank")
        session |= send("Target.attachToTarget", flatten=True, **target)
        screen = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        send("Emulation.setDeviceMetricsOverride", **screen)
        send("Page.enable")
        send("Page.navigate", url=page.resolve().as_uri())
        yield send
    finally:
        process.kill(), process.wait(), os.close(ours), os.close(giving)


def press(send, key, code):
    for kind in ("rawKeyDown", "keyUp"):
        send("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code)


def evaluated(send, expression):
    return send("Runtime.evaluate", expression=expression, returnByValue=True)["result"].get(
        "value"
    )


def squeezed(text):
    return " ".join(text.replace("\N{ZERO WIDTH SPACE}", "").split())


def page_text(page):
    markup = page.read_text(encoding="utf-8")
    markup = re.sub(r"<(style|script).*?</\1>", "", markup, flags=re.S)
    return squeezed(html.unescape(re.sub(r"<[^>]+>", "", markup)))


def downloads(page):
    pattern = r'download="([^"]+)" href="data:text/csv;base64,([^"]*)"'
    found = re.findall(pattern, page.read_text(encoding="utf-8"))
    return {name: base64.b64decode(content).decode("utf-8-sig") for name, content in found}


def word_body(document):
    return ElementTree.fromstring(zipfile.ZipFile(document).read("word/document.xml"))


def word_text(element):
    lines = ("".join(t.text or "" for t in p.iter(f"{W}t")) for p in element.iter(f"{W}p"))
    return squeezed(" ".join(lines))


def pdf_text(document, *options):
    command = ["pdftotext", *(options or ["-raw"]), document, "-"]
    return squeezed(subprocess.run(command, capture_output=True, text=True, check=True).stdout)
