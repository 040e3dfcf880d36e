"""The import dialog, and what a file brings with it."""

import numpy as np
from changes import places
from driver import GRAPH, cli
from spots import BLUE


def open_table(launch, table):
    app = launch()
    app.key("ctrl+o")
    app.choose_file("Open a Network", table)
    return app


def choose(app, name, *keys):
    app.press(name)
    app.wait(lambda: app.look_for(".*", "list item"), "the list of answers")
    app.key(*keys, "Return")


def test_a_doubt_is_shown_and_overruled(launch, tmp_path):
    table = tmp_path / "staff.csv"
    table.write_text("id;pay;team\na;610,086;1\nb;12,500;2\nb;0;2\n")
    app = open_table(launch, table)
    app.find(".*“610,086” is read as 610.086, but could be 610086.*")
    app.expect_title("Import Options")
    choose(app, "Decimal mark", "Home")
    app.wait(lambda: not app.look_for(".*could be 610086.*"), "the doubt to go")
    choose(app, "Kind of team", "End")
    app.wait(lambda: app.is_sensitive("Import"), "the file to be read again")
    app.key("alt+i")
    app.expect_title("staff.csv")
    app.press("1 warning.*", None)
    app.find("staff.csv, line 4: Skipped as a duplicate.*")
    app.key("Escape")
    app.save_as(tmp_path / "staff.mvnet")
    assert cli("nodes", tmp_path / "staff.mvnet") == "id,pay,team\na,610086,1\nb,12500,2\n"
    assert ["team", "text"] in map(str.split, cli("info", tmp_path / "staff.mvnet").splitlines())


def test_a_table_that_fails_is_cured(launch, tmp_path):
    table = tmp_path / "ties.txt"
    table.write_text("a b c d\na c d\nc d\n")
    app = open_table(launch, table)
    app.activate(app.find("Import _?Options….*", "push button"))
    app.expect_title("Import Options")
    assert not app.is_sensitive("Import")
    choose(app, "Read as", "Home", "Down", "Down", "Down", "Down")
    app.find("4 nodes · 6 edges")
    app.key("alt+i")
    app.expect_title("ties.txt")
    app.expect_status("4 nodes · 6 edges")


def test_stored_positions_are_offered(launch, tmp_path):
    path = tmp_path / "drawn.net"
    path.write_text("*Vertices 3\n1 a 0.1 0.1\n2 b 0.9 0.1\n3 c 0.8 0.2\n*Edges\n1 2\n2 3\n3 1\n")
    app = launch(path)
    before = app.pictures((GRAPH,))
    app.activate(app.find("Show It.*", "push button"))
    app.find("As in the file")

    def is_as_stored(before, after):
        """b is 0.8 to the right of a, and c is 0.1 off their line."""
        points = places(after, BLUE)
        return len(points) > 0 and abs(np.ptp(points[:, 1]) / np.ptp(points[:, 0]) - 1 / 8) < 0.03

    app.expect_changes(before, {GRAPH: is_as_stored})


def test_a_rival_is_taken_and_the_import_changed(launch, tmp_path):
    table = tmp_path / "staff.csv"
    table.write_text("id,age,deputy\nann,31,bo\nbo,52,cy\ncy,60,ann\ndi,44,bo\ned,28,bo\n")
    app = open_table(launch, table)
    app.expect_title("Import Options")
    app.find("5 nodes · 5 edges")
    app.press("Edges from “id” to “deputy”")
    app.find("Source")
    app.wait(lambda: app.is_sensitive("Import"), "the file to be read again")
    app.key("alt+i")
    app.expect_status("5 nodes · 5 edges")
    app.find("Imported 5 nodes · 5 edges · Edges from .*id.* to .*deputy.*")
    app.activate(app.find("Change….*", "push button"))
    app.expect_title("Import Options")
