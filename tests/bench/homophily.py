"""999 shuffles of facebook against the same loop over python-igraph, which must agree."""

from statistics import median

import igraph
import numpy as np
import pandas

from common import CLI, capture, network, print_table, probe, timed

SHUFFLES = 999
GOAL = 10
RUNS = 3


def measure() -> bool:
    files = network("facebook")
    nodes, edges = (pandas.read_csv(file) for file in files)
    ends = pandas.Index(nodes["id"]).get_indexer(edges[["source", "target"]].to_numpy().ravel())
    graph = igraph.Graph(len(nodes), ends.reshape(-1, 2).tolist()).simplify()
    types = pandas.factorize(nodes["page_type"])[0]

    def peer() -> tuple[float, float]:
        random = np.random.default_rng(1)
        observed = graph.assortativity_nominal(types.tolist(), directed=False)
        shuffled = np.array(
            [
                graph.assortativity_nominal(random.permutation(types).tolist(), directed=False)
                for _ in range(SHUFFLES)
            ]
        )
        beyond = abs(shuffled - shuffled.mean()) >= abs(observed - shuffled.mean())
        return float(observed), float(1 + beyond.sum()) / (1 + SHUFFLES)

    peer_seconds, (r, p) = timed(peer, RUNS)
    ours = {name: median(values) for name, values in probe("homophily", files, RUNS).items()}
    whole, _ = timed(lambda: capture(CLI, "homophily", *files), RUNS)
    rows = [
        [label, f"{seconds:.3f}", f"{peer_seconds / seconds:.0f}×"]
        for label, seconds in [
            ("The loop over python-igraph", peer_seconds),
            ("MvNet's loop, on one thread", ours["one thread"]),
            ("MvNet's loop, on all threads", ours["all threads"]),
            ("`mvnet-cli homophily`, with starting and reading", whole),
        ]
    ]
    print_table("Shuffles", ["work", "s", "faster by"], rows)
    agree = abs(ours["r"] - r) < 1e-6 and ours["p"] == p
    return agree and peer_seconds / ours["all threads"] >= GOAL
