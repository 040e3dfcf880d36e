"""Drafts, the list of steps, and files that change on disk."""

import stat

from driver import GRAPH, cli


def drafts(home):
    return list(home.glob("state/mvnet/drafts/*/draft.mvnet"))


def test_work_comes_back_after_a_kill(launch, camps, tmp_path):
    path = tmp_path / "work.mvnet"
    cli("export", *camps, "-o", path)
    app = launch(path)
    app.pictures((GRAPH,))
    app.key("ctrl+a", "Escape")
    app.search("age < 25")
    app.expect_selected(5)

    app.press("History")
    app.click(app.point("The start", role="label"))
    app.expect_selected(0)
    app.expect_title("work.mvnet")
    app.wait(lambda: not drafts(tmp_path), "the draft of unchanged work to go")
    app.press("History")
    app.click(app.point("Steps", 0.5, 15))
    app.expect_selected(5)
    (draft,) = app.wait(lambda: drafts(tmp_path), "a draft")
    assert stat.S_IMODE(draft.parent.stat().st_mode) == 0o700
    app.kill()

    cli("export", *camps, "--seed=2", "-o", path)
    changed = path.read_bytes()
    app = launch()
    app.find("Recover Unsaved Work\\?", "label")
    app.activate(app.find("_?Recover", "push button"))
    app.expect_title("• work.mvnet")
    app.expect_selected(5)
    app.key("ctrl+s")
    app.find("Replace the Changed File\\?", "label")
    assert path.read_bytes() == changed
    app.activate(app.find("_?Replace", "push button"))
    app.expect_title("work.mvnet")
    assert cli("significance", path) == cli("significance", *camps, "--select=age < 25")
    app.wait(lambda: not drafts(tmp_path), "the draft to go")
