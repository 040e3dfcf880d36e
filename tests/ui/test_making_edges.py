"""Networks from texts and tags, and the columns dialog."""

from changes import all_of, loses
from driver import GRAPH, SCATTER
from spots import BLUE, ORANGE


def test_a_folder_of_texts_becomes_a_network(launch, tmp_path):
    folder = tmp_path / "letters"
    folder.mkdir()
    texts = [
        "The apples and a pear",
        "An apple, two plums",
        "Plum and pears",
        "Rivers to the sea",
        "A river",
        "Alone",
    ]
    for i, text in enumerate(texts):
        (folder / f"{i}.txt").write_text(text)
    app = launch(folder)
    # Apple, pear and plum make a triangle, and river one more edge.
    app.find("6 nodes · 4 attributes · 4 edges")
    app.activate(app.find("Make", "push button"))
    app.expect_title("• letters")
    app.expect_status("6 nodes · 4 edges")
    app.key("ctrl+z")
    app.expect_status("6 nodes · 0 edges")


def test_tags_become_nodes_in_a_window_of_their_own(launch, tmp_path):
    table = tmp_path / "papers.csv"
    table.write_text("id,authors\np1,A;B;C\np2,A;B\np3,C;D\np4,E;D\n")
    app = launch(table)
    app.pictures()
    app.press("Make Edges…")
    app.find("4 nodes · 1 attribute · 3 edges")
    app.expect_dialog("Make Edges")
    app.press("Method")
    app.find("Make the tags the nodes")
    app.key("Home", "Down", "Down", "Return")
    app.find(r"5 nodes · \d+ attributes? · 5 edges · opens in a new window")
    app.activate(app.find("Make", "push button"))
    app.expect_title("• authors")
    app.find("5 nodes · 5 edges")
    app.find("4 nodes · 0 edges")


def test_an_export_of_papers_offers_its_networks(launch, tmp_path):
    export = tmp_path / "scopus.csv"
    export.write_text(
        "Authors,Author(s) ID,Title,Author Keywords,References\n"
        '"Holt M., Berg T.",1;2,On salt,salt; ports; trade,Ek 1999; Lund 2001\n'
        '"Berg T., Ek U.",2;3,On rope,salt; rope,Ek 1999\n'
    )
    app = launch(export)
    app.find(r"3 nodes · \d+ attributes? · 2 edges · opens in a new window")
    app.activate(app.find("Keywords", "push button"))
    app.find(r"4 nodes · \d+ attributes? · 4 edges · opens in a new window")
    app.activate(app.find("Shared References", "push button"))
    app.find(r"2 nodes · \d+ attributes? · 1 edge")
    app.activate(app.find("Make", "push button"))
    app.expect_status("2 nodes · 1 edge")


def test_an_empty_result_is_explained_and_cannot_be_made(launch, tmp_path):
    table = tmp_path / "papers.csv"
    table.write_text("id,authors\np1,A;B\np2,A;C\np3,D;E\np4,D;F\n")
    app = launch(table)
    app.pictures()
    app.press("Make Edges…")
    app.find("4 nodes · 1 attribute · 2 edges")
    app.find("Least edge weight", "spin button").queryValue().currentValue = 2
    app.wait(lambda: not app.is_sensitive("Make"), "the button to be disabled")
    app.find("(?i).*no edge.*", "label")


def test_columns_are_switched_off_together(launch, camps):
    app = launch(*camps)
    before = app.pictures((GRAPH, SCATTER))
    app.press("Attributes")
    app.press("Columns…")
    app.expect_dialog("Columns")
    app.activate(app.find("None", "push button"))
    app.find("0 in use")
    app.key("Escape")
    app.expect_title("• camps")
    app.expect_changes(before, {SCATTER: all_of(loses(ORANGE, 0.99), loses(BLUE, 0.99))})
    app.key("ctrl+z")
    app.park()
    app.expect_pictures(before)
