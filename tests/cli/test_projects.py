"""Project files, read here by nothing but docs/project-format.md, and damaged on purpose."""

import json
import os
import resource
import signal
import struct
import zipfile

import pytest
from conftest import ROOT


def unpack(path):
    with zipfile.ZipFile(path) as archive:
        return json.loads(archive.read("project.json")), bytearray(archive.read("arrays.bin"))


def pack(path, tree, arrays):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/x-mvnet-project")
        archive.writestr("project.json", tree if isinstance(tree, str) else json.dumps(tree))
        archive.writestr("arrays.bin", bytes(arrays))
    return path


@pytest.fixture(scope="module")
def project(cli, sample, tmp_path_factory):
    path = tmp_path_factory.mktemp("project") / "company.mvnet"
    cli.run("export", sample("company"), "-k", 3, "--select", "age > 45", "--seed", 9, "-o", path)
    return path


def test_a_project_repeats_its_analysis(cli, sample, project):
    for command, options in (
        ("layout", []),
        ("cluster", ["-k", 3]),
        ("significance", ["-k", 3, "--select", "age > 45"]),
    ):
        assert (
            cli.run(command, project).out
            == cli.run(command, sample("company"), "--seed", 9, *options).out
        )


def test_saving_again_gives_the_same_bytes_under_any_name(cli, project, write, tmp_path):
    cli.run("export", write(project.read_bytes(), "renamed.csv"), "-o", tmp_path / "again.mvnet")
    assert (tmp_path / "again.mvnet").read_bytes() == project.read_bytes()


def test_the_format_is_as_documented(cli, project):
    tree, arrays = unpack(project)
    first = zipfile.ZipFile(project).infolist()[0]
    assert (first.filename, first.compress_type) == ("mimetype", zipfile.ZIP_STORED)
    assert (tree["format"], tree["version"]) == ("mvnet", 1)

    def take(place):
        return arrays[place[0] :][: place[1]]

    ids = take(tree["groups"]["data"]["network"]["ids"]).decode().split("\0")[:-1]
    points = struct.iter_unpack("<3d", take(tree["groups"]["force"]["positions"]["points"]))
    assert list(zip(ids, points)) == [
        (r[0], tuple(map(float, r[1:]))) for r in cli.rows("layout", project)[1:]
    ]


NETWORK = "groups.data.network."


def locate(tree, place):
    *parents, last = [int(key) if key.isdigit() else key for key in place.split(".")]
    for key in parents:
        tree = tree[key]
    return tree, last


@pytest.mark.parametrize(
    "place, value, part",
    [
        ("format", "other", "format"),
        ("version", "1", "version"),
        ("groups", [], "groups"),
        ("groups.data.network", None, "network"),
        ("groups.data.scale", 3, "scale"),
        ("groups.data.least-weight", "nan", "least-weight"),
        ("groups.data.attributes", [1], "attributes"),
        ("groups.selection.nodes", None, "nodes"),
        ("groups.selection.nodes.size", 149, "size"),
        ("groups.force.positions.points", [0, 24], "points"),
        ("groups.force.positions.state", "flying", "state"),
        ("groups.kmeans.result.k", 4, "silhouettes"),
        ("groups.kmeans.result.column.role", "attribute", "column"),
        (NETWORK + "ids", [0, 2**62], "ids"),
        (NETWORK + "source", [-8, 8], "source"),
        (NETWORK + "target", [0, 4], "target"),
        (NETWORK + "node-columns.0", 5, "name"),
        (NETWORK + "node-columns.1.name", "name", "name"),
        (NETWORK + "node-columns.1.name", "id", "id"),
        (NETWORK + "node-columns.1.kind", "tags", "offsets"),
        (NETWORK + "node-columns.3.kind", "binary", "age"),
    ],
)
def test_wrong_members_are_named(cli, project, tmp_path, place, value, part):
    tree, arrays = unpack(project)
    parent, key = locate(tree, place)
    parent[key] = value
    assert f"damaged: its part “{part}”" in cli.refuses(
        "info", pack(tmp_path / "p.mvnet", tree, arrays)
    )


@pytest.mark.parametrize(
    "place",
    [
        NETWORK + name
        for name in (
            "ids",
            "source",
            "target",
            "directed",
            "node-columns.1.codes",
            "node-columns.9.offsets",
            "node-columns.9.codes",
        )
    ]
    + [
        "groups.selection.nodes.bits",
        "groups.force.positions.pinned",
        "groups.kmeans.result.column.codes",
    ],
)
def test_wrong_indices_are_refused(cli, project, tmp_path, place):
    tree, arrays = unpack(project)
    parent, key = locate(tree, place)
    end = sum(parent[key])
    arrays[end - 4 : end] = b"\xfe\xff\xff\x7f"
    message = cli.refuses("info", pack(tmp_path / "p.mvnet", tree, arrays))
    part = parent.get("name", key)  # A column goes by its name.
    assert f"damaged: its part “{part}” is missing or not valid" in message


def test_damaged_containers(cli, project, write, tmp_path):
    whole = project.read_bytes()
    middle = len(whole) // 2
    flipped = whole[:middle] + bytes([whole[middle] ^ 1]) + whole[middle + 1 :]
    for content in b"", whole[:middle], whole[:-10], flipped:
        assert "p.mvnet: The project is damaged" in cli.refuses("info", write(content, "p.mvnet"))
    for text in "", "{", "[" * 1000000, "['\"'," + "[" * 1000000:
        assert "“project.json”" in cli.refuses("info", pack(tmp_path / "p.mvnet", text, b""))


