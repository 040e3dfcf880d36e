"""Runs the real program and works it with real pointer and key events.

Widgets are found by their accessible names, and pictures are read from the screen. Every wait is
for a condition, so a slow machine makes a test slower but not wrong.
"""

import contextlib
import os
import re
import subprocess
import time
from pathlib import Path

import pyatspi
from gi.repository import GLib
from PIL import ImageChops, ImageGrab

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MVNET_BUILD", ROOT / "_build")).resolve()
DATA = Path(os.environ.get("MVNET_TEST_DATA", ROOT.parent / "shared")).resolve()
PATIENCE = int(os.environ.get("MVNET_TEST_PATIENCE", 60))

GRAPH = "Graph canvas"
SCATTER = "MDS scatterplot"
BARS = "Attribute bar chart"
TABLE = "Significance table"
CLUSTERS = "k-means clusters"
PROFILES = "Parallel coordinates"
VIEWS = (GRAPH, SCATTER, BARS, TABLE, CLUSTERS)
STATUS = r"\d+ (of \d+ )?nodes? · .*"
SENTENCE = r"(Select some|The \d+ selected|Nothing sets|Other than|All nodes are) .*"

# The height of a row in the lists, in the font that the tests set.
ROW = 22


def xdo(*words):
    done = subprocess.run(["xdotool", *map(str, words)], check=True, capture_output=True, text=True)
    return done.stdout


def geometry():
    lines = xdo("getactivewindow", "getwindowgeometry", "--shell").split()
    return {key: int(value) for key, value in (line.split("=") for line in lines)}


