"""Usage: /usr/bin/python3 build-aux/make-pictures.py [NAME…]

Makes the pictures in docs/images again, or those named, with the programs in _build (or
MVNET_BUILD). It needs the packages of build-aux/test, pngquant, and the real networks in
MVNET_TEST_DATA. Most pictures are exports; the others come from the window, under Xvfb.
"""

import os
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
BUILD = Path(os.environ.get("MVNET_BUILD", ROOT / "_build")).resolve()
DATA = Path(os.environ.get("MVNET_TEST_DATA", ROOT.parent / "shared")).resolve()
OWN_DISPLAY = "MVNET_PICTURES_DISPLAY"
# The frame that GTK draws round a window when there is no compositor.
BORDER = 5

KEYWORDS = {
    "Maps": ["geovisualization", "cartography", "spatio-temporal data"],
    "Networks": ["graph drawing", "graph visualization", "network visualization"],
    "Studies": ["evaluation", "user study", "design study", "perception"],
    "Many dimensions": ["parallel coordinates", "multivariate data", "clustering"],
    "Visual analytics": ["visual analytics", "sensemaking", "collaboration"],
}
BLOCKS = ",".join(f"author_keywords={w}#{group}" for group in KEYWORDS for w in KEYWORDS[group])
TEAM = " or ".join(
    f'authors contains "{a}" and authors contains "{b}"'
    for a, b in [("Dykes", "Wood, J"), ("Dykes", "Slingsby"), ("Slingsby", "Wood, J")]
)
MAP = "@airports --method axes --set colour=community"
MANAGERS = "@krackhardt --method sphere --mutual --attributes age,tenure,level --set colour=level"
YEAST_LAYERS = "@yeast --set cuts=7,15"

# The arguments of "mvnet-cli export". @NAME stands for the files of a real network.
EXPORTS = {
    "tutorial-karate": "karate.graphml --view ties --size 900x220",
    "force": "@cora --filter components:1 --set label-density=0",
    "mds": "samples/papers.graphml --method mds --set label-density=0",
    "stored": "circle.graphml --method stored --size 800x500",
    "axes-map": f"{MAP} --size 900x500",
    "axes-roll-up": "@vispub --method axes --set x=year --set y=conference --set roll-up=true"
    " --size 800x440",
    "ring": "data/vispub/nodes.csv --derive shared-tags --set derive.tags=authors --method ring"
    f" --set least-weight=2 --set 'blocks={BLOCKS}' --select '{TEAM}' --size 900x700",
    "pursuit": "@infovis --method pursuit --set 'separate=Cluster 5' --set 'colour=Cluster 5'"
    " --set style=grouped",
    "landscape-florentine": "@florentine --relation marriage --undirected --method landscape"
    " --attributes wealth,priorates --set surfaces=wealth,priorates --set colour=",
    "layers-planes": f"{YEAST_LAYERS} --method planes",
    "shells": f"{YEAST_LAYERS} --method shells",
    "layers-columns": "topics.mvnet --method columns --set group=topic --set colour=topic",
    "layers-spikes": "topics.mvnet --derive tag-nodes --set derive.tags=authors"
    " --set derive.count-by=topic --set derive.least-rows=4 --set 'spikes.weights=topic: *'"
    " --set colour=topic --size 1000x700",
    "sphere": f"{MANAGERS} --relation advice --select 'id in (3, 9)' --size 900x520",
    "sphere-planes": "@cora --method sphere --set projection=grid --size 900x500",
    "comparing": f"{MANAGERS} --set compare=side --set first=advice --set second=friendship"
    " --size 1000x380",
    "ties": "@cora --view ties --size 1000x520",
}


def export(arguments: str, output: str) -> None:
    words: list[str | Path] = []
    for word in shlex.split(arguments):
        folder = DATA / "data" / word[1:]
        words += [*folder.glob("nodes.*"), folder / "edges.csv"] if word[0] == "@" else [word]
    if output.endswith(".png") and "--size" not in words:
        words += ["--size", "900x580"]
    command: list[str | Path] = [BUILD / "src/cli/mvnet-cli", "export", *words, "-o", output]
    subprocess.run(command, check=True)


