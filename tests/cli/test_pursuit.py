"""The pursuit layout against NumPy, and the three networks of the graphTPP paper."""

import csv
import io
import math
import struct

import numpy as np
import pytest
from test_projects import pack, unpack

OUTLIERS = [f"172.23.{end}" for end in ("231.69", "234.58", "236.8", "232.4", "240.156")]


def pursue(cli, *arguments, **settings):
    """The positions and the report."""
    options = [f"--set={key.replace('_', '-')}={value}" for key, value in settings.items()]
    result = cli.run("layout", "--method", "pursuit", *arguments, *options)
    rows = list(csv.reader(io.StringIO(result.out)))[1:]
    report = dict(line.split(": ", 1) for line in result.err.splitlines())
    return np.array([row[1:3] for row in rows], float), report


def scaled(x, scale="range"):
    x = x[:, np.ptp(x, axis=0) > 0]
    if scale == "z":
        return (x - x.mean(0)) / x.std(0)
    return x if scale == "none" else (x - x.min(0)) / np.ptp(x, axis=0)


def principal(x, centre=True):
    x = x - x.mean(0) * centre
    axes = np.linalg.svd(x, full_matrices=False)[2][:2]
    return x @ (axes.T * np.sign(axes[[0, 1], abs(axes).argmax(1)]))


def separation(x, labels, known):
    """Where docs/methods.md puts every node when the rows `known` are fitted, before scaling."""
    k, scores = labels.max() + 1, principal(x)
    means = np.array([scores[known & (labels == c)].mean(0) for c in range(k)])
    ranks = np.argsort(np.argsort(means[:, 0] if k == 2 else np.arctan2(*means.T[::-1])))
    angles = np.pi * ((2 * ranks + 1) / k - 1)
    corners = np.c_[2 * ranks - 1, [0, 0]] if k == 2 else np.c_[np.cos(angles), np.sin(angles)]
    ridge = min(len(x) / 100, 4) * np.median(np.ptp(x, axis=0)) ** 2
    c = x[known] - x[known].mean(0)
    weights = np.linalg.solve(c.T @ c + ridge * np.eye(x.shape[1]), c.T @ corners[labels[known]])
    return (x - x.mean(0)) @ weights


def guess(x, labels, known):
    points = separation(x, labels, known)
    means = np.array([points[known & (labels == c)].mean(0) for c in range(labels.max() + 1)])
    return ((points[:, None] - means) ** 2).sum(2).argmin(1)


def make(n, n_dense, n_sparse, k=3, signal=1.0):
    random = np.random.default_rng(n)
    labels = random.integers(k, size=n)
    x = random.normal(size=(n, n_dense + n_sparse))
    x += signal * random.normal(size=(k, x.shape[1]))[labels] / 2
    x[:, n_dense:] *= x[:, n_dense:] > 1.4
    return (x * random.uniform(1, 5, x.shape[1])).round(3), labels


@pytest.fixture
def table(write):
    def write_table(x, labels, name="nodes.csv"):
        lines = [["id", "class", *(f"x{f}" for f in range(x.shape[1]))]]
        for i, (row, label) in enumerate(zip(x.tolist(), labels, strict=True)):
            lines.append([f"n{i}", f"c{label}" if label >= 0 else "", *map(str, row)])
        return write("".join(",".join(line) + "\n" for line in lines), name)

    return write_table


@pytest.mark.parametrize("shape", [(120, 5, 8), (40, 30, 90)])
@pytest.mark.parametrize("scale", ["range", "z", "none"])
@pytest.mark.parametrize("centre", [True, False])
def test_the_start_is_pca(cli, table, shape, scale, centre):
    x, labels = make(*shape)
    points, _ = pursue(cli, table(x, labels), "--scale", scale, centre=int(centre))
    assert points == pytest.approx(principal(scaled(x, scale), centre), abs=1e-5)


@pytest.mark.parametrize("shape", [(150, 6, 10, 5), (60, 20, 100, 3), (90, 4, 4, 2)])
@pytest.mark.parametrize("n_missing", [0, 9])
def test_separation_and_its_accuracy(cli, table, shape, n_missing):
    x, labels = make(*shape)
    labels[:n_missing] = -1
    points, report = pursue(cli, table(x, labels), separate="class")
    x, known = scaled(x), labels >= 0

    expected = separation(x, labels, known)
    if shape[3] == 2:
        assert np.corrcoef(points[:, 0], expected[:, 0])[0, 1] == pytest.approx(1)
        assert np.corrcoef(points.T)[0, 1] == pytest.approx(0, abs=1e-9)
        assert points[:, 1].std() == pytest.approx(points[:, 0].std() / 2)
    else:
        size = np.linalg.norm(principal(x)) / np.linalg.norm(expected)
        assert points == pytest.approx(expected * size, abs=1e-6)

    folds = (5 * ((np.cumsum(known) - 1) * (5**0.5 - 1) / 2 % 1)).astype(int)
    guesses = np.choose(folds, [guess(x, labels, known & (folds != f)) for f in range(5)])[known]
    fitted, truth = guess(x, labels, known)[known], labels[known]
    assert float(report["fitted-accuracy"]) == pytest.approx((fitted == truth).mean())
    assert float(report["held-out-accuracy"]) == pytest.approx((guesses == truth).mean())
    assert float(report["chance"]) == pytest.approx((guesses[:, None] == truth).mean())


