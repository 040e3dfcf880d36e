"""What the desktop and the shell read: each file passes its validator, and agrees with the programs."""

import os
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("MVNET_BUILD", ROOT / "_build")).resolve()
ID = "org.example.MvNet"
PROGRAMS = {"mvnet": BUILD / "src/app/mvnet", "mvnet-cli": BUILD / "src/cli/mvnet-cli"}

COMPLETE = """
. /usr/share/bash-completion/bash_completion
. "$0"
COMP_LINE=$1 COMP_POINT=${#1}
read -ra COMP_WORDS <<< "${1//=/ = }"
[[ $1 == *' ' ]] && COMP_WORDS+=('')
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
read -r _ _ function _ < <(complete -p "${COMP_WORDS[0]}")
$function "${COMP_WORDS[0]}" 2>/dev/null
printf '%s\\n' "${COMPREPLY[@]}"
"""


def run(*command, cwd=None, **env):
    """Its output. A warning fails too."""
    env = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "", **env}
    # GTK's libraries keep much until the process ends.
    env["ASAN_OPTIONS"] = env.get("ASAN_OPTIONS", "") + ":detect_leaks=0"
    done = subprocess.run(command, capture_output=True, text=True, cwd=cwd, env=env)
    assert (done.returncode, done.stderr) == (0, ""), done.stdout
    return done.stdout


def complete(line, cwd=None):
    path = os.pathsep.join([*(str(p.parent) for p in PROGRAMS.values()), os.environ["PATH"]])
    script = ["bash", "-c", COMPLETE, ROOT / "data/mvnet.bash", line]
    return set(run(*script, cwd=cwd, PATH=path).split())


def options_in(text):
    return set(re.findall(r"(?<![\w-])(--[a-z][a-z-]*|-[a-z]\b)", text))


def read_help(program, *words):
    text = run(PROGRAMS[program], *words, "--help-all")
    return options_in(" ".join(re.findall(r"^  (-.*?)(?:  |=)", text, re.M)))


@pytest.fixture(scope="module")
def commands():
    """The options of each command."""
    names = re.findall(r"^  ([a-z-]+)  ", run(PROGRAMS["mvnet-cli"], "--help"), re.M)
    assert {"info", "export"} <= set(names)
    return {name: read_help("mvnet-cli", name) for name in names}


def read_tags(program):
    """What the manual page gives a paragraph to."""
    page = (BUILD / f"data/{program}.1").read_text().replace("\\-", "-")
    return [re.sub(r"\\f.", "", tag) for tag in re.findall(r"^\.TP\n(.*)", page, re.M)]


@pytest.mark.parametrize("folder", [ROOT, BUILD / "data"], ids=["source", "translated"])
def test_the_desktop_file_is_valid(folder):
    assert run("desktop-file-validate", folder / f"{ID}.desktop") == ""


def test_the_metainfo_is_valid():
    run("appstreamcli", "validate", "--no-net", BUILD / f"data/{ID}.metainfo.xml")


def test_the_versions_agree():
    release = ElementTree.parse(ROOT / f"data/{ID}.metainfo.xml").find("releases/release")
    for name, program in PROGRAMS.items():
        assert run(program, "--version") == f"{name} {release.get('version')}\n"
    assert (ROOT / "debian/changelog").read_text().startswith(f"mvnet ({release.get('version')})")


def test_the_schema_is_valid():
    run("glib-compile-schemas", "--strict", "--dry-run", ROOT / "data")


@pytest.mark.parametrize("name, size", [(ID, 128), (f"{ID}-symbolic", 16)])
def test_the_icons_can_be_drawn(tmp_path, name, size):
    run("rsvg-convert", ROOT / f"data/icons/{name}.svg", "-o", tmp_path / "icon.png")
    icon = Image.open(tmp_path / "icon.png")
    assert icon.size == (size, size)
    assert icon.getchannel("A").getextrema() == (0, 255)


