"""The sphere."""

from changes import rearranges
from driver import GRAPH, cli
from spots import ORANGE, spots


def test_a_map_is_turned_tuned_cut_into_regions_and_saved(launch, camps, tmp_path):
    path = tmp_path / "sphere.mvnet"
    settings = ["label-density=0", "epochs=12", "xi=0.5", "background=regions", "regions=2"]
    options = [word for setting in settings for word in ("--set", setting)]
    cli("export", *camps, "--method", "sphere", *options, "-o", path)
    app = launch(path)
    app.pictures((GRAPH,))

    # From the keyboard, A takes the region under the node that has the cursor.
    app.click(min(spots(app, ORANGE), key=lambda spot: spot[1]))
    app.expect_selected(1)
    app.park()
    app.key("Right", "a")
    app.expect_selected(12)
    app.key("ctrl+z", "ctrl+z")
    app.click(app.point(GRAPH, 4, 4))
    app.park()
    before = app.pictures((GRAPH,))

    app.drag(app.point(GRAPH, 0.5, 0.45), app.point(GRAPH, 0.7, 0.5))
    app.park()
    app.expect_changes(before, {GRAPH: rearranges})
    app.key("ctrl+z")
    app.expect_pictures(before)

    app.press("Tune")
    app.wait(lambda: "crossings" in app.description("Trials of ξ"), "the trials")
    assert "deviation" in app.description("Graph distances")
    app.click(app.point("Trials of ξ", 0.97, 0.5))
    app.wait(lambda: "Reach" in app.description("Undo"), "another ξ")
    app.pictures((GRAPH,))
    last = app.description("Trials of ξ")
    app.key("Left")
    app.wait(lambda: app.description("Trials of ξ") != last, "the trial before")

    app.press("Add as Column")
    app.wait(lambda: "regions" in app.description("Undo"), "the column")
    app.key("ctrl+s")
    app.expect_title("sphere.mvnet")
    header, *rows = (line.split(",") for line in cli("nodes", path).splitlines())
    pairs = {(row[header.index("camp")], row[header.index("region")]) for row in rows}
    assert pairs == {("blue", "1"), ("red", "2")}
