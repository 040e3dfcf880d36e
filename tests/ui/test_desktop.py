"""Help, preferences, recent files and several windows."""

import re
import subprocess

import driver
import pytest
from driver import BUILD, GRAPH, ROOT, geometry, xdo
from PIL import ImageStat


def read_title(page):
    return re.search(r"^# (.*)", page.read_text(), re.M)[1].replace("`", "")


@pytest.fixture
def lasting_settings(monkeypatch):
    usual = driver.environment
    monkeypatch.setattr(
        driver, "environment", lambda *args: {**usual(*args), "GSETTINGS_BACKEND": "keyfile"}
    )


def test_f1_opens_the_manual_which_can_be_searched(launch):
    app = launch()
    app.key("F1")
    app.expect_title("MvNet Help")
    titles = {read_title(page) for page in ROOT.glob("docs/*.md")}
    assert {row.name for row in app.find("Contents") if row.getRoleName() != "label"} == titles

    # The longest word of the manual that only one page has.
    texts = {page: page.read_text().lower() for page in ROOT.glob("docs/*.md")}
    word = next(
        word
        for word in sorted(set(re.findall("[a-z]+", " ".join(texts.values()))), key=len)[::-1]
        if sum(word in text for text in texts.values()) == 1
    )
    title = next(read_title(page) for page, text in texts.items() if word in text)
    app.key("ctrl+f")
    app.type(word.upper() + "\n")
    page = app.find("Page of the manual")
    app.wait(lambda: any(w.name == title for w in driver.walk(page)), f"the page “{title}”")
    assert "markup" not in app.log.read_text()

    # The manual alone does not keep the program running.
    xdo("windowactivate", "--sync", app.window)
    app.quit()


def test_the_style_the_size_and_recent_files_outlast_a_run(lasting_settings, launch, tmp_path):
    def is_dark(app):
        return ImageStat.Stat(app.picture(GRAPH).convert("L")).median[0] < 100

    app = launch(ROOT / "data/samples/village.graphml")
    app.expect_status("30 nodes")
    app.wait(lambda: not is_dark(app), "the light style")
    app.key("F10")
    app.find("St_?yle.*")
    app.key("y")
    app.pictures((GRAPH,))
    app.key("d")
    app.wait(lambda: is_dark(app), "the dark style")
    before = app.box(GRAPH)
    xdo("windowsize", "--sync", app.window, 1200, 800)
    app.wait(lambda: app.box(GRAPH)[2] < before[2], "the smaller window")
    app.quit()
    assert "village.graphml" in (tmp_path / "data/recently-used.xbel").read_text()

    app = launch()
    assert (geometry()["WIDTH"], geometry()["HEIGHT"]) == (1200, 800)
    app.key("F10")
    app.find("O_?pen Recent.*")
    app.key("p")
    app.activate(app.find("village.graphml", "menu item"))
    app.expect_status("30 nodes")
    app.wait(lambda: is_dark(app), "the dark style")


def test_a_second_launch_opens_a_second_window(launch, camps, tmp_path):
    app = launch(*camps)
    app.expect_title("camps")
    command = [BUILD / "src/app/mvnet", ROOT / "data/samples/village.graphml"]
    subprocess.run(command, env=driver.environment(tmp_path), check=True, timeout=driver.PATIENCE)
    app.expect_title("village.graphml")
    app.key("ctrl+w")
    app.expect_title("camps")
    app.quit()
