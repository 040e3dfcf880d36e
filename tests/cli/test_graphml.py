"""GraphML in and out, with NetworkX as the other party."""

import csv
import io
import random

import networkx as nx
import pytest


def document(body, keys="", direction="directed"):
    return f'<graphml>{keys}\n<graph edgedefault="{direction}">\n{body}\n</graph></graphml>'


def test_keys_defaults_and_types(cli, write):
    keys = """<key id="a" for="node" attr.name="ok" attr.type="Boolean"><default>FALSE</default></key>
      <key id="b" for="edge" attr.name="age" attr.type="string"/>
      <key id="g" for="graph" attr.name="title" attr.type="string"/>"""
    body = """<data key="g">ignored</data><edge source="x" target="ghost"/>
      <node id="x"><data key="a">1</data><data key="b"> 0x1.8p+1 </data></node>
      <node id="y"><data key="b"></data><data key="loose"><![CDATA[a<b]]> &amp; c</data></node>"""
    result = cli.run("nodes", write(document(body, keys)))
    assert result.out == "id,ok,age,loose\nx,1,3,\ny,0,,a<b & c\nghost,,,\n"
    assert "“ghost”" in result.err


def test_prefix_late_key_and_declared_encoding(cli, write):
    text = """<?xml version="1.0" encoding="KOI8-R"?><g:graphml xmlns:g="urn:any"><g:graph>
      <g:node id="1"><g:data key="k">Юг</g:data></g:node></g:graph>
      <g:key id="k" attr.name="name"/></g:graphml>"""
    result = cli.run("nodes", write(text.encode("koi8-r")))
    assert (result.out, result.err) == ("id,name\n1,Юг\n", "")


def test_two_keys_of_one_name_make_one_column(cli, write):
    keys = (
        '<key id="i" attr.name="v" attr.type="long"/><key id="d" attr.name="v" attr.type="double"/>'
    )
    body = '<node id="a"><data key="d">0.5</data></node><node id="b"><data key="i">2</data></node>'
    assert cli.run("nodes", write(document(body, keys))).out == "id,v\na,0.5\nb,2\n"


def test_repeated_ids_and_names(cli, write):
    keys = """<key id="k" for="node" attr.name="v"/><key id="k" for="edge" attr.name="km"/>
      <key id="m" for="node" attr.name="v"/>"""
    edge = '<edge id="e" source="a" target="b" directed="{}"><data key="k">{}</data></edge>'
    body = '<node id="a"><data key="k">5</data><data key="m">6</data></node><node id="b"/>'
    path = write(document(edge.format("true", 3) + edge.format("False", 4) + body, keys))
    assert cli.run("nodes", path).out == "id,v,v 2\na,5,6\nb,,\n"
    assert cli.run("edges", path).out == "source,target,km,directed\na,b,3,1\na,b,4,0\n"


def test_unknown_types_are_text(cli, write):
    keys = """<key id="n" attr.type="python_object"/><key id="pos" attr.type="vector_float"/>"""
    body = '<node id="a"><data key="n">1.50</data><data key="pos">0x1p+1, 3</data></node>'
    assert cli.rows("nodes", write(document(body, keys))) == [
        ["id", "n", "pos", "x", "y"],
        ["a", "1.50", "0x1p+1, 3", "2", "-3"],
    ]


def test_nested_graphs_and_yed(cli, write):
    body = """<node id="g"><graph edgedefault="undirected"><node id="a"><data key="y">
      <y:ShapeNode xmlns:y="urn:y"><y:Geometry x="10" y="20" width="4" height="6"/>
      <y:Fill color="#FFCC00"/><y:NodeLabel>Ann<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
      <edge source="a" target="a"/></graph><data key="note">outer</data></node>
      <edge source="g" target="a"/>"""
    path = write(document(body))
    group, member = cli.records("nodes", path)
    assert [member[name] for name in ("parent", "label", "x", "y")] == ["g", "Ann", "12", "-23"]
    assert (member["color"], float(member["size"])) == (
        "#FFCC00",
        pytest.approx(24**0.5, abs=0.05),
    )
    assert (group["note"], member["note"]) == ("outer", "")
    assert cli.run("edges", path).out == "source,target,directed\na,a,0\ng,a,1\n"


def test_top_level_graphs_are_relations(cli, write):
    graph = '<graph id="{}"><node id="a"/><node id="b"/><edge source="a" target="b"/></graph>'
    info = cli.info(write(f"<graphml>{graph.format('kin')}{graph.format('trade')}</graphml>"))
    assert (info["nodes"], info["warnings"]) == (2, [])
    assert [relation["name"] for relation in info["relations"]] == ["kin", "trade"]


