"""The three ways to install MvNet. Each starts from a clone of the last commit, and gives the prefix
once the source and the build are gone. A step that fails raises CalledProcessError.
"""

import os
import shutil
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
SCRATCH = ROOT / "_build-installs"
SOURCE = SCRATCH / "mvnet"
PREFIX = SCRATCH / "prefix"
SUDO = [] if os.geteuid() == 0 else ["sudo"]


def run(*command: str | Path, cwd: Path = SCRATCH) -> None:
    subprocess.run(command, cwd=cwd, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=True)


def clone() -> None:
    shutil.rmtree(SCRATCH, ignore_errors=True)
    SCRATCH.mkdir()
    run("git", "clone", ROOT.as_uri(), SOURCE)


def install_source() -> Path:
    run("meson", "setup", "_build-install", f"--prefix={PREFIX}", "-Dtests=false", cwd=SOURCE)
    run("meson", "install", "-C", "_build-install", cwd=SOURCE)
    shutil.rmtree(SOURCE)
    return PREFIX


@contextmanager
def from_clone() -> Iterator[Path]:
    clone()
    yield install_source()


@contextmanager
def from_tarball() -> Iterator[Path]:
    clone()
    run("meson", "setup", "_build", cwd=SOURCE)
    run("meson", "dist", "-C", "_build", "--no-tests", cwd=SOURCE)
    tarball = shutil.move(next(SOURCE.glob("_build/meson-dist/*.tar.xz")), SCRATCH)
    shutil.rmtree(SOURCE)
    SOURCE.mkdir()
    run("tar", "--extract", "--strip-components=1", "--file", tarball, cwd=SOURCE)
    yield install_source()


@contextmanager
def from_deb() -> Iterator[Path]:
    """This one installs into the system, and removes the package afterwards."""
    if Path("/usr/bin/mvnet").exists():
        raise FileExistsError("MvNet is installed already, and this check would remove it")
    clone()
    run(SOURCE / "build-aux/make-deb", SCRATCH)
    shutil.rmtree(SOURCE)
    run(*SUDO, "apt-get", "install", "-y", "--no-install-recommends", *SCRATCH.glob("mvnet_*.deb"))
    try:
        yield Path("/usr")
    finally:
        run(*SUDO, "dpkg", "--purge", "mvnet")
