"""The formats of other programs, archives and folders, and bibliographic exports."""

import gzip
import io
import json
import tarfile
import zipfile
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parents[1]
CASES, SEEDS = TESTS / "cases", TESTS / "fuzz/seeds"


def ties(cli, *arguments):
    """Each edge as "a>b" or "a-b", with any weight and relation after it, sorted."""
    undirected = "undirected" in cli.run("info", *arguments).out.splitlines()[1]
    found = []
    for edge in cli.records("edges", *arguments):
        ends = [edge["source"], edge["target"]]
        directed = edge.get("directed", "0" if undirected else "1") == "1"
        parts = [">".join(ends) if directed else "-".join(sorted(ends))]
        found.append(":".join(parts + [edge[c] for c in ("weight", "relation") if edge.get(c)]))
    return " ".join(sorted(found))


def nodes(cli, *arguments):
    return {node["id"]: node for node in cli.records("nodes", *arguments)}


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return out.getvalue()


@pytest.mark.parametrize(
    "path, n_nodes, expected",
    [
        ("ucinet-dl/n.dl", 3, "mira>tov tov>ulla"),
        ("vna/team.vna", 3, "mira>tov tov>ulla"),
        ("gdf/n.gdf", 2, "mira-tov"),
        ("dot/n.dot", 2, "mira>tov"),
        ("matrix-market/n.mtx", 3, "1-2 2-3"),
        ("xgmml/n.xgmml", 2, "1>2"),
        ("cx2/net.cx2", 2, "0>1"),
        ("vosviewer-json/v.json", 2, "1-2:3"),
        ("kumu-json/map.json", 2, "e1>e2"),
        ("wos-plain-text/savedrecs.txt", 1, ""),
    ],
)
def test_cases(cli, path, n_nodes, expected):
    assert len(nodes(cli, CASES / path)) == n_nodes
    assert ties(cli, CASES / path) == expected


def test_the_other_cases(cli):
    text = (CASES / "json-as-table/comment.json").read_text()
    expected = json.loads(text.split("\n", 1)[1])["nodes"]
    assert list(nodes(cli, CASES / "json-as-table/comment.json")) == [n["id"] for n in expected]
    archive = CASES / "zip-of-csv/net.csv.zip"
    assert (len(nodes(cli, archive)), len(cli.records("edges", archive))) == (2, 1)
    authors = [CASES / "scopus-authors/scopus.csv", "--derive", "tag-nodes", "--set"]
    assert ties(cli, *authors, "derive.tags=Author(s) ID") == "101-102:1 102-103:1 103-104:1"
    assert len(nodes(cli, *authors, "derive.tags=Authors")) == 4


DL = "dl n=3 "
MM = "%%MatrixMarket matrix "


