"""The installed programs at work. The stages deb, clone and dist of build-aux/test run this."""

from driver import GRAPH, cli
from PIL import Image


def test_the_window_opens_saves_exports_and_helps(launch, camps, tmp_path):
    app = launch(*camps)
    app.expect_status("30 nodes · 91 edges")
    app.pictures((GRAPH,))
    app.search("camp = red")
    app.expect_selected(12)
    app.save_as(tmp_path / "camps.mvnet")
    app.key("ctrl+e")
    app.choose_file("Export Picture", tmp_path / "camps.png")
    app.wait((tmp_path / "camps.png").exists, "the picture")
    assert len(Image.open(tmp_path / "camps.png").getcolors(1 << 24)) > 50
    app.expect_title("camps.mvnet")
    app.quit()

    app = launch(tmp_path / "camps.mvnet")
    app.expect_selected(12)
    app.key("F1")
    app.find("Page of the manual")
    assert "schema" not in app.log.read_text()


def test_the_command_line_saves_and_exports(camps, tmp_path):
    cli("export", *camps, "-o", tmp_path / "camps.mvnet")
    cli("export", tmp_path / "camps.mvnet", "-o", tmp_path / "camps.pdf")
    assert len(cli("nodes", tmp_path / "camps.mvnet").splitlines()) == 1 + 30
    assert (tmp_path / "camps.pdf").read_bytes().startswith(b"%PDF")
