"""The main job by keyboard alone, and the names that a screen reader gets."""

import re
import subprocess
import sys
from pathlib import Path

import pyatspi
from driver import GRAPH, SCATTER, STATUS, TABLE, App, cli, environment, walk, xdo
from PIL import Image

LAYOUTS = (
    "Force", "Similarity (MDS)", "Attribute ring", "Projection pursuit", "Axes", "Landscape",
    "Planes", "Shells", "Time columns", "Sphere",
)  # fmt: skip
CONTROLS = {
    "check box", "check menu item", "combo box", "entry", "link", "list item", "menu item",
    "page tab", "progress bar", "push button", "radio button", "radio menu item", "slider",
    "spin button", "text", "toggle button",
}  # fmt: skip


def has_state(widget, state):
    widget.clearCache()
    return widget.getState().contains(state)


def expect_focus(app, name, role=None):
    app.wait(
        lambda: has_state(app.find(name, role), pyatspi.STATE_FOCUSED), f"the focus on “{name}”"
    )


def hear(app, name, pattern):
    """Waits until a view's description matches from its start."""
    return app.wait(lambda: re.match(pattern, app.description(name), re.S), f"“{pattern}”")


def next_layout(app, name):
    button = app.find("Layout method", "push button")
    app.key("ctrl+l")
    app.wait(lambda: has_state(button, pyatspi.STATE_PRESSED), "the menu of layouts")
    app.key("Down", "Return")
    app.wait(lambda: not has_state(button, pyatspi.STATE_PRESSED), "the menu to close")
    app.wait(lambda: button.clearCache() or button.description == name, f"the layout “{name}”")


def expect_layout_done(app):
    app.wait(lambda: not has_state(app.find(STATUS), pyatspi.STATE_BUSY), "the layout")


def test_the_first_ten_minutes_by_keyboard(launch, camps, tmp_path):
    """See the fixture “camps”: n0 is linked to n1, n2, n5, n7, n10, n11 and, alone of its camp, to
    the other camp's n12. Those two have seven neighbours, and all other nodes six."""
    cli("export", *camps, "-o", tmp_path / "camps.graphml")
    app = launch()
    app.key("ctrl+o")
    app.choose_file("Open a Network", tmp_path / "camps.graphml")
    app.expect_title("camps.graphml")
    hear(app, GRAPH, r"30 nodes, none selected\. camp: blue \(18\), red \(12\)\.")
    expect_focus(app, GRAPH)
    expect_layout_done(app)

    # From node to node: by size, along the edges, and by direction.
    app.key("Page_Down")
    hear(app, GRAPH, r"Node 0, 7 neighbours\. camp: red\..* age: 20\.")
    app.key("shift+n")
    hear(app, GRAPH, r"Node 12, 7 neighbours\. camp: blue\.")
    app.key("Return")
    hear(app, SCATTER, r"1 of 30 nodes selected\. Node 12\. camp: blue \(1\)\.")
    app.key("n", "space")
    hear(app, GRAPH, r"2 of 30 nodes selected\. Node 0\. Node 12\.")
    app.key("Left", "Up")
    hear(app, GRAPH, r"Node \d+, (selected, )?[67] neighbours")

    # Which attribute do the ties follow?
    app.key("alt+4")
    expect_focus(app, "Findings about ties")
    hear(app, "Evidence", "Ties follow “camp” strongly")

    # What sets a group apart? The red camp's ages are 20 to 31, and the others' 62 to 79.
    app.key("shift+F6")
    expect_focus(app, GRAPH)
    app.key("l", "l")
    hear(app, GRAPH, "red: 12 nodes")
    app.key("Return")
    app.expect_selected(12)
    app.key("alt+1")
    expect_focus(app, TABLE)
    hear(app, TABLE, r".*The 12 selected nodes have .*a lower “age” \(mean 25\.5 against 70\.5\)")

    for name in LAYOUTS[1:]:
        next_layout(app, name)
        expect_layout_done(app)
        if name == "Time columns":
            app.key("F6", "Page_Down")
            hear(app, GRAPH, "red.* → blue.*: 1 edge")
            app.key("Return")
            app.expect_selected(2)

    app.key("ctrl+shift+e")
    app.expect_dialog("Export Picture")
    app.key("Return")
    app.choose_file("Save As", tmp_path / "figure")
    app.wait(lambda: xdo("getactivewindow").strip() == app.window, "the main window")
    app.wait((tmp_path / "figure.png").exists, "the picture")
    assert len(Image.open(tmp_path / "figure.png").getcolors(1 << 24)) > 100

    app.save_as(tmp_path / "work.mvnet")
    app.quit()
    app = launch()
    expect_focus(app, "work.mvnet.*", "list item")
    app.key("Return")
    app.expect_title("work.mvnet")
    hear(app, GRAPH, r"2 of 30 nodes selected\. Node 0\. Node 12\.")
    assert app.find("Layout method", "push button").description == "Sphere"


