"""Features together: every pair of choices below occurs in some case, in a seeded order.

combine.c takes the steps with the window's canvas, workers and exports. The oracles are that the
exported picture is the canvas, that the window's tables and files are those of mvnet-cli on the
saved project, and that they are those of files which were filtered and edited beforehand.

MVNET_COMBINE_SEED gives other cases.
"""

import csv
import io
import itertools
import os
import random
import re
import subprocess

import numpy as np
import pytest
from driver import BUILD, cli, environment
from PIL import Image

SEED = int(os.environ.get("MVNET_COMBINE_SEED", 1))
LAYOUTS = "force mds ring pursuit axes landscape planes shells columns sphere stored".split()
CHOICES = {
    "layout": [f"set:layout={name}" for name in LAYOUTS],
    "filter": [None, "filter:age < 52", "filter:edges:weight > 1"],
    "relations": [None, "set:relations=advice"],
    "selection": [None, "select:team = red"],
    "compare": [None, "set:compare=side", "set:compare=overlay"],
    "edit": [None, "delete:year = 2003 and team = blue", "zero-score:team = green"],
    "undo": [None, "undo", "undo redo"],
    "reopen": [None, "reopen"],
}
MATCHES = {
    "age < 52": lambda node: node["age"] < 52,
    "team = red": lambda node: node["team"] == "red",
    "team = green": lambda node: node["team"] == "green",
    "year = 2003 and team = blue": lambda node: (node["year"], node["team"]) == (2003, "blue"),
}
SETTINGS = ["set:kmeans.k=3", "set:shuffles=49", "set:sphere.epochs=20"]
TABLES = ["cluster", "cluster-list", "homophily", "mds", "summary"]
TABLES_OF_SELECTION = ["significance", "cohesion"]


def pairs_of(case):
    return set(itertools.combinations(case.items(), 2))


def cover_pairs(rng):
    """Greedily: the best of some random cases that each cover one pair that is still open."""
    every = (dict(zip(CHOICES, values)) for values in itertools.product(*CHOICES.values()))
    missing = set().union(*map(pairs_of, every))
    while missing:
        fixed = dict(min(missing, key=repr))
        tries = [{k: fixed.get(k, rng.choice(v)) for k, v in CHOICES.items()} for _ in range(300)]
        best = max(tries, key=lambda case: len(pairs_of(case) & missing))
        missing -= pairs_of(best)
        yield best


def order_steps(case, rng):
    """Some steps come while the workers are still on the last one."""
    steps = [step for name, step in case.items() if step and name not in ("undo", "reopen")]
    rng.shuffle(steps)
    steps = [[step] for step in steps]
    # Undoing the layout would leave the others untried, and choosing the first one is no step.
    others = [step for step in steps if "layout" not in step[0]]
    if case["undo"] and not others:
        steps.append(["set:seed=2"])
    if case["undo"]:
        rng.choice(others or steps[-1:]).extend(case["undo"].split())
    if case["reopen"]:
        steps.insert(rng.randrange(len(steps)) + 1, ["reopen"])
    return [word for step in sum(steps, []) for word in [step, "wait"][: rng.randint(1, 2)]]


def make_network():
    rng = random.Random(5)
    teams = ["red", "green", "blue"]
    nodes = [
        {
            "id": f"n{i}",
            "team": teams[i % 3],
            "age": 22 + 7 * i % 41,
            "score": round(rng.gauss(10 + 3 * (i % 3), 2), 2),
            "height": rng.randint(150, 195),
            "year": 2001 + i // 12,
            "x": round(rng.random(), 3),
            "y": round(rng.random(), 3),
        }
        for i in range(36)
    ]
    edges = [
        {"source": a["id"], "target": b["id"], "relation": relation, "weight": rng.randint(1, 3)}
        for relation in ("advice", "friend")
        for a, b in itertools.combinations(nodes, 2)
        if rng.random() < (0.25 if a["team"] == b["team"] else 0.04)
    ]
    return nodes, edges


