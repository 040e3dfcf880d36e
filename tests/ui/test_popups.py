"""Menus and tooltips, in the situations that GTK 4.8 mishandles."""

import os

from changes import rearranges
from driver import CLUSTERS, GRAPH, cli, geometry, xdo

LINKS = "Opacity of attribute links"


def test_a_layout_is_chosen_by_pointer(launch, camps):
    app = launch(*camps)
    first = app.pictures((GRAPH,))
    button = app.find("Layout method", "push button")
    # The second entry's name, in a menu that opens below the button.
    x, y = app.point("Layout method", 0.4, 1.0, "push button")
    app.press("Layout method")
    app.find(r"Similarity \(MDS\)", "list item")
    app.pictures((GRAPH,))
    app.click((x, y + 62))
    app.wait(lambda: button.clearCache() or button.description == "Similarity (MDS)", "MDS")
    app.park()
    app.expect_changes(first, {GRAPH: rearranges})


def test_keys_bring_a_menu_back_from_off_the_screen(launch, camps):
    app = launch(*camps)
    for section in "Attributes", "Measures", "Surfaces":
        app.press(section)
    home = app.box("Layout method", "push button")
    app.key("ctrl+l")
    app.find(r"Similarity \(MDS\)", "list item")
    app.key("Escape")

    def top():
        return app.box("Layout method", "push button")[1]

    def scrolled_away():
        app.click((app.origin[0] + 4, 400), 5)
        return top() + home[3] < 0

    for key in "space", "ctrl+l":
        app.wait(scrolled_away, "the menu to leave the screen")
        app.pictures((GRAPH,))
        app.key(key)
        app.wait(lambda: top() > 0, "the menu to come back")
    app.find(r"Similarity \(MDS\)", "list item")


def test_a_menu_that_is_open_when_another_file_arrives_lets_go(launch, camps, tmp_path):
    slow = tmp_path / "slow.csv"
    os.mkfifo(slow)
    app = launch(*camps)
    app.pictures((GRAPH,))
    app.key("ctrl+o")
    app.choose_file("Open", slow)
    app.expect_title("camps")
    app.key("ctrl+l")
    app.find(r"Similarity \(MDS\)", "list item")
    slow.write_text("source,target\na,b\nb,c\n")
    app.expect_title("slow.csv")
    app.quit()


def test_a_tooltip_does_not_follow_the_keys_into_a_dialog(launch, camps):
    app = launch(*camps)
    app.pictures()
    x, y = app.row(CLUSTERS, 1, 0.95)
    app.key("ctrl+shift+e")
    app.expect_title("Export Picture")
    assert geometry()["X"] + x > 1440, "the tooltip's place, taken from the dialog, is on no monitor"
    xdo("mousemove", x - 1, y, "sleep", 0.05, "mousemove", x, y)
    app.wait(lambda: app.count_windows() == 3, "a tooltip")
    app.key("Tab")
    app.wait(lambda: app.count_windows() == 2, "the tooltip to go")


def test_a_slider_is_dragged_through_a_tooltip(launch, camps, tmp_path):
    cli("export", *camps, "--method=ring", "-o", tmp_path / "ring.mvnet")
    app = launch(tmp_path / "ring.mvnet")
    app.pictures((GRAPH,))
    x, y = app.point("Radius", role="slider")
    start, end = (app.point(LINKS, share, 0.4, "slider") for share in (0.7, 0.9))
    xdo("mousemove", x - 1, y, "sleep", 0.05, "mousemove", x, y)
    app.wait(lambda: app.count_windows() == 2, "the tooltip, which covers the next slider")
    # GTK frees a tooltip half a second after it has hidden it.
    xdo("mousemove", *start, "mousedown", 1, "sleep", 0.8, "mousemove", *end, "mouseup", 1)
    value = app.find(LINKS, "slider").queryValue()
    app.wait(lambda: value.currentValue > 0.6, "the slider to leave 0.25 for the pointer")
    assert "Broken accounting" not in app.log.read_text()


def test_no_menu_opens_for_an_entry_that_is_off_the_screen(launch, camps, tmp_path):
    project = tmp_path / "long.mvnet"
    settings = ["--set=stars=true", "--set=compare=overlay", "--set=surface-map=true"]
    cli("export", *camps, "--method=pursuit", *settings, "-o", project)
    app = launch(project)
    app.click(app.point("Named axes", 0.1, role="spin button"))

    def top():
        return app.box("Named axes", "spin button")[1]

    app.wait(lambda: app.click((app.origin[0] + 4, 400), 5) or top() < -60, "the entry to leave")
    app.pictures((GRAPH,))
    app.key("Menu")
    app.wait(lambda: top() > 0, "the entry to come back")
