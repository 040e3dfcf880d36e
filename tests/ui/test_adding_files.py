"""Adding a file to an open network: a join, or another version."""

import sys
from pathlib import Path

from driver import cli

sys.path.append(str(Path(__file__).resolve().parents[1] / "cli"))
from test_workbooks import workbook  # noqa: E402

TIES = "source,target\na,b\nb,c\nc,a\n"


def test_a_node_table_is_joined_from_a_workbook(launch, tmp_path):
    (tmp_path / "ties.csv").write_text(TIES)
    sheets = {
        "Notes": [["what", "when"], ["survey", "May"]],
        "People": [["age", "who"], [31, "b"], [47, "a"], [60, "z"]],
    }
    (tmp_path / "book.xlsx").write_bytes(workbook(sheets))
    app = launch(tmp_path / "ties.csv")
    app.activate(app.find("Add a Node Table….*", "push button"))
    app.choose_file("Choose a Table", tmp_path / "book.xlsx")
    app.expect_dialog("Join Columns")
    app.find("2 of 3 nodes found a row.*1 row has no node: z", "label")
    app.activate(app.find("Join", "push button"))
    app.expect_title("• ties.csv")
    app.save_as(tmp_path / "joined.mvnet")
    assert cli("nodes", tmp_path / "joined.mvnet") == "id,age\na,47\nb,31\nc,\n"
    app.key("ctrl+z")
    app.save_as(tmp_path / "undone.mvnet")
    assert cli("nodes", tmp_path / "undone.mvnet") == "id\na\nb\nc\n"


def test_columns_are_joined_to_edges(launch, tmp_path):
    (tmp_path / "ties.csv").write_text(TIES)
    (tmp_path / "km.csv").write_text("km,to,from\n5,b,a\n7,c,b\n")
    app = launch(tmp_path / "ties.csv")
    app.press("Edges", "page tab")
    app.press("Edit the Edges", None)
    app.find("Join Columns from a File…")
    app.key("j")
    app.choose_file("Choose a Table", tmp_path / "km.csv")
    app.expect_dialog("Join Columns")
    app.find("2 of 3 edges found a row.*", "label")
    app.activate(app.find("Join", "push button"))
    app.expect_title("• ties.csv")
    app.save_as(tmp_path / "joined.mvnet")
    assert cli("edges", tmp_path / "joined.mvnet") == "source,target,km\na,b,5\nb,c,7\nc,a,\n"


def test_a_second_version_replaces_the_first(launch, tmp_path):
    (tmp_path / "ties.csv").write_text(TIES)
    (tmp_path / "ties (1).csv").write_text(TIES + "c,d\n")
    app = launch(tmp_path / "ties.csv")
    app.press("Main Menu", None)
    app.activate(app.find("Reopen with a Node Table.*"))
    app.choose_file("Open a Network", tmp_path / "ties (1).csv")
    app.answer("Replace the Open File.", "Replace")
    app.expect_status("4 nodes · 4 edges")


def test_the_first_node_table_sets_the_look(launch, camps, tmp_path):
    app = launch(camps[1])
    app.activate(app.find("Add a Node Table….*", "push button"))
    app.choose_file("Choose a Table", camps[0])
    app.expect_dialog("Join Columns")
    app.activate(app.find("Join", "push button"))
    app.expect_title("• edges.csv")
    app.save_as(tmp_path / "joined.mvnet")
    cli("export", tmp_path / "joined.mvnet", "-o", tmp_path / "joined.svg")
    picture = (tmp_path / "joined.svg").read_text()
    assert ">camp<" in picture and ">Node 12<" in picture
