"""The manual's commands run, and the tutorial's figures are right."""

import os
import re
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
from conftest import PROGRAM, ROOT

DOCS = ROOT / "docs"
# Their commands build, install or measure the product.
ELSEWHERE = {"architecture.md", "benchmarks.md", "development.md", "installing.md"}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


PAGES = [p for p in sorted(DOCS.glob("*.md")) if p.name not in ELSEWHERE and blocks(p, "sh")]


@pytest.fixture
def desk(tmp_path, write):
    """The files that the manual names: its own two tables, and stand-ins for a reader's papers."""
    (tmp_path / "data").symlink_to(ROOT / "data")
    nodes, edges = blocks(DOCS / "files.md", "csv")
    write(nodes, "nodes.csv")
    write(edges, "edges.csv")
    words = "maps trees graphs colour volume text time flow brushing layout glyphs matrices".split()
    titles = [" ".join(words[(i + k * (1 + i // 12)) % 12] for k in range(4)) for i in range(48)]
    rows = [f"p{i},{titles[i]},{2005 + i // 6},Author {i % 4};Writer {i % 3}" for i in range(48)]
    write("\n".join(["id,label,year,authors", *rows]), "papers.csv")
    write("source,target\n" + "".join(f"p{i},p{i // 2}\n" for i in range(1, 48)), "citations.csv")
    for i, title in enumerate(titles[:6]):
        write(title, f"essays/{i}.txt")
    return tmp_path


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_commands_of_a_page_run(page, desk):
    path = [str(PROGRAM.parent), os.path.dirname(sys.executable), os.environ["PATH"]]
    script = "".join(blocks(page, "sh"))
    env = {**os.environ, "PATH": os.pathsep.join(path), "G_DEBUG": "fatal-warnings"}
    done = subprocess.run(
        ["sh", "-ex"], input=script, text=True, cwd=desk, env=env, capture_output=True
    )
    assert done.returncode == 0, done.stderr
    for name in re.findall(r" -o (\S+)", script):
        assert (desk / name).stat().st_size > 0


def test_every_picture_is_shown_and_can_be_made_again():
    pages = "".join(page.read_text() for page in [ROOT / "README.md", *DOCS.glob("*.md")])
    script = (ROOT / "build-aux/make-pictures.py").read_text()
    for picture in DOCS.glob("images/*.png"):
        assert f"images/{picture.name})" in pages and f'"{picture.stem}"' in script


def test_the_figures_of_the_tutorial(cli, sample):
    text = " ".join((DOCS / "tutorial.md").read_text().split())
    people = dict(nx.read_graphml(sample("company")).nodes(data=True))
    group = {id for id in people if "old billing system" in people[id].get("skills", "")}
    assert f"These {len(group)} people" in text
    rows = cli.records("significance", sample("company"), "--select", "community = 4")
    first = next(row for row in rows if row["attribute"] != "community")
    assert first["level"] == "old billing system"

    def mean(name, inside):
        return np.mean([people[id][name] for id in people if (id in group) == inside])

    assert f"{mean('overtime hours', True):.1f} hours of overtime" in text
    assert f"a month against {mean('overtime hours', False):.1f}" in text
    assert f"{mean('satisfaction', True):.1f} against {mean('satisfaction', False):.1f}" in text

    club = nx.karate_club_graph()
    sides = nx.get_node_attributes(club, "club")
    crossing = sum(sides[a] != sides[b] for a, b in club.edges)
    assert f"Only {crossing} of the {club.number_of_edges()} ties" in text
    assert f"assortativity is {nx.attribute_assortativity_coefficient(club, 'club'):+.2f}" in text
