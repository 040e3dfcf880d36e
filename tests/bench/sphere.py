"""The sphere: crossings and shifts on Krackhardt, training beside R's kohonen, scale, and frames."""

import math
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import launch
import numpy as np
import synthetic
import window
from common import CLI, ROOT, capture, network, print_table
from numpy.typing import NDArray

Points = NDArray[np.float64]

SEEDS = [f"--seed={seed}" for seed in range(1, 11)]
ATTRIBUTES = "--attributes=age,tenure,level"
PAPERS_CROSSINGS = 18
EPOCHS = 100
# As many as a dome of frequency 5 has: 252.
GRID = ["18", "14"]


def lay_out(*words: str | Path) -> tuple[Points, dict[str, float]]:
    """The figures include the whole command's seconds and its peak megabytes."""
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        start = time.perf_counter()
        peak = 0
        with subprocess.Popen([CLI, "layout", *words], stdout=out, stderr=err) as process:
            # The kernel's own figure for a child would count this script's memory too.
            while process.poll() is None:
                status = Path(f"/proc/{process.pid}/status").read_text(encoding="utf-8")
                peak = max([peak, *map(int, re.findall(r"VmHWM:\s*(\d+)", status))])
                time.sleep(0.005)
        figures = {"seconds": time.perf_counter() - start, "megabytes": peak / 1024}
        out.seek(0)
        err.seek(0)
        if process.returncode != 0:
            sys.exit(err.read())
        figures |= {k: float(v) for k, v in (s.split(": ") for s in err if "warning" not in s)}
        return np.array([line.split(",")[-3:] for line in list(out)[1:]], float), figures


def crossings() -> bool:
    advice: list[str | Path] = [
        *network("krackhardt"),
        "--relation=advice",
        "--mutual",
        ATTRIBUTES,
        "--method=sphere",
    ]
    advice.append("--set=frequency=2")
    skewness = lay_out(*advice)[1]["distance skewness"]
    settings = {
        "none": "weighting=none",
        "linear": "weighting=linear",
        "nonlinear, ξ at the skewness": f"xi={skewness!r}",
        "nonlinear, tuned (the default)": "weighting=nonlinear",
    }
    rows = []
    for name, setting in settings.items():
        runs = [lay_out(*advice, f"--set={setting}", seed)[1] for seed in SEEDS]
        counts = [run["crossings"] for run in runs]
        distortion = median(run["distortion"] for run in runs)
        rows.append(
            [name, f"{median(counts):g}", f"{min(counts):g}–{max(counts):g}", f"{distortion:.5f}"]
        )
    header = ["weighting", "median crossings", "range", "median distortion"]
    print_table("Sphere: Krackhardt's mutual advice, 42 neurons, ten seeds", header, rows)
    return float(rows[-1][1]) <= PAPERS_CROSSINGS


def shift(a: Points, b: Points, on_sphere: bool, aligned: bool) -> float:
    """The mean distance that a node moves, over the mean distance between two nodes before."""
    if not on_sphere:
        a, b = a - a.mean(axis=0), b - b.mean(axis=0)
    if aligned:
        left, _, right = np.linalg.svd(b.T @ a)
        b = b @ left @ right * np.linalg.norm(a) / np.linalg.norm(b)

    def distance(p: Points, q: Points) -> Points:
        chord: Points = np.linalg.norm(p - q, axis=-1)
        result: Points = 2 * np.arcsin(np.minimum(chord / 2, 1)) if on_sphere else chord
        return result

    return float(distance(a, b).mean() / (distance(a[:, None], a).sum() / len(a) / (len(a) - 1)))


