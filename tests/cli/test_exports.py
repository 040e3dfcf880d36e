"""Figures, and networks for other programs."""

import csv
import io
import os
import random
import subprocess
import xml.etree.ElementTree as ElementTree

import igraph
import networkx as nx
import numpy as np
import pytest
from PIL import Image

AWKWARD = [
    "a < b & c",
    '"quoted" it\'s',
    "<b>bold</b>",
    "=1+1",
    "naïve 東京",
    "]]> &amp;",
    "tab\there",
]


def table(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


@pytest.fixture
def awkward(write):
    """A ring of nodes whose labels would all mean something in XML or a spreadsheet."""
    chance = random.Random(5)
    nodes = [
        [f"n{i}", label, chance.uniform(-1e3, 1e3), i * 3, i % 2, "xyz"[i % 3]]
        for i, label in enumerate(AWKWARD)
    ]
    edges = [
        [f"n{i}", f"n{(i + 1) % len(nodes)}", chance.uniform(1, 2), AWKWARD[i]]
        for i in range(len(nodes))
    ]
    files = [
        write(table([["id", "label", "real", "whole", "flag", "kind"], *nodes]), "nodes.csv"),
        write(table([["source", "target", "weight", "note"], *edges]), "edges.csv"),
    ]
    return files, nodes, edges


def through_igraph(path):
    graph = igraph.Graph.Read_GraphML(str(path))
    ids = graph.vs["id"]
    links = {(ids[edge.source], ids[edge.target]): edge.attributes() for edge in graph.es}
    return {node["id"]: node.attributes() for node in graph.vs}, links


def through_networkx(path):
    graph = (nx.read_gexf if path.suffix == ".gexf" else nx.read_graphml)(path)
    return dict(graph.nodes), {(s, t): values for s, t, values in graph.edges(data=True)}


@pytest.mark.parametrize(
    "name, read",
    [("a.graphml", through_igraph), ("a.graphml", through_networkx), ("a.gexf", through_networkx)],
)
def test_peers_read_equal_values(cli, awkward, tmp_path, name, read):
    files, nodes, edges = awkward
    cli.run("export", *files, "--method=force", "-o", tmp_path / name)
    found, links = read(tmp_path / name)
    keys = ["label", "real", "whole", "flag", "kind"]
    assert [[node, *(found[node][key] for key in keys)] for node in found] == nodes
    assert [[*ends, links[ends]["weight"], links[ends]["note"]] for ends in links] == edges

    places = [values["viz"]["position"] if "viz" in values else values for values in found.values()]
    theirs = np.array([[place["x"], place["y"]] for place in places])
    ours = np.array([[float(row[k]) for k in "xy"] for row in cli.records("layout", *files)])
    enlargement = np.ptp(theirs) / np.ptp(ours) if name == "a.gexf" else 1
    assert theirs == pytest.approx(ours * enlargement)


@pytest.mark.parametrize(
    "part, ids, n_edges", [("whole", "0123456", 7), ("shown", "23456", 4), ("selected", "235", 1)]
)
def test_parts(cli, awkward, tmp_path, part, ids, n_edges):
    options = ["--filter=whole > 4", "--select=whole < 10 or whole = 15", "--method=force"]
    cli.run("export", *awkward[0], *options, f"--part={part}", "-o", tmp_path / "a.graphml")
    found, links = through_networkx(tmp_path / "a.graphml")
    assert list(found) == [f"n{i}" for i in ids] and len(links) == n_edges
    shown = {row["id"]: float(row["x"]) for row in cli.records("layout", *awkward[0], options[0])}
    assert all(found[node]["x"] == shown[node] for node in found.keys() & shown.keys())


def test_gephi_gets_the_look_and_we_get_the_columns(cli, write, tmp_path):
    nodes = write("id,code,kind,worth\na,ATL,p,1\nb,BOS,q,2\nc,,p,3\n")
    look = ["--set=label=code", "--set=colour=kind", "--set=size=worth", "--method=force"]
    cli.run("export", nodes, *look, "-o", tmp_path / "a.gexf")
    a, b, c = (values for _, values in nx.read_gexf(tmp_path / "a.gexf").nodes(data=True))
    assert [a["label"], b["label"], c["label"]] == ["ATL", "BOS", None]
    # Okabe and Ito's blue and orange.
    colours = [[node["viz"]["color"][part] for part in "rgb"] for node in (a, b, c)]
    assert colours == [[0, 114, 178], [230, 159, 0], [0, 114, 178]]
    areas = [node["viz"]["size"] ** 2 for node in (a, b, c)]
    assert 2 * areas[1] == pytest.approx(areas[0] + areas[2], rel=0.01) and areas[0] < areas[2]
    assert not {"label", "color", "size"} & cli.records("nodes", tmp_path / "a.gexf")[0].keys()


def test_text_is_real_and_stays_text(cli, awkward, write, tmp_path):
    files, nodes, _ = awkward
    files[0].write_text(files[0].read_text().replace("it's", "it's\x1b"))
    for name in "a.svg", "a.pdf":
        # For tests/lsan.supp.
        slow = {"ASAN_OPTIONS": os.environ.get("ASAN_OPTIONS", "") + ":fast_unwind_on_malloc=0"}
        cli.run("export", *files, "--set=label-density=1", "-o", tmp_path / name, env=slow)
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    texts = {element.text for element in root.iter("{http://www.w3.org/2000/svg}text")}
    assert {label.replace("it's", "it's␛") for label in AWKWARD[:-1]} <= texts
    assert "glyph" not in (tmp_path / "a.svg").read_text()
    printed = subprocess.check_output(["pdftotext", tmp_path / "a.pdf", "-"], text=True)
    assert "<b>bold</b>" in printed and "Width: weight" in printed


def pixels(path):
    return np.asarray(Image.open(path).convert("RGBA")).astype(float)


def test_the_formats_show_one_picture(cli, sample, tmp_path):
    """Other programs draw the vector files. Small differences in smoothing average out."""
    for ending in "png", "svg", "pdf":
        options = ["--view=all", "--size=960x640", "-k", 3, "--select=cluster = 1"]
        cli.run("export", sample("village"), *options, "-o", tmp_path / f"a.{ending}")
    subprocess.run(["rsvg-convert", "-w960", "a.svg", "-o", "svg.png"], cwd=tmp_path, check=True)
    subprocess.run("pdftoppm -r 72 -png -singlefile a.pdf pdf".split(), cwd=tmp_path, check=True)
    ours, *theirs = (
        255 - np.asarray(Image.open(tmp_path / name).convert("L").reduce(8)).astype(float)
        for name in ("a.png", "svg.png", "pdf.png")
    )
    for other in theirs:
        assert np.corrcoef(ours.ravel(), other.ravel())[0, 1] > 0.97


def test_resolution_and_backgrounds(cli, sample, tmp_path):
    for background in "light", "dark", "clear":
        options = ["--size=320x240", "--dpi=300", f"--background={background}"]
        cli.run("export", sample("company"), *options, "-o", tmp_path / f"{background}.png")
    picture = Image.open(tmp_path / "light.png")
    picture.verify()
    assert picture.size == (1000, 750) and picture.info["dpi"] == pytest.approx((300, 300), 1e-3)

    light, dark, clear = (pixels(tmp_path / f"{name}.png") for name in ("light", "dark", "clear"))
    assert dark[0, 0, :3].max() < 40 and dark[0, 0, 3] == 255 and clear[0, 0, 3] == 0
    cover = clear[..., 3:] / 255
    on_white = clear[..., :3] * cover + 255 * (1 - cover)
    assert np.abs(on_white - light[..., :3]).max() <= 8


@pytest.mark.parametrize(
    "options, message",
    [
        ("-o a.png --dpi 4800 --size 9000x9000", "too large"),
        ("-o a.png --dpi many", "--dpi takes"),
        ("-o a.png --background pink", "light, dark, clear"),
        ("-o a.png --part selected", "--part is for"),
        ("-o a.gexf --part selected", "No nodes are selected"),
    ],
)
def test_mistakes(cli, awkward, tmp_path, monkeypatch, options, message):
    monkeypatch.chdir(tmp_path)
    assert message in cli.refuses("export", *awkward[0], *options.split(), status=2)
    assert not list(tmp_path.glob("a.*"))


@pytest.mark.parametrize("method", ["mds", "pursuit"])
def test_nodes_with_equal_attributes_are_spread_in_the_picture(cli, write, tmp_path, method):
    """Piled on three points, they would cover three discs of at most 10 pixels' radius."""
    nodes = write(table([["id", "kind"], *([f"n{i}", "abc"[i % 3]] for i in range(600))]))
    options = ["--method", method, "--set", "legend=false", "--set", "colour=kind"]
    cli.run("export", nodes, *options, "-o", tmp_path / "piles.png")
    image = Image.open(tmp_path / "piles.png").convert("RGB")
    coloured = np.ptp(np.asarray(image), axis=2) > 100
    assert coloured.sum() > 5 * 3 * np.pi * 10**2
    places = {(row["x"], row["y"]) for row in cli.records("layout", nodes, "--method", method)}
    assert len({(round(float(x), 6), round(float(y), 6)) for x, y in places}) == 3
