"""What graph files and workbooks state, and what the schemas ask of the files that we write."""

import io
import json
import zipfile
from xml.etree import ElementTree

import networkx as nx
import pytest
from test_dialects import CASES, case, column, pairs
from test_workbooks import workbook


def kinds(cli, path):
    return {c["name"]: c["kind"] for c in cli.info(path)["columns"]}


def test_pajek_partitions_above_the_network(cli, write):
    (path,) = case("paj-partition-first")
    nodes = cli.records("nodes", path)
    assert column(nodes, "label") == ["Alga", "Snail", "Heron"]
    assert column(nodes, "kinds") == ["1", "1", "2"] and len(pairs(cli, path)) == 2
    other = write("*Vector short\n*Vertices 1\n7\n" + path.read_text(), "b.paj")
    assert cli.records("nodes", other) == nodes and "line 2: Skipped" in cli.run("info", other).err
    broken = write(path.read_text().replace("1 2 5", "1 9"), "c.paj")
    assert "line 13:" in cli.refuses("info", broken)


def test_pajek_relations_and_shapes(cli, write):
    prefix, shape, two = case("pajek-relations")
    assert column(cli.records("edges", prefix), "relation") == ["likes", "hates"]
    late = write('*Vertices 2\n*Arcs\n1: 1 2\n*Arcs :1 "likes"\n*Edges :1\n2 1\n', "a.net")
    assert column(cli.records("edges", late), "relation") == ["likes", "likes"]
    assert column(cli.records("nodes", shape), "color") == ["Red", "Blue", "Green"]
    assert cli.rows("nodes", two)[0] == ["id", "label"]
    same = two.read_text().replace('"x"', '"a"').replace('"y"', '"b"').replace('"z"', '"c"')
    assert column(cli.records("nodes", write(same, "b.paj")), "of-second") == ["7", "8", "9"]


def test_gml(cli, write):
    for path in case("gml-headers"):
        assert pairs(cli, path) == [("1", "2")] and len(cli.records("nodes", path)) == 2
    assert column(cli.records("nodes", path), "tag") == ["a;b", "c"]
    wide = " ".join(f"k{i} {i}" for i in range(50))
    head = 'Version 2.1\n# note\nmeta [ by "[me" ]\nCreator "x"\ngraph\n['
    path = write(f'{head} node [ id 0 t "a" {wide} t "b" ] node [ id 1 {wide} t "c" ] ]', "g.txt")
    assert column(cli.records("nodes", path), "t") == ["a;b", "c"]


def test_cytoscape_js(cli, write):
    (path,) = case("cytoscape-js-fields")
    nodes = cli.records("nodes", path)
    assert list(nodes[0]) == ["id", "group", "age"]
    assert column(nodes, "group") == ["Sales", "Legal", "Sales"]
    assert cli.rows("edges", path)[0] == ["source", "target", "id"]
    flat = [
        {"group": "nodes", "data": {"id": "a", "source": "web", "target": "x", "locked": "often"}},
        {"group": "edges", "data": {"source": "a", "target": "a"}, "locked": False},
    ]
    path = write(json.dumps(flat), "a.json")
    assert pairs(cli, path) == [("a", "a")] and cli.records("nodes", path)[0]["locked"] == "often"


def test_graphology(cli, write):
    (path,) = case("graphology-key")
    assert cli.rows("nodes", path)[1:] == [["a", "U17", "Ann"], ["b", "U18", "Bo"]]
    edge = {"attributes": {"source": "web", "key": "C"}, "key": "e", "source": "a", "target": "b"}
    path = write(json.dumps({"nodes": [{"key": "a"}, {"key": "b"}], "edges": [edge]}), "a.json")
    assert cli.records("edges", path) == [
        {"source": "a", "target": "b", "source 2": "web", "key": "C", "key 2": "e"}
    ]


def test_graphml_descriptions(cli):
    assert column(cli.records("nodes", *case("graphml-desc")), "description") == ["Ann", "Bo"]
    assert column(cli.records("edges", *case("graphml-desc")), "description") == ["knows"]


