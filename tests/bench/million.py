"""The same job in the real window on 100,000 nodes and on ten times as many."""

import sys
import tempfile
from pathlib import Path

import launch
import scale_window
import synthetic
from common import BUILD, print_table, probe

MOST_RATIO = 12
NAMES = ["reading, s", "until all views have settled, s", "brushing: median frame, ms"]
NAMES += ["saving, s", "peak MB"]


def work_on(n_nodes: int) -> list[float]:
    files = synthetic.get_large_network(BUILD, n_nodes)
    reading = probe("read", files, program="bench-scale")["seconds"][0]
    with scale_window.open_window([*scale_window.MVNET, *files]) as window:
        settled = window.wait_for(launch.FILLED)
        frame = scale_window.time_frames(window, scale_window.GESTURES["brushing the network"])[0]
        window.rest()
        with tempfile.TemporaryDirectory() as folder:
            saving = window.write_file("ctrl+shift+s", Path(folder, "saved.mvnet"))[0]
        return [reading, settled, frame, saving, window.get_peak()]


def compare() -> bool:
    small, large = work_on(100_000), work_on(1_000_000)
    rows = [[n, f"{a:.2f}", f"{b:.1f}", f"{b / a:.1f}"] for n, a, b in zip(NAMES, small, large)]
    print_table("A million nodes", ["", "100,000 nodes", "1,000,000 nodes", "ratio"], rows)
    return all(b <= MOST_RATIO * a for a, b in zip(small, large))


def measure() -> bool:
    return launch.run_inside(__file__, {"GTK_A11Y": "none"})


if __name__ == "__main__":
    sys.exit(
        0 if (scale_window.run_managed(compare) if "--inside" in sys.argv else measure()) else 1
    )
