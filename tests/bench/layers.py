"""Planes and shells on the Facebook pages: their time beside the force layout's, and orbiting."""

import math
import subprocess
import sys
from statistics import median

import launch
import window
from common import ROOT, network, print_table, probe

METHODS = ["planes", "shells"]
MOST_RATIO = 2
RUNS = 3


def time_layouts() -> bool:
    files = network("facebook")
    runs: dict[str, list[float]] = {method: [] for method in ["force", *METHODS, "landscape"]}
    for _ in range(RUNS):
        for method, times in runs.items():
            times += probe(f"layout={method}", files)["layout"]
    seconds = {method: median(times) for method, times in runs.items()}
    print_table(
        "Layers on facebook",
        ["layout", "seconds", "times that of `force`"],
        [
            [f"`{name}`", f"{time:.2f}", f"{time / seconds['force']:.2f}"]
            for name, time in seconds.items()
        ],
    )
    return all(seconds[method] <= MOST_RATIO * seconds["force"] for method in METHODS)


def orbit(box: window.Box) -> window.Path2D:
    return lambda t: window.within(box, 0.05 + 0.9 * t, 0.5 + 0.04 * math.sin(2 * math.pi * t))


def time_frames() -> bool:
    rows = []
    with subprocess.Popen(
        ["openbox", "--config-file", str(ROOT / "tests/ui/openbox.xml")], stderr=subprocess.DEVNULL
    ) as openbox:
        try:
            for method in METHODS:
                rows += window.run(
                    [*network("facebook"), "--method", method],
                    {f"`{method}`": ("Graph canvas", orbit)},
                )
        finally:
            openbox.terminate()
    header = [
        "layout",
        "work, median",
        "work, 95th percentile",
        "frames a second",
        "interval, 95th percentile",
    ]
    print_table("Orbiting facebook, in milliseconds", header, rows)
    return all(float(row[2]) <= window.MOST_MILLISECONDS for row in rows)


def measure() -> bool:
    return all([time_layouts(), launch.run_inside(__file__, {"GTK_A11Y": "atspi"})])


if __name__ == "__main__":
    sys.exit(0 if (time_frames() if "--inside" in sys.argv else measure()) else 1)
