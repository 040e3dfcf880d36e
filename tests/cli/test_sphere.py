"""The sphere layout, against NumPy, SciPy and the GeoSOM paper."""

import itertools
import json
import zipfile

import numpy as np
import pytest
from PIL import Image
from scipy import sparse, stats
from scipy.spatial import ConvexHull

ADVICE = ["--relation", "advice", "--mutual", "--attributes", "age,tenure,level"]


def lay_out(cli, *arguments):
    result = cli.run("layout", *arguments, "--method", "sphere")
    points = [line.split(",")[-3:] for line in result.out.splitlines()[1:]]
    lines = (line.split(": ", 1) for line in result.err.splitlines() if "warning" not in line)
    return np.array(points, float).reshape(-1, 3), {name: float(value) for name, value in lines}


def dome(frequency):
    """As docs/sphere.md gives it, but in no particular order."""
    turn = np.arange(10) * np.pi / 5
    rings = np.c_[2 * np.cos(turn), 2 * np.sin(turn), (-1.0) ** np.arange(10)] / 5**0.5
    corners = np.r_[rings, [[0, 0, 1], [0, 0, -1]]]
    mixes = [m for m in itertools.product(range(frequency + 1), repeat=3) if sum(m) == frequency]
    points = np.concatenate([mixes @ corners[face] for face in ConvexHull(corners).simplices])
    points /= np.linalg.norm(points, axis=1)[:, None]
    return points[np.unique(points.round(7) + 0, axis=0, return_index=True)[1]]


def count_crossings(points, links):
    """Two arcs cross if a positive mix of the ends of one is such a mix of the other's."""
    pairs = [a + b for a, b in itertools.combinations(links, 2) if len({*a, *b}) == 4]
    systems = points[np.array(pairs)].transpose(0, 2, 1) * [1, 1, -1, -1]
    mixes = np.linalg.svd(systems)[2][:, -1]
    return int(((mixes > 0).all(axis=1) | (mixes < 0).all(axis=1)).sum())


def angles(a, b):
    return np.arccos(np.clip((a * b).sum(axis=-1), -1, 1))


def least_angle(points):
    return angles(points[:, None], points)[np.triu_indices(len(points), 1)].min(initial=np.pi)


def read_map(path):
    with zipfile.ZipFile(path) as archive:
        som = json.loads(archive.read("project.json"))["groups"]["sphere"]["positions"]["map"]
        arrays = archive.read("arrays.bin")
    homes, planes = (
        np.frombuffer(arrays[som[name][0] :][: som[name][1]], kind)
        for name, kind in [("homes", "<u4"), ("planes", "<f4")]
    )
    return homes, planes.reshape(-1, 10 * som["frequency"] ** 2 + 2).T.astype(float)


class Network:
    """Three blobs of attributes, with two relations. The last two nodes have no edges."""

    def __init__(self, write, n=150):
        random = np.random.default_rng(1)
        self.blobs = np.arange(n) % 3
        self.values = (np.eye(3)[self.blobs] * 5 + random.normal(size=(n, 3))).round(3)
        self.scaled = (self.values - self.values.min(axis=0)) / np.ptp(self.values, axis=0)
        draws = (np.sort(random.integers(n - 2, size=(n + 30, 2))).tolist() for _ in "ab")
        self.links, other = (sorted({(a, b) for a, b in draw if a != b}) for draw in draws)
        nodes = "".join(f"n{i},{a},{b},{c}\n" for i, (a, b, c) in enumerate(self.values))
        edges = [
            f"n{a},n{b},{name}\n"
            for name, links in [("one", self.links), ("two", other)]
            for a, b in links
        ]
        self.files = [
            write("id,a,b,c\n" + nodes, "nodes.csv"),
            write("source,target,relation\n" + "".join(edges), "edges.csv"),
        ]
        self.one = [*self.files, "--relation", "one", "--set", "sphere.epochs=40"]
        graph = sparse.coo_matrix((np.ones(len(self.links)), np.array(self.links).T), (n, n))
        self.hops = sparse.csgraph.shortest_path(graph, directed=False)


@pytest.fixture
def network(write):
    return Network(write)


