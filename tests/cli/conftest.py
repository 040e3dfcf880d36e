"""Runs the mvnet-cli of the build folder that MVNET_BUILD names."""

import csv
import io
import json
import os
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = Path(os.environ.get("MVNET_BUILD", ROOT / "_build")).resolve() / "src/cli/mvnet-cli"


class Cli:
    def run(self, *arguments, status=0, env=None, **options):
        result = subprocess.run(
            [PROGRAM, *map(str, arguments)],
            capture_output=True,
            env={**os.environ, "LANGUAGE": "en", "G_DEBUG": "fatal-warnings", **(env or {})},
            timeout=240,
            **options,
        )
        result.out, result.err = result.stdout.decode(), result.stderr.decode()
        assert status is None or result.returncode == status, result.err
        return result

    def rows(self, *arguments):
        """The table that a command prints, header first."""
        return list(csv.reader(io.StringIO(self.run(*arguments).out, newline="")))

    def records(self, *arguments):
        header, *rows = self.rows(*arguments)
        return [dict(zip(header, row, strict=True)) for row in rows]

    def info(self, *arguments):
        return json.loads(self.run("info", "--json", *arguments).out)

    def figures(self, *arguments):
        """The "name: value" lines on standard error."""
        return dict(line.split(": ", 1) for line in self.run(*arguments).err.splitlines())

    def refuses(self, *arguments, status=1):
        result = self.run(*arguments, status=status)
        assert result.out == ""
        return result.err


@pytest.fixture(scope="session")
def cli():
    csv.field_size_limit(1 << 30)
    return Cli()


@pytest.fixture(scope="session")
def german(tmp_path_factory):
    """An environment with German messages, whose decimal mark is a comma."""
    folder = tmp_path_factory.mktemp("locale")
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder / "de_DE.UTF-8"], check=True)
    env = {"LOCPATH": str(folder), "LC_ALL": "de_DE.UTF-8", "LANGUAGE": "", "TZ": "Asia/Kathmandu"}
    assert subprocess.check_output(["locale", "decimal_point"], env={**os.environ, **env}) == b",\n"
    return env


@pytest.fixture
def write(tmp_path):
    def write_file(content, name="table.csv"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file


@pytest.fixture(scope="session")
def sample():
    return lambda name: ROOT / f"data/samples/{name}.graphml"


@pytest.fixture(scope="session")
def shared():
    folder = Path(os.environ.get("MVNET_TEST_DATA", ROOT.parent / "shared"))
    if not (folder / "data").is_dir():
        pytest.skip("the real networks are absent; set MVNET_TEST_DATA")
    return folder


@pytest.fixture(scope="session")
def real(shared):
    return lambda name: [shared / "data" / name / file for file in ("nodes.csv", "edges.csv")]
