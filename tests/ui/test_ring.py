"""The attribute ring."""

import json
import math
import zipfile

import pytest
from changes import GREY, emphasises, loses, moves
from driver import BARS, GRAPH, SCATTER, cli, xdo
from spots import BLUE, ORANGE, spots


@pytest.fixture
def ring(launch, camps, tmp_path):
    """Red stands at the right, blue at the left, the age at the top and the score at the bottom."""
    path = tmp_path / "ring.mvnet"
    blocks = "blocks=camp=red@0,camp=blue@180,age@90,score@270"
    cli("export", *camps, "--method", "ring", "--set", blocks, "--set", "legend=no", "-o", path)
    app = launch(path)
    app.pictures()
    x, y = app.point(GRAPH)
    radius = max(spots(app, ORANGE))[0] - x + 3
    app.on_ring = lambda degrees: (
        x + round(radius * math.cos(math.radians(degrees))),
        y - round(radius * math.sin(math.radians(degrees))),
    )

    def saved_blocks():
        app.expect_title("• ring.mvnet")
        app.key("ctrl+s")
        app.expect_title("ring.mvnet")
        project = json.loads(zipfile.ZipFile(path).read("project.json"))
        return project["groups"]["ring"]["blocks"]

    app.saved_blocks = saved_blocks
    return app


def red_side(app):
    """Where the red nodes lie, to the right of the centre and above it."""
    x, y = app.point(GRAPH)
    points = spots(app, ORANGE)
    return sum(p[0] - x for p in points) / len(points), sum(y - p[1] for p in points) / len(points)


def test_hovering_highlights_and_clicking_selects(ring):
    before = ring.pictures((GRAPH, SCATTER))
    xdo("mousemove", *ring.on_ring(0))
    ring.expect_changes(before, dict.fromkeys(before, emphasises(ORANGE)))
    assert ring.selected() == 0
    ring.click(ring.on_ring(0))
    ring.expect_selected(12)
    ring.click(ring.on_ring(180))
    ring.expect_selected(18)


def test_nodes_follow_during_a_drag_which_is_one_undo_step(ring):
    before = ring.pictures((GRAPH,))
    assert red_side(ring)[0] > 50
    ring.hold(*(ring.on_ring(degrees) for degrees in range(0, 136, 15)))
    ring.wait(lambda: red_side(ring)[0] < 0 < red_side(ring)[1], "the red nodes to follow")
    ring.release()
    ring.park()
    ring.pictures()
    ring.key("ctrl+z")
    ring.expect_title("ring.mvnet")
    ring.expect_pictures(before)


def test_switch_group_rename_and_dissolve(ring):
    ring.click(ring.on_ring(90))
    xdo("keydown", "ctrl")
    ring.click(ring.on_ring(270))
    xdo("keyup", "ctrl")
    ring.park()
    ring.key("a")
    assert sorted(block.split("@")[0] for block in ring.saved_blocks() if block[0] == "-") == [
        "-age",
        "-score",
    ]
    ring.key("a", "g", "F2")
    ring.expect_dialog("Rename Group")
    ring.type("Numbers")
    ring.key("Return")
    assert sorted(
        block.split("@")[0] for block in ring.saved_blocks() if block.endswith("#Numbers")
    ) == ["age", "score"]
    ring.press("Arrange.*")
    ring.find("_?Dissolve Group.*")
    ring.key("d")
    assert not any("#" in block for block in ring.saved_blocks())


def test_the_keyboard_picks_and_the_search_adds(ring):
    ring.key("Next", "Next", "Return")
    ring.expect_selected(12)
    ring.key("Delete")
    assert len(ring.saved_blocks()) == 3
    ring.press("Add to the Ring")
    ring.find("Search the list")
    ring.type("heig")
    ring.key("Return")
    assert sum(block.startswith("height@") for block in ring.saved_blocks()) == 1


def test_the_bars_count_links_at_the_threshold(ring):
    ring.press("Menu of Attributes")
    ring.find("Count the Ring.*")
    ring.key("l")
    ring.expect_title("• ring.mvnet")
    ring.park()
    before = ring.pictures((BARS, GRAPH))
    ring.hold(
        ring.point("Attribute threshold", 0.1, role="slider"),
        ring.point("Attribute threshold", 0.9, role="slider"),
    )
    ring.expect_changes(before, {BARS: loses(GREY, 0.15), GRAPH: moves(BLUE)})
    ring.release()
