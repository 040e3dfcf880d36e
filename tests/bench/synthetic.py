"""Seeded networks of any size, whose attributes and edges both follow five classes."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

N_CLASSES = 5
N_GROUPS = 8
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


def write_large_network(folder: Path, n_nodes: int) -> list[Path]:
    """nodes.csv with 50 numbers and edges.csv with five edges for each node.

    The nodes fall into N_GROUPS groups at random. Each has its group's means plus standard normal
    noise. An edge's first end is any node, and its second is drawn in proportion to a Pareto weight,
    which makes hubs; 9 times in 10 it is of the same group.
    """
    import pandas

    random = np.random.default_rng(3)
    group = random.integers(N_GROUPS, size=n_nodes)
    values = random.normal(0, 0.6, (N_GROUPS, 50))[group] + random.normal(0, 1, (n_nodes, 50))
    by_group = np.argsort(group, kind="stable")
    reach = np.cumsum(random.pareto(1.7, n_nodes) + 1)
    limits = np.append(0, reach[np.cumsum(np.bincount(group)) - 1])
    source = random.integers(n_nodes, size=6 * n_nodes)
    inside = random.random(len(source)) < 0.9
    aim = np.where(inside, group[source], random.integers(N_GROUPS, size=len(source)))
    target = by_group[np.searchsorted(reach, random.uniform(limits[aim], limits[aim + 1]))]
    pairs = np.minimum(source, target) * n_nodes + np.maximum(source, target)
    distinct = np.sort(np.unique(pairs, return_index=True)[1])
    kept = distinct[source[distinct] != target[distinct]][: 5 * n_nodes]

    ids = np.char.add("n", np.arange(n_nodes).astype(str))
    files = [folder / "nodes.csv", folder / "edges.csv"]
    nodes = pandas.DataFrame(values.round(3), columns=[f"x{a}" for a in range(50)])
    nodes.insert(0, "id", ids)
    nodes.to_csv(files[0], index=False)
    edges = pandas.DataFrame({"source": ids[source[kept]], "target": ids[target[kept]]})
    edges.to_csv(files[1], index=False)
    return files


def get_large_network(cache: Path, n_nodes: int = 100_000) -> list[Path]:
    """The same, written only once under `cache`."""
    folder = cache / f"network-{n_nodes}"
    if not (folder / "complete").exists():
        folder.mkdir(exist_ok=True)
        write_large_network(folder, n_nodes)
        (folder / "complete").touch()
    return [folder / "nodes.csv", folder / "edges.csv"]
