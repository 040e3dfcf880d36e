"""homophily, against NetworkX, SciPy, exact enumeration and published values."""

import itertools

import networkx as nx
import numpy as np
import pytest
from scipy.stats import hypergeom


def files(write, graph, columns):
    rows = [",".join(["id", *columns])]
    rows += [",".join([f"n{i}", *(str(v[i]) for v in columns.values())]) for i in sorted(graph)]
    edges = ["source,target"] + [f"n{a},n{b}" for a, b in graph.edges()]
    return write("\n".join(rows) + "\n", "nodes.csv"), write("\n".join(edges) + "\n", "edges.csv")


def homophily(cli, *arguments):
    return {row["attribute"]: row for row in cli.records("homophily", *arguments)}


def correlation(graph, vectors):
    """Across the ends of the links, of a number or a vector for each node."""
    ends = np.array(graph.edges())
    x = np.asarray(vectors, float).reshape(len(vectors), -1)
    a, b = x[ends.ravel()], x[ends[:, ::-1].ravel()]
    return ((a - a.mean(0)) * (b - a.mean(0))).sum() / ((a - a.mean(0)) ** 2).sum()


@pytest.mark.parametrize(
    "name, options, expected",
    [
        ("florentine", ["--relation", "marriage"], {"wealth": -0.302405, "priorates": -0.121379}),
        ("cora", ["--set", "shuffles=19"], {"class": 0.771085}),
        ("facebook", ["--set", "shuffles=19"], {"page_type": 0.820620}),
    ],
)
def test_known_assortativities(cli, real, name, options, expected):
    rows = homophily(cli, *real(name), *options)
    for attribute, value in expected.items():
        assert float(rows[attribute]["assortativity"]) == pytest.approx(value, abs=1e-6)


def test_every_kind_of_column(cli, write):
    random = np.random.default_rng(1)
    graph = nx.planted_partition_graph(3, 30, 0.25, 0.03, seed=1)
    block = np.arange(90) // 30
    number = block + random.normal(size=90)
    rare = np.where(np.arange(90) < 8, np.arange(90) + 1.5, 0)
    tags = random.random((90, 4)) < 0.3
    tags[np.arange(90), block] = True
    columns = {
        "number": number,
        "shifted": number + 1e9,
        "huge": number * 1e300,
        "rare": rare,
        "kind": ["abc"[b] for b in block],
        "gappy": [v if i % 4 else "" for i, v in enumerate(number)],
        "tags": [";".join(np.array(["red", "tan", "sky", "jet"])[row]) for row in tags],
        "same": [7] * 90,
    }
    nx.set_node_attributes(graph, dict(enumerate(columns["kind"])), "kind")
    untidy = nx.MultiDiGraph([*graph.edges(), (0, 0), *[e[::-1] for e in list(graph.edges)[:20]]])
    arguments = files(write, untidy, columns)
    rows = homophily(cli, *arguments)

    expected = {
        **dict.fromkeys(["number", "shifted", "huge"], correlation(graph, number)),
        "rare": correlation(graph, rare),
        "kind": nx.attribute_assortativity_coefficient(graph, "kind"),
        "gappy": correlation(graph.subgraph(i for i in graph if i % 4), number),
        "tags": correlation(graph, tags),
    }
    assert list(rows.pop("same").values()) == ["same", "", "", ""]
    found = {name: float(row["assortativity"]) for name, row in rows.items()}
    assert found == pytest.approx(expected, abs=1e-6)
    assert list(found.values()) == sorted(found.values(), reverse=True)
    assert rows["kind"]["p"] == "0.001"
    assert (
        cli.run("homophily", *arguments, "--threads", 1).out
        == cli.run("homophily", *arguments, "--threads", 3).out
    )


def test_p_approaches_that_of_all_permutations(cli, write):
    graph = nx.Graph([(0, 1), (1, 2), (0, 2), (2, 3), (3, 4), (4, 5), (3, 5)])
    columns = {"x": [1, 4, 2, 3, 9, 7], "b": [0, 0, 0, 1, 1, 1]}
    rows = homophily(cli, *files(write, graph, columns), "--set", "shuffles=19999")
    for name, values in columns.items():
        every = np.array([correlation(graph, order) for order in itertools.permutations(values)])
        exact = np.mean(abs(every - every.mean()) >= abs(every[0] - every.mean()) - 1e-9)
        assert float(rows[name]["p"]) == pytest.approx(exact, abs=0.012)


