"""Usage: monkey.py SEED SECONDS FILE…

Random clicks, drags and keys in the real window, for a sanitized build in MVNET_BUILD. Now and then
it opens a copy of another of the files, each a whole network, or closes a window, whatever the
workers are at.
Run it under xvfb-run with a screen of 1440x900, and dbus-run-session. Exits with 1 on a crash, a
sanitizer's report or a GTK critical. MVNET_LEAKS=1 also looks for leaks of ours, which is slow.
"""

import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("MVNET_BUILD", ROOT / "_build-sanitized")) / "src/app/mvnet"
FAULT = re.compile(r"CRITICAL|(Address|Thread)Sanitizer(?!: \d+ byte)|runtime error")
# The toolkit and its drivers keep much until the end. A leak is ours if our code allocated it,
# directly or through GLib.
OURS = re.compile(
    r"Direct leak.*\n(?: +#\d.*lib(?:asan|glib|gobject|sanitizer).*\n)+ +#\d.*/src/.*"
)

Process = subprocess.Popen[bytes]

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
KEYS += " n N l L Next Next Prior F6 alt+2 alt+4 ctrl+l ctrl+shift+e Menu"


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
        if chance.random() < 0.5:
            xdo("key", "--delay", 5, *["Down"] * chance.randrange(11), "Return")
        else:
            xdo("mousemove", 90, 120, "mousemove", 95, chance.randint(125, 560), "click", 1)
    elif kind < 0.08:
        # Long enough for a tooltip.
        xdo("mousemove", *b, "mousemove", *a, "sleep", 0.8)
    elif kind < 0.11:
        # A key for a control that the wheel is taking off the screen.
        key = ["key", chance.choice(["space", "Menu", "ctrl+l", "a", "Return"])]
        wheel = ["click", "--repeat", "20", "--delay", "2", chance.choice("45")]
        xdo("mousemove", 8, 400, *chance.choice([key + wheel, wheel + key]))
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


def get_title() -> str:
    return xdo("getactivewindow", "getwindowname")


def in_main_window() -> bool:
    return "WIDTH=1440" in xdo("getactivewindow", "getwindowgeometry", "--shell")


def await_state(reached: Callable[[], bool], seconds: float = 8) -> bool:
    end = time.monotonic() + seconds
    while not (found := reached()) and time.monotonic() < end:
        time.sleep(0.1)
    return found


def give_up_changes() -> None:
    if await_state(lambda: not in_main_window(), 3):
        xdo("sleep", 0.5, "key", "alt+d", "sleep", 0.5)


def open_file(path: Path, meddle: bool = False) -> bool:
    xdo("key", "Escape", "ctrl+o")
    if not await_state(lambda: get_title().startswith("Open")):
        return False
    xdo("sleep", 0.5, "key", "ctrl+l", "ctrl+a", "type", "--delay", 5, path)
    await_state(lambda: not xdo("key", "Return", "sleep", 0.5) and "Open" not in get_title())
    if meddle:
        # A menu is then open when the file arrives.
        xdo("key", "ctrl+l")
    give_up_changes()
    return await_state(lambda: path.name in get_title())


def close_second_window(path: Path) -> bool:
    """With its file just opened, and so with its workers busy."""
    xdo("key", "Escape", "ctrl+n")
    if not await_state(lambda: get_title() == "MvNet") or not open_file(path):
        return False
    xdo("key", "ctrl+w")
    give_up_changes()
    return True


def play(app: Process, chance: random.Random, seconds: float, files: list[Path]) -> Counter[str]:
    done: Counter[str] = Counter()
    end = time.monotonic() + seconds
    while app.poll() is None and time.monotonic() < end:
        kind = chance.random()
        if not in_main_window():
            # Dialogs are shut, so that nothing is written; some with a tooltip beside them.
            if kind < 0.3:
                xdo("mousemove", chance.randrange(1440), chance.randrange(900), "sleep", 0.8)
            xdo("key", "Escape", "sleep", 0.3)
        elif kind < 0.02:
            done["files opened"] += open_file(chance.choice(files), kind < 0.01)
        elif kind < 0.03:
            done["windows closed"] += close_second_window(chance.choice(files))
        else:
            act(chance)
            done["actions"] += 1
        time.sleep(chance.choice([0, 0.05, 0.2]))
    return done


def quit_program(app: Process) -> bool:
    for _ in range(20):
        if app.poll() is None:
            xdo("key", "Escape", "Escape", "sleep", 0.5, "key", "ctrl+q")
            give_up_changes()
            await_state(lambda: app.poll() is not None, 5)
    return app.poll() is not None


def make_environment(home: str) -> dict[str, str]:
    leaks = "fast_unwind_on_malloc=0:malloc_context_size=8"
    return {
        **os.environ,
        **{f"XDG_{name}_HOME": home for name in ("CONFIG", "STATE", "CACHE", "DATA")},
        "ASAN_OPTIONS": "handle_sigtrap=1:handle_abort=1:"
        + (leaks if os.environ.get("MVNET_LEAKS") else "detect_leaks=0"),
        "UBSAN_OPTIONS": "print_stacktrace=1",
        "G_DEBUG": "fatal-criticals",
        "G_SLICE": "always-malloc",
        "GIO_USE_VFS": "local",
        "GSETTINGS_BACKEND": "memory",
        "GTK_A11Y": "none",
    }


def main() -> int:
    seed, seconds, *names = sys.argv[1:]
    manager = ["openbox", "--config-file", str(ROOT / "tests/ui/openbox.xml")]
    plain = {key: os.environ[key] for key in os.environ.keys() - {"G_SLICE", "LD_LIBRARY_PATH"}}
    with tempfile.TemporaryDirectory() as home, subprocess.Popen(manager, env=plain) as openbox:
        log = Path(home, "log")
        files = [Path(shutil.copy(name, home)) for name in names]
        time.sleep(1)
        with log.open("w") as out:
            command = [PROGRAM.resolve(), files[0]]
            app = subprocess.Popen(
                command, env=make_environment(home), cwd=home, stdout=out, stderr=out
            )
        await_state(lambda: files[0].name in get_title(), 60)
        done = play(app, random.Random(int(seed)), float(seconds), files)
        ended = app.poll() is None and done["actions"] > 0 and quit_program(app)
        app.kill()
        openbox.terminate()
        text = log.read_text(errors="replace")
    leaks = [found[0] for found in OURS.finditer(text)]
    failed = not ended or app.wait() < 0 or FAULT.search(text) is not None
    print(
        dict(done), f"Ended early or not at all: {not ended}\n{text}" if failed else "and no fault"
    )
    for warning in sorted(set(re.findall(r"WARNING \*\*: \S+ (.*)", text))):
        print("Warning:", warning)
    print(f"{len(leaks)} of {text.count('Direct leak')} direct leaks are ours", *leaks, sep="\n\n")
    return int(failed or bool(leaks))


if __name__ == "__main__":
    sys.exit(main())
