"""Drafts, the list of steps, and files that are damaged, change or vanish."""

import shutil
import stat
import zipfile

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
    app.find("The start", "label")
    app.key("End", "Return")
    app.expect_selected(0)
    app.expect_title("work.mvnet")
    app.wait(lambda: not drafts(tmp_path), "the draft of unchanged work to go")
    app.press("History")
    app.find("The start", "label")
    app.key("Home", "Return")
    app.expect_selected(5)
    (draft,) = app.wait(lambda: drafts(tmp_path), "a draft")
    assert stat.S_IMODE(draft.parent.stat().st_mode) == 0o700
    app.kill()

    cli("export", *camps, "--seed=2", "-o", path)
    changed = path.read_bytes()
    app = launch()
    app.answer("Recover Unsaved Work\\?", "Recover")
    app.expect_title("• work.mvnet")
    app.expect_selected(5)
    app.key("ctrl+s")
    app.find("Replace the Changed File\\?", "label")
    assert path.read_bytes() == changed
    app.answer("Replace the Changed File\\?", "Replace")
    app.expect_title("work.mvnet")
    assert "\ncamp,red,1,0.28," in cli("significance", path)  # all 5 selected, and 7 of 25
    app.wait(lambda: not drafts(tmp_path), "the draft to go")


def test_a_damaged_project_opens_in_part_and_a_failed_save_keeps_it(launch, camps, tmp_path):
    path, rescued = tmp_path / "work.mvnet", tmp_path / "stick/rescued.mvnet"
    cli("export", *camps, "-o", path)
    damaged = path.read_bytes()[: zipfile.ZipFile(path).getinfo("spare.json").header_offset - 300]
    path.write_bytes(damaged)
    app = launch(path)
    app.find(".*Lost: .*the positions of the layout “force”.*", "label")
    app.answer("Open What Is Intact\\?", "Open")
    app.expect_status("30 nodes · 91 edges")
    app.expect_title("• work.mvnet")

    rescued.parent.mkdir()
    app.key("ctrl+s")
    app.choose_file("Save Project", rescued)
    app.expect_title(rescued.name)
    assert cli("nodes", rescued) == cli("nodes", *camps) and path.read_bytes() == damaged

    shutil.rmtree(rescued.parent)
    app.search("age < 25")
    app.expect_selected(5)
    app.key("ctrl+s")
    app.find(".*rescued.mvnet: Cannot be written: No such file or directory", "label")
    app.answer("Could Not Save the Project", "Close")
    app.expect_title("• rescued.mvnet")
    app.expect_selected(5)
