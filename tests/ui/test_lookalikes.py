"""Merging look-alikes in the window."""

from test_importing import choose, open_table


def test_one_click_merges_levels(launch, camps):
    camps[0].write_text(camps[0].read_text().replace("Node 3,red", "Node 3,Red"))
    app = launch(*camps)
    app.press("1 warning")
    app.activate(app.find("Merge the Look-Alikes", "push button"))
    app.wait(lambda: not app.look_for("1 warning"), "the warning to go")
    app.pictures()
    app.search("camp = red")
    app.expect_selected(12)


def test_the_dialog_asks_about_ids(launch, tmp_path):
    (tmp_path / "edges.csv").write_text("source,target\nMira,tov\nTov,ulla\nulla,mira\n")
    app = open_table(launch, tmp_path / "edges.csv")
    app.find(".*2 ids differ from others.*")
    app.expect_title("Import Options")
    app.find("5 nodes.*")
    choose(app, "Look-alikes", "End")
    app.find("3 nodes.*")