def play(steps):
    """What the steps should leave: the shown nodes and edges, the selection and the settings."""
    nodes, edges = make_network()
    done = []
    for step in steps:
        if step == "undo":
            undone = done.pop()
        elif step not in ("wait", "reopen"):
            done.append(undone if step == "redo" else step)
    selected, settings = set(), []
    for verb, text in (step.split(":", 1) for step in done):
        matching = {node["id"] for node in nodes if MATCHES.get(text, bool)(node)}
        if verb == "set":
            settings += ["--set", text]
        elif verb == "select":
            selected = matching
        elif verb == "zero-score":
            nodes = [{**node, "score": 0} if node["id"] in matching else node for node in nodes]
        elif text.startswith("edges:"):
            edges = [edge for edge in edges if edge["weight"] > 1]
        else:
            nodes = [node for node in nodes if (node["id"] in matching) == (verb == "filter")]
    ids = {node["id"] for node in nodes}
    edges = [edge for edge in edges if {edge["source"], edge["target"]} <= ids]
    return nodes, edges, selected & ids, settings


def write_tables(folder, nodes, edges):
    folder.mkdir()
    for name, rows in (("nodes.csv", nodes), ("edges.csv", edges)):
        with (folder / name).open("w", newline="") as file:
            writer = csv.DictWriter(file, rows[0])
            writer.writeheader()
            writer.writerows(rows)
    return [folder / "nodes.csv", folder / "edges.csv"]


def read_rows(text):
    return list(csv.DictReader(io.StringIO(text.removeprefix("\ufeff"))))


RNG = random.Random(SEED)
CASES = [order_steps(case, RNG) for case in cover_pairs(RNG)]


@pytest.mark.parametrize("steps", CASES, ids=lambda steps: ",".join(steps).replace("set:", ""))
def test_features_together(steps, tmp_path):
    files = write_tables(tmp_path / "whole", *make_network())
    env = {**environment(tmp_path), "GTK_A11Y": "none", "G_DEBUG": "fatal-criticals"}
    command = [BUILD / "tests/ui/combine", *files, *SETTINGS, *steps]
    subprocess.run(command, cwd=tmp_path, env={**env, "GSK_RENDERER": "cairo"}, check=True)
    project = tmp_path / "saved.mvnet"

    canvas, exported = (
        np.asarray(Image.open(tmp_path / name).convert("RGB"), int)
        for name in ("canvas.png", "graph.png")
    )
    # Between two pictures the window has a gap, where a file has a line.
    drawn = np.asarray(Image.open(tmp_path / "canvas.png").convert("RGBA"))[0, :, 3] > 0
    assert drawn.sum() >= 640 and canvas.std() > 5
    assert np.abs(canvas - exported)[:, drawn].max() <= 8

    for name in ("all.svg", "ties.svg", "profiles.svg", "network.graphml", "network.gexf"):
        view, ending = name.split(".")
        options = ["--view", view, "--size", "641x420"] if ending == "svg" else []
        cli("export", project, *options, "-o", tmp_path / f"again.{ending}")
        again = (tmp_path / f"again.{ending}").read_text()
        assert without_serials((tmp_path / name).read_text()) == without_serials(again), name

    nodes, edges, selected, settings = play([*SETTINGS, *steps])
    prepared = [*write_tables(tmp_path / "prepared", nodes, edges), *settings]
    shown = read_rows((tmp_path / "network.nodes").read_text())
    assert [(n["id"], float(n["score"])) for n in shown] == [(n["id"], n["score"]) for n in nodes]
    assert read_rows((tmp_path / "network.edges").read_text()) == read_rows(cli("edges", *prepared))
    selection = ["--select", f"id in ({', '.join(sorted(selected))})"]
    for name in TABLES + (TABLES_OF_SELECTION if selected else []):
        held = (tmp_path / f"{name}.shown").read_text()
        assert (tmp_path / f"{name}.csv").read_text() == "\ufeff" + held, name
        assert cli(name, project, "--spreadsheet") == held, name
        options = selection if name in TABLES_OF_SELECTION else []
        options = [*options, "-k", 3] if name == "significance" else options
        assert cli(name, *prepared, *options, "--spreadsheet") == held, name


def without_serials(text):
    """cairo numbers an SVG's surfaces in the order in which its process has made them."""
    return re.sub(r"(surface|image)-?\d+", r"\1", text)