@pytest.mark.parametrize("weighting", ["none", "linear", "nonlinear"])
def test_the_map_obeys_the_papers_equations(cli, network, tmp_path, weighting):
    path = tmp_path / "map.mvnet"
    settings = ["--method", "sphere", "--set", f"weighting={weighting}", "--set", "epochs=100"]
    cli.run("export", *network.one, *settings, "-o", path)
    points, figures = lay_out(cli, path)
    homes, weights = read_map(path)

    pairs = network.hops[np.triu_indices(len(points), 1)]
    pairs = pairs[np.isfinite(pairs)]
    names = ["diameter", "distance mean", "distance deviation", "distance skewness"]
    expected = [pairs.max(), pairs.mean(), pairs.std(), stats.skew(pairs)]
    assert [figures[name] for name in names] == pytest.approx(expected)
    assert figures["crossings"] == count_crossings(points, network.links)

    # At the end h is 1 for a neuron's own nodes, and 0 for all others.
    for neuron in set(homes):
        own = np.flatnonzero(homes == neuron)
        g = np.ma.masked_invalid(network.hops[np.ix_(own, own)]).mean(axis=1)
        reach = pairs.mean() + stats.skew(pairs) * pairs.std()
        f = {"none": 0 * g, "linear": 1 - g / pairs.max(), "nonlinear": np.exp(-g / reach)}
        mean = np.average(network.scaled[own], axis=0, weights=1 + f[weighting])
        assert weights[neuron] == pytest.approx(np.asarray(mean), abs=1e-5)
    squares = ((network.scaled[:, None] - weights) ** 2).sum(axis=2)
    own = squares[np.arange(len(homes)), homes]
    assert own == pytest.approx(squares.min(axis=1), abs=1e-5)
    assert figures["distortion"] == pytest.approx(own.mean(), rel=1e-4)

    # Nodes share a nearest vertex just when they share a neuron, and the blobs lie apart.
    nearest = (points @ dome(2).T).argmax(axis=1)
    assert len(set(zip(nearest, homes))) == len(set(homes)) == len(set(nearest))
    assert least_angle(points) >= figures["gap"] > 0.02
    apart, alike = angles(points[:, None], points), network.blobs[:, None] == network.blobs
    assert apart[alike].mean() < 0.6 * apart[~alike].mean()


def test_other_edges_leave_the_nodes_near_but_other_attributes_do_not(cli, network, tmp_path):
    path = tmp_path / "map.mvnet"
    cli.run("export", *network.one, "--method", "sphere", "-o", path)
    before, _ = lay_out(cli, path)
    assert (lay_out(cli, *network.one, "--threads", "1")[0] == before).all()
    after, figures = lay_out(cli, path, "--relation", "two")
    assert 0 < angles(before, after).mean() < 0.2
    assert least_angle(after) >= figures["gap"]
    afresh = lay_out(cli, *network.one, "--attributes", "a")[0]
    assert (lay_out(cli, path, "--attributes", "a")[0] == afresh).all()


def test_tuning_takes_the_best_trial_and_each_can_be_had_again(cli, network):
    _, figures = lay_out(cli, *network.one, "--set", "sphere.tune=true")
    trials = [
        tuple(figures[f"trial {t} {name}"] for name in ("crossings", "distortion", "xi"))
        for t in range(1, 8)
    ]
    assert trials[3][2] == figures["distance skewness"]
    assert (figures["crossings"], figures["distortion"]) == min(trials)[:2]
    _, again = lay_out(cli, *network.one, "--set", f"sphere.xi={trials[0][2]!r}")
    assert (again["crossings"], again["distortion"], again["xi"]) == trials[0]


@pytest.mark.parametrize(
    "rows, links",
    [
        (["1"], []),
        (["1", "2"], [(0, 1)]),
        (["1", "2", "3"], []),
        (["7"] * 400, [(0, 1), (2, 2)]),
        ([""] * 5, [(0, 1), (1, 2)]),
        (["1e300", "-1e300", "0", ""], [(0, 1), (2, 3)]),
    ],
)
def test_degenerate_networks(cli, write, tmp_path, rows, links):
    nodes = "".join(f'<node id="{i}"><data key="a">{a}</data></node>' for i, a in enumerate(rows))
    edges = "".join(f'<edge source="{a}" target="{b}"/>' for a, b in links)
    key = '<key id="a" for="node" attr.name="a" attr.type="double"/>'
    file = write(f"<graphml>{key}<graph>{nodes}{edges}</graph></graphml>", "few.graphml")
    options = [file, "--scale", "none", "--method", "sphere", "--set", "epochs=5"]
    cli.run("export", *options, "-o", tmp_path / "few.mvnet")
    points, figures = lay_out(cli, tmp_path / "few.mvnet")
    assert np.linalg.norm(points, axis=1) == pytest.approx(np.ones(len(rows)))
    assert least_angle(points) >= figures["gap"] > 0.005
    assert np.isfinite(list(figures.values())).all()


