"""The small inputs in tests/cases, and other faults of their kinds."""

import csv
import subprocess
from pathlib import Path

import pytest

CASES = Path(__file__).resolve().parents[1] / "cases"
TEAMS = [CASES / "hidden-level" / name for name in ("nodes.csv", "edges.csv")]
BROKEN_FILTER = CASES / "deleted-column/filter-column-deleted.mvnet"
RELATIONS = "source,target,relation,year\na,b,kin,2001\nb,c,kin,2002\nc,d,work,2001\nd,a,pub,2002\n"


def warnings(result):
    return [line.removeprefix("mvnet-cli: warning: ") for line in result.err.splitlines()]


def test_hidden_level(cli):
    with TEAMS[0].open() as file:
        people = list(csv.DictReader(file))
    expected = [p["id"] for p in people if p["team"] != "blue" and p["age"] and int(p["age"]) > 40]
    hide = ["nodes", *TEAMS, "--filter", "team != blue", "--select"]
    assert expected and [n["id"] for n in cli.records(*hide, "team = blue or age > 40")] == expected
    assert "“team” has no value “pink”" in cli.refuses(*hide, "team = pink", status=2)


def test_a_hidden_level_is_not_taken_for_one_in_another_case(cli, write):
    path = write("id,team,age\na,Blue,1\nb,blue,2\nc,red,3\nd,Blue,1\ne,blue,2\nf,red,3\n")
    options = ["--kind=team=category", "--filter=age > 1", "--select=team in (Blue, red)"]
    assert [node["id"] for node in cli.records("nodes", path, *options)] == ["c", "f"]


def test_a_hidden_relation_can_be_compared(cli, write):
    options = ["--set=compare=overlay", "--set=first=kin", "--set=second=work"]
    edges = cli.records("edges", write(RELATIONS), *options, "--filter=edges:relation != kin")
    assert [edge["relation"] for edge in edges] == ["work"]


def test_pdf_noncharacter(cli, tmp_path):
    cli.run("export", CASES / "pdf-noncharacter/edges.csv", "-o", tmp_path / "out.pdf")
    assert "\ufffd" in subprocess.check_output(["pdftotext", tmp_path / "out.pdf", "-"], text=True)


@pytest.mark.parametrize("letter", "\uffff\ufdd0\U0001fffe", ids=ascii)
def test_noncharacters_in_every_view_of_a_pdf(cli, write, tmp_path, letter):
    rows = "".join(f"n{letter}{i},{i + 100 * (i > 9)}\n" for i in range(20))
    options = ["--view=all", "--size=1600x1200", "--select", "id ~ 1", "-o", tmp_path / "out.pdf"]
    cli.run("export", write(f"id,top{letter}age\n{rows}"), *options)
    text = subprocess.check_output(["pdftotext", tmp_path / "out.pdf", "-"], text=True)
    assert "top\ufffdage" in "".join(text.split())


def test_a_filter_whose_column_was_deleted_warns(cli):
    result = cli.run("nodes", BROKEN_FILTER)
    assert len(result.out.splitlines()) == 1 + 60
    [warning] = warnings(result)
    assert warning.startswith("Filter 1 is skipped. At character 1: there is no column “age”")
    assert warnings(cli.run("nodes", BROKEN_FILTER, "--set=filtering=false")) == []


def test_relation_on_a_project_that_compares(cli, write, tmp_path):
    project = tmp_path / "both.mvnet"
    cli.run("export", write(RELATIONS), "--set=compare=side", "-o", project)
    assert warnings(cli.run("edges", project, "--relation=pub")) == [
        "--relation has no effect while relations are compared. Add --set compare=off"
    ]
    for other in ["--set=compare=off"], ["--set=compare-by=year", "--set=first=2002"]:
        result = cli.run("edges", project, "--relation=pub", *other)
        assert result.err == "" and [row[:3] for row in result.out.splitlines()[1:]] == ["d,a"]


@pytest.mark.parametrize(
    "options, warning",
    [
        ("--set=compare=side --set=relations=pub", "--set relations has no effect while relations"),
        ("--set=relation-column= --set=data.relations=pub", "--set relations has no effect, since"),
        ("--set=first=kin", "“first” has no effect without --set compare"),
        ("--set=compare.compare-by=year", "“compare-by” has no effect without --set compare"),
        ("--view=mds", "--view has no effect, since the output is no picture"),
        ("--dpi=300", "--dpi has no effect, since the output is no picture"),
    ],
)
def test_options_without_effect_warn(cli, write, tmp_path, options, warning):
    result = cli.run("export", write(RELATIONS), *options.split(), "-o", tmp_path / "out.gexf")
    [found] = warnings(result)
    assert found.startswith(warning)


def test_deleted_column(cli, tmp_path):
    """The picture is that of a project whose surfaces never named the column."""
    project = CASES / "deleted-column/after.mvnet"
    result = cli.run("export", project, "-o", tmp_path / "saved.png")
    assert len(warnings(result)) == 1 and "“surfaces”" in warnings(result)[0]
    cli.run("export", project, "--set", "surfaces=age", "-o", tmp_path / "mended.png")
    assert (tmp_path / "saved.png").read_bytes() == (tmp_path / "mended.png").read_bytes()
    options = ["--set=surfaces=lost", "-o", tmp_path / "a.png"]
    refusal = cli.refuses("export", project, *options, status=2)
    assert "“lost” is neither a number column" in refusal
