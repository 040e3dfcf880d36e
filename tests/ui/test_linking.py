"""The views share one selection and one hover."""

import csv
import io

import pytest
from changes import ACCENT, DARK, GREY, PURPLE, VERMILION, all_of, emphasises, gains
from changes import has_three_colours, loses, only_within, rearranges, tints_row
from driver import BARS, CLUSTERS, GRAPH, SCATTER, SENTENCE, STATUS, TABLE, VIEWS, cli, xdo
from spots import BLUE, ORANGE, around, spots


def others(pictures, view):
    return {name: picture for name, picture in pictures.items() if name != view}


def brush_plot(app, view):
    app.hold(app.point(view, 0.13, 0.03), app.point(view, 0.5, 0.8))


def test_a_brush_in_each_view_changes_the_other_four_and_undo_restores(launch, camps):
    app = launch(*camps)
    before = app.pictures()

    def pick_table_row():
        xdo("keydown", "ctrl")
        app.click(app.row(TABLE, 0))
        xdo("keyup", "ctrl")

    gestures = {
        GRAPH: lambda: app.hold(*around(spots(app, ORANGE))),
        SCATTER: lambda: brush_plot(app, SCATTER),
        BARS: lambda: app.click(app.row(BARS, 0)),
        TABLE: pick_table_row,
        CLUSTERS: lambda: app.click(app.row(CLUSTERS, 1)),
    }
    for view in VIEWS:
        gestures[view]()
        # In the plots the button is still down: the others follow during the drag.
        camp = BLUE if view in (BARS, TABLE) else ORANGE
        app.expect_selected(18 if camp == BLUE else 12)
        tests = {
            GRAPH: emphasises(camp),
            SCATTER: emphasises(camp),
            BARS: gains(ACCENT),
            TABLE: gains(VERMILION),
            CLUSTERS: tints_row(int(camp == ORANGE)),
        }
        app.expect_changes(before, others(tests, view))
        app.release()
        app.park()
        after = app.pictures()
        app.key("ctrl+z")
        app.expect_selected(0)
        app.expect_pictures(others(before, view))
        app.key("ctrl+shift+z")
        app.expect_pictures(others(after, view))
        app.key("ctrl+z")
        app.expect_selected(0)
        app.expect_title("camps")


def test_the_sentence_names_what_sets_a_lassoed_camp_apart(launch, camps):
    app = launch(*camps)
    app.pictures()
    (x0, y0), (x1, y1) = around(spots(app, ORANGE))
    app.press("Lasso")
    app.drag((x0, y0), (x1, y0), (x1, y1), (x0, y1))
    app.expect_selected(12)
    app.wait(lambda: "The 12 selected" in app.text(SENTENCE), "the sentence")
    assert "“camp = red” more often (100% against 0%)" in app.text(SENTENCE)
    assert "a lower “height” (mean 155 against 185)" in app.text(SENTENCE)


def test_click_and_ctrl_click(launch, camps):
    app = launch(*camps)
    app.pictures()
    first, second = spots(app, ORANGE)[:2]
    app.click(first)
    app.expect_selected(1)
    app.wait(lambda: app.text(SENTENCE).startswith("Nothing sets"), "no finding")
    xdo("keydown", "ctrl")
    app.click(second)
    app.expect_selected(2)
    app.click(first)
    app.expect_selected(1)
    xdo("keyup", "ctrl")
    app.click(app.point(GRAPH, 12, 12))
    app.expect_selected(0)


def test_hovering_a_node_shows_it_in_the_scatterplot_and_the_bars(launch, camps):
    app = launch(*camps)
    before = app.pictures((GRAPH, SCATTER, BARS))
    xdo("mousemove", *spots(app, ORANGE)[0])
    # In both plots the orange camp is on the left.
    marked = all_of(gains(DARK, 20), only_within(right=0.5))
    app.expect_changes(before, {GRAPH: marked, SCATTER: marked, BARS: gains(DARK, 1000)})
    app.park()
    app.expect_pictures(before)
    app.expect_title("camps")


def test_a_histogram_is_brushed_and_a_tick_changes_the_scatterplot(launch, camps):
    app = launch(*camps)
    app.pictures()
    app.press("Order of the bars")
    app.key("End", "Return")
    app.wait(lambda: app.look_for("As in the file"), "the order of the file")
    before = app.pictures()
    app.click(app.row(BARS, 1, 11))
    app.expect_changes(before, {BARS: gains(GREY, 3000)})
    # The middle of the histogram of ages lies in the gap between the camps.
    app.drag(app.row(BARS, 3, 50), app.row(BARS, 3, 0.5))
    app.expect_selected(12)
    app.key("Escape")
    app.expect_pictures({SCATTER: before[SCATTER]})
    app.click(app.row(BARS, 1, 30))
    app.press("Attributes")
    app.find("2 in use")
    app.expect_changes(before, {SCATTER: rearranges})


def test_a_table_row_colours_the_nodes(launch, camps):
    app = launch(*camps)
    before = app.pictures((GRAPH, SCATTER))
    app.click(app.point(TABLE, 30, 10))
    app.click(app.row(TABLE, 0))
    app.wait(lambda: app.look_for("Colour.*", "push button")[0].description == "age", "the colour")
    app.expect_changes(before, dict.fromkeys(before, all_of(loses(ORANGE), gains(PURPLE))))


def test_the_keyboard_reaches_nodes_and_the_search_selects(launch, camps):
    app = launch(*camps)
    app.pictures()
    app.key("Right", "Return")
    app.expect_selected(1)
    # The cursor starts on a node of the greatest degree: an end of the bridge, with 6 + 1.
    app.key("ctrl+g")
    app.expect_selected(8)
    app.key("ctrl+i")
    app.expect_selected(22)
    app.search("camp = blue and age >= 70")
    app.expect_selected(10)


@pytest.mark.parametrize(
    "files", [("data/cora/nodes.csv", "data/cora/edges.csv"), ("wild/gephi_quakers.graphml",)]
)
def test_brush_read_cluster_save_and_reopen_a_real_network(launch, shared, tmp_path, files):
    app = launch(*(shared / name for name in files))
    app.find(STATUS)
    # The offer of a file's own layout covers a part of the table until it is taken.
    app.wait(
        lambda: not (offer := app.look_for("Show It.*", "push button")) or app.activate(offer),
        "the offer to go",
    )
    before = app.pictures()
    app.click(app.point("Number of clusters", 12, 0.5))
    app.key("ctrl+a")
    app.type("3")
    app.key("Return")
    app.park()
    app.expect_changes(before, dict.fromkeys((CLUSTERS, GRAPH), has_three_colours))
    app.pictures()
    app.click(app.row(CLUSTERS, 0))
    clusters = csv.DictReader(
        io.StringIO(cli("cluster", "-k", 3, *(shared / name for name in files)))
    )
    app.expect_selected(sum(row["cluster"] == "1" for row in clusters))
    app.find("p is optimistic.*")
    app.drag(app.point(GRAPH, 12, 12), app.point(GRAPH, 0.35, 0.9))
    app.wait(lambda: not app.look_for("p is optimistic.*"), "the warning about p to go")
    app.park()
    saved = app.pictures()
    app.save_as(tmp_path / "real.mvnet")
    app.quit()
    launch(tmp_path / "real.mvnet").expect_pictures(saved)


def test_the_keypad_moves_and_selects(launch, camps):
    app = launch(*camps)
    app.pictures()
    app.key("KP_Next", "KP_Enter")
    app.expect_selected(1)
