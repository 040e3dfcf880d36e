"""Projection pursuit."""

import math

import pytest
from changes import DARK, all_of, gains, only_within, rearranges, shifts
from driver import GRAPH, TABLE, cli
from spots import ORANGE, around, spots

# Only the three rows of numbers have weights, and their names stay.
NEW_WEIGHTS = only_within(left=0.2, top=0.1, bottom=0.5)


@pytest.fixture
def pursuit(launch, camps, tmp_path):
    path = tmp_path / "pursuit.mvnet"
    cli(
        "export",
        *camps,
        "--method",
        "pursuit",
        "--set",
        "label-density=0",
        "--set",
        "named-axes=0",
        "-o",
        path
    )
    app = launch(path)
    app.pictures()
    return app


def middle(points):
    return tuple(sum(values) / len(values) for values in zip(*points))


def test_a_dragged_group_follows_and_the_table_changes(pursuit, launch, tmp_path):
    pursuit.drag(*around(spots(pursuit, ORANGE)))
    pursuit.expect_selected(12)
    pursuit.park()
    before = pursuit.pictures((GRAPH, TABLE))
    x, y = spots(pursuit, ORANGE)[0]
    start = middle(spots(pursuit, ORANGE))
    pursuit.hold((x, y), (x, y + 60))
    goal = (start[0], start[1] + 60)
    pursuit.wait(
        lambda: math.dist(middle(spots(pursuit, ORANGE)), goal) < 25, "the group to follow"
    )
    dragged = {GRAPH: shifts(ORANGE, down=35), TABLE: NEW_WEIGHTS}
    pursuit.expect_changes(before, dragged)
    pursuit.release()
    pursuit.park()
    pursuit.key("ctrl+z")
    pursuit.expect_pictures(before)
    pursuit.key("ctrl+shift+z")
    pursuit.expect_changes(before, dragged)
    after = pursuit.pictures((GRAPH, TABLE))
    pursuit.key("ctrl+s")
    pursuit.expect_title("pursuit.mvnet")
    pursuit.quit()
    launch(tmp_path / "pursuit.mvnet").expect_pictures(after)


def test_separating_gives_a_verdict_and_resets(pursuit):
    before = pursuit.pictures((GRAPH, TABLE))
    pursuit.press("Separate")
    pursuit.wait(lambda: "100% right on held-out" in pursuit.description(GRAPH), "the accuracy")
    assert "Better than chance" in pursuit.description(GRAPH)
    pursuit.expect_changes(before, {GRAPH: rearranges, TABLE: NEW_WEIGHTS})
    pursuit.press("Reset")
    pursuit.park()
    pursuit.expect_pictures(before)


def test_a_row_shows_its_axis_and_nodes_are_left_out(pursuit):
    before = pursuit.pictures((GRAPH,))
    pursuit.click(pursuit.row(TABLE, 0))
    # The score is higher in the blue camp, so its arrow points to the right.
    pursuit.expect_changes(before, {GRAPH: all_of(gains(DARK), only_within(left=0.5))})
    assert pursuit.look_for("Colour.*", "push button")[0].description == "camp"
    pursuit.park()
    before = pursuit.pictures((GRAPH,))
    pursuit.click(spots(pursuit, ORANGE)[0])
    pursuit.expect_selected(1)
    pursuit.press("Leave Out")
    pursuit.wait(lambda: "1 hollow node" in pursuit.description(GRAPH), "a node to be left out")
    pursuit.press("Put Back")
    pursuit.park()
    pursuit.expect_pictures(before)
