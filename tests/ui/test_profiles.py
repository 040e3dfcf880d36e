"""Parallel coordinates."""

from changes import emphasises, warmth
from driver import GRAPH, PROFILES, cli
from spots import BLUE


def open_profiles(launch, camps, tmp_path):
    path = tmp_path / "profiles.mvnet"
    cli("export", *camps, "--set", "profiles.axes=height,age,score", "-o", path)
    app = launch(path)
    app.pictures()
    app.press("Profiles", "page tab")
    app.park()
    app.find(PROFILES)
    return app


def test_a_range_selects_and_undoes(launch, camps, tmp_path):
    app = open_profiles(launch, camps, tmp_path)
    before = app.pictures((GRAPH, PROFILES))
    # The middle axis is the age, whose upper half holds the 18 blue nodes.
    app.hold(app.point(PROFILES, 0.5, 0.55), app.point(PROFILES, 0.5, 0.02))
    app.expect_selected(18)

    def hides_orange(before, after):
        return (warmth(after) > 40).sum() < (warmth(before) > 40).sum() / 4

    app.expect_changes(before, {GRAPH: emphasises(BLUE), PROFILES: hides_orange})
    app.release()
    app.park()
    app.key("ctrl+z")
    app.expect_selected(0)
    app.expect_pictures(before)


def test_axes_are_reordered_removed_and_added(launch, camps, tmp_path):
    app = open_profiles(launch, camps, tmp_path)
    app.drag(app.point(PROFILES, 0.5, 12), app.point(PROFILES, 0.1, 12))
    app.key("Right")
    app.wait(
        lambda: "height" in app.description(PROFILES).split("\n"), "the height in second place"
    )
    app.key("Delete", "Right")
    app.wait(lambda: "score" in app.description(PROFILES).split("\n"), "the score in second place")
    before = app.pictures((PROFILES,))
    app.press("Add an Axis")
    app.find("Search the list")
    app.type("camp")
    app.key("Return")

    def has_middle_axis(before, after):
        """Between the camps no line of a node crosses it."""
        x, y = after.width // 2, after.height * 6 // 10
        return after.crop((x - 15, y, x + 15, y + 1)).convert("L").getextrema()[0] < 200

    app.expect_changes(before, {PROFILES: has_middle_axis})
    app.pictures((PROFILES,))
    # The levels run from the head down, so red is at the foot of the last axis.
    app.drag(app.point(PROFILES, 0.89, 0.97), app.point(PROFILES, 0.89, 0.8))
    app.expect_selected(12)
