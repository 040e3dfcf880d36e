"""The force layout against Graphviz's sfdp. Both are judged here, not by MvNet's own figures."""

import csv
from statistics import median

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csgraph, csr_matrix

from common import CLI, capture, network, print_table, probe, timed

NETWORKS = {"yeast": 5, "cora": 5, "facebook": 1}  # and the runs of each
LEAST_RATIO = {"facebook": 5}
SFDP = ["sfdp", "-Goverlap=true", "-Tplain"]

Points = NDArray[np.float64]


def judge(graph: csr_matrix, points: Points) -> tuple[float, float]:
    """Stress and neighbourhood on the largest component, as docs/methods.md defines them."""
    labels = csgraph.connected_components(graph, directed=False)[1]
    largest = np.flatnonzero(labels == np.bincount(labels).argmax())
    graph, points = graph[largest][:, largest], points[largest]
    ratios, overlaps = [], []
    for index, source in enumerate(np.random.default_rng(0).permutation(len(points))[:500]):
        limit = np.inf if index < 100 else 2
        row = csgraph.dijkstra(graph, indices=source, unweighted=True, limit=limit)
        hops = np.delete(row, source)
        distances = np.delete(np.linalg.norm(points - points[source], axis=1), source)
        if index < 100:
            ratios.append(distances / hops)
        count = int((hops <= 2).sum())
        shared = (hops[np.argpartition(distances, count - 1)[:count]] <= 2).sum()
        overlaps.append(shared / (2 * count - shared))
    r = np.array(ratios)
    return float(np.mean((r * r.sum() / (r * r).sum() - 1) ** 2)), float(np.mean(overlaps))


def compare(name: str, runs: int) -> tuple[list[str], bool]:
    files = network(name)
    rows = list(csv.reader(capture(CLI, "layout", "--method", "force", *files).splitlines()))[1:]
    number = {row[0]: index for index, row in enumerate(rows)}
    with files[1].open(encoding="utf-8", newline="") as edges:
        ends = {(number[row["source"]], number[row["target"]]) for row in csv.DictReader(edges)}
    links = sorted({(min(pair), max(pair)) for pair in ends if pair[0] != pair[1]})
    half = csr_matrix(([1.0] * len(links), tuple(zip(*links))), shape=(len(rows), len(rows)))

    lines = [*map(str, range(len(rows))), *(f"{a}--{b}" for a, b in links)]
    dot = "graph { node [shape=point];\n" + "\n".join(lines) + "\n}"
    peer_seconds, drawn = timed(lambda: capture(*SFDP, text=dot), runs)
    nodes = [line.split() for line in drawn.splitlines() if line.startswith("node ")]
    nodes.sort(key=lambda words: int(words[1]))

    seconds = median(probe("layout", files, runs)["layout"])
    ours = judge(half + half.T, np.array([row[1:3] for row in rows], dtype=float))
    theirs = judge(half + half.T, np.array([words[2:4] for words in nodes], dtype=float))
    cells = [f"{ours[i]:.3f} / {theirs[i]:.3f}" for i in range(2)]
    cells += [f"{seconds:.2f} / {peer_seconds:.2f}", f"{peer_seconds / seconds:.1f}×"]
    quick = peer_seconds >= LEAST_RATIO.get(name, 1) * seconds
    return [name, *cells], quick and ours[0] <= theirs[0] and ours[1] >= theirs[1]


def measure() -> bool:
    results = [compare(name, runs) for name, runs in NETWORKS.items()]
    print_table(
        "Force layout: MvNet / sfdp",
        ["network", "stress (lower is better)", "neighbourhood (higher)", "seconds", "faster by"],
        [row for row, _ in results],
    )
    return all(ok for _, ok in results)
