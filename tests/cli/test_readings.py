"""Tables that could be read in several ways: the right one wins, or its rival is named."""

import itertools
import random
import re
import shlex
from pathlib import Path

import pytest

CASES = Path(__file__).resolve().parents[1] / "cases"
PEOPLE = range(1, 31)
TIES = sorted(random.Random(1).sample(list(itertools.permutations(PEOPLE, 2)), 150))


def table(header, rows, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in [header, *rows] if row)


EDGES = table(["from", "to"], TIES)


def case(name):
    return sorted((CASES / name).iterdir())


def pairs(cli, *arguments):
    return [tuple(row[:2]) for row in cli.rows("edges", *arguments)[1:]]


def as_text(ties):
    return [(str(a), str(b)) for a, b in ties]


def other_reading(info):
    """The options that the first warning about a rival names."""
    return shlex.split(re.search(r"The other: .*?, with (--.*)", "\n".join(info["warnings"]))[1])


def names(columns):
    return [column["name"] for column in columns]


@pytest.mark.parametrize(
    "name, nodes, edges, directed, warning",
    [
        ("attributes-as-edges", 5, 3, True, None),
        ("contact-list-t-i-j", 4, 8, False, "from “column 2” to “column 3”"),
        ("dyad-census-zeros", 3, 2, True, "the 7 rows with 0"),
        ("edge-list-unknown-names", 3, 5, True, "from “send_col” to “receive_col”"),
        ("matrix-ids-vs-attributes", 3, 3, True, "“id1” was matched with “1”"),
        ("netzschleuder-gprops", 3, 2, True, "gprops.csv: This file was left out"),
        ("nominations-wide", 4, 7, True, "“friend1” to “friend3”"),
        ("r-matrix-mangled-header", 3, 2, False, "“Mira.Holt” was matched"),
        ("r-rownames-as-key", 3, 2, True, "Two readings fit"),
        ("r-rownames-numeric-edges", 5, 6, True, "from “V1” to “V2”"),
        ("xlsx-notes-sheet", 12, 0, False, "Read me: This sheet was left out"),
    ],
)
def test_cases_in_either_order(cli, name, nodes, edges, directed, warning):
    for files in case(name), case(name)[::-1]:
        info = cli.info(*files)
        assert (info["nodes"], info["edges"], info["directed"]) == (nodes, edges, directed)
        said = "\n".join(info["warnings"])
        assert warning in said if warning else said == ""
        assert ("Two readings" in said) == (name == "r-rownames-as-key")


def test_columns_of_the_cases(cli):
    assert names(cli.info(*case("attributes-as-edges"))["columns"]) == ["ego_ID", "sex", "age"]
    assert names(cli.info(*case("nominations-wide"))["columns"]) == ["grade"]
    contacts = cli.info(*case("contact-list-t-i-j"))["edge_columns"]
    assert contacts[0]["name"] == "time" and "weight" not in [c["role"] for c in contacts]


def test_the_warning_names_the_option_for_the_other_key(cli):
    files = case("r-rownames-as-key")
    other = other_reading(cli.info(*files))
    for options, ages in ([], ["41", "25", "30"]), (other, ["30", "41", "25"]):
        found = {node["id"]: node["age"] for node in cli.records("nodes", *files, *options)}
        assert [found[id] for id in "123"] == ages
    assert cli.info(*files, *other)["warnings"] == []


