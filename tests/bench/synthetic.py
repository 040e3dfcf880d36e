"""Seeded networks of any size, whose attributes and edges both follow five classes."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

N_CLASSES = 5
SHARE_WITHIN = 0.8


def make_table(n_nodes: int, n_attributes: int) -> NDArray[np.float64]:
    """Node i is of class i mod 5, and has that class's mean plus standard normal noise."""
    random = np.random.default_rng(1)
    means = random.normal(0, 0.6, (N_CLASSES, n_attributes))
    noise = random.normal(0, 1, (n_nodes, n_attributes))
    table: NDArray[np.float64] = (means[np.arange(n_nodes) % N_CLASSES] + noise).round(3)
    return table


def write_network(
    folder: Path, n_nodes: int = 3500, n_attributes: int = 60, n_edges: int = 50_000
) -> list[Path]:
    """Writes and returns nodes.csv (id, class, x0, x1…) and edges.csv, with no pair twice.

    The defaults are the size at which the graphTPP paper gave up.
    """
    random = np.random.default_rng(2)
    pairs: set[tuple[int, int]] = set()
    while len(pairs) < n_edges:
        source, target = map(int, random.integers(n_nodes, size=2))
        if random.random() < SHARE_WITHIN:
            target += (source - target) % N_CLASSES
        if source != target and target < n_nodes and (target, source) not in pairs:
            pairs.add((source, target))

    files = [folder / "nodes.csv", folder / "edges.csv"]
    with files[0].open("w", encoding="utf-8") as nodes:
        print("id", "class", *(f"x{a}" for a in range(n_attributes)), sep=",", file=nodes)
        for i, row in enumerate(make_table(n_nodes, n_attributes)):
            print(f"n{i},c{i % N_CLASSES}," + ",".join(map(str, row.tolist())), file=nodes)
    lines = (f"n{source},n{target}\n" for source, target in sorted(pairs))
    files[1].write_text("source,target\n" + "".join(lines), encoding="utf-8")
    return files
