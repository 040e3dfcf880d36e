"""Published and independently computed answers for the networks in MVNET_TEST_DATA."""

import csv
import io
import re

import numpy as np
import pytest
from scipy import stats


def read(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize(
    "name, nodes, edges, relations",
    [
        ("florentine", 16, 35, {"marriage": 20, "business": 15}),
        ("krackhardt", 21, 312, {"advice": 190, "friendship": 102, "reports_to": 20}),
        ("yeast", 1458, 1948, {}),
        ("cora", 2708, 5429, {}),
        ("vispub", 1130, 4068, {}),
        ("airports", 755, 23473, {}),
        ("facebook", 22470, 171002, {}),
    ],
)
def test_counts(cli, real, name, nodes, edges, relations):
    info = cli.info(*real(name))
    assert (info["nodes"], info["edges"]) == (nodes, edges)
    # Its authors include both “DuBois, J.” and “Dubois, J.”, and its keywords differ likewise.
    assert ["only in case" in text for text in info["warnings"]] == [True] * 2 * (name == "vispub")
    assert {r["name"]: r["edges"] for r in info["relations"]} == relations


@pytest.mark.parametrize("name, edges", [("painters", 562), ("infovis", 989), ("intrusions", 1763)])
def test_edge_lists_alone(cli, real, name, edges):
    assert cli.info(real(name)[1])["edges"] == edges


@pytest.mark.parametrize("name", ["yeast", "cora", "facebook"])
def test_tables_come_back_as_they_were(cli, real, name):
    nodes, edges = real(name)
    expected = [[cell.strip() for cell in row] for row in read(nodes)]
    assert [[cell.strip() for cell in row] for row in cli.rows("nodes", edges, nodes)] == expected
    assert cli.rows("edges", edges, nodes) == read(edges)


def test_kinds(cli, real):
    kinds = [column["kind"] for column in cli.info(*real("cora"))["columns"]]
    assert kinds == ["text", "category"] + ["binary"] * 1433
    kinds = [column["kind"] for column in cli.info(*real("vispub"))["columns"]]
    assert kinds == ["text", "number", "category", "category", "tags", "tags"]


def test_files_from_other_programs(cli, shared):
    with open(shared / "wild/INDEX.tsv", encoding="utf-8") as index:
        rows = list(csv.DictReader(index, delimiter="\t"))
    found = {row["file"]: cli.info(shared / "wild" / row["file"]) for row in rows}
    assert len(found) > 0
    assert {name: (info["nodes"], info["edges"]) for name, info in found.items()} == {
        row["file"]: (int(row["nodes"]), int(row["edges"] or 0)) for row in rows
    }


# The label of the first node, and the kinds of the attributes of nodes and of edges, from the files.
WILD = {
    "cytoscape3_4gene.graphml": ("Gene4_name", "category", "text text category category"),
    "gephi_quakers.graphml": ("George Keith", "", ""),
    "graphtool_search_example.xml": ("Bob", "", ""),
    "igraph_lesmis.graphml": ("Myriel", "", ""),
    "kateto_media_EDGES.csv": ("s01", "", "category"),
    "kateto_media_NODES.csv": ("NY Times", "number category number", ""),
    "kateto_twomode_matrix.csv": ("s01", "category", ""),
    "lyon_metro_matrix.csv": ("0", "", ""),
    "neo4j_shelltools_labels.xml": ("n0", "category category", ""),
    "osmnx_tel aviv.graphml": (
        "1627531",
        "number category",
        "text number number binary category category number binary",
    ),
    "snap_CA-GrQc.txt": ("3466", "", ""),
    "socnetv_two_relations.graphml": ("1", "", ""),
    "tinkerpop_air-routes-small.graphml": (
        "1.0",
        "category text text text number number number category text number number text date category",
        "number category",
    ),
    "yed_groups_kubernetes.graphml": ("Xxxxxxxxxx", "category", "category"),
}


@pytest.mark.parametrize("name", WILD)
def test_labels_and_kinds_from_other_programs(cli, shared, name):
    info = cli.info(shared / "wild" / name)
    label = next((c["name"] for c in info["columns"] if c["role"] == "label"), "id")
    kinds = [
        " ".join(c["kind"] for c in info[table] if c["role"] == "attribute")
        for table in ("columns", "edge_columns")
    ]
    assert (cli.records("nodes", shared / "wild" / name)[0][label], *kinds) == WILD[name]


def spell(rows, separator=",", **options):
    out = io.StringIO()
    csv.writer(out, delimiter=separator, **options).writerows(rows)
    return out.getvalue()


def respell(rows, pattern, change):
    return [[change(cell) if re.fullmatch(pattern, cell) else cell for cell in row] for row in rows]


SYNONYMS = {"source": "FROM", "target": "To", "id": "ID"}
WAYS = {
    "utf-16 with tabs": lambda rows: spell(rows, "\t").encode("utf-16"),
    "bom and bars": lambda rows: "\ufeff"
    + spell(rows, "|", lineterminator="\r", quoting=csv.QUOTE_ALL),
    "spaces": lambda rows: spell(rows, " ", quoting=csv.QUOTE_ALL),
    "sep line": lambda rows: "sep=~\n" + spell(rows, "~"),
    "backslashes": lambda rows: spell(
        rows, quoting=csv.QUOTE_ALL, doublequote=False, escapechar="\\"
    ),
    "title and gaps": lambda rows: "# saved\nA network\n\n" + spell(rows, lineterminator="\n,\n"),
    "synonyms": lambda rows: spell([[SYNONYMS.get(name, name) for name in rows[0]], *rows[1:]]),
    "decimal commas": lambda rows: spell(
        respell(rows, r"-?\d+\.\d+", lambda cell: cell.replace(".", ",")), ";"
    ),
    "thousands": lambda rows: spell(
        [
            [*row[:2], *respell([row[2:]], r"[1-9]\d{3,}", lambda cell: f"{int(cell):,}")[0]]
            for row in rows
        ]
    ),
}


@pytest.mark.parametrize("name", ["florentine", "krackhardt", "yeast", "vispub", "airports"])
def test_saved_again_in_other_ways(cli, real, write, name):
    tables = [read(path)[:2000] for path in real(name)]

    def reading(way):
        files = [write(way(rows), f"{i}.csv") for i, rows in enumerate(tables)]
        return [cli.run(command, *files).out for command in ("nodes", "edges")]

    expected = reading(spell)
    assert [title for title, way in WAYS.items() if reading(way) != expected] == []


def test_mutual_advice(cli, real):
    info = cli.info(*real("krackhardt"), "--relation", "advice", "--mutual")
    assert (info["edges"], info["directed"]) == (45, False)


def test_cora_principal_components(cli, real):
    words = np.array([row[3:] for row in read(real("cora")[0])[1:]], float)
    points = np.array(
        [row[1:3] for row in cli.rows("layout", *real("cora"), "--method", "mds")[1:]], float
    )
    assert points.var(0) / words.var(0).sum() == pytest.approx([0.017648, 0.016028], abs=1e-6)


def test_cora_inertia(cli, real):
    words = np.array([row[3:] for row in read(real("cora")[0])[1:]], float)
    clusters = np.array([int(row[1]) for row in cli.rows("cluster", *real("cora"), "-k", 7)[1:]])
    sizes = list(np.bincount(clusters)[1:])
    assert len(sizes) == 7 and sizes == sorted(sizes, reverse=True)
    inertia = sum(words[clusters == c].var(0).sum() * size for c, size in enumerate(sizes, 1))
    assert inertia == pytest.approx(44232.7, rel=0.005)


def test_cora_top_word(cli, real):
    rows = cli.records("significance", *real("cora"), "--select", "class = Genetic_Algorithms")
    top = next(row for row in rows if row["attribute"] != "class")
    assert (top["attribute"], top["test"]) == ("w496", "fisher")
    assert float(top["selected"]) == pytest.approx(242 / 418)
    assert float(top["rest"]) == pytest.approx(11 / (2708 - 418))
    assert float(top["p"]) == pytest.approx(1.08555e-212, rel=1e-5, abs=0)


def test_lethal_proteins_have_more_links(cli, real):
    rows = cli.records("significance", *real("yeast"), "--select", "lethality = Lethal")
    row = next(row for row in rows if row["attribute"] == "degree")
    assert (float(row["selected"]), float(row["rest"])) == pytest.approx((3.7537, 2.4286), abs=1e-4)
    assert float(row["effect"]) == pytest.approx(2 * 201000.5 / (268 * 1190) - 1)
    assert float(row["p"]) == pytest.approx(8.4665e-13, rel=1e-4, abs=0)


def test_florentine_wealth_against_scipy(cli, real):
    table = np.array([row[2:4] for row in read(real("florentine")[0])[1:]], float)
    chosen = table[:, 1] > 30
    rows = cli.records("significance", *real("florentine"), "--select", "priorates > 30")
    expected = stats.mannwhitneyu(table[chosen, 0], table[~chosen, 0], method="asymptotic").pvalue
    assert [float(row["p"]) for row in rows if row["attribute"] == "wealth"] == pytest.approx(
        [expected]
    )
