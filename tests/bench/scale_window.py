"""The real window on 100,000 nodes and on Cora: frames under a real pointer, stalls and memory.

A frame's latency runs from the X server's stamp on the newest input event until it is painted.
"""

import math
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from statistics import median, quantiles

import launch
import synthetic
from common import BUILD, ROOT, capture, network, print_table

STEPS = 240
MOST_STALL = 100
MOST_MEGABYTES = 400
MVNET: list[str | Path] = ["stdbuf", "-oL", BUILD / "src/app/mvnet"]


class Window:
    def __init__(self, process: "subprocess.Popen[bytes]", log: Path) -> None:
        self.process, self.log, self.read = process, log, 0
        self.start = time.monotonic()

    def wait(self, ready: Callable[[], bool]) -> float:
        """The seconds since the start."""
        while not ready():
            if self.process.poll() is not None or time.monotonic() > self.start + 1200:
                sys.exit(f"The window gave up:\n{self.log.read_text()[-2000:]}")
            time.sleep(0.02)
        return time.monotonic() - self.start

    def wait_for(self, mark: str) -> float:
        return self.wait(lambda: mark in self.log.read_text())

    def take_news(self) -> str:
        text = self.log.read_text()
        news, self.read = text[self.read :], len(text)
        return news

    def take_stall(self) -> float:
        """The longest since the last call, in milliseconds; below 30 it is not logged."""
        return max(map(int, re.findall(r"stall (\d+)", self.take_news())), default=0) / 1000

    def count_ticks(self) -> int:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rsplit(")", 1)[1].split()
        return int(fields[11]) + int(fields[12])

    def rest(self) -> None:
        """Until the drafts are written too."""
        ticks = -2
        while self.count_ticks() > ticks + 1:
            ticks = self.count_ticks()
            time.sleep(2.5)

    def get_peak(self) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6

    def write_file(self, key: str, path: Path) -> tuple[float, float]:
        """Through the chooser. The seconds and the longest stall once that has been answered."""
        capture("xdotool", "key", key, "sleep", "2", "key", "ctrl+a", "type", path)
        time.sleep(1)
        self.take_news()
        start = time.monotonic() - self.start
        capture("xdotool", "key", "Return")
        seconds = self.wait(path.exists) - start
        time.sleep(1)
        return seconds, self.take_stall()


@contextmanager
def open_window(command: Sequence[str | Path]) -> Iterator[Window]:
    with tempfile.TemporaryDirectory() as folder:
        log = Path(folder, "log")
        env = {**os.environ, "XDG_STATE_HOME": folder, "GSK_RENDERER": "cairo"}
        with log.open("w") as out, subprocess.Popen(
            command, stdout=out, stderr=out, env=env
        ) as app:
            try:
                yield Window(app, log)
            finally:
                app.terminate()


def move(path: Callable[[float], tuple[float, float]]) -> list[str]:
    places = (path(i / STEPS) for i in range(1, STEPS + 1))
    return [w for x, y in places for w in ("mousemove", f"{x:.0f}", f"{y:.0f}", "sleep", "0.01")]


def circle(t: float) -> tuple[float, float]:
    return 560 + 120 * math.cos(2 * math.pi * t), 330 + 120 * math.sin(2 * math.pi * t)


def drag(button: int, path: Callable[[float], tuple[float, float]]) -> list[str]:
    start = ["mousemove", *(f"{v:.0f}" for v in path(0)), "sleep", "0.3", "mousedown", str(button)]
    return [*start, *move(path), "mouseup", str(button)]


def turn_wheel(button: int) -> list[str]:
    return ["click", "--repeat", "10", "--delay", "30", str(button)]


# The places are those of the views in a window of 1440 by 900.
GESTURES = {
    "hovering": move(circle),
    "panning": drag(2, circle),
    "zooming": ["mousemove", "560", "330", *(turn_wheel(4) + turn_wheel(5)) * 4],
    "brushing the network": drag(1, lambda t: (250 + 520 * t, 92 + 500 * t)),
    "brushing the scatterplot": drag(1, lambda t: (1050 + 370 * t, 90 + 230 * t)),
}


def time_frames(window: Window, words: Sequence[str]) -> list[float]:
    """The median and the 95th percentile of the work, and then of the latency."""
    window.take_news()
    capture("xdotool", *words)
    frames = re.findall(r"frame \d+ (\d+) (\d+)", window.take_news())
    columns = [[int(frame[i]) / 1000 for frame in frames] for i in range(2)]
    return [figure for c in columns for figure in (median(c), quantiles(c, n=20)[-1])]


def time_gestures(window: Window, name: str, goal: float) -> tuple[list[list[str]], bool]:
    rows, met = [], True
    for gesture, words in GESTURES.items():
        figures = time_frames(window, words)
        rows.append([f"{name}: {gesture}", *(f"{figure:.1f}" for figure in figures)])
        met &= figures[3] <= goal
        time.sleep(1)
    return rows, met


def compare() -> bool:
    with open_window([sys.executable, Path(__file__).with_name("empty_window.py")]) as window:
        window.wait_for(launch.FILLED)
        time.sleep(1)
        rows = [["an empty window", *(f"{f:.1f}" for f in time_frames(window, move(circle)))]]
    with open_window([*MVNET, *network("cora")]) as window:
        window.wait_for(launch.FILLED)
        window.rest()
        small, small_met = time_gestures(window, "Cora", 16)
    files = synthetic.get_large_network(BUILD)
    with open_window([*MVNET, *files]) as window, tempfile.TemporaryDirectory() as folder:
        first = window.wait_for("first picture")
        stalls = {"reading and showing": window.take_stall()}
        filled = window.wait_for(launch.FILLED)
        stalls["laying out and clustering"] = window.take_stall()
        window.rest()
        before = window.count_ticks()
        time.sleep(5)
        idle = window.count_ticks() - before
        large, large_met = time_gestures(window, "100,000 nodes", 33)
        stalls["saving"] = window.write_file("ctrl+shift+s", Path(folder, "saved.mvnet"))[1]
        stalls["exporting"] = window.write_file("ctrl+e", Path(folder, "picture.png"))[1]
        peak = window.get_peak()
    header = ["gesture", "work, median", "95th percentile", "latency, median", "95th percentile"]
    print_table("Frames, in milliseconds", header, rows + small + large)
    facts = [[f"longest stall while {name}, ms", f"{ms:.0f}"] for name, ms in stalls.items()]
    facts += [["first picture, s", f"{first:.1f}"], ["all views settled, s", f"{filled:.1f}"]]
    facts += [["processor time in 5 idle seconds, ms", str(10 * idle)], ["peak MB", f"{peak:.0f}"]]
    print_table("The window on 100,000 nodes", ["", "measured"], facts)
    calm = max(stalls.values()) <= MOST_STALL and idle <= 1
    return small_met and large_met and calm and peak < MOST_MEGABYTES


def run_managed(work: Callable[[], bool]) -> bool:
    manager: list[str | Path] = ["openbox", "--config-file", ROOT / "tests/ui/openbox.xml"]
    with subprocess.Popen(manager, stderr=subprocess.DEVNULL) as openbox:
        try:
            time.sleep(1)
            return work()
        finally:
            openbox.terminate()


def measure() -> bool:
    return launch.run_inside(__file__, {"GTK_A11Y": "none"})


if __name__ == "__main__":
    sys.exit(0 if (run_managed(compare) if "--inside" in sys.argv else measure()) else 1)