def test_a_map_that_does_not_fit_is_refused(cli, network, tmp_path):
    good, bad = tmp_path / "good.mvnet", tmp_path / "bad.mvnet"
    cli.run("export", *network.one, "--method", "sphere", "-o", good)
    with zipfile.ZipFile(good) as source, zipfile.ZipFile(bad, "w") as target:
        project = json.loads(source.read("project.json"))
        project["groups"]["sphere"]["positions"]["map"].update(frequency=1, **{"most-regions": 5})
        for name in source.namelist():
            target.writestr(
                name, json.dumps(project) if name == "project.json" else source.read(name)
            )
    assert "its part “homes” is missing or not valid" in cli.refuses("info", bad)


def test_krackhardt(cli, real):
    files = real("krackhardt")
    points, figures = lay_out(cli, *files, *ADVICE, "--set", "sphere.xi=-0.1")
    ids = [row["id"] for row in cli.records("nodes", *files)]
    ties = {
        (ids.index(row["source"]), ids.index(row["target"]))
        for row in cli.records("edges", *files)
        if row["relation"] == "advice"
    }
    links = [(a, b) for a, b in ties if a < b and (b, a) in ties]
    assert (len(links), figures["neurons"], figures["diameter"]) == (45, 42, 3)
    moments = [figures[f"distance {name}"] for name in ("mean", "deviation", "skewness")]
    assert moments == pytest.approx([1.9905, 0.6473, 0.0090], abs=5e-5)
    # The paper has 40 with linear weighting. The benchmark holds ten seeds to its best, 18.
    assert figures["crossings"] == count_crossings(points, links) < 40


def test_a_large_network_is_sampled_and_has_landmarks(cli, write):
    """On a cycle every node sees the same distances, so the estimate must be exact."""
    n = 8501
    nodes = write("id,a\n" + "".join(f"n{i},{i % 2 * 9}\n" for i in range(n)), "nodes.csv")
    edges = write("source,target\n" + "".join(f"n{i},n{(i + 1) % n}\n" for i in range(n)))
    settings = ["--attributes", "a", "--set", "sphere.frequency=2", "--set", "sphere.epochs=12"]
    points, figures = lay_out(cli, nodes, edges, *settings)
    assert (figures["landmarks"], figures["diameter"]) == (64, n // 2)
    assert figures["distance mean"] == pytest.approx((n // 2 + 1) / 2)
    assert figures["distortion"] < 1e-6
    nearest = (points @ dome(2).T).argmax(axis=1)
    assert not set(nearest[::2]) & set(nearest[1::2])
    assert np.bincount(nearest).max() < n / 8


@pytest.mark.parametrize(
    "settings, aspect",
    [
        ([], 2),
        (["projection=globe", "background=attribute", "plane=b"], 1),
        (["background=regions"], 2),
        (["projection=grid", "small-maps=degree"], 2),
    ],
)
def test_pictures_show_an_ellipse(cli, network, tmp_path, settings, aspect):
    options = [word for setting in settings for word in ("--set", f"sphere.{setting}")]
    options += ["--method", "sphere", "--set", "legend=no", "--set", "label-density=0"]
    cli.run("export", *network.one, "--mutual", *options, "-o", tmp_path / "a.png")
    if not settings:
        cli.run("export", *network.one, "--mutual", *options, "-o", tmp_path / "a.svg")
        assert "<image" in (tmp_path / "a.svg").read_text()
    ink = np.asarray(Image.open(tmp_path / "a.png").convert("RGB")).min(axis=2) < 250
    width, height = ink.sum(axis=1).max(), ink.sum(axis=0).max()
    assert width / height == pytest.approx(aspect, rel=0.08)
    assert ink.sum() == pytest.approx(np.pi / 4 * width * height, rel=0.08)
