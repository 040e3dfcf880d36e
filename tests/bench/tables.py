"""The frames of the node table while it scrolls, and of the window while a range is dragged."""

import json
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import launch
import numpy as np
import window
from common import CLI, ROOT, capture, network, print_table

# The largest table's frames may take this many times as long as the small one's.
MOST_RATIO = 2


def write_table(folder: Path, n_rows: int, n_columns: int) -> list[str | Path]:
    """Options that open it: two numbers, and yes-or-no columns that are as sparse as Cora's."""
    random = np.random.default_rng(1)
    path = folder / "table.arff"
    with path.open("w", encoding="utf-8") as out:
        print("@relation table", file=out)
        for name in ["a", "b", *(f"w{c}" for c in range(2, n_columns))]:
            print(f"@attribute {name} numeric", file=out)
        print("@data", file=out)
        for a, b in random.normal(size=(n_rows, 2)).round(3):
            ones = "".join(f",{c} 1" for c in np.unique(random.integers(2, n_columns, 18)))
            print(f"{{0 {a},1 {b}{ones}}}", file=out)
    return [path, "--attributes=a,b", "--method=mds", "-k", "2", "--set=tab=nodes"]


def add_range(project: Path, column: str) -> None:
    with zipfile.ZipFile(project) as archive:
        entries = {name: archive.read(name) for name in archive.namelist()}
    top = json.loads(entries["project.json"])
    text = f"('range', false, false, false, '{column}', -inf, inf, 1, [])"
    top["groups"]["filters"]["stack"] = [text]
    entries["project.json"] = json.dumps(top).encode()
    with zipfile.ZipFile(project, "w") as archive:
        for name, content in entries.items():
            archive.writestr(name, content)


def down(box: window.Box) -> window.Path2D:
    return lambda t: (box[0] + box[2] - 10, box[1] + 12 + (box[3] - 40) * t)


def across(box: window.Box) -> window.Path2D:
    return lambda t: (box[0] + 14 + (box[2] - 60) * t, box[1] + box[3] - 4)


def narrow(box: window.Box) -> window.Path2D:
    return lambda t: window.within(box, 0.97 - 0.9 * t, 0.8)


def compare() -> bool:
    manager: list[str | Path] = ["openbox", "--config-file", ROOT / "tests/ui/openbox.xml"]
    rows = []
    with subprocess.Popen(manager, stderr=subprocess.DEVNULL) as openbox:
        try:
            with tempfile.TemporaryDirectory() as folder:
                for n_rows, n_columns in ((1000, 100), (100_000, 1433)):
                    size = f"{n_rows:,} × {n_columns:,}"
                    rows += window.run(
                        write_table(Path(folder), n_rows, n_columns),
                        {
                            f"scrolling down, {size}": ("Node table", down),
                            f"scrolling across, {size}": ("Node table", across),
                        },
                    )
                project = Path(folder, "cora.mvnet")
                capture(CLI, "export", *network("cora"), "-o", project)
                add_range(project, "degree")
                gesture = ("Histogram of the range", narrow)
                rows += window.run([project], {"dragging a range, Cora": gesture})
        finally:
            openbox.terminate()
    header = ["gesture", "work, median", "work, 95th percentile", "frames a second"]
    print_table("Tables and filters: frames in milliseconds", header, [row[:4] for row in rows])
    return all(float(rows[i + 2][1]) <= MOST_RATIO * float(rows[i][1]) for i in (0, 1))


def measure() -> bool:
    return launch.run_inside(__file__, {"GTK_A11Y": "atspi"})


if __name__ == "__main__":
    sys.exit(0 if (compare() if "--inside" in sys.argv else measure()) else 1)
