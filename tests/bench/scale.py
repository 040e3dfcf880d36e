"""Reading, analysing and drawing 100,000 nodes and 500,000 edges, each beside its peer."""

import time
from collections.abc import Callable, Sequence
from pathlib import Path
from statistics import median

import igraph
import numpy as np
import pandas
import synthetic
from common import BUILD, CLI, capture, print_table, probe
from scipy.stats import mannwhitneyu
from sklearn.cluster import KMeans
from sklearn.decomposition import PCA

RUNS = 5
Peer = Callable[[], float]


def get_project(files: Sequence[Path], ending: str = "mvnet") -> Path:
    """The network with its force layout, exported once."""
    path = files[0].with_name(f"network.{ending}")
    if not path.exists():
        capture(CLI, "export", *files, "-k", str(synthetic.N_GROUPS), "-o", path)
    return path


def get_graphml(files: Sequence[Path]) -> Path:
    """As igraph writes it."""
    path = files[0].with_name("network.graphml")
    if not path.exists():
        nodes, edges = map(pandas.read_csv, files)
        graph = igraph.Graph.DataFrame(edges, vertices=nodes, use_vids=False)
        graph.write_graphml(str(path))
    return path


def race(work: str, files: Sequence[Path], peer: Peer | None, runs: int) -> list[float]:
    """The median seconds of MvNet and of the peer, which take turns, and then their answers."""
    ours, theirs = [], []
    for _ in range(runs):
        figures = probe(work, files, program="bench-scale")
        start = time.perf_counter()
        answer = peer() if peer else figures["peer answer"][0]
        theirs.append(time.perf_counter() - start if peer else figures["peer seconds"][0])
        ours.append(figures["seconds"][0])
    return [median(ours), median(theirs), figures["answer"][0], answer]


def measure() -> bool:
    files = synthetic.get_large_network(BUILD)
    graphml, project = get_graphml(files), get_project(files)
    raw = pandas.read_csv(files[0]).filter(regex="^x").to_numpy(float)
    x = np.ascontiguousarray((raw - raw.min(axis=0)) / np.ptp(raw, axis=0))
    inside = np.arange(len(x)) % 5 == 0

    def read_graphml() -> float:
        graph = igraph.Graph.Read_GraphML(str(graphml))
        return float(graph.vcount() + graph.ecount() + raw.sum())

    def read_csv() -> float:
        nodes, edges = map(pandas.read_csv, files)
        return float(len(nodes) + len(edges) + sum(nodes[f"x{a}"].sum() for a in range(50)))

    def pca() -> float:
        model = PCA(2, random_state=0)
        model.fit_transform(x)
        return float(model.explained_variance_ratio_.sum())

    def kmeans() -> float:
        return float(KMeans(synthetic.N_GROUPS, n_init=10, random_state=0).fit(x).inertia_)

    def significance() -> float:
        return float(mannwhitneyu(raw[inside], raw[~inside], method="asymptotic").pvalue.sum())

    # With the goal, and how far the answers may differ.
    races: list[tuple[str, str, str, Sequence[Path], Peer | None, float, float]] = [
        ("read GraphML", "igraph", "read", [graphml], read_graphml, 3, 1e-9),
        ("read the CSV pair", "pandas", "read", files, read_csv, 1, 1e-9),
        ("MDS", "scikit-learn PCA", "mds", files, pca, 5, 1e-3),
        ("k-means, 10 restarts", "scikit-learn", "kmeans", files, kmeans, 2, 5e-3),
        ("significance of a selection", "SciPy", "significance", files, significance, 200, 1e-8),
        ("draw every edge", "cairo strokes", "edges", [project], None, 50, 0.1),
    ]
    rows, met = [], True
    for label, name, work, inputs, peer, goal, tolerance in races:
        ours, theirs, answer, other = race(work, inputs, peer, 3 if goal in (3, 50) else RUNS)
        met &= theirs / ours >= goal and abs(answer / other - 1) <= tolerance
        cells = [f"{ours:.3f}", f"{theirs:.2f}", f"{theirs / ours:.1f}×", f"{goal}×"]
        rows.append([label, name, *cells, f"{answer:.6g} / {other:.6g}"])
    header = ["work", "peer", "MvNet, s", "peer, s", "faster by", "goal", "answers"]
    print_table("100,000 nodes", header, rows)
    return met
