"""PCA, k-means and significance on Cora against scikit-learn and SciPy, which must agree."""

from statistics import median

import numpy as np
import pandas
from scipy.stats import fisher_exact
from sklearn.cluster import KMeans
from sklearn.decomposition import PCA

from common import network, print_table, probe, timed

RUNS = 3


def measure() -> bool:
    files = network("cora")
    ours = {name: median(values) for name, values in probe("analysis", files, RUNS).items()}
    x = pandas.read_csv(files[0]).filter(regex="^w").to_numpy(float)
    inside = np.arange(len(x)) % 5 == 0

    def pca() -> float:
        return float(PCA(2, random_state=0).fit(x).explained_variance_ratio_.sum())

    def kmeans() -> float:
        return float(KMeans(7, n_init=10, random_state=0).fit(x).inertia_)

    def significance() -> float:
        sizes = int(inside.sum()), int((~inside).sum())
        counts = zip(x[inside].sum(axis=0), x[~inside].sum(axis=0))
        tables = ([[a, sizes[0] - a], [b, sizes[1] - b]] for a, b in counts)
        return float(sum(fisher_exact(table)[1] for table in tables))

    rows, agree = [], True
    for label, name, answer, peer, tolerance in [
        ("PCA", "pca", "variance", pca, 1e-3),
        ("k-means, k = 7, 10 restarts", "kmeans", "inertia", kmeans, 5e-3),
        ("1,433 Fisher tests of a new selection", "significance", "sum of p", significance, 1e-8),
    ]:
        seconds, value = timed(peer, RUNS)
        agree &= abs(ours[answer] / value - 1) <= tolerance
        times = f"{1000 * ours[name]:.1f} / {1000 * seconds:.0f}"
        answers = f"{answer} {ours[answer]:.6g} / {value:.6g}"
        rows.append([label, times, f"{seconds / ours[name]:.0f}×", answers])
    print_table("Analysis on Cora: MvNet / peer", ["work", "ms", "faster by", "answer"], rows)
    return agree
