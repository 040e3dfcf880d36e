"""Usage: /usr/bin/python3 build-aux/gallery.py FOLDER [LOOK…] [SCENE…]

Takes a picture of every layout, tab and dialog in every look, or of those named, for a review by
eye. The network has long, right-to-left and CJK names. It uses the programs in _build (or
MVNET_BUILD), and needs the packages of build-aux/test, fonts-noto-core and fonts-noto-cjk.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from PIL import ImageGrab

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests/ui"))

import awkward  # noqa: E402

BUILD = Path(os.environ.get("MVNET_BUILD", ROOT / "_build")).resolve()
OWN_DISPLAY = "MVNET_GALLERY_LOOK"
DARK = {"ADW_DEBUG_COLOR_SCHEME": "prefer-dark"}
CONTRAST = {"ADW_DEBUG_HIGH_CONTRAST": "1"}

# The screen, which the window fills, and the environment.
LOOKS: dict[str, tuple[str, dict[str, str]]] = {
    "light": ("1440x900", {}),
    "dark": ("1440x900", DARK),
    "small": ("1024x700", {}),
    "contrast": ("1024x700", CONTRAST),
    "dark-contrast": ("1440x900", {**DARK, **CONTRAST}),
    "double": ("2048x1400", {**DARK, "GDK_SCALE": "2"}),
}

CHOSEN = ["--select", f'"{awkward.KIND}" = "{awkward.KINDS[1]}"']
SIDES = [f"first={awkward.RELATIONS[0]}", f"second={awkward.RELATIONS[1]}"]
LEVELS = [f"{awkward.KIND} = {kind}" for kind in awkward.KINDS]
FILTER = ["--filter", f'"{awkward.BUDGET}" > 850']

# The layout; settings; further arguments of "mvnet-cli export"; and keys to press.
SCENES: dict[str, tuple[str, list[str], list[str], list[str]]] = {
    "force": ("force", ["colour-by=relation"], [], []),
    "selection": ("force", [f"opened={awkward.KIND},{awkward.BUDGET}"], CHOSEN, []),
    "mds": ("mds", ["tab=nodes"], FILTER, []),
    "axes": ("axes", ["tab=edges", f"x={awkward.BUDGET}", f"y={awkward.KIND}"], [], []),
    "roll-up": ("axes", ["tab=ties", f"x={awkward.YEAR}", "roll-up=true"], [], []),
    "ring": ("ring", ["tab=profiles"], [], []),
    "pursuit": ("pursuit", ["tab=ties", "page=ranking", f"evidence={awkward.BUDGET}"], [], []),
    "landscape": ("landscape", ["tab=ties", "page=selection"], CHOSEN, []),
    "hills": ("landscape", ["surfaces=" + ",".join(LEVELS)], [], []),
    "biplot": ("pursuit", [], CHOSEN, []),
    "planes": ("planes", ["tab=profiles"], CHOSEN, []),
    "shells": ("shells", ["stars=true"], [], []),
    "columns": ("columns", [f"group={awkward.KIND}"], [], []),
    "sphere": ("sphere", [], [], []),
    "side": ("force", ["compare=side", *SIDES], [], []),
    "overlay": ("force", ["compare=overlay", *SIDES], [], ["Next"]),
    "layouts": ("force", [], [], ["ctrl+l"]),
    "export": ("force", [], [], ["ctrl+shift+e"]),
    "table": ("force", [], [], ["F10", "c"]),
    "derive": ("force", [], [], ["F10", "m"]),
    "import": ("force", [], [], ["F10", "i"]),
    "shortcuts": ("force", [], [], ["F10", "k"]),
    "help": ("force", [], [], ["F1"]),
}


def await_rest() -> None:
    seen: list[bytes] = []
    while len(seen) < 40 and (len(seen) < 6 or len(set(seen[-4:])) > 1):
        time.sleep(0.4)
        seen.append(ImageGrab.grab(xdisplay="").tobytes())


def take(scene: str, look: str, output: Path, home: Path) -> None:
    method, settings, arguments, keys = SCENES[scene]
    files: tuple[Path, ...] = awkward.write(home)
    if scene != "import":
        project = home / "研究機関 والتعاون الدولي in the years from 2020 to 2022.mvnet"
        sets = [word for setting in settings for word in ("--set", setting)]
        export = [str(BUILD / "src/cli/mvnet-cli"), "export", *map(str, files), "--method", method]
        subprocess.run([*export, *sets, *arguments, "-o", str(project)], check=True)
        files = (project,)
    (home / "gtk-4.0").mkdir()
    (home / "gtk-4.0/settings.ini").write_text(
        "[Settings]\ngtk-font-name=Cantarell 11\ngtk-cursor-blink=false\n"
    )
    folders = {f"XDG_{name}_HOME": str(home) for name in ("CONFIG", "STATE", "DATA")}
    plain = {"GSETTINGS_BACKEND": "memory", "GTK_A11Y": "none", "GSK_RENDERER": "cairo"}
    environment = {**os.environ, **folders, **plain, **LOOKS[look][1]}
    with subprocess.Popen([BUILD / "src/app/mvnet", *files], env=environment) as app:
        time.sleep(0.5)
        subprocess.run(["xdotool", "mousemove", "300", "2"], check=True)
        await_rest()
        if keys:
            subprocess.run(["xdotool", "key", "--delay", "800", *keys], check=True)
            await_rest()
        ImageGrab.grab(xdisplay="").save(output)
        app.kill()


def take_all(look: str, scenes: list[str], folder: Path) -> None:
    with subprocess.Popen(["openbox", "--config-file", ROOT / "tests/ui/openbox.xml"]) as manager:
        try:
            for scene in scenes:
                with tempfile.TemporaryDirectory() as home:
                    take(scene, look, folder / f"{scene}-{look}.png", Path(home))
        finally:
            manager.terminate()


def main() -> None:
    names = sys.argv[2:]
    if len(sys.argv) < 2 or set(names) - {*LOOKS, *SCENES}:
        sys.exit(f"{__doc__}\nLooks: {' '.join(LOOKS)}\nScenes: {' '.join(SCENES)}")
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    if OWN_DISPLAY in os.environ:
        take_all(os.environ[OWN_DISPLAY], [n for n in names if n in SCENES] or [*SCENES], folder)
        return
    for look in [name for name in names if name in LOOKS] or [*LOOKS]:
        display = ["xvfb-run", "-a", "-s", f"-screen 0 {LOOKS[look][0]}x24", "dbus-run-session"]
        command = [*display, "--", sys.executable, *sys.argv]
        subprocess.run(command, env={**os.environ, OWN_DISPLAY: look}, check=True)


if __name__ == "__main__":
    main()
