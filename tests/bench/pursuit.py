"""How long a step of a drag takes in the pursuit layout, beside solving again with NumPy."""

import tempfile
from pathlib import Path
from statistics import mean, median, quantiles

import numpy as np

from common import network, print_table, probe, timed
from synthetic import make_table, write_network

# Of a frame at 60 a second, with 10 ms left for drawing.
MOST_SECONDS = 1 / 60 - 0.010
LEAST_SPEED_UP = 20
LARGE = (100_000, 50)


def measure() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        results = {
            "3,500 × 60, 50,000 edges": probe("pursuit", write_network(Path(folder))),
            "Cora": probe("pursuit", network("cora")),
            "100,000 × 50": probe("pursuit", write_network(Path(folder), *LARGE, 100_000)),
        }
    rows, slowest = [], []
    for name, figures in results.items():
        first, slow = median(figures["first step"]), quantiles(figures["step"], n=20)[-1]
        seconds = [first, median(figures["step"]), slow, *figures["start"], *figures["separate"]]
        cells = [f"{1000 * value:.{2 if value < 0.1 else 0}f}" for value in seconds]
        rows.append([name, *cells, f"{mean(figures['followed']):.0%}"])
        slowest.append(max(first, slow))
    header = ["first step", "later steps", "95th percentile", "start", "separate", "followed"]
    print_table("Pursuit: milliseconds", ["network", *header], rows)

    x = make_table(*LARGE)
    target = x[:, :2] + (np.arange(len(x)) % 5 == 0)[:, np.newaxis]
    peer, _ = timed(lambda: np.linalg.lstsq(x, target, rcond=None), 5)
    ours = [median(results["100,000 × 50"][name]) for name in ("first step", "step")]
    print_table(
        "Pursuit at 100,000 × 50 beside NumPy",
        ["lstsq, ms", "first step is faster by", "later steps are faster by"],
        [[f"{1000 * peer:.0f}", *(f"{peer / seconds:.0f}×" for seconds in ours)]],
    )
    return max(slowest[:2]) <= MOST_SECONDS and peer / max(ours) >= LEAST_SPEED_UP
