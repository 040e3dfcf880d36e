"""Ids, levels and tags with several spellings, and node tables far larger than their networks."""

from pathlib import Path

import pytest

CASES = Path(__file__).resolve().parents[1] / "cases"


def read(cli, *arguments):
    """The edges, and the warnings as one text."""
    edges = [tuple(row[:2]) for row in cli.rows("edges", *arguments)[1:]]
    return edges, " ".join(cli.info(*arguments)["warnings"])


def edge_list(write, *pairs):
    return write("source,target\n" + "".join(f'"{a}","{b}"\n' for a, b in pairs), "edges.csv")


def test_float_ids(cli):
    edges, said = read(cli, CASES / "float-ids/edges.csv")
    assert edges == [("1", "2"), ("2", "3"), ("3", "1")]
    assert "“2.0” and “2”, were taken as one node" in said
    assert cli.info(CASES / "float-ids/edges.csv", "--merge=none")["nodes"] == 6


def test_ends_take_the_spelling_of_the_node_table(cli, write):
    nodes = write("id,age\n1e+05,30\n99999,41\n150000,25\n-3,50\n", "nodes.csv")
    edges, said = read(cli, nodes, edge_list(write, ("100000", "99999.00"), ("1.5e+05", "-3.0")))
    assert edges == [("1e+05", "99999"), ("150000", "-3")]
    assert "number format" in said and "not among the nodes" not in said


@pytest.mark.parametrize(
    "pairs",
    [
        [("1", "1.0"), ("1.0", "1.1")],
        [("7", "007"), ("07.0", "7")],
        [("1.0", "2.0"), ("2.0", "3.0")],
        [("1e5", "100000"), ("2e+00x", "2")],
    ],
)
def test_other_numbers_stay_as_they_are(cli, write, pairs):
    assert read(cli, edge_list(write, *pairs)) == (pairs, "")


def test_rounded_ids(cli, write):
    _, warnings = read(cli, CASES / "excel-rounded-ids/edges.csv")
    assert "rounded ids such as “1.23457E+18”" in warnings
    padded = ("1234567890123450000", "9876543210987650000")
    assert "rounded" in read(cli, edge_list(write, padded))[1]
    assert "rounded" in read(cli, edge_list(write, ("4,1E+17", "12")))[1]
    assert read(cli, edge_list(write, padded, ("1234567890123456789", "2E+05")))[1] == ""


def test_ids_in_another_case_or_with_spaces(cli):
    path = CASES / "ids-case-and-spaces/edges.csv"
    edges, said = read(cli, path)
    assert len({end for edge in edges for end in edge}) == 6
    assert "3 ids differ" in said and "“tov” and “tov ”" in said and "--merge names" in said
    merged = [("Mira", "tov"), ("tov", "ulla"), ("ulla", "Mira")]
    assert read(cli, path, "--merge=names") == (merged, "")
    assert read(cli, path, "--merge=none") == (edges, "")


def test_declared_nodes_stay_apart(cli, write):
    nodes = write("id,size\ndl,1\nDl,2\nÄrger  x,3\n", "nodes.csv")
    assert read(cli, nodes, edge_list(write, ("dl", "Dl"))) == ([("dl", "Dl")], "")
    edges = edge_list(write, ("dl", "Dl"), ("ärger X", "Dl"))
    assert read(cli, nodes, edges, "--merge=names")[0] == [("dl", "Dl"), ("Ärger  x", "Dl")]


def test_levels_and_tags(cli, write):
    rows = ["a,sales,Tax;tax;law", "b,Sales,tax", "c,Sales,", "d,,LAW;tax", "e,IT,law", "f,IT,law"]
    options = [write("id,team,skills\n" + "\n".join(rows)), "--kind=team=category"]
    said = " ".join(cli.info(*options)["warnings"])
    assert "“team” differ only in case or spaces, such as “Sales” and “sales”" in said
    assert "“skills” differ" in said
    nodes = cli.records("nodes", *options, "--merge=names")
    assert [node["team"] for node in nodes] == ["Sales", "Sales", "Sales", "", "IT", "IT"]
    skills = [sorted(filter(None, node["skills"].split(";"))) for node in nodes]
    assert skills == [["law", "tax"], ["tax"], [], ["law", "tax"], ["law"], ["law"]]


def test_a_whole_genome_beside_a_few_genes(cli, write):
    nodes = write("id,change\n" + "".join(f"g{i},{i / 4}\n" for i in range(400)), "nodes.csv")
    edges = edge_list(write, ("g7", "g300"), ("g300", "g12"))
    assert "Only 3 of the 400 nodes have edges" in read(cli, nodes, edges)[1]
    kept = cli.rows("nodes", nodes, edges, "--keep=linked")
    assert kept == [["id", "change"], ["g7", "1.75"], ["g12", "3"], ["g300", "75"]]
    assert cli.info(nodes, edges, "--keep=all")["nodes"] == 400
    assert "--keep" not in read(cli, nodes, edges, "--keep=all")[1]