def contents(path):
    """Every option of a project, with its arrays in place of their offsets."""
    tree, arrays = unpack(path)

    def fill(value):
        if isinstance(value, dict):
            return {key: fill(item) for key, item in value.items()}
        if isinstance(value, list) and [type(item) for item in value] == [int, int]:
            return bytes(arrays[value[0] : sum(value)])
        return [fill(item) for item in value] if isinstance(value, list) else value

    return {
        (part, group, key): fill(value)
        for part in ("groups", "shown")
        for group, options in tree.get(part, {}).items()
        for key, value in options.items()
    }


def test_the_fixture_with_every_feature_opens_whole(cli, tmp_path):
    fixture = ROOT / "tests/fixtures/format-1-full.mvnet"
    assert cli.run("export", fixture, "-o", tmp_path / "again.mvnet").err == ""
    stored, again = contents(fixture), contents(tmp_path / "again.mvnet")
    assert sum(key[::2] == ("groups", "positions") and bool(v) for key, v in stored.items()) == 10
    assert {key: again[key] for key in stored} == stored


def test_what_is_intact_can_be_opened(cli, project, write, tmp_path):
    tree, arrays = unpack(project)
    network = tree["groups"]["data"]["network"]
    stored = pack(tmp_path / "stored.mvnet", tree, arrays).read_bytes()
    start = stored.index(arrays)
    age = next(column for column in network["node-columns"] if column["name"] == "age")
    nodes, edges = cli.records("nodes", project), cli.rows("edges", project)

    def damage(content, *places):
        content = bytearray(content)
        for place in places:
            content[place] ^= 1
        return write(bytes(content), "p.mvnet")

    points = tree["groups"]["force"]["positions"]["points"][0]
    path = damage(stored, start + age["values"][0], start + points)
    message = cli.refuses("nodes", path)
    assert "Lost: the column “age”, the positions of the layout “force”. " in message
    assert "--salvage" in message
    assert cli.records("nodes", path, "--salvage") == [
        {key: value for key, value in node.items() if key != "age"} for node in nodes
    ]
    assert cli.rows("edges", path, "--salvage") == edges

    path = damage(stored, start + network["source"][0])
    assert "Lost: the edges. " in cli.refuses("nodes", path)
    assert cli.records("nodes", path, "--salvage") == nodes
    assert "Lost" not in cli.refuses("nodes", damage(stored, start), "--salvage")

    # The first JSON is damaged and its spare is not; then the file is cut short.
    whole = project.read_bytes()
    assert cli.records("nodes", damage(whole, 300), "--salvage") == nodes
    cut = zipfile.ZipFile(project).getinfo("spare.json").header_offset - 300
    assert cli.rows("edges", damage(whole[:cut]), "--salvage") == edges


def test_an_input_is_never_overwritten(cli, project, write, tmp_path):
    path = write(project.read_bytes(), "p.mvnet")
    (tmp_path / "link.mvnet").symlink_to(path)
    for output in path, tmp_path / "link.mvnet":
        assert "one of the inputs" in cli.refuses("export", path, "-k", 2, "-o", output, status=2)
    assert path.read_bytes() == project.read_bytes()


def test_other_versions(cli, project, tmp_path):
    tree, arrays = unpack(project)
    tree["groups"]["hologram"] = {"depth": 3}
    tree["groups"]["data"]["scale"] = "cubic"
    del tree["groups"]["selection"], tree["groups"]["force"], tree["groups"]["data"]["seed"]
    info = cli.info(pack(tmp_path / "p.mvnet", tree, arrays))
    assert info["nodes"] == 150 and "data.scale, hologram" in info["warnings"][0]
    tree["version"] = 2
    assert "newer MvNet, in format version 2" in cli.refuses(
        "info", pack(tmp_path / "p.mvnet", tree, arrays)
    )


def test_a_project_opens_alone(cli, project, sample):
    assert "on its own" in cli.refuses("info", project, sample("village"))


def test_saving_keeps_links_and_permissions(cli, sample, write, tmp_path):
    target = write("old", "real/p.mvnet")
    target.chmod(0o640)
    (tmp_path / "link.mvnet").symlink_to("real/p.mvnet")
    cli.run("export", sample("village"), "-o", tmp_path / "link.mvnet")
    assert (tmp_path / "link.mvnet").is_symlink() and target.stat().st_mode & 0o777 == 0o640
    assert cli.info(target)["nodes"] == 30


def test_a_failed_save_leaves_the_old_file(cli, sample, write, tmp_path):
    def limit_file_size():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

    target = write("old", "p.mvnet")
    result = cli.run(
        "export", sample("village"), "-o", target, status=1, preexec_fn=limit_file_size
    )
    assert "File too large" in result.err
    assert target.read_text() == "old" and os.listdir(tmp_path) == ["p.mvnet"]


def test_a_saved_comparison_that_lacks_its_column_is_only_a_warning(cli, project, tmp_path):
    tree, arrays = unpack(project)
    tree["groups"]["compare"] |= {"compare": "side", "compare-by": "gone"}
    result = cli.run("nodes", pack(tmp_path / "lacking.mvnet", tree, arrays))
    assert result.out == cli.run("nodes", project).out
    assert "warning" in result.err and "gone" in result.err