def cli(*words):
    command = [BUILD / "src/cli/mvnet-cli", *map(str, words)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def same(a, b):
    return a.size == b.size and ImageChops.difference(a, b).getbbox() is None


def walk(node):
    yield node
    for i in range(node.get_child_count()):
        if (child := node.get_child_at_index(i)) is not None:
            yield from walk(child)


def environment(home):
    settings = home / "config/gtk-4.0/settings.ini"
    settings.parent.mkdir(parents=True, exist_ok=True)
    settings.write_text(
        "[Settings]\ngtk-font-name=Cantarell 11\ngtk-enable-animations=false\n"
        "gtk-cursor-blink=false\ngtk-xft-dpi=98304\ngtk-overlay-scrolling=false\n"
    )
    folders = {
        f"XDG_{name.upper()}_HOME": str(home / name)
        for name in ("config", "state", "cache", "data")
    }
    return {
        **os.environ,
        **folders,
        "LC_ALL": "C.UTF-8",
        "GDK_BACKEND": "x11",
        "GIO_USE_VFS": "local",
        "GSETTINGS_BACKEND": "memory",
        "GTK_A11Y": "atspi",
        "GTK_IM_MODULE": "simple",
    }


class App:
    def __init__(self, home, files, program="src/app/mvnet"):
        self.log = home / f"log-{time.monotonic_ns()}"
        self.park()
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                [BUILD / program, *map(str, files)],
                env=environment(home),
                cwd=home,
                stdout=log,
                stderr=log,
            )
        self.names = {}
        self.killed = False

    def start(self):
        self.root = self.wait(lambda: self.find_program(self.process), "the window")
        self.window = self.wait(self.find_window, "the window to have the focus")
        frame = self.wait(lambda: self._extents(self.root[0]), "the window's size")
        self.border = (geometry()["WIDTH"] - frame[2]) // 2
        self._follow_focus()

    def _follow_focus(self):
        """The toolkit gives places within a window; take them to be in the active one."""
        shape = geometry()
        self.origin = (shape["X"] + self.border, shape["Y"] + self.border)

    @staticmethod
    def find_program(process):
        for app in pyatspi.Registry.getDesktop(0):
            if app is not None and app.get_process_id() == process.pid and app.childCount:
                return app
        return None

    def find_window(self):
        window = xdo("getactivewindow").strip()
        return window if int(xdo("getwindowpid", window)) == self.process.pid else None

    def wait(self, condition, what):
        """Returns the condition's first true value."""
        end = time.monotonic() + PATIENCE
        while time.monotonic() < end:
            while GLib.MainContext.default().iteration(False):
                pass
            try:
                if value := condition():
                    return value
            except (GLib.Error, subprocess.CalledProcessError, LookupError, NotImplementedError):
                pass  # A widget or a window went away while it was asked.
            assert self.process.poll() is None, f"It ended before {what}:\n{self.log.read_text()}"
            time.sleep(0.03)
        raise AssertionError(f"Waited in vain for {what}:\n{self.log.read_text()}")

    @staticmethod
    def _extents(widget):
        try:
            box = tuple(widget.queryComponent().getExtents(pyatspi.WINDOW_COORDS))
        except NotImplementedError:
            return None
        return box if box[2] > 0 and box[3] > 0 else None

    def look_for(self, name, role=None):
        """The first widget on show whose name matches this pattern, or None."""

        def suits(widget):
            named = re.fullmatch(name, widget.name, re.S)
            return named and role in (None, widget.getRoleName()) and self._extents(widget)

        # Asking every widget is slow, so those that had such a name are asked first.
        for widget in [w for w, seen in self.names.items() if re.fullmatch(name, seen, re.S)]:
            with contextlib.suppress(GLib.Error):
                if suits(widget):
                    return widget
        self.names = {widget: widget.name for widget in walk(self.root)}
        matches = (w for w, seen in self.names.items() if re.fullmatch(name, seen, re.S))
        return next(filter(suits, matches), None)

    def find(self, name, role=None):
        return self.wait(lambda: self.look_for(name, role), f"“{name}”")

    def _close_import_toast(self):
        """It would cover the lists for some seconds. A toast that also makes an offer stays."""
        for button in [w for w, seen in self.names.items() if seen.startswith("Change…")]:
            del self.names[button]
            with contextlib.suppress(GLib.Error, TypeError):
                others = [w for w in button.parent if w.getRoleName() == "push button"]
                if len(others) == 2:
                    self.activate(others[1])
                    time.sleep(0.2)

    def box(self, name, role=None):
        widget = self.find(name, role)
        self._close_import_toast()
        x, y, width, height = self._extents(widget)
        return x + self.origin[0], y + self.origin[1], width, height

    def point(self, name, x=0.5, y=0.5, role=None):
        """Floats are fractions of the widget, and whole numbers are pixels within it."""
        left, top, width, height = self.box(name, role)
        return (
            left + (round(x * width) if isinstance(x, float) else x),
            top + (round(y * height) if isinstance(y, float) else y),
        )

    def row(self, name, row, x=0.6):
        return self.point(name, x, (row + 1) * ROW + ROW // 2)

    def text(self, name):
        widget = self.find(name)
        widget.clearCache()
        return widget.name

    def description(self, name):
        widget = self.find(name)
        widget.clearCache()
        return widget.description

    def is_sensitive(self, name):
        widget = self.find(name)
        widget.clearCache()
        return widget.getState().contains(pyatspi.STATE_SENSITIVE)

    def selected(self):
        found = re.search(r"(\d+) selected", self.text(STATUS))
        return int(found[1]) if found else 0

    def expect_selected(self, count):
        self.wait(lambda: self.selected() == count, f"{count} selected nodes")

    def expect_status(self, text):
        self.wait(lambda: text in self.text(STATUS), f"the status “{text}”")

    def expect_title(self, text):
        self.wait(
            lambda: xdo("getactivewindow", "getwindowname").strip() == text, f"the title “{text}”"
        )
        self._follow_focus()

    def expect_dialog(self, heading):
        """Waits until it has the keyboard."""
        self.find(heading, "label")
        self.wait(lambda: self.find_window() not in (None, self.window), f"the dialog “{heading}”")
        self._follow_focus()

    def answer(self, heading, response):
        """Presses a button of the dialog that has this heading."""
        dialog = self.find(heading, "label")
        while dialog.parent != self.root:
            dialog = dialog.parent
        buttons = (widget for widget in walk(dialog) if widget.getRoleName() == "push button")
        button = next(b for b in buttons if b.name.endswith(response))
        self.wait(lambda: self.count_windows() > 1, f"the dialog “{heading}”")
        self.activate(button)
        # GTK 4.8 crashes when it is asked for a window that is closing.
        self.wait(lambda: self.count_windows() == 1, f"the dialog “{heading}” to close")
        self.window = self.wait(self.find_window, "the window to have the focus")

    def count_windows(self):
        return len(xdo("search", "--onlyvisible", "--pid", self.process.pid).split())

    def picture(self, name, screen=None, role=None):
        x, y, width, height = self.box(name, role)
        # Without the rim, where the focus is drawn.
        inside = (x + 3, y + 3, x + width - 3, y + height - 3)
        return (screen or ImageGrab.grab(xdisplay="")).crop(inside).convert("RGB")

    def pictures(self, names=VIEWS):
        """The views once no worker runs and the screen has come to rest."""
        steady = []

        def at_rest():
            status = self.find(STATUS)
            status.clearCache()
            busy = status.getState().contains(pyatspi.STATE_BUSY)
            screen = ImageGrab.grab(xdisplay="")
            now = {name: self.picture(name, screen) for name in names}
            if busy or (steady and not all(same(steady[0][1][name], now[name]) for name in names)):
                steady.clear()
            steady.append((time.monotonic(), now))
            return len(steady) >= 5 and steady[-1][0] - steady[0][0] > 0.5 and now

        return self.wait(at_rest, "the views to come to rest")

    def expect_pictures(self, pictures):
        for name, picture in pictures.items():
            self.wait(lambda: same(self.picture(name), picture), f"“{name}” to look as before")

    def expect_changes(self, pictures, tests):
        """`tests` has a test of changes.py for each view that is to change from its picture."""
        for name, test in tests.items():
            before = pictures[name]
            assert not test(before, before), f"“{name}” would pass without a change"
            self.wait(lambda: test(before, self.picture(name)), f"“{name}” to change as expected")

    @staticmethod
    def park():
        """Rests the pointer where it hovers over nothing."""
        xdo("mousemove", 500, 25)

    @staticmethod
    def click(point, button=1):
        """In two movements: after a menu has closed, GTK loses a click that follows only one."""
        near = (point[0] + 1, point[1])
        xdo("mousemove", *near, "sleep", 0.02, "mousemove", *point, "sleep", 0.05, "click", button)

    def reveal(self, name, role=None):
        """Scrolls the sidebar, at its margin, until a control of it is in sight."""

        def in_sight():
            _, top, _, height = self.box(name, role)
            upper, lower = self.box(GRAPH)[1] - 35, self.box(STATUS)[1] - 5
            if top < upper or top + height > lower:
                self.click((self.origin[0] + 4, 400), 4 if top < upper else 5)
                time.sleep(0.1)
                return False
            return self.pictures([name])

        self.wait(in_sight, f"“{name}” to come into sight")

    def press(self, name, role="push button"):
        self.click(self.point(name, role=role))

    @staticmethod
    def activate(widget):
        """Presses a button wherever it is, as a screen reader would."""
        widget.queryAction().doAction(0)

    @staticmethod
    def hold(*points, button=1):
        xdo("mousemove", *points[0], "sleep", 0.05, "mousedown", button)
        for (x0, y0), (x1, y1) in zip(points, points[1:]):
            for step in range(1, 5):
                xdo(
                    "mousemove",
                    x0 + (x1 - x0) * step // 4,
                    y0 + (y1 - y0) * step // 4,
                    "sleep",
                    0.02,
                )

    @staticmethod
    def release(button=1):
        xdo("mouseup", button)

    def drag(self, *points, button=1):
        self.hold(*points, button=button)
        self.release(button)

    @staticmethod
    def key(*keys):
        xdo("key", "--delay", 40, *keys)

    @staticmethod
    def type(text):
        """xdotool would type a line feed for a new line, which is not the Return key."""
        xdo("type", "--delay", 8, "--", text.replace("\n", "\r"))

    def search(self, text):
        self.key("ctrl+f")
        self.find("Search nodes")
        self.type(text)
        self.key("Return")

    def choose_file(self, title, path):
        """Answers a file chooser."""
        self.wait(lambda: xdo("getactivewindow", "getwindowname").startswith(title), f"“{title}”")
        self.key("ctrl+l", "ctrl+a")
        self.type(str(path))
        search = ["xdotool", "search", "--onlyvisible", "--name", f"^{title}"]

        def accepted():
            # The chooser ignores the key until it has looked at the folder.
            self.key("Return")
            for _ in range(40):
                if subprocess.run(search, capture_output=True).returncode != 0:
                    return True
                time.sleep(0.05)
            return False

        self.wait(accepted, "the chooser to close")

    def save_as(self, path):
        self.key("ctrl+shift+s")
        self.choose_file("Save Project", path)
        self.expect_title(path.name)

    def quit(self):
        self.key("ctrl+q")
        assert self.process.wait(PATIENCE) == 0

    def kill(self):
        self.process.kill()
        self.process.wait(PATIENCE)
        self.killed = True

    def stop(self):
        xdo("mouseup", 1, "keyup", "ctrl")
        crashed = self.process.poll() not in (None, 0) and not self.killed
        self.process.terminate()
        self.process.wait(PATIENCE)
        text = self.log.read_text()
        assert not crashed and not re.search("CRITICAL|Sanitizer|runtime error", text), text