@pytest.mark.parametrize(
    "text, expected",
    [
        (DL + "data:\n0 1 0 1 0\n1 0 1 0", "1-2 2-3"),
        ("DL N 2\r\nDATA:\r\n0 2.5\r\n. 0\r\n", "1>2:2.5"),
        (DL + "diagonal = absent labels: a,b,c data:\n1 0\n0 1\n0 0", "a>b b>c"),
        (DL + "format=lowerhalf diagonal absent\ndata:\n1\n0 2", "1-2:1 2-3:2"),
        ("DL NR=2 NC=2\nROW LABELS:\np\nq\nCOL LABELS:\nx\ny\nDATA:\n1 0\n1 1", "p-x q-x q-y"),
        ("DL\nN=2\nFORMAT = edgelist \nLABELS:\nOn data:a\nSo, b\nDATA:\n1 2", "On data:a>So, b"),
        (DL + "format=uh\ndata:\n1 0 1\n0 0\n0", "1-1 1-3"),
        ("dl n=2 labels embedded data:\nb a\na 1 0\nb 0 0", "a>b"),
        ("dl n=2\nlabels:\nAnn Lee\nBo\ndata:\n0 1 0 0", "Ann Lee>Bo"),
        ('dl n=2 nm=2 matrix labels: kin,"at work" data:\n0 1 1 0\n0 1 0 0', "1-2:kin 1>2:at work"),
        ("dl nr=2, nc=1 row labels: a b col labels: x data: 1 1", "a-x b-x"),
        ("dl nr=2 nc=2 row labels: a b column labels: a b data: 0 1 0 0", "a>b"),
        ("dl nr=2 nc=2 format=edgelist2 data:\n1 1\n2 1", "column 1-row 1 column 1-row 2"),
        ("dl nr=1 nc=2 format=nodelist2 labels embedded data:\na x a", "a-a (column 2) a-x"),
        (DL + "format=nodelist1 labels embedded: data:\nAnn Bo Cy\nbo cy", "Ann>Bo Ann>Cy Bo>Cy"),
        (DL + "format=nodelist1b data:\n2 2 3\n0\n1 2", "1>2 1>3 3>2"),
        (DL + "format=ranklist1 data:\n1 3 2", "1>2:2 1>3:1"),
        (DL + "nm=2 format=edgelist1 data:\n1 2 4\n!\n2 3", "1>2:4:matrix 1 2>3:1:matrix 2"),
        (DL + "format=el1 labels embedded data:\na b kin\nb c job 2", "a>b:1:kin b>c:2:job"),
        (DL + "format=el1 data:\n1 2\n2 3 kin", "1>2:matrix 1 2>3:kin"),
        (DL + "nm=2 format=edgearray1 matrix labels: p q data:\n1 2 0 1\n2 3 1 0", "1>2:q 2>3:p"),
        (DL + "format=blockmatrix data:\nrows 1 to 2 cols all\nvalue 1\ndiag 0", "1>2 1>3 2>1 2>3"),
        ("dl n=4 format=partition data:\n1 2 4\n3", "1-2 1-4 2-4"),
        (MM + "coordinate real general\n% note\n2 2 3\n1 2 1.5D1\n2 1 15\n1 1 0", "1>2:15 2>1:15"),
        (MM + "coordinate integer skew-symmetric\n2 2 1\n2 1 3", "1>2:-3 2>1:3"),
        (MM + "coordinate complex hermitian\n2 2 1\n2 1 3 4", "1-2:5"),
        (MM + "array real general\n2 2\n0\n7\n0\n0", "2>1:7"),
        (MM + "array real symmetric\n2 2\n0\n7\n1", "1-2:7 2-2:1"),
        (MM[1:] + "coordinate pattern general\n1 2 1\n1 2", "column 2-row 1"),
        ('*tie data\nfrom to weight\n"a b" c 2\nc d 0', "a b>c:2"),
        ("nodedef>name\na\nedgedef>node1,node2,directed BOOLEAN\na,b,true\nb,c,false", "a>b b-c"),
        ("/* c */ digraph{a->b->c[weight=2]}", "a>b:2 b>c:2"),
        ("graph { {a b} -- subgraph s {c; d} }", "a-c a-d b-c b-d"),
        ("strict graph { a -- b; b -- a [weight=3] }", "a-b:3"),
        ('# 1\ndigraph "x y" { "a" + "b":p:n -> <c> // d -> e\n -1.5 -> é }', "-1.5>é ab>c"),
        ("digraph { edge [weight=2] { edge [weight=5] a -> b } b -> c }", "a>b:5 b>c:2"),
        ("digraph { a -> b [dir=none]; a, b -> c }", "a-b a>c b>c"),
        ("graph p { a -- b } graph q { a -- c }", "a-b:p a-c:q"),
        ('[{"nodes":[{"@id":1},{"@id":2}]},{"edges":[{"@id":0,"s":2,"t":1}]},'
         '{"edgeAttributes":[{"po":0,"n":"directed","v":"false"}]}]', "1-2"),
        ('{"elements":[{"Label":"A"},{"id":"b","label":"Bo"}],'
         '"connections":[{"from":"a","to":"Bo","direction":"mutual"}]}', "A-b"),
    ],
)  # fmt: skip
def test_ties(cli, write, text, expected):
    assert ties(cli, write(text, "network")) == expected


