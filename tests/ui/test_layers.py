"""Planes, columns and spikes in the window."""

import numpy as np
from driver import GRAPH, cli
from spots import BLUE, ORANGE, spots

CUTS = "Histogram of cuts"
MAKE = "Make"


def test_cuts_are_dragged_and_layers_are_hidden_and_selected(launch, camps, tmp_path):
    project = tmp_path / "camps.mvnet"
    cli("export", *camps, "--method=planes", "--set=layers=age", "--set=cuts=26", "-o", project)
    app = launch(project)
    before = app.pictures((GRAPH,))
    app.press(r"Select < 26 \(6\)")
    app.expect_selected(6)
    app.key("Escape")

    # The axis runs from 20 to 80, and nobody is between 32 and 61.
    app.drag(app.point(CUTS, 0.125, 0.5), app.point(CUTS, 0.45, 0.5))
    app.find(r"Select ≥ 4\d \(18\)")
    app.click(app.point(CUTS, 0.85, 0.5))
    app.find(r"Select 4\d to 7\d .*")
    app.key("Delete")
    app.find(r"Select ≥ 4\d \(18\)")

    app.press(r"Show < 4\d Alone")
    app.park()
    app.wait(lambda: bool(spots(app, BLUE)) != bool(spots(app, ORANGE)), "one camp to be hidden")
    app.press("Show All Layers")
    app.find(r"Hide ≥ 4\d")
    app.key(*["ctrl+z"] * 9)
    app.park()
    app.find(r"Select < 26 \(6\)")
    app.expect_pictures(before)


def middle_of(app, colour):
    """The pixel nearest to the middle of all that has about this colour, left of the legend."""
    left, top, width, _ = app.box(GRAPH)
    pixels = np.asarray(app.picture(GRAPH)).astype(int)[:, : width - 200]
    found = np.argwhere(np.abs(pixels - colour).sum(axis=2) < 40)
    if len(found) == 0:
        return None
    y, x = found[np.linalg.norm(found - found.mean(axis=0), axis=1).argmin()]
    return left + 3 + x, top + 3 + y


def test_papers_become_columns_of_topics_and_authors_with_spikes(launch, tmp_path):
    """Two themes, with 4 and 2 papers in each of three years. One paper cites a later one."""
    themes = ["apple pear plum grape fig".split()] * 2 + ["river lake ocean stream pond".split()]
    rows = [
        f"p{i},{' '.join(np.roll(themes[i % 3], i)[:4])} {i},{2001 + i // 6},A{i % 4};B{i % 5}\n"
        for i in range(18)
    ]
    (tmp_path / "nodes.csv").write_text("id,title,year,authors\n" + "".join(rows))
    (tmp_path / "edges.csv").write_text("source,target\np6,p2\np12,p8\np0,p17\n")
    project = tmp_path / "papers.mvnet"
    cli("export", tmp_path / "nodes.csv", tmp_path / "edges.csv", "--method=columns", "-o", project)
    app = launch(project)
    app.press("Find Topics in Texts…")
    app.expect_dialog("Find Topics")
    app.find("Topics", "spin button").queryValue().currentValue = 2
    app.find("Greatest share of documents", "slider").queryValue().currentValue = 1
    app.find(r"\w+/\w+/\w+ · \w+/\w+/\w+", "label")
    app.activate(app.find(MAKE, "push button"))
    app.expect_title("• papers.mvnet")
    app.expect_status("18 nodes · 3 edges")
    app.pictures((GRAPH,))
    app.click(app.wait(lambda: middle_of(app, BLUE), "the larger topic's column"))
    app.expect_selected(4)
    app.key("Escape")
    app.park()
    app.pictures((GRAPH,))

    app.press(r"Forward in time \(1\)", "check box")
    app.click(app.wait(lambda: middle_of(app, (0xD7, 0x19, 0x1C)), "the marked arrow"))
    app.expect_selected(2)
    app.key("Escape")
    app.expect_selected(0)
    app.press("Select the Nodes of Edges Forward in Time")
    app.expect_selected(2)

    # Playing ends with all periods again.
    slider = app.find("Cross-section", "slider").queryValue()
    slider.currentValue = 1
    app.wait(lambda: app.description("Undo").endswith("Cross-section"), "the cross-section")
    app.press("Play")
    app.wait(lambda: slider.currentValue == 3, "the last period to have played")

    app.activate(app.find("Make Edges…", "push button"))
    app.expect_dialog("Make Edges")
    app.press("Method")
    app.find("Make the tags the nodes")
    app.key("Home", "Down", "Down", "Return")
    app.find(r"9 nodes · .*", "label")
    app.activate(app.find(MAKE, "push button"))
    app.expect_title("• authors")
    app.find(r"9 nodes · \d+ edges")
    app.find(r"Remove the Spikes of topic: \*")


def test_too_many_groups_get_an_offer(launch, tmp_path):
    nodes = "".join(f"n{i},town {i % 30 if i < 90 else 0}\n" for i in range(100))
    (tmp_path / "nodes.csv").write_text("id,town\n" + nodes)
    (tmp_path / "edges.csv").write_text("source,target\nn0,n1\n")
    project = tmp_path / "towns.mvnet"
    cli(
        "export",
        tmp_path / "nodes.csv",
        tmp_path / "edges.csv",
        "--method=shells",
        "--set=layers=town",
        "-o",
        project,
    )
    app = launch(project)
    app.find("“town” has 30 levels.*", "label")
    app.press("Keep the 8 Largest")
    app.press(r"Select Other \(66\)")
    app.expect_selected(66)
