"""The length of the window's frames on Cora, while a real pointer drags at about 100 steps a second.

A frame's work is all that the main loop does to lay out, draw and show it. The interval is from one
frame's start to the next, so it also holds the handling of events and any wait for a processor.
"""

import csv
import math
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from statistics import mean, median, quantiles
from typing import Any

import launch
import synthetic
from common import BUILD, CLI, ROOT, capture, network, print_table

STEPS = 240
MOST_MILLISECONDS = 33
LEAST_RATE = 59

Point = tuple[float, float]
Box = tuple[int, int, int, int]
Path2D = Callable[[float], Point]


def walk(widget: Any) -> Iterator[Any]:
    yield widget
    for child in widget:
        if child is not None:
            yield from walk(child)


def find_boxes() -> dict[str, Box]:
    """Where the sliders and the views are. The window fills the screen, within a thin border."""
    import pyatspi
    from gi.repository import GLib

    # The list of applications is kept up to date by events.
    time.sleep(1)
    while GLib.MainContext.default().iteration(False):
        pass
    boxes = {}
    for widget in walk(pyatspi.Registry.getDesktop(0)):
        if widget.getRoleName() in ("slider", "image"):
            x, y, width, height = widget.queryComponent().getExtents(pyatspi.WINDOW_COORDS)
            boxes[widget.name] = (x + 5, y + 5, width, height)
    return boxes


def describe_undo() -> str:
    import pyatspi

    button = next(
        widget for widget in walk(pyatspi.Registry.getDesktop(0)) if widget.name == "Undo"
    )
    button.clearCache()
    return str(button.description)


def within(box: Box, x: float, y: float) -> Point:
    return box[0] + box[2] * x, box[1] + box[3] * y


def slide(box: Box) -> Path2D:
    return lambda t: within(box, 0.5 + 0.45 * math.sin(2 * math.pi * t), 0.5)


def brush(box: Box) -> Path2D:
    return lambda t: within(box, 0.02 + 0.7 * t, 0.02 + 0.85 * t)


def turn(box: Box) -> Path2D:
    """From the block at three o'clock, once round. The legend is off, so the ring is centred."""
    x, y = within(box, 0.5, 0.5)
    radius = box[3] / 2 - 44
    return lambda t: (
        x + radius * math.cos(2 * math.pi * t),
        y - radius * math.sin(2 * math.pi * t),
    )


def shake(box: Box) -> Path2D:
    """Round a circle from the middle of the view, where the camera has put a node."""
    x, y = within(box, 0.5, 0.5)
    return lambda t: (x + 70 * math.sin(2 * math.pi * t), y + 70 - 70 * math.cos(2 * math.pi * t))


def pursue(files: Sequence[Path], selection: str) -> list[str | Path]:
    """Options that select some nodes, with the camera on the first of them."""
    layout = csv.DictReader(capture(CLI, "layout", *files, "--method", "pursuit").splitlines())
    column, value = selection.split(" = ")
    nodes = csv.DictReader(capture(CLI, "nodes", *files).splitlines())
    places = list(layout)
    first = next(place for place, node in zip(places, nodes) if node[column] == value)
    span = 1.3 * max(
        max(float(p[k]) for p in places) - min(float(p[k]) for p in places) for k in "xy"
    )
    camera = {"x": first["x"], "y": first["y"], "span": span}
    settings = [f"--set=graph-camera.{key}={number}" for key, number in camera.items()]
    return [*files, "--method", "pursuit", "--select", selection, *settings]