def test_p_is_uniform_for_meaningless_unequal_classes(cli, table):
    x, _ = make(80, 10, 0, signal=0)
    random = np.random.default_rng(0)
    p = []
    for _ in range(30):
        labels = random.permutation([0] * 68 + [1] * 8 + [2] * 4)
        p.append(float(pursue(cli, table(x, labels), separate="class")[1]["p"]))
    # Kolmogorov's bound at the level 0.01.
    assert abs(np.sort(p) - (np.arange(30) + 0.5) / 30).max() < 1.63 / 30**0.5


def test_a_rare_class_beats_chance_below_the_share_of_the_largest(cli, table):
    labels = (np.arange(600) % 20 == 0).astype(int)
    x = np.random.default_rng(0).normal(size=(600, 3)) + labels[:, None]
    _, report = pursue(cli, table(x.round(3), labels), separate="class")
    assert float(report["held-out-accuracy"]) < 0.95
    assert report["better-than-chance"] == "1"


def test_many_nodes_give_the_same_bytes_on_any_threads(cli, table):
    arguments = ["layout", table(*make(9000, 3, 3)), "--method=pursuit", "--set=separate=class"]
    one, four = (cli.run(*arguments, "--threads", n) for n in (1, 4))
    assert (one.out, one.err) == (four.out, four.err)
    assert "better-than-chance: 1" in one.err


@pytest.mark.parametrize("edges, scale", [("with", "range"), ("alone", "z")])
def test_edges_as_attributes(cli, table, write, edges, scale):
    x, labels = make(50, 3, 2)
    pairs = np.random.default_rng(0).integers(50, size=(110, 2))
    links = write("source,target\n" + "".join(f"n{a},n{b}\n" for a, b in pairs), "edges.csv")
    adjacency = np.zeros((50, 50))
    adjacency[pairs[:, 0], pairs[:, 1]] = adjacency[pairs[:, 1], pairs[:, 0]] = 1
    np.fill_diagonal(adjacency, 0)
    adjacency = adjacency[:, adjacency.sum(0) >= 4]
    points, _ = pursue(cli, table(x, labels), links, "--scale", scale, edges=edges, least_degree=4)
    features = np.c_[x, adjacency] if edges == "with" else adjacency
    assert points == pytest.approx(principal(scaled(features, scale)), abs=1e-6)


def test_a_huge_table_is_narrowed_with_a_notice(cli, write):
    links = "".join(f"n{i},n{i // step}\n" for i in range(1, 3200) for step in (2, 3, 40))
    _, report = pursue(cli, write("source,target\n" + links), edges="alone", least_degree=1)
    assert report["features"] == "3000"
    assert "3000 attributes that vary most are used, of 3200" in report["notice"]


def test_what_cannot_be_separated_says_so(cli, table):
    x, labels = make(30, 3, 0)
    points, report = pursue(cli, table(x, labels * 0), separate="class")
    assert "“class” is not separated" in report["notice"] and "verdict" not in report
    assert points == pytest.approx(principal(scaled(x)))
    arguments = ["layout", table(x, labels), "--method=pursuit"]
    assert "number column" in cli.refuses(*arguments, "--set=separate=x0", status=2)
    _, report = pursue(cli, table(x, labels), "--attributes=x0,class", separate="class")
    assert "itself an active attribute" in report["caveat"]


@pytest.fixture
def saved(cli, table, tmp_path):
    x, labels = make(64, 4, 4)
    x[:3] *= 1000
    path = tmp_path / "saved.mvnet"
    cli.run("export", table(x, labels), "--method=pursuit", "--set=separate=class", "-o", path)
    return path, x, labels


def test_a_project_keeps_its_picture_and_verdict(cli, table, saved):
    path, x, labels = saved
    (points, report), afresh = pursue(cli, path), pursue(cli, table(x, labels), separate="class")
    assert (points == afresh[0]).all() and report == afresh[1]


