"""Two versions of one file, opened together."""

import pytest

RING = [(i, (i + 1) % 20) for i in range(20)]


def edge_list(pairs):
    return "source,target\n" + "".join(f"n{a},n{b}\n" for a, b in pairs)


def graph(pairs):
    edges = "".join(f'<edge source="n{a}" target="n{b}"/>' for a, b in pairs)
    nodes = "".join(f'<node id="n{i}"/>' for i in range(20))
    return f'<graphml><graph edgedefault="undirected">{nodes}{edges}</graph></graphml>'


@pytest.mark.parametrize(
    "name, pairs, shared",
    [
        ("other.csv", RING + [(0, 5)], "20 of its 21"),
        ("ties (2).csv", RING[:12] + [(0, 5)], "12 of its 13"),
        ("Ties_v3-final.csv", RING[:4], "4 of its 4"),
        ("advice.csv", RING[:12] + [(0, 5)], None),
        ("ties (2).csv", [(b, a) for a, b in RING], None),
    ],
)
def test_repeated_edges_are_reported(cli, write, name, pairs, shared):
    info = cli.info(write(edge_list(RING), "ties.csv"), write(edge_list(pairs), name))
    said = [text.split(". If")[0] for text in info["warnings"]]
    assert info["edges"] == 20 + len(pairs)
    assert said == ([f"{name}: {shared} edges are also in “ties.csv”"] if shared else [])


def test_undirected_edges_repeat_in_either_order(cli, write):
    turned = graph([(b, a) for a, b in RING])
    info = cli.info(write(graph(RING), "a.graphml"), write(turned, "b.graphml"))
    assert "b.graphml: 20 of its 20 edges are also in “a.graphml”" in " ".join(info["warnings"])
