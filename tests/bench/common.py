"""What the benchmarks share: the build, the data, and tables."""

import os
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median
from typing import TypeVar

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MVNET_BUILD", ROOT / "_build")).resolve()
DATA = Path(os.environ.get("MVNET_TEST_DATA", ROOT.parent / "shared")).resolve() / "data"
CLI = BUILD / "src/cli/mvnet-cli"

T = TypeVar("T")


def network(name: str) -> list[Path]:
    files = [DATA / name / "nodes.csv", DATA / name / "edges.csv"]
    if not files[0].exists():
        sys.exit(f"{files[0]} is missing. Set MVNET_TEST_DATA to the folder that holds data/.")
    return files


def capture(*command: str | Path, text: str | None = None) -> str:
    result = subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)
    if result.returncode != 0:
        sys.exit(f"{command[0]} failed:\n{result.stdout[-2000:]}{result.stderr}")
    return result.stdout


def probe(
    mode: str, files: Sequence[Path], runs: int = 1, program: str = "bench-probe"
) -> dict[str, list[float]]:
    """Every figure that the program prints, by name."""
    figures: dict[str, list[float]] = defaultdict(list)
    for _ in range(runs):
        for line in capture(BUILD / "tests/bench" / program, mode, *files).splitlines():
            name, value = line.split(": ")
            figures[name].append(float(value))
    return figures


def timed(work: Callable[[], T], runs: int = 1) -> tuple[float, T]:
    """The median of the seconds, and the last result."""
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - start)
    return median(seconds), result


def print_table(title: str, header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """As Markdown, ready for docs/benchmarks.md."""
    print(f"\n## {title}\n")
    for row in [header, ["---"] * len(header), *rows]:
        print("| " + " | ".join(row) + " |", flush=True)
