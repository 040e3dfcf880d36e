"""Measures under awkward weights, and their independence of units and of the nodes' order."""

import math
import random
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

CASES = Path(__file__).resolve().parents[1] / "cases"
WEIGHTED = "strength betweenness closeness harmonic eigenvector pagerank".split()
PLAIN = "degree in-degree out-degree clustering coreness".split()


def measure(cli, names, *arguments):
    rows = cli.records("measure", "--measures", ",".join(names), *arguments)
    return [{row["id"]: float(row[name]) for row in rows} for name in names]


def warnings(cli, name, *arguments):
    return cli.run("measure", "--measures", name, *arguments).err


def test_betweenness_with_large_weights(cli):
    path = CASES / "betweenness-large-weights/trade.csv"
    found = measure(cli, ["betweenness"], path, "--undirected", "--set=use-weights=strength")
    assert found == [{"Avor": 0, "Belm": 3, "Dunn": 0, "Cael": 0}]


def test_a_length_listed_both_ways_counts_once(cli):
    options = [CASES / "lengths-added-both-ways/roads.csv", "--undirected"]
    found = measure(cli, ["betweenness", "closeness"], *options, "--set=use-weights=length")
    assert found == [{"Ash": 0, "Birk": 0, "Cole": 0}, {"Ash": 0.4, "Birk": 0.4, "Cole": 0.5}]


def test_negative_weights_are_summed_or_counted(cli):
    path = CASES / "negative-weights-dropped/e.csv"
    assert measure(cli, ["strength"], path) == [{"a": 2, "b": 1, "c": 0, "d": 1}]
    assert warnings(cli, "strength,closeness", path) == ""
    for name in [*WEIGHTED[1:], "community"]:
        said = warnings(cli, name, path, "--set=use-weights=strength")
        assert f"“{name}” leaves out 1 edge whose weight is 0 or less" in said


def test_absent_missing_and_far_flung_weights_are_said(cli, write):
    use = "--set=use-weights=length"
    assert "No column is the weight" in warnings(cli, "pagerank", write("from,to\na,b\n"), use)
    path = write("source,target,weight\na,b,1e-6\nb,c,\nc,d,1e6\nd,d,\n")
    assert "weight 1 to 1 edge that has none" in warnings(cli, "strength", path)
    assert "nine powers of ten" in warnings(cli, "betweenness", path, use)
    assert "nine powers of ten" not in warnings(cli, "closeness", path, use)


def test_eigenvector_of_equal_components(cli):
    path = CASES / "eigenvector-equal-components/e.csv"
    (found,) = measure(cli, ["eigenvector"], path, "--undirected")
    assert list(found.values()) == pytest.approx([1 / math.sqrt(6)] * 6)


def test_eigenvector_of_a_long_path(cli):
    (found,) = measure(cli, ["eigenvector"], CASES / "eigenvector-path/path.csv")
    n = len(found)
    expected = np.sin(np.arange(1, n + 1) * np.pi / (n + 1)) * math.sqrt(2 / (n + 1))
    assert [found[f"n{i}"] for i in range(n)] == pytest.approx(expected, rel=1e-6)


GRAPHS = {
    "star-and-cycle": nx.disjoint_union(nx.star_graph(4), nx.cycle_graph(7)),
    "weaker-component": nx.disjoint_union(nx.path_graph(60), nx.path_graph(59)),
    "two-mode": nx.complete_bipartite_graph(3, 9),
    "barbell": nx.barbell_graph(12, 30),
    "grid": nx.convert_node_labels_to_integers(nx.grid_2d_graph(9, 31)),
    "tree": nx.random_tree(300, seed=1),
    "hubs": nx.barabasi_albert_graph(400, 2, seed=1),
    "dust": nx.gnm_random_graph(200, 60, seed=1),
}


@pytest.mark.parametrize("name", GRAPHS)
def test_eigenvector_is_the_projection_of_equal_values(cli, write, name):
    graph = GRAPHS[name]
    values, vectors = np.linalg.eigh(nx.to_numpy_array(graph, sorted(graph)))
    leading = vectors[:, values > values[-1] - 1e-10]
    expected = leading @ leading.sum(axis=0)
    nodes = write("id\n" + "".join(f"n{i}\n" for i in sorted(graph)), "nodes.csv")
    edges = write("source,target\n" + "".join(f"n{a},n{b}\n" for a, b in graph.edges))
    (found,) = measure(cli, ["eigenvector"], nodes, edges)
    assert list(found.values()) == pytest.approx(expected / np.linalg.norm(expected), abs=1e-9)


def write_network(write, unit, order):
    """Four groups with small whole weights, so that many paths tie; twice over, so that two
    components are equal."""
    rng = random.Random(3)
    graph = nx.planted_partition_graph(4, 10, 0.7, 0.02, seed=3)
    edges = [(*rng.sample(ends, 2), rng.randint(1, 4)) for ends in graph.edges]
    rows = [f"{c}{a},{c}{b},{weight * unit!r}\n" for c in "xy" for a, b, weight in edges]
    ids = [f"{c}{node}\n" for c in "xy" for node in graph]
    random.Random(order).shuffle(rows)
    random.Random(order).shuffle(ids)
    return write("id\n" + "".join(ids), "n.csv"), write("source,target,weight\n" + "".join(rows))


@pytest.mark.parametrize("weights", ["strength", "length"])
@pytest.mark.parametrize("direction", [[], ["--undirected"]])
def test_no_measure_depends_on_the_unit_or_the_order(cli, write, weights, direction):
    def run(unit, order):
        files = write_network(write, unit, order)
        names = [*WEIGHTED, *PLAIN, "community"]
        *columns, groups = measure(cli, names, *files, f"--set=use-weights={weights}", *direction)
        shares = [{node: v / max(each.values()) for node, v in each.items()} for each in columns]
        return shares, {frozenset(n for n in groups if groups[n] == g) for g in groups.values()}

    shares, groups = run(1, 0)
    assert len(groups) == 8
    for unit, order in [(1e-45, 0), (1e-12, 0), (0.1, 1), (1, 2), (3e11, 0), (1e45, 3)]:
        other_shares, other_groups = run(unit, order)
        assert other_groups == groups
        for name, first, other in zip([*WEIGHTED, *PLAIN], shares, other_shares):
            assert other == pytest.approx(first, abs=1e-9), (name, unit, order)


def test_communities_do_not_depend_on_the_unit_where_they_are_in_doubt(cli, write):
    rng = random.Random(1)
    edges = [(a, b, rng.uniform(1, 9)) for a, b in nx.gnm_random_graph(150, 450, seed=1).edges]
    found = []
    for unit in (1, 1e-9, 1e9):
        rows = "".join(f"n{a},n{b},{weight * unit!r}\n" for a, b, weight in edges)
        path = write("source,target,weight\n" + rows)
        found += measure(cli, ["community"], path, "--set=use-weights=strength")
    assert found[0] == found[1] == found[2]