def test_random_attributes_fall_below_5_percent_5_times_in_100(cli, write):
    """In both tables. The bounds are three standard errors for 600 tests."""
    random = np.random.default_rng(2)
    graph = nx.barabasi_albert_graph(200, 2, seed=2)
    columns = {}
    for i in range(200):
        columns[f"normal{i}"] = random.normal(size=200).round(4)
        columns[f"skewed{i}"] = random.lognormal(size=200).round(4)
        columns[f"kind{i}"] = random.choice(list("abc"), 200)
    columns["half"] = np.arange(200) % 2
    arguments = files(write, graph, columns)
    ties = cli.records("homophily", *arguments, "--set", "shuffles=199")
    table = cli.records("significance", *arguments, "--select", "half")
    for rows in ties, [row for row in table if row["level"] in ("", "a")]:
        p = np.array([float(row["p"]) for row in rows if row["attribute"] != "half"])
        assert len(p) == 600 and 0.023 < np.mean(p < 0.05) < 0.077
        assert 0.43 < np.mean(p < 0.5) < 0.57

    p, q = (np.array([float(row[key]) for row in ties]) for key in "pq")
    order = np.argsort(p)
    stepped = p[order] * len(p) / np.arange(1, len(p) + 1)
    assert q[order] == pytest.approx(np.minimum.accumulate(stepped[::-1])[::-1])


def test_says_when_shuffles_are_too_few_for_q(cli, write):
    random = np.random.default_rng(3)
    columns = {f"x{i}": random.normal(size=40).round(3) for i in range(59)} | {"place": range(40)}
    arguments = files(write, nx.path_graph(40), columns)
    assert "--set shuffles=1999" in cli.run("homophily", *arguments).err
    more = cli.run("homophily", *arguments, "--set", "shuffles=1999")
    name, _, _, q = more.out.splitlines()[1].split(",")
    assert (more.err, name, float(q)) == ("", "place", pytest.approx(60 / 2000))


def test_a_selection_against_random_groups(cli, write):
    """Of a star's 20 nodes, a group of 5 has 4 links with the hub, and none without."""
    arguments = files(write, nx.star_graph(19), {"x": range(20)})
    found = cli.figures("homophily", *arguments, "--select", "x < 5", "--set", "shuffles=9999")
    with_hub = hypergeom.pmf(1, 20, 1, 5)
    assert float(found["density"]) == 4 / 10 and float(found["outward"]) == 15 / 19
    assert float(found["density-random"]) == pytest.approx(19 / 190, abs=0.006)
    assert float(found["density-p"]) == pytest.approx(with_hub, abs=0.015)
    assert float(found["outward-random"]) == pytest.approx(1 - with_hub * 4 / 19, abs=0.003)


@pytest.mark.parametrize(
    "nodes, edges",
    [
        ("id,x\na,1\n", "source,target\na,a\n"),
        ("id,x,k\na,,p\nb,,p\n", "source,target\na,b\n"),
        ("id,x\na,-1e308\nb,1e308\nc,0\n", "source,target\na,b\nb,c\n"),
    ],
)
def test_degenerate_networks(cli, write, tmp_path, nodes, edges):
    arguments = write(nodes, "nodes.csv"), write(edges, "edges.csv")
    measures = "strength,betweenness,closeness,harmonic,eigenvector,pagerank,component,community"
    axes = ["--method", "axes", "--set", "log-y=true"]
    for command in (
        ["homophily"],
        ["summary"],
        ["measure", "--measures", measures],
        ["layout", *axes],
    ):
        out = cli.run(*command, *arguments).out
        assert "nan" not in out and "inf" not in out
    for options in ["--view", "ties"], axes, [*axes, "--set", "roll-up=true"]:
        cli.run("export", *arguments, *options, "-o", tmp_path / "out.svg")
        assert "nan" not in (tmp_path / "out.svg").read_text()


def test_a_trait_of_two_linked_nodes_does_not_head_the_findings(cli, write, tmp_path):
    """“pair” has r = 1. The two camps, which ten edges join, have less, but rest on 100 nodes."""
    nodes = ["id,camp,pair", *(f"n{i},{int(i < 50)},{int(i >= 100)}" for i in range(102))]
    edges = ["source,target", "n100,n101", *(f"n{i},n{i + 50}" for i in range(10))]
    edges += [f"n{i},n{i // 50 * 50 + (i + 1) % 50}" for i in range(100)]
    files = write("\n".join(nodes), "nodes.csv"), write("\n".join(edges), "edges.csv")
    assert cli.records("homophily", *files)[0]["attribute"] == "pair"
    cli.run("export", *files, "--view", "ties", "-o", tmp_path / "ties.svg")
    picture = (tmp_path / "ties.svg").read_text()
    assert picture.index("Ties follow “camp”") < picture.index("Ties follow “pair”")


def test_a_narrow_figure_never_cuts_a_p_short(cli, sample, tmp_path):
    options = [sample("village"), "--select", "degree < 5"]
    p = float(cli.figures("homophily", *options)["outward-p"])
    cli.run("export", *options, "--view=ties", "--size=560x525", "-o", tmp_path / "a.svg")
    assert f"p = {p:.3f}<" in (tmp_path / "a.svg").read_text()
