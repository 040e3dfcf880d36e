"""measure and summary, against NetworkX and published values."""

import networkx as nx
import numpy as np
import pytest

NUMBERS = "degree in-degree out-degree strength betweenness closeness harmonic eigenvector"
NUMBERS += " pagerank clustering coreness"


def measure(cli, names, *arguments):
    rows = cli.records("measure", "--measures", ",".join(names), *arguments)
    return {name: {row["id"]: float(row[name]) for row in rows} for name in names}


def merge(nodes, edges, kind):
    graph = kind()
    graph.add_nodes_from(nodes)
    for a, b, weight in edges:
        if a != b:
            earlier = graph.get_edge_data(a, b, {"weight": 0, "least": weight})
            total, least = weight + earlier["weight"], min(weight, earlier["least"])
            graph.add_edge(a, b, weight=total, inverse=1 / total, least=least, nearness=1 / least)
    return graph


@pytest.fixture
def untidy(write):
    """With parallel edges, a loop, a second component and an isolate."""
    random = np.random.default_rng(5)
    nodes = [f"n{i}" for i in range(73)]
    pairs = [*random.integers(70, size=(230, 2)), (3, 3), (1, 2), (1, 2), (2, 1), (70, 71)]
    edges = [(nodes[a], nodes[b], random.uniform(0.5, 4)) for a, b in pairs]
    rows = "".join(f"{a},{b},{weight!r}\n" for a, b, weight in edges)
    files = write("id\n" + "\n".join(nodes), "n.csv"), write("source,target,weight\n" + rows)
    return files, merge(nodes, edges, nx.DiGraph), merge(nodes, edges, nx.Graph)


@pytest.mark.parametrize("weights", ["no", "strength", "length"])
@pytest.mark.parametrize("directed", [True, False])
def test_every_measure_equals_networkx(cli, untidy, directed, weights):
    files, arrows, plain = untidy
    graph = arrows if directed else plain
    length, strength = {
        "no": (None, None),
        "strength": ("inverse", "weight"),
        "length": ("least", "nearness"),
    }[weights]
    options = ["--set", f"use-weights={weights}"] + ([] if directed else ["--undirected"])
    found = measure(cli, NUMBERS.split(), *files, *options)
    expected = {
        "degree": dict(plain.degree),
        "in-degree": dict(graph.in_degree if directed else graph.degree),
        "out-degree": dict(graph.out_degree if directed else graph.degree),
        "strength": dict(graph.degree(weight="weight")),
        "betweenness": nx.betweenness_centrality(graph, normalized=False, weight=length),
        "closeness": nx.closeness_centrality(graph, distance=length),
        "harmonic": nx.harmonic_centrality(graph, distance=length),
        "eigenvector": nx.eigenvector_centrality(plain, 1000, 1e-13, weight=strength),
        "pagerank": nx.pagerank(graph, weight=strength, tol=1e-13, max_iter=1000),
        "clustering": nx.clustering(plain),
        "coreness": nx.core_number(plain),
    }
    for name, values in expected.items():
        assert found[name] == pytest.approx(values, rel=1e-7, abs=1e-9), name


def groups_of(values):
    return [{n for n in values if values[n] == g} for g in sorted(set(values.values()))]


def test_components_and_modularity(cli, untidy):
    files, _, plain = untidy
    for weights, weight in ("no", None), ("strength", "weight"):
        arguments = [*files, "--set", f"use-weights={weights}"]
        found = measure(cli, ["component", "community"], *arguments)
        assert groups_of(found["component"]) == sorted(
            nx.connected_components(plain), key=len, reverse=True
        )
        communities = groups_of(found["community"])
        assert communities == sorted(communities, key=len, reverse=True)
        figures = cli.figures("measure", "--measures", "community", *arguments)
        modularity = nx.community.modularity(plain, communities, weight)
        assert float(figures["modularity"]) == pytest.approx(modularity)
        peer = nx.community.louvain_communities(plain, weight, seed=1)
        assert modularity > nx.community.modularity(plain, peer, weight) - 0.02


def test_resolution_and_seed(cli, write):
    ring = nx.ring_of_cliques(8, 5)
    edges = write("source,target\n" + "".join(f"{a},{b}\n" for a, b in ring.edges))
    found = groups_of(measure(cli, ["community"], edges)["community"])
    assert sorted(sorted(map(int, g)) for g in found) == np.arange(40).reshape(8, 5).tolist()
    coarse = [edges, "--set", "resolution=0.05"]
    runs = [measure(cli, ["community"], *coarse, "--seed", seed) for seed in (1, 1, 2, 3)]
    assert len(groups_of(runs[0]["community"])) < 8
    assert runs[0] == runs[1] and not runs[1] == runs[2] == runs[3]


