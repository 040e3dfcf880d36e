"""The Ties tab, the measures and the axes layout. See the fixture “camps” for the numbers."""

from driver import GRAPH, cli

FINDINGS = "Findings about ties"
RANKING = "Ranking by assortativity"
EVIDENCE = "Evidence"


def expect_evidence(app, text, view=EVIDENCE):
    app.wait(lambda: text in app.description(view), f"the evidence “{text}”")


def test_findings_lead_to_evidence_and_to_nodes(launch, camps):
    app = launch(*camps)
    app.press("Ties", "page tab")
    expect_evidence(app, "Ties follow “camp” strongly")

    # The matrix. Only one link joins the camps: chance gives 73 × 109 / 182 of the 91.
    app.click(app.point(EVIDENCE, 0.85, 0.75))
    app.wait(lambda: app.selected() in (12, 18), "a camp")
    app.key("Right")
    expect_evidence(app, "1 link, where chance gives 44")
    app.key("Return")
    app.expect_selected(2)

    app.click(app.row(FINDINGS, 3))
    app.expect_selected(12)
    expect_evidence(app, "12 nodes of community 1")
    app.press("Selection")
    cohesion = "stick together more than random groups do (links within: 36, outward: 1)"
    expect_evidence(app, cohesion, "Cohesion of the selection")

    # The second in the ranking is a number, in which the old camp lies to the right.
    app.press("Ranking")
    app.click(app.row(RANKING, 1))
    app.wait(lambda: "“camp”" not in app.description(EVIDENCE), "another attribute")
    app.drag(app.point(EVIDENCE, 0.6, 0.97), app.point(EVIDENCE, 0.99, 0.05))
    app.expect_selected(18)
    app.key("ctrl+z")
    app.expect_selected(12)


def test_measures_undo_and_save_and_a_roll_up_selects(launch, camps, tmp_path):
    path = tmp_path / "camps.mvnet"
    settings = ["x=camp", "y=camp", "roll-up=true", "legend=false", "resolution=0.5"]
    options = [word for setting in settings for word in ("--set", setting)]
    cli("export", *camps, "--method", "axes", *options, "-o", path)
    app = launch(path)
    app.pictures((GRAPH,))
    app.click(app.point(GRAPH, 0.73, 0.25))
    app.wait(lambda: app.selected() in (12, 18), "a camp")

    app.activate(app.find("Measures"))
    app.find("Components")
    app.activate(app.find("Find Communities", "push button"))
    modularity = f"2 communities, modularity {90 / 91 - (73**2 + 109**2) / 182**2:.3f}"
    app.find(modularity)
    app.key("ctrl+z")
    app.wait(lambda: app.look_for(modularity) is None, "the communities to go")
    app.key("ctrl+shift+z")
    app.find(modularity)
    app.key("ctrl+s")
    app.wait(lambda: "community" in cli("nodes", path), "the saved column")
    assert cli("nodes", path, "--select", "community = 2").count(",red,") == 12