def drag(path: Path2D, log: Path, brushing: bool) -> list[str]:
    """The figures of the frames that were drawn meanwhile."""
    moves = [
        ["mousemove", *(str(round(v)) for v in path(i / STEPS)), "sleep", "0.01"]
        for i in range(STEPS + 1)
    ]
    # A scrollbar that lies over its view takes the pointer only after it has moved there.
    capture("xdotool", *moves[2], "sleep", "0.2", *moves[1], "sleep", "0.2")
    capture(
        "xdotool",
        *moves[0],
        "sleep",
        "0.5",
        "mousedown",
        "1",
        *(w for move in moves[1:9] for w in move),
    )
    start = log.stat().st_size
    capture("xdotool", *(word for move in moves[9:] for word in move))
    frames = re.findall(rb"frame (\d+) (\d+) ", log.read_bytes()[start:])
    capture("xdotool", "mouseup", "1", "sleep", "1")
    # A drag that missed its node or block would brush instead, which is quicker.
    if ("Selection" in describe_undo()) != brushing:
        sys.exit(f"The drag did something else: “{describe_undo()}”")
    capture("xdotool", "key", "ctrl+z", "sleep", "1")
    work = [int(length) / 1000 for _, length in frames]
    gaps = [(int(b[0]) - int(a[0])) / 1000 for a, b in zip(frames, frames[1:])]
    figures = [
        median(work),
        quantiles(work, n=20)[-1],
        1000 / mean(gaps),
        quantiles(gaps, n=20)[-1],
    ]
    return [f"{figure:.1f}" for figure in figures]


def run(
    options: Sequence[str | Path], gestures: Mapping[str, tuple[str, Callable[[Box], Path2D]]]
) -> list[list[str]]:
    with tempfile.TemporaryDirectory() as folder:
        project, log = Path(folder, "cora.mvnet"), Path(folder, "log")
        capture(CLI, "export", *options, "--set", "legend=no", "-o", project)
        command: list[str | Path] = ["stdbuf", "-oL", BUILD / "src/app/mvnet", project]
        with log.open("w") as out, subprocess.Popen(command, stdout=out, stderr=out) as app:
            try:
                while launch.FILLED not in log.read_text() and app.poll() is None:
                    time.sleep(0.1)
                boxes = find_boxes()
                return [
                    [name, *drag(path(boxes[widget]), log, path is brush)]
                    for name, (widget, path) in gestures.items()
                ]
            finally:
                app.terminate()


def compare() -> bool:
    manager: list[str | Path] = ["openbox", "--config-file", ROOT / "tests/ui/openbox.xml"]
    with subprocess.Popen(manager, stderr=subprocess.DEVNULL) as openbox:
        try:
            cora = network("cora")
            rows = run(cora, {"force: brushing the network": ("Graph canvas", brush)})
            rows += run(
                [*cora, "--method", "ring"],
                {
                    "ring: dragging a block": ("Graph canvas", turn),
                    "ring: pull of attributes": ("Pull of attributes", slide),
                    "ring: pull of edges": ("Pull of edges", slide),
                    "ring: radius": ("Radius", slide),
                },
            )
            gesture = ("Graph canvas", shake)
            rows += run(pursue(cora, "class = Theory"), {"pursuit: dragging a class": gesture})
            with tempfile.TemporaryDirectory() as folder:
                options = pursue(synthetic.write_network(Path(folder)), "class = c0")
                rows += run(options, {"pursuit: the same, 3,500 nodes and 50,000 edges": gesture})
        finally:
            openbox.terminate()
    header = [
        "gesture",
        "work, median",
        "work, 95th percentile",
        "frames a second",
        "interval, 95th percentile",
    ]
    print_table(
        "Frames of the window in milliseconds, on Cora unless another network is named",
        header,
        rows,
    )
    pursuits = [row for row in rows if row[0].startswith("pursuit")]
    at_sixty = all(float(row[3]) >= LEAST_RATE for row in pursuits)
    return at_sixty and all(float(row[-1]) <= MOST_MILLISECONDS for row in rows)


def measure() -> bool:
    return launch.run_inside(__file__, {"GTK_A11Y": "atspi"})


if __name__ == "__main__":
    sys.exit(0 if (compare() if "--inside" in sys.argv else measure()) else 1)
