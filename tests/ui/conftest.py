import subprocess

import pytest
from driver import DATA, ROOT, App


@pytest.fixture(scope="session", autouse=True)
def window_manager():
    """Without one, no window would get the keyboard."""
    process = subprocess.Popen(
        ["openbox", "--config-file", ROOT / "tests/ui/openbox.xml", "--startup", "echo ready"],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        text=True,
    )
    for line in process.stdout:
        if line == "ready\n":
            break
    yield
    process.terminate()
    process.wait()


@pytest.fixture
def launch(tmp_path):
    apps = []

    def start(*files, **options):
        apps.append(App(tmp_path, files, **options))
        apps[-1].start()
        return apps[-1]

    yield start
    for app in apps:
        app.stop()


@pytest.fixture
def shared():
    if not (DATA / "data").is_dir():
        pytest.skip("the real networks are not here")
    return DATA


@pytest.fixture
def camps(tmp_path):
    """Two camps that one edge joins: 12 young “red” nodes in a ring, and 18 old “blue” ones."""
    nodes, edges = ["id,name,camp,age,height,score"], ["source,target", "n0,n12"]
    for i in range(30):
        first, size, camp, age = (0, 12, "red", 20 + i) if i < 12 else (12, 18, "blue", 50 + i)
        nodes.append(
            f"n{i},Node {i},{camp},{age},{(150 if i < 12 else 180) + i * 7 % 11},{i * 5 % 13 + first * 2}"
        )
        edges += [f"n{i},n{first + (i - first + step) % size}" for step in (1, 2, 5)]
    folder = tmp_path / "camps"
    folder.mkdir()
    (folder / "nodes.csv").write_text("\n".join(nodes) + "\n")
    (folder / "edges.csv").write_text("\n".join(edges) + "\n")
    return folder / "nodes.csv", folder / "edges.csv"
