"""Cora from launch to five filled views, against pandas and scikit-learn reading it for PCA."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from statistics import median

from common import BUILD, network, print_table

RUNS = 5
PATIENCE = 60
MOST_RATIO = 1.25
MOST_MEGABYTES = 300
FILLED = "all views are filled"
DISPLAY = ["xvfb-run", "-a", "-s", "-screen 0 1440x900x24", "dbus-run-session", "--"]
PEER = """
import sys, pandas
from sklearn.decomposition import PCA
nodes, edges = (pandas.read_csv(path) for path in sys.argv[1:])
PCA(2).fit_transform(nodes.filter(regex="^w").to_numpy(float))
print("done", flush=True)
sys.stdin.read()
"""


def run_until(command: Sequence[str | Path], mark: str) -> tuple[float, float]:
    """The seconds until the command prints `mark`, and its peak resident megabytes by then."""
    start = time.perf_counter()
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as process:
        watchdog = threading.Timer(PATIENCE, process.kill)
        watchdog.start()
        try:
            if not any(mark in line for line in process.stdout or []):
                sys.exit(f"{command[0]} never printed “{mark}”")
            seconds = time.perf_counter() - start
            status = Path(f"/proc/{process.pid}/status").read_text(encoding="utf-8")
            return seconds, int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6
        finally:
            watchdog.cancel()
            process.kill()


def compare() -> bool:
    files = network("cora")
    ours, theirs = [], []
    # The first round fills the caches of files and fonts, and is left out.
    for _ in range(RUNS + 1):
        ours.append(run_until([BUILD / "src/app/mvnet", *files], FILLED))
        theirs.append(run_until([sys.executable, "-c", PEER, *files], "done"))
    seconds, peer_seconds = (median(run[0] for run in runs[1:]) for runs in (ours, theirs))
    memory, peer_memory = (max(run[1] for run in runs[1:]) for runs in (ours, theirs))
    print_table(
        "Launch on Cora",
        ["", "MvNet, five views filled", "pandas and scikit-learn, PCA alone", "ratio"],
        [
            ["seconds", f"{seconds:.2f}", f"{peer_seconds:.2f}", f"{seconds / peer_seconds:.2f}"],
            ["peak MB", f"{memory:.0f}", f"{peer_memory:.0f}", f"{memory / peer_memory:.2f}"],
        ],
    )
    return seconds <= MOST_RATIO * peer_seconds and memory < MOST_MEGABYTES


def run_inside(file: str, settings: Mapping[str, str]) -> bool:
    """Runs a benchmark under a display and a bus of its own, whose start is then not timed."""
    with tempfile.TemporaryDirectory() as home:
        env = {f"XDG_{kind}_HOME": home for kind in ("CACHE", "CONFIG", "DATA", "STATE")}
        env |= {"G_MESSAGES_DEBUG": "mvnet", "GDK_BACKEND": "x11", "GIO_USE_VFS": "local"}
        env |= {"GSETTINGS_BACKEND": "memory", **settings}
        command = [*DISPLAY, sys.executable, file, "--inside"]
        return subprocess.run(command, env={**os.environ, **env}, check=False).returncode == 0


def measure() -> bool:
    return run_inside(__file__, {"GTK_A11Y": "none"})


if __name__ == "__main__":
    sys.exit(0 if (compare() if "--inside" in sys.argv else measure()) else 1)