def audit(top):
    """The number of controls below a widget, and those that have no name. GTK gives
    some nameless widgets the name of their type."""
    count, unnamed = 0, []
    for widget in walk(top):
        role, name = widget.getRoleName(), widget.name
        # GTK lets these two be focused, but hands the focus on to what they hold.
        if role == "scroll pane" or (role, name) == ("filler", "GtkListItemWidget"):
            continue
        if role in CONTROLS or widget.getState().contains(pyatspi.STATE_FOCUSABLE):
            count += 1
            # Screen readers speak a control's labels before its name.
            labels = [
                relation.getTarget(0).name
                for relation in (widget.getRelationSet() if role == "push button" else [])
                if relation.getRelationType() == pyatspi.RELATION_LABELLED_BY
            ]
            if "GtkImage" in labels or re.fullmatch(r"\W*|(Gtk|Adw|Mv)[A-Z]\w+", name):
                unnamed.append(f"{role} “{name}”")
    return count, unnamed


def climb(widget, role):
    while widget.getRoleName() != role:
        widget = widget.parent
    return widget


def unfold(app, top):
    """Opens every expander, and those that it brings out."""
    for widget in walk(top):
        states = widget.getState()
        if (
            widget.getRoleName() == "push button"
            and states.contains(pyatspi.STATE_EXPANDABLE)
            and not states.contains(pyatspi.STATE_EXPANDED)
            and not states.contains(pyatspi.STATE_HAS_POPUP)
        ):
            app.activate(widget)
            app.wait(lambda: has_state(widget, pyatspi.STATE_EXPANDED), f"“{widget.name}” to open")


def audit_stand_in(app, home):
    command = [sys.executable, Path(__file__).with_name("unnamed.py")]
    with subprocess.Popen(command, env=environment(home)) as process:
        try:
            return audit(app.wait(lambda: App.find_program(process), "the stand-in"))
        finally:
            process.terminate()


def test_every_control_has_a_name(launch, camps, tmp_path):
    """But for the file chooser, the shortcuts window and the About window, which are GTK's own."""
    found = {}

    def check(place, top):
        count, unnamed = app.wait(lambda: audit(top), f"the controls of {place}")
        assert count > 0, place
        if unnamed:
            found[place] = unnamed

    def check_popup(button, *keys):
        """Opens it, and closes it with these keys."""
        app.activate(button)
        app.wait(lambda: has_state(button, pyatspi.STATE_PRESSED), f"“{button.name}” to open")
        check(button.name, button.parent)
        app.key(*keys)
        app.wait(lambda: not has_state(button, pyatspi.STATE_PRESSED), f"“{button.name}” to close")

    def check_dialog(*keys):
        app.key(*keys)
        app.wait(lambda: app.find_window() not in (None, app.window), "a dialog")
        dialog = app.wait(lambda: app.root.clearCache() or app.root[1], "the dialog's controls")
        check(f"the dialog of {keys}", dialog)
        app.key("Escape")
        app.wait(lambda: app.count_windows() == 1, "the dialog to close")
        app.wait(lambda: app.find_window() == app.window, "the main window")

    app = launch()
    check("the start page", app.root)
    app.quit()

    app = launch(*camps)
    app.activate(app.find("Compare", "push button"))
    # A comparison and filters bring out controls of their own.
    app.find("Comparison")
    buttons = {w.name: w for w in walk(app.root) if w.getRoleName() == "push button"}
    check_popup(buttons["Comparison"], "Down", "Return")
    for text in "age", "camp", "cond":
        check_popup(buttons["Add a Filter"], *text, "Return")
    app.find("Condition to meet")
    for name in "Main Menu", "History", "Menu of Network", "Layout method":
        check_popup(buttons[name], "Escape")
    unfold(app, climb(buttons["Layout method"], "scroll pane"))
    for tab in "2", "3", "5", "4":
        app.key(f"alt+{tab}")
    app.activate(app.find("Ranking", "push button"))
    app.find("Ranking by assortativity")
    check("the window", app.root)

    layouts = app.find("Layout", "push button")
    for name in LAYOUTS[1:]:
        next_layout(app, name)
        app.wait(lambda: unfold(app, layouts) or True, "the controls to unfold")
        check(name, layouts)

    check("the tools for three dimensions", app.find("Viewing Angle").parent)

    check_dialog("ctrl+shift+e")
    check_dialog("ctrl+shift+c")
    check_dialog("ctrl+w")
    check_dialog("F1")
    for mnemonic in "d", "c", "m", "t", "i":
        app.key("F10")
        app.wait(lambda: has_state(buttons["Main Menu"], pyatspi.STATE_PRESSED), "the main menu")
        check_dialog(mnemonic)
    assert not found

    # The audit can fail: of the stand-in's four controls, one has a name.
    count, unnamed = audit_stand_in(app, tmp_path)
    assert (count, len(unnamed)) == (4, 3)


def test_a_pointer_that_the_window_opens_under_leaves_the_cursor_alone(launch, camps, monkeypatch):
    monkeypatch.setattr(App, "park", staticmethod(lambda: xdo("mousemove", 270, 110)))
    app = launch(*camps)
    app.pictures()
    app.key("Next")
    app.pictures()
    app.key("Return")
    app.expect_selected(1)
