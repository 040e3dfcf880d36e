"""Runs clang-tidy on the sources of a build, with that build's flags."""

import json
import os
import shlex
import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TOOLKIT = Path(__file__).resolve().parents[1] / "src/views/pch/mv-toolkit.h"
KEPT = ("-I", "-isystem", "-D", "-std", "-pthread", "-m")
# The analyzer gives up on a function after this many states. With its default of 225,000 it would
# take longer than all the tests together.
ANALYZER = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=5000"]


def run(command: Sequence[str | Path], build: Path) -> bool:
    niced: list[str | Path] = ["nice", "-n", "19", *command]
    result = subprocess.run(niced, cwd=build, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout, result.stderr, flush=True)
    return result.returncode == 0


def check(build: Path, files: Sequence[Path], analyze: bool) -> bool:
    """A file that the build leaves out is passed over."""
    entries = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    commands = {(build / entry["file"]).resolve(): entry["command"] for entry in entries}
    flags = {
        file: [word for word in shlex.split(commands[file]) if word.startswith(KEPT)]
        for file in files
        if file in commands
    }
    # clang cannot read the header that gcc has precompiled, so it gets one of its own.
    toolkit_users = [file for file in flags if TOOLKIT.name in commands[file]]
    header = build / "toolkit.pch"
    if toolkit_users and not run(
        ["clang", *flags[toolkit_users[0]], "-x", "c-header", TOOLKIT, "-o", header], build
    ):
        return False
    for file in toolkit_users:
        flags[file] += ["-include-pch", str(header)]

    def tidy(file: Path) -> bool:
        checks = [] if analyze else ["--checks=-clang-analyzer-*"]
        return run(["clang-tidy", "--quiet", *checks, file, "--", *flags[file], *ANALYZER], build)

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return all(list(pool.map(tidy, flags)))