def test_gexf_times(cli, write):
    weights, intervals, spells, zoned = case("gexf-times")
    assert column(cli.records("edges", weights), "Weight") == ["5", "7", "1"]
    late_first = write(weights.read_text().replace('start="1" end="2"', 'start="8"'), "a.gexf")
    assert column(cli.records("edges", late_first), "Weight") == ["5", "2", "1"]
    assert cli.rows("edges", intervals)[1] == ["a", "b", "4", "5"]
    assert cli.rows("nodes", intervals)[1] == ["a", "4", "124"]
    assert cli.rows("nodes", spells)[1] == ["a", "2001", "2012"]
    for zone, start in ("America/Los_Angeles", "02T04"), ("GMT+02:00", "01T18"), ("Oz", "01T20"):
        path = write(zoned.read_text().replace("America/Los_Angeles", zone), "b.gexf")
        assert cli.records("nodes", path)[0]["start"] == f"2020-01-{start}:00:00"
    assert "“Oz” is unknown" in cli.run("info", path).err


def test_gexf_slices(cli):
    files = case("gexf-slices")
    assert column(cli.records("edges", *files), "start") == ["2001", "2002"]
    first = cli.records("nodes", *files)[0]
    assert first == {"id": "a", "score": "4", "score 2002": "9", "start": "2001", "end": "2002"}


def rezip(content, change):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(out, "w") as new:
        for name in old.namelist():
            new.writestr(*change(name, old.read(name).decode()))
    return out.getvalue()


def test_workbook_parts(cli, write):
    for path in case("xlsx-parts"):
        assert pairs(cli, path) == [("a", "b")]
    moved = rezip(
        (CASES / "xlsx-parts/dot-target.xlsx").read_bytes(),
        lambda name, text: (
            name.replace("xl/worksheets", "My Sheets"),
            text.replace("./worksheets", "../my%20sheets"),
        ),
    )
    assert pairs(cli, write(moved, "a.xlsx")) == [("a", "b")]


def test_merged_cells_and_errors(cli, write):
    errors, edges, merged, spill = case("xlsx-cells")
    assert column(cli.records("nodes", merged), "dept") == ["Sales"] * 3 + ["Legal"] * 2
    assert pairs(cli, edges) == [("ann", "bo"), ("ann", "cy"), ("ann", "di"), ("bo", "cy")]
    assert set(column(cli.records("nodes", errors), "dept")) == {"Sales", "Legal", ""}
    assert kinds(cli, spill)["n"] == "number" and "an error" in cli.run("info", spill).err
    book = workbook({"S": [["A title"], ["id", "team", "n"], ["a", "x", 1], ["b", None, 2]]})
    ranges = '<mergeCell ref="B1:D1"/><mergeCell ref="C3:C1048576"/><mergeCell ref="Z9:"/>'
    book = rezip(book, lambda name, text: (name, text.replace("</works", ranges + "</works")))
    assert cli.rows("nodes", write(book, "a.xlsx"))[1:] == [["a", "x", "1"], ["b", "x", "2"]]


def test_declared_strings(cli):
    graph, book = case("declared-strings")
    assert cli.rows("nodes", graph)[1] == ["a", "2310009E13", "1.10", "F", "+4915112345"]
    assert column(cli.records("nodes", book), "code") == ["2310009E13", "1700001E04"]
    assert column(cli.records("nodes", graph, "--kind=version=number"), "version") == ["1.1"] * 2


@pytest.mark.parametrize(
    "texts, are_numbers",
    [
        (["1.10", "2.3"], False),
        (["1E5", "7"], False),
        (["0x1F", "7"], False),
        (["01.5", "7"], False),
        (["2.0", "1e-05", "1.0E10", "-3"], True),
        (["40.7128", "-74.0060"], True),
        ([f"{i / 10:.2f}" for i in range(20)], True),
    ],
)
def test_which_strings_are_numbers(cli, write, texts, are_numbers):
    nodes = [{"id": f"n{i}", "v": text} for i, text in enumerate(texts)]
    gml = "".join(f'node [ id {i} v "{text}" ]' for i, text in enumerate(texts))
    for path in write(json.dumps({"nodes": nodes}), "a.json"), write(f"graph [ {gml} ]", "a.gml"):
        assert (kinds(cli, path)["v"] == "number") == are_numbers


