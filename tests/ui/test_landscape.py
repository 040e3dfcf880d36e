"""Surfaces, the camera in three dimensions, and two relations side by side."""

import numpy as np
from changes import GREEN, all_of, keeps, loses, moves, shifts, stretches, warmth
from driver import GRAPH, SCATTER, cli, xdo
from PIL import Image
from scipy import ndimage
from spots import BLUE, ORANGE, around, spots

SECOND = "Second graph canvas"


def greenest(app):
    """The middle of the strongest patch of green on the screen, or None."""
    pixels = np.asarray(app.picture(GRAPH)).astype(int)
    green = ndimage.uniform_filter(pixels[..., 1] - pixels[..., 0], 9)
    y, x = np.unravel_index(green.argmax(), green.shape)
    left, top, _, _ = app.box(GRAPH)
    return (left + 3 + int(x), top + 3 + int(y)) if green.max() > 60 else None


def test_turning_picking_a_hill_and_saving(launch, camps, tmp_path):
    path = tmp_path / "hills.mvnet"
    settings = ["label-density=0", "legend=no", "surfaces=camp = red", "surface-colours=green"]
    settings += ["surface-radius=2", "hill-level=0.1", "palette=okabe-ito", "node-scale=0.8"]
    cli("export", *camps, "--method", "landscape", *(f"--set={s}" for s in settings), "-o", path)
    app = launch(path)
    app.find("Viewing Angle")
    first = app.pictures((GRAPH,))

    # A drag turns the picture, and selects nothing.
    app.drag(app.point(GRAPH, 30, 30), app.point(GRAPH, 200, 60))
    app.park()
    app.expect_changes(first, {GRAPH: shifts(GREEN, right=50)})
    assert app.selected() == 0
    app.key("ctrl+z")
    app.expect_pictures(first)
    app.key("alt+Right", "alt+Down")
    app.expect_changes(first, {GRAPH: all_of(moves(BLUE), shifts(GREEN, down=5))})
    app.key("o")
    app.expect_pictures(first)

    # From the side, the hill stands clear of the nodes.
    app.key("s")
    app.expect_changes(first, {GRAPH: stretches(BLUE, 0, 1 / 3)})
    app.pictures((GRAPH,))
    app.click(greenest(app))
    app.expect_selected(12)
    app.key("Escape")
    app.expect_selected(0)

    # Without it the nodes can be found by their colour, and brushed with Shift.
    app.key("t")
    app.press("Remove Surface 1")
    app.park()
    app.wait(lambda: len(spots(app, ORANGE)) >= 6, "the bare nodes")
    app.pictures((GRAPH,))
    xdo("keydown", "shift")
    app.drag(*around(spots(app, ORANGE), 40))
    xdo("keyup", "shift")
    app.expect_selected(12)
    app.park()
    bare = app.pictures((GRAPH,))
    app.press("Add a Surface", role=None)
    app.type("height")
    app.key("Return")
    app.park()
    # The first surface is vermilion, and the blue camp is the taller.
    app.expect_changes(bare, {GRAPH: lambda _, after: (warmth(after)[:, 400:] > 30).sum() > 3000})
    last = app.pictures((GRAPH,))
    app.key("ctrl+s")
    app.expect_title(path.name)
    app.quit()
    launch(path).expect_pictures(last)


def test_two_relations_share_the_selection_and_the_camera(launch, camps, tmp_path):
    nodes, edges = camps
    header, *rows = edges.read_text().splitlines()
    chain = [f"n{i},n{i + 1},chain" for i in range(29)]
    edges.write_text("\n".join([f"{header},relation", *(f"{r},rings" for r in rows), *chain]))
    path = tmp_path / "pair.mvnet"
    settings = ["compare=side", "first=rings", "label-density=0", "legend=no"]
    cli("export", nodes, edges, *(f"--set={s}" for s in settings), "-o", path)
    app = launch(path)
    app.expect_status("91 of 120 edges")
    views = (GRAPH, SECOND, SCATTER)
    before = app.pictures(views)

    app.click(spots(app, ORANGE, SECOND)[0])
    app.expect_selected(1)
    app.park()
    app.expect_changes(before, dict.fromkeys(views, all_of(loses(BLUE), keeps(ORANGE, 0))))
    app.key("ctrl+z")
    app.expect_pictures(before)

    xdo("mousemove", *app.point(SECOND, 20, 60), "click", 4)
    app.park()
    app.expect_changes(before, dict.fromkeys((GRAPH, SECOND), stretches(ORANGE, 1.1)))
    app.key("ctrl+z")
    app.expect_pictures(before)

    # The file has both halves.
    app.key("ctrl+e")
    app.choose_file("Export", tmp_path / "pair.png")
    app.wait((tmp_path / "pair.png").exists, "the picture")
    picture = np.asarray(Image.open(tmp_path / "pair.png").convert("RGB"))
    assert picture.shape[1] == 2 * (app.box(GRAPH)[2] + 1 + app.box("Second graph canvas")[2])
    assert all((half == ORANGE).all(axis=2).any() for half in np.hsplit(picture, 2))
