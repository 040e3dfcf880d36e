"""GEXF, GML, Pajek and JSON, as other programs write them and as their manuals allow."""

import gzip
import json

import igraph
import networkx as nx
import pytest

NAMES = ["Zoë", 'Bo "B" & co', "<Cy>"]
AGES = [31.5, -2, 1e-3]
TIES = [(0, 1, 2.5), (1, 2, 1), (2, 0, 4)]


def with_networkx(writer):
    def save(path, directed):
        graph = nx.DiGraph() if directed else nx.Graph()
        graph.add_nodes_from((name, {"age": float(age)}) for name, age in zip(NAMES, AGES))
        graph.add_weighted_edges_from((NAMES[s], NAMES[t], float(w)) for s, t, w in TIES)
        writer(graph, path)

    return save


def with_igraph(method):
    def save(path, directed):
        graph = igraph.Graph([tie[:2] for tie in TIES], directed=directed)
        graph.vs["label"], graph.vs["age"] = NAMES, AGES
        graph.es["weight"] = [tie[2] for tie in TIES]
        getattr(graph, method)(str(path))

    return save


def dump(convert):
    return lambda graph, path: path.write_text(json.dumps(convert(graph)))


WRITERS = {
    "networkx graphml": with_networkx(nx.write_graphml),
    "networkx gexf": with_networkx(nx.write_gexf),
    "networkx gml": with_networkx(nx.write_gml),
    "networkx json": with_networkx(dump(nx.node_link_data)),
    "cytoscape json": with_networkx(dump(nx.cytoscape_data)),
    "igraph graphml": with_igraph("write_graphml"),
    "igraph gzip": with_igraph("write_graphmlz"),
    "igraph gml": with_igraph("write_gml"),
}


@pytest.mark.parametrize("directed", [True, False])
@pytest.mark.parametrize("writer", WRITERS)
def test_what_peers_write(cli, tmp_path, writer, directed):
    path = tmp_path / "network"
    WRITERS[writer](path, directed)
    nodes = {row["id"]: row for row in cli.records("nodes", path)}
    names = {key: row.get("label", key) for key, row in nodes.items()}
    assert [(names[key], float(nodes[key]["age"])) for key in nodes] == list(zip(NAMES, AGES))

    ends = tuple if directed else frozenset
    assert {
        ends([names[row["source"]], names[row["target"]]]): float(row["weight"])
        for row in cli.records("edges", path)
    } == {ends([NAMES[s], NAMES[t]]): w for s, t, w in TIES}
    info = cli.info(path)
    assert (info["directed"], info["warnings"]) == (directed, [])


def test_pajek_from_networkx(cli, tmp_path):
    graph = nx.DiGraph([("Zoë Ek", "Bo", {"weight": 2.5})])
    graph.nodes["Bo"]["team"] = "red one"
    nx.write_pajek(graph, tmp_path / "a.net")
    assert cli.run("nodes", tmp_path / "a.net").out == "id,label,team\n1,Zoë Ek,\n2,Bo,red one\n"
    assert cli.run("edges", tmp_path / "a.net").out == "source,target,weight\n1,2,2.5\n"


GEPHI = """<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph>
  <attributes class="node">
    <attribute id="0" title="ok" type="boolean"><default>true</default></attribute>
    <attribute id="1" title="likes" type="liststring"/></attributes>
  <attributes class="edge"><attribute id="0" title="year" type="integer"/></attributes>
  <nodes><node id="a" label="Ann"><attvalues><attvalue for="0" value="false"/>
      <attvalue for="1" value="[tea, jam]"/></attvalues><viz:position x="1.5" y="-2"/>
      <viz:color r="255" g="0" b="16"/><viz:size value="7"/>
      <nodes><node id="b" label="Bo"/></nodes></node></nodes>
  <edges><edge source="a" target="b" weight="3" type="directed">
      <attvalues><attvalue for="0" value="1999"/></attvalues></edge>
    <edge source="b" target="a"/></edges></graph></gexf>"""

YED = """Creator "yFiles" Version "2.8" graph [ # a comment
  node [ id 1 label "Zo&euml; &#34;Z&#34;" gid 2 graphics [ x 10.0 y 20.0 w 4 h 9 fill "#FFCC00" ] ]
  node [ id 2 isGroup 1 LabelGraphics [ text "Group" ] place [ town "Oslo" ] tag "a" tag "b" ]
  edge [ source 1 target 2 value 2 ] directed 1 ]"""