def shifts(folder: Path, mutual: bool) -> bool:
    table: dict[tuple[str, bool], dict[str, list[float]]] = {}
    for method in ("sphere", "force"):
        for seed in SEEDS:
            options: list[str | Path] = [
                *network("krackhardt"),
                ATTRIBUTES,
                f"--method={method}",
                seed,
            ]
            options += ["--mutual"] if mutual else []
            project = folder / "advice.mvnet"
            capture(CLI, "export", *options, "--relation=advice", "-o", project)
            first = lay_out(project)[0]
            starts = {
                "from the advice picture": lay_out(project, "--relation=friendship")[0],
                "afresh, same seed": lay_out(*options, "--relation=friendship")[0],
            }
            for start, second in starts.items():
                for aligned in (False, True):
                    values = table.setdefault((start, aligned), {}).setdefault(method, [])
                    values.append(shift(first, second, method == "sphere", aligned))
    rows = [
        [start, "best fit" if aligned else "as drawn", *(f"{median(v):.2f}" for v in by.values())]
        for (start, aligned), by in table.items()
    ]
    header = ["start", "compared", "`sphere`", "`force`"]
    ties = "mutual" if mutual else "all"
    print_table(f"Sphere: median shift from advice to friendship, {ties} ties", header, rows)
    return all(median(by["sphere"]) < median(by["force"]) for by in table.values())


def training() -> bool:
    files = network("cora")
    options = ["--method=sphere", "--set=frequency=5", f"--set=epochs={EPOCHS}", "--threads=1"]
    ours = lay_out(*files, *options)[1]
    rows = [["MvNet, whole command", f"{ours['seconds']:.2f}", "1", f"{ours['distortion']:.2f}"]]
    met = True
    for mode in ("batch", "online"):
        output = capture(
            "Rscript", ROOT / "tests/bench/kohonen.R", files[0], *GRID, str(EPOCHS), mode
        )
        seconds, distortion = map(float, output.split())
        ratio = seconds / ours["seconds"]
        rows.append([f"kohonen, {mode}", f"{seconds:.1f}", f"{ratio:.0f}", f"{distortion:.2f}"])
        met = met and ratio >= 10 and ours["distortion"] <= distortion
    title = f"Sphere: training on Cora, 252 neurons, {EPOCHS} epochs, one thread"
    print_table(title, ["program", "seconds", "ratio", "distortion"], rows)
    return met


def scale(folder: Path) -> bool:
    networks = {
        "facebook": network("facebook"),
        "100,000 nodes × 50, 500,000 edges": synthetic.write_network(folder, 100_000, 50, 500_000),
    }
    rows = []
    for name, files in networks.items():
        ours, force = (lay_out(*files, f"--method={method}")[1] for method in ("sphere", "force"))
        seconds = [ours["seconds"], force["seconds"], ours["seconds"] / force["seconds"]]
        rows.append([name, *(f"{value:.1f}" for value in seconds), f"{ours['megabytes']:.0f}"])
    header = ["network", "`sphere`", "`force`", "ratio", "peak MB of `sphere`"]
    print_table("Sphere: seconds for the whole command", header, rows)
    return all(float(row[3]) <= 3 for row in rows)


def swing(box: window.Box) -> window.Path2D:
    return lambda t: window.within(box, 0.5 + 0.3 * math.sin(2 * math.pi * t), 0.4 + 0.3 * t)


def frames() -> bool:
    manager: list[str | Path] = ["openbox", "--config-file", ROOT / "tests/ui/openbox.xml"]
    rows = []
    with subprocess.Popen(manager, stderr=subprocess.DEVNULL) as openbox:
        try:
            for view in ("map", "globe", "grid"):
                options: list[str | Path] = [
                    *network("cora"),
                    "--method=sphere",
                    f"--set=projection={view}",
                ]
                rows += window.run(options, {view: ("Graph canvas", swing)})
        finally:
            openbox.terminate()
    header = ["view", "work, median", "work, 95th percentile", "frames a second"]
    header.append("interval, 95th percentile")
    print_table("Sphere: frames in milliseconds while turning Cora", header, rows)
    return all(float(row[-1]) <= window.MOST_MILLISECONDS for row in rows)


def measure() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        met = [crossings(), *(shifts(Path(folder), mutual) for mutual in (True, False))]
        met += [training(), scale(Path(folder))]
    return launch.run_inside(__file__, {"GTK_A11Y": "atspi"}) and all(met)


if __name__ == "__main__":
    sys.exit(0 if (frames() if "--inside" in sys.argv else measure()) else 1)