def prepare() -> None:
    """Fills the working folder with what the arguments name."""
    import networkx

    Path("samples").symlink_to(ROOT / "data/samples")
    Path("data").symlink_to(DATA / "data")
    club = networkx.karate_club_graph()
    networkx.write_graphml(club, "karate.graphml")
    by_side = sorted(club, key=lambda member: str(club.nodes[member]["club"]))
    for member, (x, y) in networkx.circular_layout(by_side).items():
        club.nodes[member].update(x=float(x), y=float(y))
    networkx.write_graphml(club, "circle.graphml")
    export("@vispub --derive topics", "topics.mvnet")


@contextmanager
def photograph(output: str, *files: str) -> Iterator[Any]:
    """Opens the files, lends out the driver, and then takes a picture of the active window."""
    import driver
    from PIL import ImageGrab

    with tempfile.TemporaryDirectory() as home:
        app = driver.App(Path(home), [Path(file).resolve() for file in files])
        try:
            app.start()
            yield app
            app.park()
            shape = driver.geometry()
            left, top = shape["X"] + BORDER, shape["Y"] + BORDER
            width, height = shape["WIDTH"] - 2 * BORDER, shape["HEIGHT"] - 2 * BORDER
            ImageGrab.grab(xdisplay="").crop((left, top, left + width, top + height)).save(output)
        finally:
            app.stop()


def session(name: str, arguments: str) -> Callable[[str], None]:
    """A picture of the window with the project that these arguments make."""

    def take(output: str) -> None:
        export(arguments, f"{name}.mvnet")
        with photograph(output, f"{name}.mvnet") as app:
            app.pictures(["Graph canvas", "MDS scatterplot", "k-means clusters"])

    return take


def screen_rests() -> bool:
    from PIL import ImageGrab

    before = ImageGrab.grab(xdisplay="").tobytes()
    time.sleep(0.5)
    return bool(ImageGrab.grab(xdisplay="").tobytes() == before)


def import_dialog(output: str) -> None:
    Path("staff.csv").write_bytes(
        "id;name;budget;joined;skills\n1;Zoë Ek;1.250;03/04/2020;tax|land\n"
        "2;Bo;12.500;05/06/2020;tax\n3;Cy;3.000;01/02/2021;land\n".encode("cp1252")
    )
    Path("ties.csv").write_text("source,target\n1,2\n2,3\n")
    with photograph(output, "staff.csv", "ties.csv") as app:
        app.expect_title("Import Options")
        app.find("3 nodes · 2 edges")
        app.wait(screen_rests, "the dialog to come to rest")


WINDOWS: dict[str, Callable[[str], None]] = {
    "window": session("cora", "@cora --select 'class = Genetic_Algorithms'"),
    "tutorial-company": session(
        "company", "samples/company.graphml --select 'skills = old billing system'"
    ),
    "filters": session(
        "airports",
        f"{MAP} --filter 'edges:Passengers > 5000' --filter core:3 --set tab=nodes",
    ),
    "import": import_dialog,
}


@contextmanager
def window_manager() -> Iterator[None]:
    config = ROOT / "tests/ui/openbox.xml"
    command = ["openbox", "--config-file", str(config), "--startup", "echo ready"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            next(line for line in process.stdout or [] if line == "ready\n")
            yield
        finally:
            process.terminate()


def main(names: list[str]) -> None:
    if unknown := set(names) - {*EXPORTS, *WINDOWS}:
        sys.exit(f"There is no picture {min(unknown)}.\n\n{__doc__}")
    if not (DATA / "data").is_dir():
        sys.exit(f"The real networks are not in {DATA}. Set MVNET_TEST_DATA.")
    if OWN_DISPLAY not in os.environ:
        os.environ.update({OWN_DISPLAY: "1", "MVNET_BUILD": str(BUILD)})
        display = ["xvfb-run", "-a", "-s", "-screen 0 1440x900x24", "dbus-run-session", "--"]
        os.execvp(display[0], [*display, sys.executable, *sys.argv])

    sys.path.append(str(ROOT / "tests/ui"))
    with tempfile.TemporaryDirectory() as folder, window_manager():
        os.chdir(folder)
        prepare()
        for name in names or [*EXPORTS, *WINDOWS]:
            print(name, flush=True)
            if name in EXPORTS:
                export(EXPORTS[name], "raw.png")
            else:
                WINDOWS[name]("raw.png")
            target = str(ROOT / f"docs/images/{name}.png")
            shrink = ["pngquant", "--force", "--strip", "--nofs", "--speed=1", "--output", target]
            subprocess.run([*shrink, "raw.png"], check=True)


if __name__ == "__main__":
    main(sys.argv[1:])