# For each: the file, and the lines of its node table and of its edge table.
READINGS = {
    "gexf from gephi": (
        GEPHI,
        'id,ok,likes,label,x,y,color,size,parent|a,0,tea;jam,Ann,1.5,-2,"#ff0010",7,|b,1,,Bo,,,,,a',
        "source,target,year,weight,directed|a,b,1999,3,1|b,a,,1,0",
    ),
    "gexf spells": (
        '<gexf><graph><node id="a" start="2001" end="2005"/><edge source="a" target="a">'
        '<spells><spell start="2002" end="2003"/></spells></edge></graph></gexf>',
        "id,start,end|a,2001,2005",
        "source,target,start,end|a,a,2002,2003",
    ),
    "gml from yed": (
        YED,
        'id,label,parent,x,y,size,color,place.town,tag|1,"Zoë ""Z""",2,10,-20,6,"#FFCC00",,'
        "|2,Group,,,,,,Oslo,a;b",
        "source,target,value|1,2,2",
    ),
    "gml with words for ids, twice": (
        'graph [ name "kin" node [ id "a" ] edge [ source "a" target "a" ] ]'
        'graph [ name "trade" edge [ source "a" target "a" ] ]',
        "id|a",
        "source,target,relation|a,a,kin|a,a,trade",
    ),
    "pajek drawing": (
        '% note\n*Network n\n*vertices 3\n1 "Zo&#235; Ek" 0.1 0.2 0.5 box ic Red\n2 Bo\n'
        "*Arcs\n1 2 2.5\n*Edges\n2 3\n",
        "id,label,x,y,color|1,Zoë Ek,0.1,-0.2,Red|2,Bo,,,|3,,,,",
        "source,target,weight,directed|1,2,2.5,1|2,3,1,0",
    ),
    "pajek lists and relations": (
        '*Vertices 3\n*Arcslist :1 "likes"\n1 2 3\n*Arcs :2 "pays"\n3 1\n',
        "id|1|2|3",
        "source,target,relation|1,2,likes|1,3,likes|3,1,pays",
    ),
    "pajek symmetric matrix": (
        "*Vertices 2\n*Matrix\n0 3\n3 0\n",
        "id|1|2",
        "source,target,weight|1,2,3",
    ),
    "pajek two modes": (
        "*Vertices 3 1\n*Matrix\n2 5\n",
        "id,mode|1,row|2,column|3,column",
        "source,target,weight|1,2,2|1,3,5",
    ),
    "pajek project": (
        "*Network a\n*Vertices 2\n*Arcs\n2 1\n*Partition side\n*Vertices 2\n4\n7\n"
        "*Vector wealth\n*Vertices 2\n0.5\n1.5\n",
        "id,side,wealth|1,4,0.5|2,7,1.5",
        "source,target|2,1",
    ),
    "d3 places": (
        '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}',
        "id,name|0,a|1,b",
        "source,target|1,0",
    ),
    "d3 after a simulation": (
        '{"links": [{"source": {"id": "a"}, "target": {"id": "b"}}], "nodes": ["b", "a"]}',
        "id|b|a",
        "source,target|a,b",
    ),
    "json values": (
        '{"nodes": [{"id": 12345678901234567890, "v": NaN, "t": ["a", "b"], "p": {"q": null}},'
        r'{"id": "\ud83d\ude00\u00e9", "v": 2e3, "p": {"q": true}}], "edges": []}',
        "id,v,t,p.q|12345678901234567890,,a;b,|😀é,2000,,1",
        "source,target",
    ),
    "graphology": (
        '{"options": {"type": "mixed"}, "nodes": [{"key": "a", "attributes": {"age": 3}}, "b"],'
        '"edges": [{"source": "a", "target": "b", "undirected": true}, ["b", "a", 5]]}',
        "id,age|a,3|b,",
        "source,target,weight,directed|a,b,,0|b,a,5,1",
    ),
    "json graph format": (
        '{"graph": {"nodes": {"a": {"metadata": {"age": 3}}, "b": {}},'
        '"edges": [{"source": "a", "target": "b", "relation": "kin"}]}}',
        "id,age|a,3|b,",
        "source,target,relation|a,b,kin",
    ),
    "vis.js": ('[{"from": "a", "to": "b"}]', "id|a|b", "source,target|a,b"),
}


@pytest.mark.parametrize("name", READINGS)
def test_readings(cli, write, name):
    text, nodes, edges = READINGS[name]
    path = write(gzip.compress(text.encode()), "network")
    result = cli.run("nodes", path)
    assert (result.out.splitlines(), result.err) == (nodes.split("|"), "")
    assert cli.run("edges", path).out.splitlines() == edges.split("|")


def test_a_partition_joins_its_network(cli, write):
    files = write("*Vertices 2\n*Edges\n1 2\n", "a.net"), write("*Vertices 2\n5\n3\n", "side.clu")
    assert cli.run("nodes", *files).out == "id,side\n1,5\n2,3\n"
    assert cli.info(*files)["columns"][0]["kind"] == "category"


@pytest.mark.parametrize(
    "text, warning",
    [
        (
            '<gexf><graph><node id="a">\n<attvalue for="v" value="1" end="5"/>\n'
            '<attvalue for="v" value="2"/></node></graph></gexf>',
            "line 3: The attribute changes over time",
        ),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 ] ]", "line 3: Skipped, because an end"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3: An earlier node has the same id"),
        ("*Vertices 1\n*Hyperedges\n1 1\n", "line 2: The section *Hyperedges was skipped"),
        ("*Vertices 1\n*Network b\n*Vertices 2\n*Arcs\n1 2\n", "line 3: Skipped, because it bel"),
        ('{"nodes": ["a"], "links": [\n{"source": "a"}]}', "line 2: Skipped, because an end"),
    ],
)
def test_warnings(cli, write, text, warning):
    (found,) = cli.info(write(text, "network"))["warnings"]
    assert f"network, {warning}" in found


@pytest.mark.parametrize(
    "text, message",
    [
        ("<gexf/>", "has no <graph>"),
        ("<svg><g/></svg>", "line 1: This XML starts with <svg>"),
        ("graph [\nnode [ id 1\n", "line 2: A bracket opens here"),
        ('graph [\nnode [ label "a ] ]', "line 2: A quote opens here"),
        ("graph [\nnode [ id ] ]", "line 2: The GML is not well formed"),
        ("*Vertices many\n", "line 1: *Vertices needs their number"),
        ("*Vertices 2\n*Arcs\n1 3\n", "line 3: “3” is not the number of a vertex"),
        ("*Vertices 2\n*Matrix\n0 1\n1\n", "line 4: The values above end"),
        ('{"nodes": [\n{"id": 1},]}', "line 2: The JSON is not well formed"),
        ('{"nodes": [\n{"id": 1}', "line 2: The JSON is cut short"),
        ('{"name": "tree", "children": []}', "not in node-link form"),
    ],
)
def test_errors(cli, write, text, message):
    assert message in cli.refuses("info", write(text, "network"))
