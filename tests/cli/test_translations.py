"""Messages follow the locale, and results do not."""

import subprocess
from pathlib import Path

import pytest

PO = Path(__file__).resolve().parents[2] / "po"
ENGLISH = {"LC_ALL": "C"}


@pytest.mark.parametrize("path", sorted(PO.glob("*.po")), ids=lambda path: path.stem)
def test_a_translation_keeps_placeholders_and_mnemonics(path, tmp_path):
    assert path.stem in (PO / "LINGUAS").read_text().split()
    command = ["msgfmt", "--check", "--check-accelerators=_", "-o", tmp_path / "out.mo", path]
    subprocess.run(command, check=True)


@pytest.fixture
def untidy(write):
    """It gives a warning, missing values, and clusters whose names have words in them."""
    nodes = "".join(f"n{i},{i * 1.25},{'abc'[i % 3] if i else ''}\n" for i in range(12))
    edges = "".join(f"n{i},n{(i + 1) % 13},r{i % 2}\n" for i in range(12))
    return [
        write("id,size,kind\n" + nodes, "nodes.csv"),
        write("source,target,relation\n" + edges, "edges.csv"),
    ]


def test_messages_are_german(cli, german, untidy):
    assert "Warnung: " in cli.run("nodes", *untidy, env=german).err
    assert "Es gibt keinen Befehl »nodez«" in cli.run("nodez", status=2, env=german).err


@pytest.mark.parametrize(
    "command",
    ["info", "info --json", "summary", "homophily", "measure --measures pagerank,community"],
)
def test_output_is_the_same_under_german(cli, german, untidy, command):
    english = cli.run(*command.split(), *untidy, env=ENGLISH)
    assert "warning: " in english.err and english.out
    assert cli.run(*command.split(), *untidy, env=german).stdout == english.stdout


@pytest.mark.parametrize(
    "name, options",
    [
        ("out.mvnet", "-k 2 --set colour=cluster"),
        ("out.graphml", "--method force"),
        ("out.svg", "--view all"),
    ],
)
def test_files_are_the_same_under_german(cli, german, untidy, tmp_path, name, options):
    def export(env):
        cli.run("export", *untidy, *options.split(), "-o", tmp_path / name, env=env)
        return (tmp_path / name).read_bytes()

    assert export(german) == export(ENGLISH)