# The attributes that the schemas allow, on the elements that we write.
ALLOWED = {
    "graphml": "",
    "key": "id for attr.name attr.type",
    "data": "key",
    "gexf": "version",
    "graph": "edgedefault mode defaultedgetype",
    "attributes": "class",
    "attribute": "id title type",
    "nodes": "",
    "edges": "",
    "node": "id label",
    "edge": "id source target directed type weight kind",
    "attvalues": "",
    "attvalue": "for value",
}
NODES = 'id,skills,note\na,"tax;land, sea;say ""hi"" \\o/"," x "\nb,tax,y\nc,,z\n'
EDGES = "source,target,type,score,weight,relation\na,b,Directed,2,7,kin\nb,c,Undirected,,8,work\n"


@pytest.mark.parametrize("name", ["a.graphml", "a.gexf"])
def test_we_add_nothing_to_the_schemas_and_read_all_back(cli, write, tmp_path, name):
    files = [write(NODES, "n.csv"), write(EDGES, "e.csv"), "--weight=score", "--kind=skills=tags"]
    cli.run("export", *files, "-o", tmp_path / name)
    for element in ElementTree.parse(tmp_path / name).iter():
        space, tag = element.tag[1:].split("}")
        assert space.endswith("/viz") or set(element.attrib) <= set(ALLOWED[tag].split())
    assert cli.rows("edges", tmp_path / name) == cli.rows("edges", *files)
    assert [row[:3] for row in cli.rows("nodes", tmp_path / name)] == cli.rows("nodes", *files)
    assert cli.info(tmp_path / name)["edge_columns"] == cli.info(*files)["edge_columns"]


def test_gexf_for_gephi(cli, write, tmp_path):
    out = tmp_path / "a.gexf"
    cli.run("export", *case("gexf-for-gephi"), "-o", out)
    assert [weight for _, _, weight in nx.read_gexf(out).edges(data="weight")] == [5, 2]
    assert cli.rows("edges", out) == cli.rows("edges", *case("gexf-for-gephi"))
    files = [write(NODES, "n.csv"), write(EDGES, "e.csv"), "--weight=score", "--kind=skills=tags"]
    cli.run("export", *files, "-o", out)
    root = ElementTree.parse(out).getroot()
    assert root.get("version") == "1.3" and "defaultedgetype" not in root.find("{*}graph").attrib
    edges = [[e.get(k) for k in ("type", "weight", "kind")] for e in root.findall(".//{*}edge")]
    assert edges == [["directed", "2", "kin"], ["undirected", None, "work"]]
    assert root.find(".//{*}attvalue").get("value") == r'[tax, "land, sea", "say \"hi\" \\o/"]'


def test_files_of_version_1_still_read(cli, write):
    path = write(
        '<gexf xmlns:mvnet="urn:x-mvnet:graphml"><graph><attributes class="node">'
        '<attribute id="n0" title="t" type="liststring" mvnet:kind="tags" mvnet:role="attribute"/>'
        '<mvnet:own title="label" type="string" mvnet:kind="text" mvnet:role="label"/>'
        '<attribute id="n2" title="k" type="string" mvnet:kind="category" mvnet:role="attribute"/>'
        '</attributes><nodes mvnet:derived="color size"><node id="a" label="Ann"><attvalues>'
        '<attvalue for="n0" value="[x, y];[z]"/><attvalue for="n2" value="4"/></attvalues>'
        '<size value="3"/></node></nodes></graph></gexf>',
        "a.gexf",
    )
    assert cli.rows("nodes", path) == [["id", "t", "label", "k"], ["a", "[x, y];[z]", "Ann", "4"]]
    assert kinds(cli, path)["k"] == "category"