def test_files_are_recognised_by_name_and_by_content(cli, sample, tmp_path):
    (tmp_path / "mime/packages").mkdir(parents=True)
    shutil.copy(BUILD / f"data/{ID}.xml", tmp_path / "mime/packages")
    run("update-mime-database", tmp_path / "mime", XDG_DATA_HOME=str(tmp_path))
    for ending in ("mvnet", "graphml", "gexf"):
        cli.run("export", sample("village"), "-o", tmp_path / f"a.{ending}")
    (tmp_path / "a.arff").write_text("@relation a\n@attribute x numeric\n@data\n1\n")
    (tmp_path / "a.paj").write_text('*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2\n')
    types = {
        "mvnet": "application/x-mvnet-project",
        "graphml": "application/graphml+xml",
        "gexf": "application/gexf+xml",
        "arff": "text/x-arff",
        "paj": "text/x-pajek",
    }
    for ending, kind in types.items():
        named = tmp_path / f"a.{ending}"
        for path in (named, shutil.copy(named, tmp_path / "nameless")):
            query = ["gio", "info", "-a", "standard::content-type", path]
            assert run(*query, XDG_DATA_HOME=str(tmp_path), GIO_USE_VFS="local").split()[-1] == kind


@pytest.mark.parametrize("program", PROGRAMS)
def test_the_manual_pages_are_valid(program):
    assert run("mandoc", "-T", "lint", "-W", "warning", BUILD / f"data/{program}.1") == ""


def test_the_manual_pages_have_every_command_and_option(commands):
    tags = read_tags("mvnet-cli")
    assert [tag for tag in tags if re.fullmatch("[a-z][a-z-]+", tag)] == list(commands)
    assert options_in(" ".join(tags)) == set().union(*commands.values())
    assert options_in(" ".join(read_tags("mvnet"))) == read_help("mvnet")


def test_completion_has_every_command_and_option(commands):
    def long(options):
        return {option for option in options if option.startswith("--")}

    assert complete("mvnet-cli ") == {*commands, "--help", "--version"}
    for command, options in commands.items():
        assert complete(f"mvnet-cli {command} -") == long(options)
    assert complete("mvnet -") == long(read_help("mvnet"))


@pytest.mark.parametrize("option", ["--method", "--view", "--measures", "--background", "--scale"])
def test_completion_offers_the_values_that_a_refusal_lists(cli, sample, tmp_path, option):
    refusal = cli.refuses(
        "export", sample("village"), "-o", tmp_path / "a.png", option, "?", status=2
    )
    listed = re.search(r"(?:are:|one of) (.*?)(?:, not “|$)", refusal)[1]
    assert complete(f"mvnet-cli export {option} ") == set(listed.split(", "))


def test_completion_of_lists_and_files(tmp_path):
    for name in ("nodes.csv", "figure.png"):
        (tmp_path / name).touch()
    assert complete("mvnet-cli layout --method=sp") == {"sphere"}
    assert complete("mvnet-cli measure --measures degree,pa") == {"degree,pagerank"}
    assert complete("mvnet-cli info --json n", tmp_path) == {"nodes.csv"}
    assert complete("mvnet-cli info --seed n", tmp_path) == set()
    assert complete("mvnet-cli export -o ", tmp_path) == {"figure.png"}
    assert complete("mvnet f", tmp_path) == {"figure.png"}


def test_the_shortcuts_window_has_every_key_of_the_main_window():
    overlay = ElementTree.parse(ROOT / "ui/help-overlay.ui")
    shown = {
        key
        for element in overlay.iterfind(".//property[@name='accelerator']")
        for key in element.text.split()
    }
    if "<Alt>1...5" in shown:
        shown |= {f"<Alt>{i}" for i in range(1, 6)}
    sources = "".join(path.read_text() for path in ROOT.glob("src/app/**/*.c"))
    bound = re.findall(r'"((?:<\w+>)+\w+(?:\|[<>\w]+)?|(?:<\w+>)*F\d+)"', sources)
    assert len(bound) > 20
    assert {key for keys in bound for key in keys.split("|")} <= shown