def test_left_out_nodes_count_for_nothing_and_stay_in_sight(cli, table, saved):
    path, x, labels = saved
    tree, arrays = unpack(path)
    tree["groups"]["pursuit"]["left-out"] = {"size": 64, "bits": [len(arrays), 8]}
    points, report = pursue(cli, pack(path, tree, arrays + struct.pack("<Q", 0b111)))
    expected, without = pursue(cli, table(x[3:], labels[3:]), separate="class")
    assert points[3:] == pytest.approx(expected, abs=1e-8)
    assert report == {**without, "left-out": "3"}
    middle, reach = (expected.min(0) + expected.max(0)) / 2, np.ptp(expected, axis=0).max() / 2
    assert abs(points[:3] - middle).max(1) == pytest.approx(1.1 * reach)


def test_a_damaged_projection_is_refused_or_computed_again(cli, saved, tmp_path):
    tree, arrays = unpack(saved[0])
    projection = tree["groups"]["pursuit"]["positions"]["projection"]
    path = tmp_path / "damaged.mvnet"

    struct.pack_into("<d", arrays, projection["weights"][0], math.nan)
    assert (pursue(cli, pack(path, tree, arrays))[0] == pursue(cli, saved[0])[0]).all()
    struct.pack_into("<d", arrays, projection["accuracy"][0], 2)
    assert "its part “accuracy”" in cli.refuses("info", pack(path, tree, arrays))
    projection["weights"][1] -= 8
    assert "its part “weights”" in cli.refuses("info", pack(path, tree, arrays))


@pytest.fixture(scope="module")
def paper(shared):
    return lambda name: [shared / "data" / name / file for file in ("nodes.arff", "edges.csv")]


def read_numbers(cli, files):
    """The names and the values of the columns that vary, and all rows."""
    rows = cli.records("nodes", *files)
    columns = cli.info(*files)["columns"]
    names = [c["name"] for c in columns if c["kind"] in ("number", "binary")]
    names = [name for name in names if len({row[name] for row in rows}) > 1]
    return names, np.array([[row[name] for name in names] for row in rows], float), rows


@pytest.mark.parametrize(
    "centre, expected",
    [
        (False, {"painting": 0.596, "artist": 0.423, "united_states": 0.414}),
        (True, {"artist": 0.510, "united_states": 0.388}),
    ],
)
def test_the_attributes_that_shape_the_painters(cli, paper, centre, expected):
    names, x, _ = read_numbers(cli, paper("painters"))
    points, _ = pursue(cli, *paper("painters"), centre=int(centre))
    weights = np.linalg.lstsq(x - x.mean(0) * centre, points, rcond=1e-9)[0]
    top = sorted(zip((weights**2).sum(1), names), reverse=True)[: len(expected)]
    found = {name.rsplit("/")[-1]: size for size, name in top}
    assert found == pytest.approx(expected, abs=5e-4)


def test_clusters_of_painters_separate(cli, paper):
    _, report = pursue(cli, *paper("painters"), k=3, separate="cluster")
    assert report["classes"] == "3" and float(report["held-out-accuracy"]) >= 0.9
    assert report["verdict"].startswith("Better than chance")
    assert "same attributes" in report["caveat"]


@pytest.mark.parametrize("seed", range(3))
def test_random_classes_of_painters_do_not(cli, paper, table, seed):
    _, x, _ = read_numbers(cli, paper("painters"))
    labels = np.random.default_rng(seed).integers(3, size=len(x))
    _, report = pursue(cli, table(x, labels), separate="class")
    assert float(report["fitted-accuracy"]) > 0.65
    assert float(report["held-out-accuracy"]) < 0.45
    assert report["verdict"].startswith("No better than chance")


def test_the_five_workstations_stand_apart(cli, paper):
    rows = cli.records("nodes", *paper("intrusions"))
    points, _ = pursue(cli, *paper("intrusions"), separate="classification")
    outlying = np.array([bool(set(OUTLIERS) & set(row.values())) for row in rows])
    ordinary = np.array([row["classification"] == "Workstation" for row in rows]) & ~outlying
    gaps = np.linalg.norm(points[outlying][:, None] - points[ordinary], axis=2).min(1)
    # A fiftieth of the picture is wider than a node is drawn.
    assert len(gaps) == 5 and gaps.min() > np.ptp(points, axis=0).max() / 50


def test_edges_help_to_fit_the_infovis_clusters(cli, paper):
    fitted = {}
    for edges in ("none", "with", "alone"):
        _, report = pursue(cli, *paper("infovis"), separate="Cluster 5", edges=edges)
        fitted[edges] = float(report["fitted-accuracy"])
    # The order of the paper's figure 15.
    assert fitted["with"] > fitted["none"] > fitted["alone"]