@pytest.mark.parametrize(
    "text, cause",
    [
        (DL + "data:\n0 1 0\n1", "line 3: The file has fewer values"),
        ("dl n=1 data:\n0\n1", "line 3: The file has more values"),
        (DL + "format=edgelist1 data:\n1 4", "line 2: A whole number from 1 to 3"),
        (DL + "format=spiral data:", "unknown word “spiral”"),
        ("dl n=9000000 format=el1 data:", "which is the limit"),
        (MM + "coordinate real general\n2 2 2\n1 2 1\n", "fewer values"),
        (MM + "coordinate real general\n2 2 1\n1 2 x\n", "line 3: A number should stand here"),
        ("*node data\nid age\na 1 2", "line 3: The line has more values"),
        ("nodedef>name\na,b", "line 2: The line has more values"),
        ("graph {\na -> b }", "line 2: The DOT is not well formed at “->”"),
        ("digraph { a -> b", "The DOT is cut short"),
        ("digraph {" + "{" * 300, "nested more than 256"),
        ('[{"CXVersion":"2.0"},{"status":[{"success":false}]}]', "says that it failed"),
        ("FN x\nVR 1.0\nPT J\nAU Ek, U\n", "line 3: A record should"),
        ("[1, 2, 3]", "This JSON is not"),
        ("var graph = {nodes: []};", "line 1: The JSON is not well formed"),
        ("{'nodes': [1, 2]}", "line 1: The JSON is not well formed"),
        ("<my-list>a,b\nc,d</my-list>", "This XML starts with <my-list>"),
        (zipped({"e.csv": "source,target\na,b\n" * 99})[:-30], "damaged or cut short"),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_errors(cli, write, text, cause):
    assert cause in cli.refuses("info", write(text, "network"))


def test_attributes_and_drawings(cli):
    def check(seed, node, **expected):
        found = nodes(cli, SEEDS / seed)[node]
        assert {name: found[name] for name in expected} == expected

    check("vna/team", "Ann Lee", age="31", x="10", y="-20", color="#ff0000", label="Ann")
    check("gdf/people", "a", label="Lee, Ann", town="O'Hare", color="#ff0010", age="31")
    check("gdf/people", "b", label="it's", town="Oslo", age="")
    check("dot/all", "a", label="Ann & Bo", team="red", cluster="cluster_x", x="1", y="2")
    check("dot/all", "b", label="b two", team="blue", cluster="cluster_x")
    check("dot/all", "early", team="", cluster="")
    check("xgmml/groups", "1", label="A", score="2.5", go="p;q", x="3", y="-4", parent="9")
    check("cx/one", "1", name="A", represents="db:1", alias="p;q", kind="gene", y="-2")
    check("cx/two", "1", name="A", kind="gene", x="1")
    check("cx/two", "2", name="B", kind="drug")
    check("vosviewer/map", "1", cluster="2", y="0.5", **{"weight<Links>": "4"})
    check("kumu/project", "e1", label="Ann", tags="p;q", x="5", y="-6")
    assert cli.records("edges", SEEDS / "cx/one")[0]["score"] == "0.5"
    assert ties(cli, SEEDS / "xgmml/groups") == "1-2:3 2>9"


NODES, EDGES = "id,age\na,31\nb,45\nc,50\n", "source,target\na,b\nb,c\n"
FILES = {"d/nodes.csv": NODES, "d/e.csv.gz": gzip.compress(EDGES.encode()), "README.md": "Hello."}


def test_archives_and_folders_stand_for_their_files(cli, write, tmp_path):
    with tarfile.open(tmp_path / "net.tgz", "w:gz") as archive:
        for name, content in FILES.items():
            archive.add(write(content, f"net/{name}"), name)
    as_zip = write(zipped({**FILES, "__MACOSX/d/._nodes.csv": "\0"}), "net.zip")
    for path in (as_zip, tmp_path / "net.tgz", tmp_path / "net"):
        assert ties(cli, path) == "a>b b>c"
        assert nodes(cli, path)["c"]["age"] == "50"
        assert "hold no network or table: README.md" in cli.run("nodes", path).err
        assert "age" not in nodes(cli, path, "--table", "nodes.csv:skip")["c"]


def test_one_network_in_two_formats_is_read_once(cli, write):
    files = {"n.dot": "graph { a -- b }", "n.gdf": "nodedef>name\na", "n.txt": "A study, of two."}
    path = write(zipped(files), "n.zip")
    assert ties(cli, path) == "a-b"
    assert "n.gdf: Left out" in cli.run("edges", path).err


def test_texts_stay_documents(cli, write, tmp_path):
    texts = {"a.txt": "Salt, rope and tea.\nMore, too.", "b.txt": "Tea."}
    texts |= {"c.md": "Rope.", "d": "Tar.", "list.csv": NODES}
    for name, text in texts.items():
        write(text, f"texts/{name}")
    for path in (tmp_path / "texts", write(zipped(texts), "texts.zip")):
        assert list(nodes(cli, path)) == list(texts)


def test_a_zip_is_held_to_the_limits(cli, write):
    whole = zipped({"e.csv": EDGES})
    size = len(EDGES).to_bytes(4, "little")
    huge = whole.replace(size + b"\5\0", (3 << 30).to_bytes(4, "little") + b"\5\0")
    assert "2,000,000,000 bytes" in cli.refuses("info", write(huge, "a.zip")).replace(
        "2000000000", "2,000,000,000"
    )
    many = zipped({f"{i}.csv": EDGES for i in range(1001)})
    assert "files would make one network" in cli.refuses("info", write(many, "b.zip"))


def test_ods(cli, write):
    kind, content = (SEEDS / "ods/book").read_text().split("\n@@@@\n")
    path = write(zipped({"mimetype": kind, "content.xml": content}), "book.ods")
    assert ties(cli, path) == "a>b a>c"
    assert [list(node.values()) for node in nodes(cli, path).values()] == [
        ["a", "0.25", "2020-03-04", "x  y"],
        ["b", "", "", "z"],
        ["c", "7", "", ""],
    ]
    assert "book.ods/old: Skipped, because the sheet is hidden" in cli.run("nodes", path).err


@pytest.mark.parametrize(
    "seed, authors, keywords, references",
    [
        ("scopus/old", "Authors", "Author Keywords", "References"),
        ("scopus/new", "Author full names", "Author Keywords", "References"),
        ("wos/plain", "Authors", "Author Keywords", "Cited References"),
        ("wos/tabs", "Authors", "Author Keywords", "Cited References"),
        ("openalex/csv", "authorships.author.display_name", "keywords.display_name",
         "referenced_works"),
        ("openalex/page", "Authors", "Keywords", "References"),
        ("openalex/lines", "Authors", "Keywords", "References"),
    ],
)  # fmt: skip
def test_papers(cli, seed, authors, keywords, references):
    """Each has two papers, with two authors, two keywords and two references, and one in common."""

    def derive(command, method, column):
        return cli.records(
            command, SEEDS / seed, "--derive", method, "--set", f"derive.tags={column}"
        )

    for column in (authors, keywords, references):
        assert sorted(tag["count"] for tag in derive("nodes", "tag-nodes", column)) == list("112")
    assert "sea salt" in [tag["id"] for tag in derive("nodes", "tag-nodes", keywords)]
    assert [edge["weight"] for edge in derive("edges", "shared-tags", references)] == ["1"]


def test_overlapping_exports_give_each_paper_once(cli):
    paths = SEEDS / "wos/plain", SEEDS / "wos/tabs"
    assert list(nodes(cli, *paths)) == ["WOS:1", "WOS:2"]
    assert "the same paper was read before" in cli.run("nodes", *paths).err
    assert nodes(cli, paths[0])["WOS:1"]["Title"] == "On salt; and on ports"
    assert next(iter(nodes(cli, SEEDS / "openalex/page").values()))["Abstract"] == "salt is salt"


def test_placeholders_link_no_papers(cli, write):
    rows = "".join(f"[No author name available],{i},T{i},(2014); Ek U {i}\n" for i in (1, 2))
    path = write("Authors,Author(s) ID,Title,References\n" + rows)
    assert [paper["References"] for paper in nodes(cli, path).values()] == ["Ek U 1", "Ek U 2"]
    assert "read as a missing value" in cli.run("nodes", path).err


def test_edges_may_refer_to_any_column_of_an_export(cli, write):
    edges = write("source,target\n10.1/a,10.1/b\n", "cites.csv")
    assert list(nodes(cli, SEEDS / "scopus/old", edges)) == ["10.1/a", "10.1/b"]


def test_the_help_lists_the_formats(cli):
    assert ".dot .gv" in cli.run("--help").out


def test_markdown_is_refused(cli, write):
    path = write('```json\n{"nodes": [{"id": "a"}], "links": []}\n```\n', "chat.json")
    assert "chat.json, line 1: The data stands in a block" in cli.run("info", path, status=1).err


def test_the_order_of_keys_does_not_matter(cli, write):
    path = CASES / "cytoscape-js-fields/real-cytoscape.json"
    turned = json.loads(path.read_text(), object_pairs_hook=lambda pairs: dict(pairs[::-1]))
    for each in path, write(json.dumps(turned), "turned.json"):
        assert cli.rows("edges", each) == [["source", "target", "id"], ["a", "b", "e"]]
