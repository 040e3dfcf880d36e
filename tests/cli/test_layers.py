"""The layouts landscape, planes, shells and columns, spikes, and topics."""

import csv
import re
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import pdist
from scipy.stats import spearmanr


def read(path):
    with open(path, encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def lay_out(cli, files, method, *settings):
    """The points by id, and the report."""
    result = cli.run("layout", *files, "--method", method, *(f"--set={s}" for s in settings))
    rows = list(csv.reader(result.out.splitlines()))[1:]
    report = dict(line.rsplit(": ", 1) for line in result.err.splitlines())
    return {row[0]: np.array(row[1:], dtype=float) for row in rows}, report


def matrix(points):
    return np.array(list(points.values()))


def ranks(values):
    """0 for the least distinct value, 1 for the next, and so on."""
    return np.unique(np.round(values, 9), return_inverse=True)[1].tolist()


def thin(rows):
    return rows[:: len(rows) // 400 + 1]


def features(cli, files, names=None):
    header, *rows = cli.rows("nodes", *files)
    kinds = {column["name"]: column["kind"] for column in cli.info(*files)["columns"]}
    names = set(names or (name for name in header if kinds.get(name) == "binary"))
    table = np.array(thin(rows))[:, [name in names for name in header]].astype(float)
    return (table - table.min(axis=0)) / np.maximum(np.ptp(table, axis=0), 1e-12)


def correlate(table, points):
    return spearmanr(pdist(table).round(9), pdist(thin(matrix(points))))[0]


def test_landscape_follows_the_attributes_of_krackhardt(cli, real):
    names = ["age", "tenure", "level", "department"]
    files = [*real("krackhardt"), "--relation=friendship", "--attributes=" + ",".join(names)]
    table = features(cli, files, names)
    points, report = lay_out(cli, files, "landscape")
    assert not matrix(points)[:, 2].any()
    assert correlate(table, points) >= 0.5
    assert float(report["rank-correlation"]) == pytest.approx(correlate(table, points), abs=1e-4)
    alone, force = (
        lay_out(cli, files, *how)[0] for how in (["landscape", "similarity=0"], ["force"])
    )
    assert (matrix(alone) == matrix(force)).all()


@pytest.mark.parametrize("name, table", [("painters", "nodes.arff"), ("cora", "nodes.csv")])
def test_landscape_at_1_reaches_half_of_mds(cli, shared, name, table):
    files = [shared / "data" / name / file for file in (table, "edges.csv")]
    rows = features(cli, files)
    ours = correlate(rows, lay_out(cli, files, "landscape", "similarity=1")[0])
    assert ours >= correlate(rows, lay_out(cli, files, "mds")[0]) / 2 > 0


def links_of(path):
    return {frozenset((edge["source"], edge["target"])) for edge in read(path)}


def test_yeast_has_the_papers_layers(cli, real, write):
    files = real("yeast")
    links = [tuple(link) for link in links_of(files[1]) if len(link) == 2]
    degrees = Counter(node for link in links for node in link)
    planes, report = lay_out(cli, files, "planes", "cuts=15,7")
    layers = {node: (degrees[node] >= 7) + (degrees[node] >= 15) for node in planes}
    assert np.bincount(list(layers.values())).tolist() == [1362, 78, 18]
    assert np.unique(matrix(planes)[:, 2], return_inverse=True)[1].tolist() == [*layers.values()]
    shells = lay_out(cli, files, "shells", "cuts=7,15")[0]
    assert ranks(np.linalg.norm(matrix(shells), axis=1)) == [*layers.values()]

    def between(points):
        return np.mean(
            [np.hypot(*(points[a] - points[b])[:2]) for a, b in links if layers[a] != layers[b]]
        )

    # Each layer on its own, at the place and the width that it has among the planes.
    apart = {}
    for layer in range(3):
        nodes = [node for node in planes if layers[node] == layer]
        edges = [
            f"{a},{b}\n" for a, b in sorted(map(sorted, links)) if layers[a] == layers[b] == layer
        ]
        own = [
            write("id,x\n" + "".join(f"{node},a\n" for node in nodes), "nodes.csv"),
            write("source,target\n" + "".join(edges), "edges.csv"),
        ]
        alone = matrix(lay_out(cli, own, "force")[0])
        home = np.array([planes[node] for node in nodes])
        alone -= alone.mean(axis=0)
        alone *= np.linalg.norm(home - home.mean(axis=0)) / np.linalg.norm(alone)
        apart.update(zip(nodes, alone + home.mean(axis=0)))
    print(f"between layers: {between(planes):.2f} together, {between(apart):.2f} apart")
    assert float(report["between-layers"]) == pytest.approx(between(planes))
    assert between(planes) < between(apart) / 3


@pytest.fixture
def star(write):
    """A hub with four leaves and a tail, a lone pair, and a leaf with no values."""
    nodes = "id,size,kind,born\nh,9,x,2001-03-31\na,1,y,2001-04-01\nb,1,y,2001-04-01\nc,1,y,2001-12-31\n"
    nodes += "t,5,x,2001-04-02\nu,2,y,2001-01-01\np,9,x,2001-01-01\nq,1,x,2001-01-01\nm,,,\n"
    edges = "source,target\nh,a\nh,b\nc,h\nm,h\nt,h\nt,u\np,q\n"
    return [write(nodes, "nodes.csv"), write(edges, "edges.csv")]


def test_layers_by_numbers_and_levels(cli, star):
    def layers(*settings):
        return ranks(matrix(lay_out(cli, star, "planes", *settings)[0])[:, 2])

    assert layers("layers=size", "cuts=5,9") == [3, 1, 1, 1, 2, 1, 3, 1, 0]
    assert layers("layers=size", "cuts=5,9", "lift-leaves=true") == [3, 3, 3, 3, 2, 2, 3, 1, 0]
    assert layers("layers=born", "cuts=2001-04-01") == [1, 2, 2, 2, 2, 1, 1, 1, 0]
    assert layers("layers=kind") == [1, 2, 2, 2, 1, 2, 1, 1, 0]
    assert lay_out(cli, star, "shells", "layers=kind")[1]["layer 1 (Unknown)"] == "1"
    assert "numbers or dates separated by commas, not “seven”" in cli.refuses(
        "layout", *star, "--method=planes", "--set=cuts=5,seven", status=2
    )


def test_periods_of_dates(cli, star):
    points, report = lay_out(cli, star, "columns", "group=kind", "time=born", "period=quarter")
    heights = matrix(points)[:, 2]
    # The third quarter is empty, and the unknown time is at the bottom.
    assert heights / heights[0] == pytest.approx([1, 2, 2, 4, 2, 1, 1, 1, 0])
    assert (report["groups"], report["periods"], report["forward-edges"]) == ("3", "5", "2")
    assert "last 60" in lay_out(cli, star, "columns", "period=day")[1]["notice"]


def test_many_levels_get_a_notice_and_can_be_cut_down(cli, write):
    towns = [f"town {i % 120 if i < 360 else i % 2}" for i in range(600)]
    nodes = write("id,town\n" + "".join(f"n{i},{town}\n" for i, town in enumerate(towns)), "n.csv")
    files = [nodes, write("source,target\nn0,n1\n", "e.csv")]
    for method, key in ("planes", "layers"), ("columns", "group"), ("force", "weights"):
        report = cli.run("layout", *files, f"--method={method}", f"--set={key}=town").err
        assert re.search("notice: .* 120 .*largest", report)
    points, report = lay_out(cli, files, "planes", "layers=town", "keep-largest=2")
    assert "notice" not in report
    assert ranks(matrix(points)[:, 2]) == [
        {"town 0": 1, "town 1": 2}.get(town, 0) for town in towns
    ]


def test_vispub_papers_are_at_their_segments(cli, real):
    files = real("vispub")
    papers = {row["id"]: (row["conference"], int(row["year"])) for row in read(files[0])}
    points, report = lay_out(cli, files, "columns", "group=conference", "time=year")
    places = {(papers[paper], tuple(point)) for paper, point in points.items()}
    assert len(places) == len({place for _, place in places}) == len(set(papers.values()))
    assert ranks(matrix(points)[:, 2]) == [year - 1995 for _, year in papers.values()]
    forward = sum(papers[edge["source"]][1] < papers[edge["target"]][1] for edge in read(files[1]))
    assert int(report["forward-edges"]) == forward


def test_a_column_leans_toward_its_ties(cli, write):
    """A is tied to B in the early years and to C in the late ones."""
    nodes = "id,team,year\n" + "".join(f"{g}{t},{g},{2000 + t}\n" for g in "ABC" for t in range(12))
    edges = "source,target\n" + 5 * "".join(f"A{t},{'BC'[t // 6]}{t}\n" for t in range(12))
    points = lay_out(cli, [write(nodes, "n.csv"), write(edges, "e.csv")], "columns", "group=team")[
        0
    ]

    def gap(other, t):
        return np.linalg.norm(points[f"A{t}"] - points[f"{other}{t}"])

    assert gap("B", 0) < 0.9 * gap("C", 0) and gap("C", 11) < 0.9 * gap("B", 11)


@pytest.fixture
def members(write):
    """A ring of 60, in which every third node is of one club."""
    nodes = "id,club,w: 0,w: 1,w: 2\n"
    nodes += "".join(
        f"n{i},c{i % 3}," + ",".join(str(3 * (i % 3 == c)) for c in range(3)) + "\n"
        for i in range(60)
    )
    edges = "source,target,relation\n" + "".join(f"n{i},n{(i + 1) % 60},knows\n" for i in range(60))
    edges += "".join(f"n{i},c{i % 3},joins\n" for i in range(60))
    return [write(nodes, "nodes.csv"), write(edges, "edges.csv"), "--relation=knows"]


@pytest.mark.parametrize(
    "method, source",
    [
        ("force", "weights=club"),
        ("landscape", "weights=w: *"),
        ("planes", "spikes.relation=joins"),
        ("shells", "weights=w: 0,w: 1,w: 2"),
    ],
)
def test_anchors_pull_their_members(cli, members, method, source):
    def mixing(pull):
        settings = [source, f"spikes.pull={pull}", "landscape.similarity=0"]
        points = matrix(lay_out(cli, members, method, *settings)[0])[:60]
        return np.mean([pdist(points[club::3]).mean() for club in range(3)]) / pdist(points).mean()

    assert mixing(0) > 0.9 and mixing(1) < 0.5


def test_spikes_need_columns_that_exist(cli, members):
    message = cli.refuses("layout", *members, "--set=weights=club,clubs", status=2)
    assert "the nodes have no column “clubs”" in message


def test_topics_and_the_authors_counts(cli, write):
    themes = ["apple pear plum grape", "river lake ocean stream", "violin cello flute drum"]
    rows = [
        (f"p{i}", " ".join(np.roll(themes[i % 3].split(), i)[:3]), f"A{i % 4};B{i % 5}")
        for i in range(36)
    ]
    papers = write(
        "id,title,authors\n" + "".join(",".join(row) + "\n" for row in rows) + "p36,Of the,A0;B0\n",
        "papers.csv",
    )
    project = papers.with_suffix(".mvnet")
    cli.run(
        "export",
        papers,
        write("source,target\np0,p1\n", "e.csv"),
        "--derive=topics",
        "--set=derive.text=title",
        "--set=derive.topics=3",
        "-o",
        project,
    )
    topics = [row["topic"] for row in cli.records("nodes", project)]
    assert cli.info(project)["edges"] == 1 and topics[36] == "" and len(set(topics[:36])) == 3
    assert all(set(topics[i].split("/")) < set(themes[i % 3].split()) for i in range(36))
    authors = cli.records(
        "nodes",
        project,
        "--derive=tag-nodes",
        "--set=derive.tags=authors",
        "--set=derive.count-by=topic",
    )
    counts = Counter((name, topics[i]) for i, row in enumerate(rows) for name in row[2].split(";"))
    assert len(authors) == 9
    assert all(
        int(row[f"topic: {t}"]) == counts[row["id"], t] for row in authors for t in topics[:3]
    )


@pytest.mark.parametrize(
    "method, settings",
    [
        ("planes", ["layers=size", "cuts=5,9", "hidden=2", "weights=kind"]),
        ("shells", ["lift-leaves=true", "between-edges=false"]),
        ("columns", ["group=kind", "period=quarter", "moment=2001-Q1", "forward=true"]),
    ],
)
def test_a_project_gives_the_same_picture(cli, star, tmp_path, method, settings):
    options = [*star, f"--method={method}", *(f"--set={setting}" for setting in settings)]
    cli.run("export", *options, "--threads=1", "-o", tmp_path / "saved.mvnet")
    cli.run("export", *options, "-o", tmp_path / "direct.png")
    cli.run("export", *options[:3], "-o", tmp_path / "plain.png")
    for name in "again.png", "again.svg", "again.pdf":
        cli.run("export", tmp_path / "saved.mvnet", "-o", tmp_path / name)
    direct, again, plain = (
        (tmp_path / f"{name}.png").read_bytes() for name in ("direct", "again", "plain")
    )
    assert direct == again != plain


@pytest.mark.parametrize("method, depths", [("stored", [5, 7]), ("force", [0, 0])])
def test_a_stored_depth_stays_only_with_its_own_picture(cli, write, tmp_path, method, depths):
    file = write('*Vertices 2\n1 "a" 0.1 0.2 5\n2 "b" 0.3 0.4 7\n*Edges\n1 2\n', "deep.net")
    cli.run("export", file, f"--method={method}", "-o", tmp_path / "out.graphml")
    assert [z for _, z in nx.read_graphml(tmp_path / "out.graphml").nodes(data="z")] == depths


@pytest.mark.parametrize("method", ["landscape", "planes", "shells", "columns"])
def test_degenerate_networks(cli, write, tmp_path, method):
    head = '<graphml><key id="y" for="node" attr.name="year" attr.type="double"/><graph edgedefault="directed">'
    values = {
        "none": [],
        "one": ["1"],
        "equal": ["2", "2", "2"],
        "huge": ["-1e300", "1e300", "0", ""],
    }
    for name, cells in values.items():
        body = "".join(
            f'<node id="n{i}"><data key="y">{cell}</data></node>' for i, cell in enumerate(cells)
        )
        file = write(head + body + "</graph></graphml>", f"{name}.graphml")
        settings = ["planes.layers=year", "weights=year"] if cells else []
        points = lay_out(cli, [file], method, *settings)[0]
        assert len(points) == len(cells) and np.isfinite(matrix(points)).all()
        cli.run(
            "export",
            file,
            f"--method={method}",
            *(f"--set={s}" for s in settings),
            "-o",
            tmp_path / "a.png",
        )
