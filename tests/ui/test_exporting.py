"""The dialogs for pictures and data."""

import csv
import io
import subprocess

import numpy as np
from driver import GRAPH, ROOT, cli, xdo
from PIL import Image


def difference(exported, shown):
    """The share of pixels that differ plainly. The view's rim is not in a screenshot."""
    inner = exported.convert("RGB").crop((3, 3, exported.width - 3, exported.height - 3))
    assert inner.size == shown.size
    return (np.abs(np.asarray(inner).astype(int) - np.asarray(shown)).max(axis=2) > 8).mean()


def test_a_picture_matches_the_canvas_and_a_table_is_safe(launch, camps, tmp_path):
    camps[0].write_text(camps[0].read_text().replace("Node 3,", "=HYPERLINK(1),"))
    app = launch(*camps)
    app.pictures((GRAPH,))
    app.search("age < 25")
    app.expect_selected(5)
    app.key("ctrl+f")
    app.click(app.point(GRAPH, 8, 8), 4)
    app.park()
    shown = app.pictures((GRAPH,))[GRAPH]
    main = app.origin

    app.key("ctrl+shift+e")
    app.expect_dialog("Export Picture")
    app.click(app.point("Dots per inch", 0.2, role="spin button"))
    app.key("ctrl+a")
    app.type("96")
    app.key("Tab", "alt+e")
    app.choose_file("Save As", tmp_path / "figure")
    app.wait((tmp_path / "figure.png").exists, "the picture")
    assert difference(Image.open(tmp_path / "figure.png"), shown) < 0.001

    app.wait(lambda: xdo("getactivewindow").strip() == app.window, "the main window")
    app.key("ctrl+shift+e")
    app.expect_dialog("Export Picture")
    app.key("alt+o")
    app.wait(lambda: xdo("getactivewindow").strip() == app.window, "the main window")
    paste = ["xclip", "-o", "-selection", "clipboard", "-t", "image/png"]
    copied = app.wait(lambda: subprocess.run(paste, capture_output=True).stdout, "the clipboard")
    assert difference(Image.open(io.BytesIO(copied)), shown) < 0.001

    app.origin = main
    app.press("Menu of Similarity.*")
    app.activate(app.find("Export Data…", "menu item"))
    app.expect_dialog("Export Data")
    app.press("Part", role="combo box")
    app.key("Down", "Return")
    app.key("alt+e")
    app.choose_file("Save As", tmp_path / "young.csv")
    app.wait((tmp_path / "young.csv").exists, "the table")
    rows = list(csv.DictReader((tmp_path / "young.csv").open(encoding="utf-8-sig")))
    assert [row["age"] for row in rows] == ["20", "21", "22", "23", "24"]
    assert rows[3]["name"] == "'=HYPERLINK(1)"


def test_a_filtered_network_with_a_selection_is_exported_as_shown(launch, tmp_path):
    project = tmp_path / "sel.mvnet"
    options = ["--filter", "topic = Climate", "--select", "carbon = 1", "-o", project]
    cli("export", ROOT / "data/samples/papers.graphml", *options)
    app = launch(project)
    shown = app.pictures((GRAPH,))[GRAPH]
    app.key("ctrl+shift+e")
    app.expect_dialog("Export Picture")
    app.click(app.point("Dots per inch", 0.2, role="spin button"))
    app.key("ctrl+a")
    app.type("96")
    app.key("Tab", "alt+e")
    app.choose_file("Save As", tmp_path / "figure")
    app.wait((tmp_path / "figure.png").exists, "the picture")
    assert difference(Image.open(tmp_path / "figure.png"), shown) < 0.001

    # Ctrl+E has twice the pixels, so it is compared with the dialog's picture at that density.
    app.wait(lambda: xdo("getactivewindow").strip() == app.window, "the main window")
    app.key("ctrl+e")
    app.choose_file("Export", tmp_path / "quick")
    app.wait((tmp_path / "quick.png").exists, "the picture")
    app.wait(lambda: xdo("getactivewindow").strip() == app.window, "the main window")
    app.key("ctrl+shift+e")
    app.expect_dialog("Export Picture")
    app.click(app.point("Dots per inch", 0.2, role="spin button"))
    app.key("ctrl+a")
    app.type("192")
    app.key("Tab", "alt+e")
    app.choose_file("Save As", tmp_path / "sharp")
    app.wait((tmp_path / "sharp.png").exists, "the picture")
    assert (tmp_path / "quick.png").read_bytes() == (tmp_path / "sharp.png").read_bytes()
