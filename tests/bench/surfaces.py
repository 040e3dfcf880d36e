"""The cost of a surface as the nodes grow, beside SciPy; and the frames of an orbit."""

import csv
import subprocess
import sys
from pathlib import Path

import launch
import numpy as np
import window
from common import CLI, ROOT, capture, network, print_table, probe, timed
from numpy.typing import NDArray
from scipy.spatial import Delaunay, cKDTree

NETWORKS = ["yeast", "cora", "facebook"]
RESOLUTION = 10
MOST_POINTS = 100_000

Floats = NDArray[np.float64]


def sum_on_grid(points: Floats, values: Floats, radius: float) -> Floats:
    low, high = points.min(axis=0) - radius, points.max(axis=0) + radius
    axes = [np.arange(a, b, max(radius / RESOLUTION, (b - a) / 220)) for a, b in zip(low, high)]
    grid = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
    pairs = cKDTree(grid).sparse_distance_matrix(cKDTree(points), radius, output_type="ndarray")
    weights = (1 + np.cos(np.pi * pairs["v"] / radius)) / 2
    return np.bincount(pairs["i"], weights * values[pairs["j"]], len(grid)).astype(np.float64)


def triangulate(points: Floats, radius: float) -> int:
    added_each = min(RESOLUTION, max(MOST_POINTS // len(points) - 1, 3))
    angles = 2 * np.pi * np.arange(added_each) / added_each
    ring = radius * np.stack([np.cos(angles), np.sin(angles)], axis=1)
    added = (points[:, None] + ring).reshape(-1, 2)
    return len(Delaunay(np.concatenate([points, added])).simplices)


def measure_costs() -> bool:
    rows, per_node = [], []
    for name in NETWORKS:
        figures = {key: values[0] for key, values in probe("surfaces", network(name)).items()}
        layout = csv.DictReader(capture(CLI, "layout", *network(name)).splitlines())
        points = np.array([[float(row["x"]), float(row["y"])] for row in layout])
        ones = np.ones(len(points))
        peers = {
            "grid": timed(lambda: sum_on_grid(points, ones, figures["grid radius"]), 3)[0],
            "delaunay": timed(lambda: triangulate(points, figures["delaunay radius"]))[0],
        }
        per_node.append([1e6 * figures[model] / len(points) for model in peers])
        cells = [
            [f"{1000 * figures[model]:.1f} / {1000 * peer:.0f}", f"{cost:.2f}"]
            for (model, peer), cost in zip(peers.items(), per_node[-1])
        ]
        rows.append([name, f"{len(points):,}", *cells[0], *cells[1]])
    header = ["network", "nodes", "grid, ms", "µs a node", "triangles, ms", "µs a node"]
    print_table("One surface: MvNet / SciPy", header, rows)
    return all(last <= 2 * first for first, last in zip(per_node[0], per_node[-1]))


def orbit(box: window.Box) -> window.Path2D:
    return lambda t: window.within(box, 0.1 + 0.8 * t, 0.5 + 0.1 * np.sin(6 * t))


def measure_frames() -> bool:
    manager: list[str | Path] = ["openbox", "--config-file", ROOT / "tests/ui/openbox.xml"]
    yeast: list[str | Path] = [*network("yeast"), "--method=landscape"]
    yeast += ["--set=surfaces=degree,lethality = Lethal"]
    scenes: dict[str, list[str | Path]] = {
        "yeast, one filled and one wireframe": yeast,
        "yeast, both filled": [*yeast, "--set=surface-styles=filled,filled"],
        "yeast, Delaunay": [*yeast, "--set=surface-model=delaunay"],
        "facebook, four filled": [*network("facebook"), "--method=landscape"],
    }
    with subprocess.Popen(manager, stderr=subprocess.DEVNULL) as openbox:
        try:
            rows = [
                window.run(options, {name: ("Graph canvas", orbit)})[0]
                for name, options in scenes.items()
            ]
            radius = {"yeast, the radius slider": ("Radius of influence", window.slide)}
            rows += window.run(yeast, radius)
        finally:
            openbox.terminate()
    header = ["scene", "work, median", "work, 95th percentile", "frames a second"]
    print_table("Orbiting, in milliseconds", [*header, "interval, 95th percentile"], rows)
    return all(float(row[-1]) <= window.MOST_MILLISECONDS for row in rows[:2])


def measure() -> bool:
    return all([measure_costs(), launch.run_inside(__file__, {"GTK_A11Y": "atspi"})])


if __name__ == "__main__":
    sys.exit(0 if (measure_frames() if "--inside" in sys.argv else measure()) else 1)
