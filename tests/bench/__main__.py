"""Measures MvNet beside its peers, on the real networks in MVNET_TEST_DATA (default ../shared).

Builds in MVNET_BUILD (default _build) first. Exits with 1 if a goal is missed.
"""

import argparse
import importlib
import sys

from common import BUILD, ROOT, capture

BENCHMARKS = [
    "launch",
    "layout",
    "analysis",
    "homophily",
    "ring",
    "pursuit",
    "surfaces",
    "layers",
    "window",
    "tables",
    "documents",
    "sphere",
    "undo",
    "scale",
    "scale_window",
    "scale_layouts",
    "million",
]
PACKAGES = "graphviz python3-pandas python3-sklearn python3-scipy xvfb xauth dbus"
PACKAGES += " at-spi2-core openbox python3-pyatspi xdotool"
PACKAGES += " python3-igraph r-cran-kohonen"


def main() -> int:
    parser = argparse.ArgumentParser(prog="tests/bench", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    names: list[str] = parser.parse_args().names or BENCHMARKS
    if unknown := set(names) - set(BENCHMARKS):
        parser.error(f"there is no benchmark {min(unknown)}")

    install = f'. "$0"; install_packages $RUN_PACKAGES {PACKAGES}'
    capture("sh", "-ec", install, ROOT / "build-aux/packages.sh")
    if not (BUILD / "build.ninja").exists():
        capture("meson", "setup", "--buildtype=release", BUILD, ROOT)
    targets = ["src/app/mvnet", "src/cli/mvnet-cli", "tests/bench/bench-probe"]
    targets += ["tests/bench/bench-undo", "tests/bench/bench-scale"]
    capture("ninja", "-C", BUILD, *targets)

    # Imported late, since they need the packages.
    missed = [name for name in names if not importlib.import_module(name).measure()]
    print(f"\nMissed a goal: {', '.join(missed)}" if missed else "\nEvery goal is met.")
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
