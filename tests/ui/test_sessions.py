"""Opening, saving, closing and undoing."""

import shutil
import subprocess
import sys

from changes import ACCENT, DARK, GREEN, VERMILION, gains, ink, loses, moves
from changes import drops_arrowheads, rearranges, stretches, tints_row
from driver import BARS, CLUSTERS, GRAPH, ROOT, SCATTER, STATUS, TABLE
from driver import environment, geometry, walk, xdo
from PIL import Image, ImageChops, ImageStat
from spots import BLUE, ORANGE, spots


def test_save_quit_and_reopen_gives_the_same_picture(launch, camps, tmp_path):
    app = launch(*camps)
    first = app.pictures()
    x, y = spots(app, ORANGE)[0]
    app.drag((x, y), (x + 60, y - 20))
    app.drag(app.point(GRAPH, 12, 12), app.point(GRAPH, 40, 30), button=3)
    app.click(app.point(SCATTER), button=5)
    app.key("Right", "Return", "ctrl+g")
    app.expect_selected(8)
    # The bars show the node under the keyboard's cursor until the pointer has moved in the graph.
    x, y = app.point(GRAPH, 12, 12)
    xdo("mousemove", x + 1, y, "sleep", 0.05, "mousemove", x, y)
    tests = {GRAPH: rearranges, SCATTER: loses(BLUE), BARS: gains(ACCENT), TABLE: gains(VERMILION)}
    app.expect_changes(first, {**tests, CLUSTERS: tints_row(1)})
    app.park()
    app.save_as(tmp_path / "work.mvnet")
    saved = app.pictures((GRAPH, SCATTER))
    app.quit()
    for path in camps:
        path.unlink()
    app = launch(tmp_path / "work.mvnet")
    app.expect_title("work.mvnet")
    app.expect_selected(8)
    app.expect_pictures(saved)


def test_each_kind_of_change_undoes(launch, camps):
    app = launch(*camps)
    first = app.pictures()
    x, y = spots(app, ORANGE)[0]

    def choose(name):
        if name == "Scale numbers":
            app.reveal(name)
        app.press(name)
        app.key("Down", "Return")

    def put_down(before, after):
        """The node has left its place, and has the dark dot of a pin where it was dropped."""
        left, top = app.point(GRAPH, 3, 3)
        row, column = y - top, x - left
        pin = ink(after, DARK)[row + 8 : row + 13, column + 48 : column + 53]
        return pin.any() and not ink(after, ORANGE)[row, column]

    app.press("Attributes")
    changes = [
        (GRAPH, put_down, lambda: app.drag((x, y), (x + 50, y + 10))),
        (GRAPH, stretches(BLUE, 1.2), lambda: app.press("Zoom In")),
        (GRAPH, drops_arrowheads, lambda: app.press("Ignore direction", "check box")),
        (
            GRAPH,
            rearranges,
            lambda: app.drag(
                app.point("Compactness", 0.3, role="slider"),
                app.point("Compactness", 0.9, role="slider"),
            ),
        ),
        (GRAPH, rearranges, lambda: choose("Layout method")),
        (SCATTER, moves(ORANGE), lambda: choose("Distance")),
        (SCATTER, rearranges, lambda: choose("Scale numbers")),
        (SCATTER, gains(GREEN), lambda: app.click(app.point("Number of clusters", 0.88))),
    ]
    for view, test, change in changes:
        change()
        app.expect_title("• camps")
        app.park()
        app.expect_changes(first, {view: test})
        app.pictures()
        app.press("Undo")
        app.expect_title("camps")
        app.park()
        app.expect_pictures(first)


def test_closing_with_changes_asks_first(launch, camps, tmp_path):
    app = launch(*camps)
    app.pictures()
    app.key("ctrl+a")
    app.expect_selected(30)
    app.key("ctrl+w")
    app.activate(app.find(".*Cancel", "push button"))
    app.wait(lambda: not app.look_for(r"Save Changes\?"), "the question to go")
    app.expect_title("• camps")
    app.key("ctrl+w")
    app.expect_dialog(r"Save Changes\?")
    app.key("Return")
    app.choose_file("Save Project", tmp_path / "kept")
    assert app.process.wait(60) == 0
    launch(tmp_path / "kept.mvnet").expect_selected(30)


def test_bad_input_names_its_place_and_leaves_the_session(launch, camps, tmp_path):
    bad = tmp_path / "bad.graphml"
    bad.write_text('<graphml>\n<graph>\n<node id="a">\n</graph>\n</graphml>\n')
    app = launch(*camps)
    app.pictures()
    app.key("ctrl+a")
    app.expect_selected(30)
    before = app.pictures()
    app.key("ctrl+o")
    app.choose_file("Open", bad)
    app.find(r".*bad\.graphml.*4.*")
    app.answer("Could Not Open the Network", "Close")
    app.expect_title("• camps")
    app.expect_pictures(before)


