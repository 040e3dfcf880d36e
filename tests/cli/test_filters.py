"""--filter, against NetworkX and SciPy."""

import networkx as nx
import pytest
from scipy import stats


@pytest.fixture
def graph():
    graph = nx.gnm_random_graph(80, 110, seed=4)
    for node in graph:
        graph.nodes[node].update(age=node * 37 % 61, size=node * 11 % 29)
    for a, b in graph.edges:
        graph.edges[a, b]["cost"] = (a + b) % 7
    return graph


@pytest.fixture
def files(graph, write):
    nodes = "".join(f"{n},{values['age']},{values['size']}\n" for n, values in graph.nodes.items())
    edges = "".join(f"{a},{b},{cost}\n" for a, b, cost in graph.edges(data="cost"))
    return write("id,age,size\n" + nodes, "n.csv"), write("source,target,cost\n" + edges, "e.csv")


def options(*filters):
    return [f"--filter={text}" for text in filters]


def test_a_stack_of_filters_leaves_what_networkx_does(cli, graph, files):
    older = graph.subgraph(n for n, age in graph.nodes(data="age") if age > 10)
    cheap = nx.restricted_view(graph, [], [e for e in graph.edges if graph.edges[e]["cost"] > 4])
    expected = {
        ("age > 10",): older,
        ("age > 10", "core:2"): nx.k_core(older, 2),
        ("core:2", "age > 10"): older.subgraph(nx.k_core(graph, 2)),
        ("edges:cost <= 4", "components:1"): cheap.subgraph(
            max(nx.connected_components(cheap), key=len)
        ),
        ("ego:2:id = 5",): nx.ego_graph(graph, 5, 2),
    }
    for stack, part in expected.items():
        assert 1 < len(part) < len(graph)
        nodes = cli.records("nodes", *files, *options(*stack))
        edges = cli.records("edges", *files, *options(*stack))
        assert {int(n["id"]): int(n["age"]) for n in nodes} == dict(part.nodes(data="age"))
        pairs = {frozenset((int(e["source"]), int(e["target"]))) for e in edges}
        assert pairs == set(map(frozenset, part.edges))


def test_statistics_follow_the_filter(cli, graph, files):
    rows = cli.records("significance", *files, "--filter=age > 10", "--select=age > 40")
    sizes = [
        [v["size"] for v in graph.nodes.values() if low < v["age"] <= high]
        for low, high in ((40, 99), (10, 40))
    ]
    p = next(float(row["p"]) for row in rows if row["attribute"] == "size")
    assert p == pytest.approx(stats.mannwhitneyu(*sizes, method="asymptotic").pvalue)


def test_a_filtered_project_keeps_the_hidden_nodes_and_their_places(cli, files, tmp_path):
    whole, part = tmp_path / "whole.mvnet", tmp_path / "part.mvnet"
    cli.run("export", *files, "-o", whole)
    cli.run("export", whole, "--filter=age > 30", "-o", part)
    places, shown = cli.rows("layout", whole), cli.rows("layout", part)
    assert 1 < len(shown) < len(places) and all(row in places for row in shown)
    for command in ("layout", "nodes", "edges"):
        assert cli.rows(command, part, "--set=filtering=false") == cli.rows(command, whole)


@pytest.mark.parametrize(
    "text, message",
    [
        ("aeg > 3", "no column “aeg”. Did you mean “age”?"),
        ("edges:cots > 3", "no column “cots”. Did you mean “cost”?"),
        ("core:x", "“core:x” is not like core:3"),
        ("ego:1:age > 100", "no node to start from"),
    ],
)
def test_a_bad_filter_is_named(cli, files, text, message):
    assert message in cli.refuses("nodes", *files, "--filter", text, status=2)
