"""Filters, the search bar, and the tables of nodes and edges."""

import csv
import io
import signal

from driver import GRAPH, cli, xdo

NODES = "Node table"


def records(*words):
    return list(csv.DictReader(io.StringIO(cli(*words))))


def add_filter(app, text):
    app.click(app.point("Add a Filter"))
    app.find("Search the list")
    app.type(text)
    app.key("Return")


def fill_in(app, heading, text, note=None):
    app.expect_dialog(heading)
    app.type(text)
    if note:
        app.find(note, "label")
    app.key("Return")
    app.expect_title("• camps")


def test_filters_follow_a_drag_and_undo_and_save(launch, camps, tmp_path):
    app = launch(*camps)
    before = app.pictures([GRAPH])
    add_filter(app, "age")
    histogram = "Histogram of the range"
    app.pictures([histogram])
    # The ages are 20 to 31 and 62 to 79, so the middle lies between the camps.
    app.hold(app.point(histogram, 0.02, 0.8), app.point(histogram, 0.45, 0.8))
    app.expect_status("18 of 30 nodes · 54 of 91 edges · 12 nodes hidden")
    app.release()
    app.park()
    app.key("ctrl+z")
    app.expect_status("30 nodes · 91 edges")
    app.expect_pictures(before)
    app.key("ctrl+shift+z")

    add_filter(app, "A condition…")
    app.find("Condition to meet")
    app.type("aeg < 70")
    app.find(".*no column “aeg”. Did you mean “age”\\?", "label")
    app.key("ctrl+a")
    app.type("ag\t < 70\n")
    app.expect_status("8 of 30 nodes")
    app.save_as(tmp_path / "filtered.mvnet")
    assert [int(n["age"]) for n in records("nodes", tmp_path / "filtered.mvnet")] == [
        *range(62, 70)
    ]
    app.click(app.point("Use the filters"))
    app.park()
    app.expect_status("30 nodes · 91 edges")
    app.expect_pictures(before)


def test_undoing_through_both_tables_before_they_catch_up(launch, camps):
    app = launch(*camps)
    app.pictures()
    for row in range(3):
        for tab, table, count in ("Nodes", NODES, 1), ("Edges", "Edge table", 2):
            app.press(tab, "page tab")
            app.click(app.row(table, row, 20))
            app.expect_selected(count)
    # Keys that wait in the queue are all handled before any idle.
    app.process.send_signal(signal.SIGSTOP)
    try:
        for _ in range(12):
            xdo("mousemove_relative", 1, 0, "key", "ctrl+z")
    finally:
        app.process.send_signal(signal.SIGCONT)
    app.expect_selected(0)
    app.press("Nodes", "page tab")
    app.click(app.row(NODES, 5, 20))
    app.wait(lambda: app.description(NODES) == "n5 · id: n5", "the table to answer")


def test_tables_select_edit_and_copy(launch, camps, tmp_path):
    app = launch(*camps)
    app.expect_status("30 nodes")
    app.press("Nodes", "page tab")
    app.click(app.row(NODES, 0, 20))
    app.key("shift+Down", "shift+Down")
    app.expect_selected(3)
    app.key("ctrl+d")
    fill_in(app, "Save Selection as a Column", "first")
    app.click(app.row(NODES, 3, 20))
    app.expect_selected(1)
    app.key("Right", "Return")
    app.find("Value of the cell")
    app.type("=1+1\n")
    app.wait(lambda: app.description(NODES) == "n3 · name: =1+1", "the edit")

    # The search bar serves to read the clipboard.
    app.key("ctrl+c", "ctrl+f")
    entry = app.find("Search nodes")
    app.key("ctrl+v")
    text = entry.queryText()
    app.wait(lambda: "n3\t'=1+1\tred\t23" in text.getText(0, text.characterCount), "the copied row")
    app.key("ctrl+a")
    app.type("nmae contains 4")
    app.find(".*no column “nmae”. Did you mean “name”\\?", "label")
    app.key("ctrl+a")
    app.type("id in (n20, n4)\n")
    app.expect_selected(2)

    # From the search bar. Eight places round a ring take three steps, and the bridge one.
    app.key("ctrl+shift+g")
    app.expect_selected(8)
    app.key("ctrl+a")
    app.type("id in (n20, n4)\n")
    app.expect_selected(2)
    app.click(app.point("Edit the Nodes"))
    app.find("New Column from a Formula…")
    app.key("f")
    fill_in(app, "New Column from a Formula", "age * 2", "From 40 to 158.*")

    (tmp_path / "more.csv").write_text("key,town\nn1,Lyon\nn99,Oslo\n")
    app.click(app.point("Edit the Nodes"))
    app.find("Join Columns from a File…")
    app.key("j")
    app.choose_file("Choose a Table", tmp_path / "more.csv")
    app.expect_dialog("Join Columns")
    app.find("1 of 30 nodes found a row.*1 row has no node: n99", "label")
    app.activate(app.find("Join", "push button"))
    app.expect_title("• camps")

    app.click(app.point(NODES, 20, 10), 1)
    app.key("Delete")
    app.expect_status("28 nodes · 79 edges")
    app.key("ctrl+shift+c")
    app.expect_dialog("Compare Two Groups")
    app.answer("Compare Two Groups", "Compare")
    app.expect_title("• camps")
    app.find("Against the 17 nodes of “camp = blue”: The 3 selected.*")
    app.save_as(tmp_path / "edited.mvnet")
    nodes = {node["id"]: node for node in records("nodes", tmp_path / "edited.mvnet")}
    assert "n4" not in nodes and "n20" not in nodes
    assert [key for key, node in nodes.items() if node["first"] == "1"] == ["n0", "n1", "n2"]
    assert (nodes["n3"]["name"], nodes["n1"]["town"]) == ("=1+1", "Lyon")
    assert all(int(node["new column"]) == 2 * int(node["age"]) for node in nodes.values())
