"""Options, exit statuses and repeatability."""

import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
from PIL import Image


@pytest.mark.parametrize(
    "arguments, message",
    [
        ("frobnicate", "no command “frobnicate”"),
        ("info --nonsense", "--nonsense"),
        ("nodes --json", "--json"),
        ("layout --method spiral", "The layouts are: force"),
        ("layout --set nonsense=1", "no setting “nonsense”"),
        ("layout --set colour", "KEY=VALUE"),
        ("layout --scale huge", "range, z, none"),
        ("layout --seed x", "whole number"),
        ("layout --threads 0", "whole number"),
        ("layout --attributes income,nonsense", "no attribute “nonsense”"),
        ("edges --relation feud", "kinship, lends to"),
        ("cluster -k 0", "whole number"),
        ("cluster -k 31", "more than the number of nodes"),
        ("significance", "needs --select"),
        ("significance --select income>", "character 8"),
        ("export", "needs -o"),
        ("export -o out.doc", "must end in"),
        ("export -o out.png --size 5", "WIDTHxHEIGHT"),
        ("export -o out.png --view nonsense", "nonsense"),
        ("info --derive magic", "shared-tags"),
        ("info --set derive.threshold=2", "needs --derive"),
        ("info --derive nearest --set derive.stemming=none", "no setting “stemming”"),
        ("info --derive words --set derive.text=income", "number column"),
    ],
)
def test_bad_usage(cli, sample, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    assert message in cli.refuses(*arguments.split(), sample("village"), status=2)
    assert list(tmp_path.iterdir()) == []


def test_help(cli):
    assert "significance" in cli.run("--help").out
    assert "--select" in cli.run("significance", "--help").out
    assert "Usage" in cli.refuses(status=2)
    assert "needs a file" in cli.refuses("info", status=2)


def test_nothing_to_compare(cli, sample):
    assert "No node" in cli.refuses("significance", sample("village"), "--select", "income < 0")
    assert "Every node" in cli.refuses("significance", sample("village"), "--select", "income > 0")


def test_relation_and_mutual(cli, write):
    path = write("source,target,relation\na,b,x\nb,a,x\nb,c,x\nc,b,y\n")
    assert cli.run("edges", path, "--relation", "y").out == "source,target,relation\nc,b,y\n"
    assert cli.run("edges", path, "--mutual").out == "source,target,relation\na,b,x\n"


def test_attributes_and_scale_decide_the_features(cli, write):
    path = write("id,a,b\nw,0,5\nx,1,900\ny,10,5\nz,11,900\n")

    def together(*options):
        clusters = dict(cli.rows("cluster", path, "-k", 2, *options))
        return [node for node in "xyz" if clusters[node] == clusters["w"]]

    assert together("--attributes", "a") == ["x"]
    assert together("--attributes", "a,b", "--scale", "none") == ["y"]


@pytest.mark.parametrize(
    "command",
    [
        ["nodes"],
        ["layout", "--method", "force"],
        ["layout", "--method", "mds"],
        ["cluster", "-k", 4],
        ["significance", "--select", "published > 2015-06"],
        ["edges", "--derive", "nearest"],
        ["edges", "--derive", "words", "--set", "derive.tf-idf=true"],
    ],
    ids=lambda command: " ".join(map(str, command)),
)
def test_same_bytes_for_any_threads_and_locale(cli, sample, german, command):
    first = cli.run(*command, sample("papers"), "--threads", 1, env={"LC_ALL": "C"}).stdout
    assert first.count(b"\n") > 30
    assert cli.run(*command, sample("papers"), "--threads", 4, env=german).stdout == first


def test_seed_matters(cli, sample):
    assert len({cli.run("layout", sample("village"), "--seed", seed).out for seed in (1, 2)}) == 2


def test_arguments_are_utf8_in_any_locale(cli, write):
    path = write("id,größe\na,2\nb,3\n", "größe.csv")
    assert (
        cli.run("nodes", path, "--select", "größe > 2", env={"LC_ALL": "C"}).out
        == "id,größe\nb,3\n"
    )


def test_pictures(cli, sample, tmp_path):
    for name in "a.png", "a.svg", "a.pdf":
        assert (
            cli.run("export", sample("village"), "-o", tmp_path / name, "--size", "400x300").out
            == ""
        )
    picture = Image.open(tmp_path / "a.png")
    assert picture.size == (400, 300) and len(set(picture.getdata())) > 50
    assert b"<svg" in (tmp_path / "a.svg").read_bytes()
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")


def test_export_never_overwrites_an_input(cli, sample, write, tmp_path):
    path = write(sample("village").read_bytes(), "in.graphml")
    (tmp_path / "link.graphml").symlink_to(path)
    assert "one of the inputs" in cli.refuses(
        "export", path, "-o", tmp_path / "link.graphml", status=2
    )
    assert "No such file" in cli.refuses("export", path, "-o", tmp_path / "absent/out.mvnet")


@pytest.mark.parametrize(
    "table",
    [
        "source,target\n",
        "id\na\n",
        "source,target\na,a\n",
        "id,x,y\na,,3\nb,,3\n",
        "id,x\na,1e308\nb,-1e308\nc,2\n",
    ],
    ids=["no nodes", "one node", "one loop", "missing and equal", "huge"],
)
def test_degenerate_networks(cli, write, tmp_path, table):
    path = write(table)
    n_nodes = cli.info(path)["nodes"]
    for method in "force", "mds":
        rows = cli.rows("layout", path, "--method", method)[1:]
        assert len(rows) == n_nodes and all(abs(float(v)) < 1e300 for row in rows for v in row[1:])
    if "1e308" in table:
        # The third value lies midway, and k-means may put it with either end.
        a, b, _ = (row["cluster"] for row in cli.records("cluster", path))
        assert {a, b} == {"1", "2"}
        assert len(cli.records("edges", "--derive", "auto", path)) == 3
    else:
        assert "do not differ in their active attributes" in cli.refuses("cluster", path)
        assert "none is nearer than another" in cli.refuses("edges", "--derive", "auto", path)
    cli.run("export", path, "-o", tmp_path / "out.mvnet")
    assert cli.run("nodes", tmp_path / "out.mvnet").out == cli.run("nodes", path).out


def test_samples_are_what_their_generator_makes(sample, tmp_path):
    subprocess.run(
        [sys.executable, Path(__file__).parents[2] / "build-aux/make-samples.py", tmp_path],
        check=True,
    )
    for name in "company", "papers", "village":
        assert (tmp_path / f"{name}.graphml").read_bytes() == sample(name).read_bytes()


def test_the_mixed_cluster_of_the_company_shows_what_was_planted(cli, sample):
    graph = nx.read_graphml(sample("company"))
    communities = nx.community.louvain_communities(graph, seed=1)
    mixed = max(communities, key=lambda nodes: len({graph.nodes[n]["department"] for n in nodes}))
    rows = cli.records("significance", sample("company"), "--select", f"id in ({', '.join(mixed)})")
    found = {row["level"] or row["attribute"] for row in rows if float(row["q"]) < 0.01}
    assert found == {"old billing system", "overtime hours", "satisfaction"}
