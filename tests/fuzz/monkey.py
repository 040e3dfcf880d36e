"""Usage: monkey.py SEED SECONDS FILE…

Random clicks, drags and keys in the real window, for a sanitized build in MVNET_BUILD. Run it under
xvfb-run with a screen of 1440x900, and dbus-run-session. Exits with 1 on a crash or a GTK critical.
"""

import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("MVNET_BUILD", ROOT / "_build-sanitized")) / "src/app/mvnet"
FAULT = re.compile(r"CRITICAL|Sanitizer|runtime error")

# The left, top, right and bottom of the sidebar, the network, its header, the tabs, their header and
# the views on the right; and how often each is aimed at.
AREAS = [
    (10, 110, 230, 860),
    (250, 90, 985, 605),
    (700, 58, 930, 76),
    (250, 650, 985, 860),
    (250, 618, 930, 636),
    (1000, 90, 1430, 860),
]
SHARES = [8, 6, 1, 3, 2, 2]
KEYS = "Return space Escape Tab Left Right Up Down Delete a t s o p plus minus alt+Left shift+Up"
KEYS += " ctrl+z ctrl+z ctrl+z ctrl+shift+z ctrl+a ctrl+i Down Return"


def xdo(*words: object) -> str:
    command = ["xdotool", *map(str, words)]
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip()


def act(chance: random.Random) -> None:
    left, top, right, bottom = chance.choices(AREAS, SHARES)[0]
    a, b = ((chance.randint(left, right), chance.randint(top, bottom)) for _ in range(2))
    kind = chance.random()
    if kind < 0.05:
        # Another layout, from the top of the sidebar.
        xdo("key", "Escape", "mousemove", 8, 400, "click", "--repeat", 25, "--delay", 2, 4)
        xdo("mousemove", 95, 97, "click", 1, "sleep", 0.4, "key", "Home")
        xdo("key", "--delay", 5, *["Down"] * chance.randrange(11), "Return")
    elif kind < 0.5:
        xdo("mousemove", *a, "click", chance.choices([1, 3], [9, 1])[0])
    elif kind < 0.7:
        middle = [(p + q) // 2 for p, q in zip(a, b)]
        button = chance.choice([1, 1, 1, 2, 3])
        xdo("mousemove", *a, "mousedown", button, "mousemove", *middle, "sleep", 0.05)
        if chance.random() < 0.15:
            xdo("key", "ctrl+z")
        xdo("mousemove", *b, "sleep", 0.05, "mouseup", button)
    elif kind < 0.78:
        xdo("mousemove", *a, "click", "--repeat", 3, "--delay", 5, chance.choice([4, 5]))
    else:
        xdo("key", chance.choice(KEYS.split()))


def leave_dialog(main: str) -> bool:
    """File choosers are shut at once, so that nothing is written."""
    if xdo("getactivewindow") == main:
        return False
    xdo("key", "Escape", "sleep", 0.3)
    return True


def main() -> int:
    seed, seconds, *files = sys.argv[1:]
    chance = random.Random(int(seed))
    manager = ["openbox", "--config-file", str(ROOT / "tests/ui/openbox.xml")]
    with tempfile.TemporaryDirectory() as home, subprocess.Popen(manager) as openbox:
        folders = {f"XDG_{name}_HOME": home for name in ("CONFIG", "STATE", "CACHE", "DATA")}
        env = {**os.environ, **folders, "ASAN_OPTIONS": "detect_leaks=0", "GTK_A11Y": "none"}
        env |= {"UBSAN_OPTIONS": "print_stacktrace=1", "G_DEBUG": "fatal-criticals"}
        env["ASAN_OPTIONS"] += ":handle_sigtrap=1:handle_abort=1"
        log = Path(home, "log")
        time.sleep(1)
        command = [PROGRAM.resolve(), *(Path(file).resolve() for file in files)]
        with log.open("w") as out:
            app = subprocess.Popen(command, env=env, cwd=home, stdout=out, stderr=out)
        time.sleep(6)
        window, end, count = xdo("getactivewindow"), time.monotonic() + float(seconds), 0
        while app.poll() is None and time.monotonic() < end:
            if not leave_dialog(window):
                act(chance)
                count += 1
            time.sleep(chance.choice([0, 0.05, 0.2]))
        failed = app.poll() is not None or FAULT.search(log.read_text()) is not None
        print(f"{count} actions", log.read_text() if failed else "and no fault")
        app.kill()
        openbox.terminate()
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