def test_nothing_is_dropped_in_silence(cli, write):
    body = '<node id="a"><port name="p"/></node>\n<node id="a"/>\n<node/>\n<edge source="a"/>\n<hyperedge/>'
    warnings = cli.info(write(document(body)))["warnings"]
    assert sorted(text.split(":")[0] for text in warnings) == [
        f"table.csv, line {n}" for n in range(3, 8)
    ]


@pytest.mark.parametrize(
    "text, message",
    [
        (document('<node id="a">\n</edge>'), "line 4: The XML is not well formed"),
        (document('<node id="a"/>')[:-18], "cut short"),
        (document('<node id="&unknown;"/>'), "line 3: The XML is not well formed"),
        ("<graphml/>", "no <graph>"),
        (document('<node id="a"><graph>' * 400 + "</graph></node>" * 400), "line 3"),
    ],
    ids=["mismatch", "cut", "entity", "empty", "deep"],
)
def test_errors(cli, write, text, message):
    assert message in cli.refuses("info", write(text))


def test_long_values_and_late_lines(cli, write):
    long = "é&amp;&#38;&gt;\r\n" * 40_000
    body = (
        f'<node id="{long}"><data key="k">{long}<![CDATA[{"<&>" * 40_000}]]></data></node>\n<node/>'
    )
    result = cli.run("nodes", write(document(body)))
    node, text = "é&&> " * 40_000, "é&&>\n" * 40_000 + "<&>" * 40_000
    assert list(csv.reader(io.StringIO(result.out)))[1] == [node, text]
    assert "line 80004: Skipped" in result.err


def test_entities_and_dtds_are_never_loaded(cli, write):
    secret = write("hidden words", "secret.txt")
    body = document('<node id="a"><data key="k">&x;</data></node>')
    error = cli.refuses("nodes", write(f'<!DOCTYPE graphml [<!ENTITY x SYSTEM "{secret}">]>{body}'))
    assert "entities" in error and "hidden" not in error
    dtd = write('<!ENTITY x "hidden words">', "own.dtd")
    assert (
        "entit" in cli.refuses("nodes", write(f'<!DOCTYPE graphml SYSTEM "{dtd}">{body}')).lower()
    )


def test_networkx_reads_what_we_write(cli, sample, tmp_path):
    cli.run("export", sample("company"), "-o", tmp_path / "out.graphml")
    assert nx.utils.graphs_equal(
        nx.read_graphml(tmp_path / "out.graphml"), nx.read_graphml(sample("company"))
    )


def test_export_has_positions_and_clusters_when_asked(cli, sample, tmp_path):
    cli.run("export", sample("village"), "--method", "mds", "-k", 3, "-o", tmp_path / "out.graphml")
    nodes = nx.read_graphml(tmp_path / "out.graphml").nodes
    for row in cli.records("layout", sample("village"), "--method", "mds"):
        assert (nodes[row["id"]]["x"], nodes[row["id"]]["y"]) == (float(row["x"]), float(row["y"]))
    assert {node["cluster"] for node in nodes.values()} == {"1", "2", "3"}


@pytest.mark.parametrize("ending", ["graphml", "gexf", "mvnet"])
@pytest.mark.parametrize("seed", range(3))
def test_export_then_import_changes_nothing(cli, write, tmp_path, ending, seed):
    rng = random.Random(seed)

    def text():
        return "".join(rng.choices("ab <>&\"',;\n\t#é中😀\\", k=rng.randint(1, 8)))

    def table(rows):
        out = io.StringIO()
        csv.writer(out, quoting=csv.QUOTE_ALL).writerows(rows)
        return out.getvalue()

    makers = {
        "label": text,
        "real": lambda: repr(rng.gauss(0, 1) * 10.0 ** rng.randint(-300, 300)),
        "rare": lambda: str(rng.random() < 0.1),
        "kind": lambda: rng.choice(["1", "x", "y z"]),
        "tags": lambda: ";".join(rng.sample(["a", "b, c", "<d>"], rng.randint(1, 3))),
        "when": lambda: f"19{rng.randint(10, 99)}-02-03T04:05:06.25",
    }
    ids = [f"{text()}{i}" for i in range(40)]
    nodes = [[i, *(make() if rng.random() < 0.9 else "" for make in makers.values())] for i in ids]
    edges = [
        [*rng.choices(ids, k=2), rng.random(), rng.choice(["directed", "undirected"])] for _ in ids
    ]
    files = [
        write(table([["id", *makers], *nodes]), "n.csv"),
        write(table([["source", "target", "weight", "type"], *edges]), "e.csv"),
    ]
    assert [row[:2] for row in cli.rows("nodes", *files)[1:]] == [row[:2] for row in nodes]
    cli.run("export", *files, "-o", tmp_path / f"out.{ending}")
    for command in ["nodes"], ["edges"], ["info", "--json"]:
        assert cli.run(*command, tmp_path / f"out.{ending}").out == cli.run(*command, *files).out
