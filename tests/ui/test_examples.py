"""The example statistic and view of docs/architecture.md get all that it promises them."""

import subprocess

import numpy as np
from driver import BUILD, GRAPH, xdo
from PIL import Image

# In the camps every node has six neighbours, and the two that join the camps have seven.
COUNTS = [{6: 28, 7: 2}.get(degree, 0) for degree in range(21)]
TABLE = "degree,nodes\n" + "".join(f"{degree},{n}\n" for degree, n in enumerate(COUNTS))


def run(*words):
    command = [BUILD / "tests/example/mvnet-cli", *map(str, words)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def measure_bars(picture):
    """Each bar's height, as a number of the 30 nodes."""
    inked = np.asarray(picture.convert("L")) < 200
    middles = ((np.arange(21) + 0.5) * picture.width / 21).astype(int)
    return [round(30 * inked[:, x].mean()) for x in middles]


def test_they_get_a_command_options_and_figures(camps, tmp_path):
    assert "  degrees  " in run("--help")
    assert "spread degrees all" in run("export", "--help")
    assert run("degrees", *camps) == TABLE
    project = tmp_path / "a.mvnet"
    run("export", *camps, "--set", "top-degree=2", "--set", "tab=spread", "-o", project)
    assert run("degrees", project) == "degree,nodes\n0,0\n1,0\n2,30\n"
    run("export", *camps, "--view", "spread", "-o", tmp_path / "a.png")
    assert measure_bars(Image.open(tmp_path / "a.png")) == COUNTS
    run("export", *camps, "--view", "degrees", "-o", tmp_path / "a.svg")
    for text in ("30 nodes · 91 linked pairs · Top degree: 20", ">28<"):
        assert text in (tmp_path / "a.svg").read_text()


def test_a_table_says_which_edges_it_is_of(tmp_path):
    edges = tmp_path / "edges.csv"
    edges.write_text("source,target,relation\na,b,kin\nb,c,kin\nc,d,work\na,d,pub\n")
    for options, line in [
        (["--relation=work"], "4 nodes · 1 linked pair · Shown relations: work · Top"),
        (["--relation=work", "--set=compare=side"], "4 nodes · 2 linked pairs · kin · Top"),
        (["--set=compare=overlay"], "4 nodes · 3 linked pairs · kin · pub · Top"),
    ]:
        run("export", edges, *options, "--view", "degrees", "-o", tmp_path / "a.svg")
        assert line in (tmp_path / "a.svg").read_text()


def test_they_get_tabs_copy_and_a_file(launch, camps, tmp_path):
    app = launch(*camps, program="tests/example/mvnet")
    app.pictures((GRAPH,))
    app.key("alt+6")
    app.find("Spread", "image")
    app.wait(lambda: measure_bars(app.picture("Spread", role="image"))[7:9] == [2, 0], "the bars")
    app.key("alt+7")
    app.find("30 nodes · 91 linked pairs · Top degree: 20")

    def export_data():
        app.press("Menu of Significance")
        app.activate(app.find("Export Data…", "menu item"))
        app.expect_dialog("Export Data")

    main = app.origin
    export_data()
    app.key("alt+o")
    app.wait(lambda: xdo("getactivewindow").strip() == app.window, "the main window")
    paste = ["xclip", "-o", "-selection", "clipboard"]
    copied = app.wait(lambda: subprocess.run(paste, capture_output=True).stdout, "the clipboard")
    assert copied.decode() == TABLE.replace(",", "\t")

    app.origin = main
    export_data()
    app.key("alt+e")
    app.choose_file("Save As", tmp_path / "degrees")
    app.wait((tmp_path / "degrees.csv").exists, "the table")
    assert (tmp_path / "degrees.csv").read_text(encoding="utf-8-sig") == TABLE