def test_the_start_page_opens_a_sample_and_remembers_files(launch, camps):
    app = launch(*camps)
    app.pictures()
    app.quit()
    app = launch()
    app.click(app.point("camps", role="label"))
    app.expect_status("30 nodes · 91 edges")
    app.quit()
    app = launch()
    app.click(app.point("A Company", role="label"))
    text = (ROOT / "data/samples/company.graphml").read_text()
    app.expect_status(f"{text.count('<node ')} nodes · {text.count('<edge ')} edges")


def test_half_a_network_offers_the_other_half(launch, camps):
    app = launch(camps[0])
    app.expect_status("30 nodes · 0 edges")
    app.press(".*Add an Edge List…")
    app.choose_file("Open", camps[1])
    app.expect_title("camps")
    app.expect_status("30 nodes · 91 edges")


def test_dropped_files_open(launch, camps, tmp_path):
    app = launch()
    app.find("A Company")
    source = subprocess.Popen(
        [sys.executable, ROOT / "tests/ui/drag_source.py", *camps], env=environment(tmp_path)
    )
    try:
        app.expect_title("Drag source")
        x, y = geometry()["X"] + 100, geometry()["Y"] + 100

        def dropped():
            app.hold((x, y), (x + 30, y + 30), (1300, 700), (1310, 720))
            xdo("sleep", 0.5)
            app.release()
            xdo("sleep", 1)
            return app.look_for(STATUS)

        app.wait(dropped, "the drop")
        app.expect_status("30 nodes · 91 edges")
    finally:
        source.terminate()
        source.wait()


def test_panes_maximise_and_come_back_and_are_saved(launch, camps, tmp_path):
    app = launch(*camps)
    before = app.pictures()
    height = app.box(GRAPH)[3]
    app.press("Maximise")
    app.wait(lambda: app.box(GRAPH)[3] > height + 200, "a larger graph")
    app.press("Show All Views")
    app.park()
    app.expect_pictures(before)

    left, top, width, _ = app.box(GRAPH)
    app.drag((left + width, top + 100), (left + width - 120, top + 100))
    app.expect_title("• camps")
    app.pictures()
    narrower = app.box(GRAPH)[2]
    assert narrower < width - 100
    app.save_as(tmp_path / "divided.mvnet")
    app.key("ctrl+z")
    app.wait(lambda: app.box(GRAPH)[2] == width, "the first width")
    app.kill()
    shutil.rmtree(tmp_path / "state/mvnet", ignore_errors=True)
    app = launch(tmp_path / "divided.mvnet")
    app.wait(lambda: app.box(GRAPH)[2] == narrower, "the saved width")
    app.expect_title("divided.mvnet")


def test_the_export_is_the_picture_on_screen(launch, camps, tmp_path):
    app = launch(*camps)
    shown = app.pictures()[GRAPH]
    app.key("ctrl+e")
    app.choose_file("Export", tmp_path / "graph.png")
    app.wait((tmp_path / "graph.png").exists, "the picture")
    exported = Image.open(tmp_path / "graph.png").convert("RGB").reduce(2)
    exported = exported.crop((3, 3, exported.width - 3, exported.height - 3))
    blank = Image.new("RGB", shown.size, "white")
    assert len(spots(app, ORANGE)) == 12

    def distance(a, b):
        return sum(ImageStat.Stat(ImageChops.difference(a, b)).mean)

    assert distance(shown, exported) < distance(shown, blank) / 4


def test_every_control_has_a_name(launch, camps):
    app = launch(*camps)
    app.pictures()
    roles = {
        "push button",
        "toggle button",
        "check box",
        "slider",
        "spin button",
        "combo box",
        "entry",
        "page tab",
    }
    controls = [widget for widget in walk(app.root) if widget.getRoleName() in roles]
    assert len(controls) > 30
    assert [w.name for w in controls if not w.name or w.name.startswith(("Gtk", "Adw", "Mv"))] == []


def test_keys_still_work_after_a_submenu(launch, camps):
    app = launch(*camps)
    before = app.pictures((GRAPH,))
    app.press("Main Menu")
    app.find("St_?yle.*")
    # By their mnemonics: Style, then Dark.
    app.key("y")
    app.pictures((GRAPH,))
    app.key("d")
    app.expect_changes(before, {GRAPH: lambda _, after: max(ImageStat.Stat(after).median) < 64})
    app.pictures((GRAPH,))
    app.key("ctrl+a")
    app.expect_selected(30)