BESIDE = {
    "classes": table([], [(i, i % 4) for i in PEOPLE], " "),
    "ages among the ids": table([], [(i, 18 + i * 7 % 12) for i in PEOPLE], " "),
    "labels": table([], [(i, f"Name{i}") for i in PEOPLE], "\t"),
    "class and sex": table([], [(i, f"{i % 3}B", "FM"[i % 2]) for i in PEOPLE], "\t"),
    "headings": table(["pupil", "room"], [(i, i % 5 + 1) for i in PEOPLE]),
    "alters": table(["egoID", "alterID", "age"], [(100 + i // 5, i, 20 + i) for i in PEOPLE]),
    "floats": table(["pupil", "room"], [(f"{i}.0", "AB"[i % 2]) for i in PEOPLE]),
    "pandas": table(["", "pupil", "age"], [(i - 1, 31 - i, 40 + i % 9) for i in PEOPLE]),
}


@pytest.mark.parametrize("name", BESIDE)
@pytest.mark.parametrize("edges", [EDGES, table([], TIES, " ")], ids=["named", "bare"])
def test_attributes_beside_edges(cli, write, name, edges):
    info = cli.info(write(BESIDE[name], "a.txt"), write(edges, "e.txt"))
    assert (info["nodes"], info["edges"]) == (30, 150) and info["columns"]


def test_a_tree_beside_edges_is_a_relation(cli, write):
    tree = write(table([], [(f"p{i}", f"p{i // 3 + 1}") for i in range(2, 31)]), "boss.csv")
    ties = write(table(["from", "to"], [(f"p{a}", f"p{b}") for a, b in TIES]), "e.csv")
    assert cli.info(tree, ties)["edges"] == 179


def test_labels_by_the_number_of_their_row(cli, write):
    labels = write(table(["name"], [[f"Name {chr(64 + i)}"] for i in PEOPLE]), "n.csv")
    for first in 0, 1:
        edges = write(table(["from", "to"], [(a - 1 + first, b - 1 + first) for a, b in TIES]))
        assert cli.rows("nodes", labels, edges)[1] == [str(first), "Name A"]
        assert f"counted from {first}" in cli.run("nodes", labels, edges).err


def test_a_stray_file_can_be_brought_in(cli, write):
    files = write(EDGES), write("variable,meaning\nfrom2,who asks\nfrom2,who is asked\n", "key.csv")
    info = cli.info(*files)
    assert (info["nodes"], info["edges"]) == (30, 150) and "left out" in info["warnings"][0]
    assert cli.info(*files, "--table=key.csv:edges")["edges"] == 152


ENDS = {
    "time first": ([], lambda i, a, b: (20 * (i // 3), a, b)),
    "steps first": ([], lambda i, a, b: (i // 2, a + 200, b + 200)),
    "t i j": (["t", "i", "j"], lambda i, a, b: (i // 5, a, b)),
    "dates first": (["when", "who", "whom"], lambda i, a, b: (f"2020-01-{i % 28 + 1:02}", a, b)),
    "scenes": (["scene", "talks", "hears"], lambda i, a, b: (f"s{i // 9}", a, b)),
    "index": (["Unnamed: 0", "0", "1"], lambda i, a, b: (i, a, b)),
    "row names": (["", "V1", "V2", "V3"], lambda i, a, b: (i + 1, a, b, i % 3 + 1)),
    "backwards": (["mail_receiver", "mail_sender", "kb"], lambda i, a, b: (b, a, i % 7)),
    "wide": (list("abcdef"), lambda i, a, b: (i / 7, "x", a, b, i % 2, i % 3)),
}


@pytest.mark.parametrize("name", ENDS)
def test_ends_are_found_by_their_values(cli, write, name):
    header, make_row = ENDS[name]
    path = write(table(header, [make_row(i, *tie) for i, tie in enumerate(TIES)]))
    assert [(int(a) % 200, int(b) % 200) for a, b in pairs(cli, path)] == TIES
    assert "Two readings" not in cli.run("edges", path).err


def test_numbered_rows_of_a_sparse_edge_list_are_no_respondents(cli, write):
    ties = [(i, i * 7 % 40 + 1) for i in range(1, 41)] + [(1, 2), (2, 3)]
    path = write(table(["", "V1", "V2"], [(i + 1, *tie) for i, tie in enumerate(ties)]))
    assert pairs(cli, path) == as_text(ties)


def test_timestamps_are_no_weights(cli, write):
    path = write(table([], [(a, b, 1082040961 + 977 * a) for a, b in TIES], " "))
    assert names(cli.info(path)["edge_columns"]) == ["time"]
    assert cli.info(path, "--weight=column 3")["edge_columns"][0]["role"] == "weight"


def census(header, make_values, every=itertools.permutations):
    return table(["i", "j", *header], [(a, b, *make_values(a, b)) for a, b in every(PEOPLE, 2)])


@pytest.mark.parametrize("no, yes", [(0, 1), ("no", "yes"), ("FALSE", "TRUE"), (0, 2.5)])
def test_all_pairs(cli, write, no, yes):
    path = write(census(["knows"], lambda *pair: [yes if pair in TIES else no]))
    assert pairs(cli, path) == as_text(TIES)
    assert cli.info(path, "--ties=")["edges"] == 30 * 29


def test_all_pairs_once_are_undirected_and_keep_isolates(cli, write):
    path = write(census(["x"], lambda a, b: [int(b == 2)], itertools.combinations))
    info = cli.info(path)
    assert (info["nodes"], info["edges"], info["directed"]) == (30, 1, False)


def test_several_columns_of_ties(cli, write):
    def values(a, b):
        return int((a, b) in TIES), int(b == a + 1), (a + b) % 2

    path = write(census(["advice", "kin", "same_sex"], values))
    info = cli.info(path)
    assert info["relations"] == [{"name": "advice", "edges": 150}, {"name": "kin", "edges": 29}]
    assert pairs(cli, path, *other_reading(info)) == as_text(TIES)
    assert cli.info(path, "--ties=kin,same_sex")["edges"] == 29 + 2 * 15 * 15
    assert "has a column “pals”" in cli.refuses("info", path, "--ties=pals", status=2)


def test_a_flag_on_some_pairs_is_an_attribute(cli, write):
    info = cli.info(write(table(["from", "to", "kin"], [(a, b, a % 2) for a, b in TIES])))
    assert (info["edges"], info["warnings"]) == (150, [])


@pytest.mark.parametrize("nobody", ["", "NA", 0, -1, 99])
def test_nominations(cli, write, nobody):
    header = ["pupil", "friend_1", "friend_2", "q1", "q2", "advice1", "advice2"]
    rows = [(i, i % 30 + 1, 31 - i, i % 5 + 1, 3, (i + 2) % 30 + 1, nobody) for i in PEOPLE]
    path = write(table(header, rows))
    info = cli.info(path)
    assert info["relations"] == [{"name": "advice", "edges": 30}, {"name": "friend", "edges": 60}]
    assert (info["nodes"], names(info["columns"])) == (30, ["q1", "q2"])
    assert cli.info(path, "--table=nodes")["edges"] == 0


def test_nominations_without_numbers(cli, write):
    path = write("name,first choice,second choice\nAnn,Bo,Cy\nBo,Ann,\nCy,Bo,Ann\n")
    assert (cli.info(path)["nodes"], cli.info(path)["edges"]) == (3, 5)


def test_measurements_under_row_names_are_attributes(cli, write):
    path = write('"","age","score"\n"ann",31,2.5\n"bo",45,3.5\n"cy",22,1\n')
    info = cli.info(path)
    assert (info["nodes"], cli.info(path, *other_reading(info))["nodes"]) == (3, 5)


def test_a_table_whose_ids_differ_in_case_is_no_stray(cli, write):
    files = write("from,to\nann,bo\nbo,cy\n"), write("who,age\nANN,3\nBO,4\nCY,5\n", "n.csv")
    assert [n["age"] for n in cli.records("nodes", *files, "--merge=names")] == ["3", "4", "5"]


def test_answers_on_a_scale_are_no_nominations(cli, write):
    rows = [(i, i % 5 + 1, i * i % 5 + 1, i // 7 + 1) for i in PEOPLE]
    info = cli.info(write(table(["id", "q1", "q2", "q3"], rows)))
    assert (info["edges"], info["warnings"]) == (0, [])


@pytest.mark.parametrize("header", [",X1,X2,X3,X4", ",V1,V2,V3,V4"])
def test_headings_that_r_gives_a_matrix(cli, write, header):
    path = write(header + "\n1,0,1,0,0\n2,0,0,1,0\n3,0,0,0,1\n4,0,0,0,0\n")
    assert pairs(cli, path) == as_text([(1, 2), (2, 3), (3, 4)])
    assert cli.info(path, "--table=two-mode")["nodes"] == 8


def test_a_prefix_can_be_kept(cli):
    assert cli.info(*case("matrix-ids-vs-attributes"), "--prefix=keep")["nodes"] == 6


SEATS = [(person, event) for person in PEOPLE for event in range(1, 7) if (person + event) % 3]


def test_two_modes_numbered_from_one(cli, write):
    files = [
        write(table(["personId", "eventId"], SEATS)),
        write(table(["id", "town"], [(i, f"T{i % 2}") for i in range(1, 7)]), "a.csv"),
        write(table(["id", "age"], [(i, 40 + i) for i in PEOPLE]), "b.csv"),
    ]
    nodes = {node["id"]: node for node in cli.records("nodes", *files)}
    assert len(nodes) == 36 and nodes["event 1"]["mode"] == "event"
    assert (nodes["event 1"]["town"], nodes["person 1"]["age"]) == ("T1", "41")
    assert cli.info(files[0], "--table=edges")["nodes"] == 30


def test_two_modes_without_headings_are_a_rival(cli, write):
    path = write(table([], SEATS, " "))
    assert cli.info(path, *other_reading(cli.info(path)))["nodes"] == 36


def test_tables_do_not_overwrite_each_other(cli, write):
    files = write("id,age,sex\na,7,F\nb,8,M\n", "w1.csv"), write("id,age,sex\na,9,F\n", "w2.csv")
    result = cli.run("nodes", *files)
    assert result.out == "id,age,sex,age (w2)\na,7,F,9\nb,8,M,\n" and "w2.csv, line 2" in result.err
    assert cli.run("nodes", *files, "--clash=overwrite").out == "id,age,sex\na,9,F\nb,8,M\n"


@pytest.mark.parametrize(
    "tables, warning",
    [
        ([",a,b,c\na,0,0,0\nb,0,0,0\nc,0,0,0\n"], "gave no edges"),
        (["id,age,deputy\nann,1,bo\nbo,2,cy\ncy,3,\ndi,4,bo\n"], "Edges from “id” to “deputy”"),
        ([census(["kind"], lambda a, b: ["xyz"[a % 3]])], "Every pair of nodes is tied"),
        ([",a,b,c,note\na,0,1,0,x\nb,1,0,1,y\nc,0,1,0,x\n"], "as in a matrix"),
        ([EDGES, "id,age\n1,5\n2,6\n"], "Half of the nodes"),
    ],
    ids=["no edges", "edges in a column", "every pair", "matrix and more", "no attributes"],
)
def test_implausible_networks_are_questioned(cli, write, tables, warning):
    assert warning in cli.run("info", *(write(t, f"{i}.csv") for i, t in enumerate(tables))).err


def test_many_tables(cli, write):
    files = [write(table([], [(i, f"v{k}{i % 3}") for i in PEOPLE]), f"{k}.csv") for k in range(15)]
    info = cli.info(*files, write(table([], TIES), "e.csv"))
    assert (info["nodes"], info["edges"], len(info["columns"])) == (30, 150, 15)


@pytest.mark.parametrize("heading, top", [("ReportsTo", "NA"), ("parent_id", ""), ("boss", "0")])
def test_a_column_of_parents_makes_a_tree(cli, write, heading, top):
    rows = [(i, 20 + i, i // 2 or top) for i in range(1, 10)]
    path = write(table(["StaffId", "age", heading], rows), "staff.csv")
    assert pairs(cli, path) == [(str(i), str(i // 2)) for i in range(2, 10)]
    assert cli.info(path)["nodes"] == 9
    assert pairs(cli, path, write("from,to\n1,5\n", "ties.csv")) == [("1", "5")]


def test_yes_or_no_is_no_parent(cli, write):
    assert pairs(cli, write(table(["id", "manager"], [(i, i % 2) for i in PEOPLE]))) == []


@pytest.mark.parametrize("name", ["friends.adjlist", "friends.txt"])
def test_sparse_adjacency_lists(cli, write, name):
    path = write("ann bo cy\nbo cy di ed\ncy di\ndi\ned\nflo\ngus\n", name)
    assert (cli.info(path)["nodes"], len(pairs(cli, path))) == (7, 6)


def test_names_with_spaces_are_no_lists(cli, write):
    path = write("Ann Lee\nBo\nCy van Dam\nDi\nEd\n", "names.txt")
    assert (cli.info(path)["nodes"], pairs(cli, path)) == (5, [])


@pytest.mark.parametrize("ids, warned", [((1, 2), True), (("ZA", "BW"), False)])
def test_na_as_an_end(cli, write, ids, warned):
    info = cli.info(write(table(["from", "to"], [ids, (ids[1], "NA")])))
    assert any("“NA” was read as a node" in text for text in info["warnings"]) == warned
