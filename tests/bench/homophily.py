"""999 shuffles of facebook against the same loop over python-igraph, which must agree."""

import igraph
import numpy as np
import pandas

from common import CLI, capture, network, print_table, timed

SHUFFLES = 999
GOAL = 10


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

    peer_seconds, (peer_r, peer_p) = timed(peer)
    rows = [["python-igraph, the loop alone", f"{peer_seconds:.2f}", "", f"{peer_r:.6f}"]]
    met = True
    runs: dict[str, list[str]] = {"one thread": ["--threads", "1"], "all threads": []}
    for label, options in runs.items():
        seconds, out = timed(lambda: capture(CLI, "homophily", *files, *options), 3)
        r, p = map(float, out.splitlines()[1].split(",")[1:3])
        ratio = peer_seconds / seconds
        rows.append(
            [f"mvnet-cli with reading, {label}", f"{seconds:.2f}", f"{ratio:.0f}×", f"{r:.6f}"]
        )
        met &= abs(r - peer_r) < 1e-9 and p == peer_p and (ratio >= GOAL or bool(options))
    print_table("999 shuffles of facebook", ["program", "s", "faster by", "assortativity"], rows)
    return met