def test_estimates_are_close_and_marked(cli, untidy, tmp_path):
    files, _, _ = untidy
    names = ["betweenness", "closeness", "harmonic"]
    sample = [*files, "--undirected", "--set", "estimate=true", "--set", "samples=36"]
    exact, rough = measure(cli, names, *files, "--undirected"), measure(cli, names, *sample)
    for name in names:
        a, b = (np.array(list(values[name].values())) for values in (exact, rough))
        assert 0.9 < np.corrcoef(a, b)[0, 1] < 0.99999
        assert b.sum() == pytest.approx(a.sum(), rel=0.1)
    result = cli.run("export", *sample, "--measures", "harmonic", "-o", tmp_path / "a.mvnet")
    assert "estimate from 36" in result.err
    assert cli.rows("nodes", tmp_path / "a.mvnet")[0] == ["id", "harmonic (estimate)"]


def test_summary_equals_networkx(cli, untidy):
    files, arrows, plain = untidy
    found = {name: float(value) for name, value in cli.rows("summary", *files)[1:]}
    hops = [d for _, row in nx.all_pairs_shortest_path_length(arrows) for d in row.values() if d]
    assert found == pytest.approx(
        {
            "nodes": 73,
            "linked-pairs": len(plain.edges),
            "density": nx.density(arrows),
            "components": nx.number_connected_components(plain),
            "largest-component": max(map(len, nx.connected_components(plain))),
            "isolates": nx.number_of_isolates(plain),
            "diameter": max(hops),
            "mean-distance": np.mean(hops),
            "reciprocity": nx.reciprocity(arrows),
            "mean-degree": 2 * len(plain.edges) / 73,
            "clustering": nx.average_clustering(plain),
        }
    )


def test_published_values(cli, real):
    marriages = [*real("florentine"), "--relation", "marriage", "--undirected"]
    found = measure(cli, ["betweenness"], *marriages)["betweenness"]
    assert (found["Medici"], found["Guadagni"]) == pytest.approx((47.5, 23.1667), abs=1e-4)
    advice = dict(cli.rows("summary", *real("krackhardt"), "--relation", "advice", "--mutual"))
    assert (advice["linked-pairs"], advice["diameter"]) == ("45", "3")
    assert float(advice["mean-distance"]) == pytest.approx(1.9905, abs=1e-4)


def test_a_measure_stands_for_a_column(cli, write, tmp_path):
    edges = write("source,target\na,b\nb,c\nc,a\nc,d\nd,e\ne,f\nf,d\n", "edges.csv")
    project = tmp_path / "a.mvnet"
    cli.run("export", edges, "--set", "colour=community", "-o", project)
    assert [row["community"] for row in cli.records("nodes", project)] == list("111222")
    bridges = cli.records("nodes", edges, "--undirected", "--select", "betweenness > 0")
    assert [row["id"] for row in bridges] == ["c", "d"]

    own = write("id,community\n" + "".join(f"{node},mine\n" for node in "abcdef"), "nodes.csv")
    cli.run("export", own, edges, "--measures", "community", "-o", project)
    assert cli.records("nodes", project)[0] == {"id": "a", "community": "mine", "community 2": "1"}


def test_mistakes_name_the_nearest(cli, sample, tmp_path):
    sphere = ["export", "--method=sphere", "-o", tmp_path / "a.png"]
    village = sample("village")
    for options, wrong, right in [
        (["measure", "--measures", "degree,betweeness"], "betweeness", "betweenness"),
        (["homophily", "--attributes", "degre"], "degre", "degree"),
        (["layout", "--method", "axes", "--set", "x=corness"], "corness", "coreness"),
        (["homophily", "--set", "colour=comunity"], "comunity", "community"),
        (["homophily", "--set", "shufles=99"], "shufles", "shuffles"),
        (["homophilly"], "homophilly", "homophily"),
        (["layout", "--method", "axis"], "axis", "axes"),
        ([*sphere, "--set", "plane=degre"], "degre", "degree"),
        ([*sphere, "--set", "small-maps=degree,corness"], "corness", "coreness"),
    ]:
        message = cli.refuses(*options, village, status=2)
        assert f"“{wrong}”" in message and f"Did you mean “{right}”" in message
    assert "there is in “axes”" in cli.refuses("layout", village, "--set=log-x=true", status=2)
    assert "--measures" in cli.refuses("measure", village, status=2)
