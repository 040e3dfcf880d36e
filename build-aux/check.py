"""Runs every check, or the stages named, and ends with one line of totals.

Tests on real networks look in MVNET_TEST_DATA (default ../shared), and are skipped without it.
"""

import argparse
import os
import shutil
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from pathlib import Path
from xml.etree import ElementTree

import installs
import tidy

ROOT = Path(__file__).resolve().parents[1]
STRICT = ROOT / "_build-strict"
SANITIZED = ROOT / "_build-sanitized"
BUILD_OPTIONS = {
    STRICT: ["--buildtype=release", "-Dstrict=true"],
    # Line numbers are all that a sanitizer's report needs.
    SANITIZED: [
        *["-Doptimization=1", "-Ddebug=false", "-Dc_args=-g1"],
        *["-Db_sanitize=address,undefined", "-Dstrict=true"],
    ],
}
DISPLAY = ["-a", "-s", "-screen 0 1440x900x24", "dbus-run-session", "--"]
N_DISPLAYS = 2
# For whatever runs beside the window tests.
YIELDING = ["nice", "-n", "10"]
# Window tests that hang are interrupted, so that they report and the other stages run.
DEADLINE = ["timeout", "--foreground", "--signal=INT", "--kill-after=20", "1500"]
# A status of their own, since tests expect 1 and 2 from mvnet-cli.
SANITIZERS = {
    "ASAN_OPTIONS": "exitcode=99",
    "LSAN_OPTIONS": f"suppressions={ROOT / 'tests/lsan.supp'}:print_suppressions=0",
    "UBSAN_OPTIONS": "halt_on_error=1:print_stacktrace=1:exitcode=99",
    "G_SLICE": "always-malloc",
}

INSTALLED = [
    *["bin/mvnet", "man1/mvnet.1", "completions/mvnet"],
    *["bin/mvnet-cli", "man1/mvnet-cli.1", "completions/mvnet-cli"],
    "applications/org.example.MvNet.desktop",
    "de/LC_MESSAGES/mvnet.mo",
    "metainfo/org.example.MvNet.metainfo.xml",
    "mime/packages/org.example.MvNet.xml",
    "schemas/org.example.MvNet.gschema.xml",
    "scalable/apps/org.example.MvNet.svg",
    "symbolic/apps/org.example.MvNet-symbolic.svg",
]

Totals = Counter[str]
Command = Sequence[str | Path]


def run(command: Command, env: Mapping[str, str] | None = None, quiet: bool = False) -> bool:
    """A quiet command shows its output only if it fails."""
    result = subprocess.run(
        command,
        cwd=ROOT,
        env={**os.environ, **(env or {})},
        stdout=subprocess.PIPE if quiet else None,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if quiet and result.returncode != 0:
        print(result.stdout, flush=True)
    return result.returncode == 0


def verdict(ok: bool) -> Totals:
    return Counter(["passed" if ok else "failed"])


def run_tests(command: Command, report: Path, env: Mapping[str, str]) -> Totals:
    """Counts the cases in the JUnit file that the command writes."""
    report.unlink(missing_ok=True)
    ok = run(command, env, quiet=True)
    totals: Totals = Counter()
    for case in ElementTree.parse(report).iter("testcase") if report.exists() else []:
        tags = {child.tag for child in case}
        failed = tags & {"failure", "error"}
        totals["failed" if failed else "skipped" if "skipped" in tags else "passed"] += 1
    if not totals["failed"] and not (ok and totals.total()):
        totals["failed"] = 1
    return totals


def find(folders: Sequence[str], pattern: str) -> list[Path]:
    return sorted(path for folder in folders for path in (ROOT / folder).rglob(pattern))


BUILT: dict[Path, bool] = {}
BUILDING = threading.Lock()


def build(folder: Path) -> bool:
    """Once for each folder, and one folder at a time."""
    if folder not in BUILT:
        with BUILDING:
            if folder not in BUILT:
                setup: Command = ["meson", "setup", *BUILD_OPTIONS[folder], folder]
                ready = (folder / "build.ninja").exists() or run(setup, quiet=True)
                BUILT[folder] = ready and run(["ninja", "-C", folder], quiet=True)
    return BUILT[folder]


def unit(folder: Path) -> Totals:
    command: Command = ["meson", "test", "-C", folder, "--no-rebuild", "--print-errorlogs"]
    return run_tests(command, folder / "meson-logs/testlog.junit.xml", SANITIZERS)


def pytest(folder: Path) -> Totals:
    report = folder / "cli.junit.xml"
    command = [*YIELDING, sys.executable, "-m", "pytest", "-q", f"--junitxml={report}", "tests/cli"]
    return run_tests(command, report, {**SANITIZERS, "MVNET_BUILD": str(folder)})


def drive_windows(folder: Path) -> Totals:
    """These tests wait much of the time, so the files are shared out among a few displays."""
    env = {**SANITIZERS, "MVNET_BUILD": str(folder)}
    # GTK and its drivers keep much until the process ends.
    env["ASAN_OPTIONS"] += ":detect_leaks=0"
    # openbox crashes when GLib's slices come from malloc.
    del env["G_SLICE"]
    files = sorted(find(["tests/ui"], "test_*.py"), key=lambda path: -path.stat().st_size)

    def run_share(share: int) -> Totals:
        report = folder / f"ui-{share}.junit.xml"
        # Two searches for a free display would race if they started from one number.
        first_display = (100 if folder == STRICT else 200) + 20 * share
        command: Command = [
            *["xvfb-run", "-n", str(first_display), *DISPLAY, *DEADLINE],
            *[sys.executable, "-m", "pytest", "-q", f"--junitxml={report}"],
            *files[share::N_DISPLAYS],
        ]
        return run_tests(command, report, env)

    with ThreadPoolExecutor(N_DISPLAYS) as pool:
        return sum(pool.map(run_share, range(N_DISPLAYS)), Counter())


def check_format() -> Totals:
    return verdict(run(["clang-format", "--dry-run", "-Werror", *find(["docs", "src", "tests"], "*.[ch]")]))


def check_types() -> Totals:
    files = find(["build-aux", "data", "docs", "src", "tests/bench", "tests/fuzz"], "*.py")
    command: Command = ["mypy", "--strict", "--ignore-missing-imports", *files]
    return verdict(run([sys.executable, "-m", *command]))


def check_lint() -> Totals:
    exempt = (ROOT / "build-aux/unlinted.txt").read_text(encoding="utf-8").splitlines()
    folders = ["build-aux", "data", "docs", "po", "src", "tests", "ui"]
    paths = [*ROOT.glob("*.py"), *find(folders, "*.py")]
    files = [path for path in paths if str(path.relative_to(ROOT)) not in exempt]
    command: Command = [sys.executable, "-m", "flake8", "--max-line-length=100", *files]
    # Without files, flake8 would check the whole folder.
    return verdict(not files or run(command))


def check_tidy(analyze: bool) -> Totals:
    return verdict(tidy.check(SANITIZED, find(["docs", "src", "tests"], "*.c"), analyze))


def check_install() -> Totals:
    stage = SANITIZED / "installed"
    shutil.rmtree(stage, ignore_errors=True)
    command: Command = ["meson", "install", "-C", SANITIZED, "--no-rebuild", "--destdir", stage]
    ok = run(command, quiet=True)
    missing = [name for name in INSTALLED if not any(stage.rglob(name))]
    if missing:
        print("Not installed:", *missing, flush=True)
    return verdict(ok and not missing)


def check_installed(way: AbstractContextManager[Path]) -> Totals:
    folder = installs.SCRATCH / "programs"
    report = folder / "junit.xml"
    command: Command = [
        *["xvfb-run", "-n", "300", *DISPLAY, *DEADLINE],
        *[sys.executable, "-m", "pytest", "-q", f"--junitxml={report}", "tests/ui/installed.py"],
    ]
    try:
        with way as prefix:
            # The tests look for the programs where a build has them.
            for name in ("src/app/mvnet", "src/cli/mvnet-cli"):
                (folder / name).parent.mkdir(parents=True)
                (folder / name).symlink_to(prefix / "bin" / Path(name).name)
            return run_tests(command, report, {"MVNET_BUILD": str(folder)})
    except subprocess.CalledProcessError as error:
        print(error.output.decode(errors="replace"), error, flush=True)
    except FileExistsError as error:
        print(error, flush=True)
    return verdict(False)


def check_translations() -> Totals:
    """Fails if a message of today's source is fuzzy or untranslated in any language."""
    setup: Command = ["meson", "setup", *BUILD_OPTIONS[STRICT], STRICT]
    with BUILDING:
        ready = (STRICT / "build.ninja").exists() or run(setup, quiet=True)
        ready = ready and run(["ninja", "-C", STRICT, "mvnet-pot"], quiet=True)
    checks: list[Command] = []
    for path in find(["po"], "*.po"):
        checks.append(["msgfmt", "--check", "-o", os.devnull, path])
        checks.append(["msgcmp", "--no-fuzzy-matching", path, "po/mvnet.pot"])
    return verdict(ready and all(run(command, quiet=True) for command in checks))


# Each stage, and the build that it needs.
STAGES: dict[str, tuple[Path | None, Callable[[], Totals]]] = {
    "format": (None, check_format),
    "types": (None, check_types),
    "lint": (None, check_lint),
    "translations": (None, check_translations),
    "install": (SANITIZED, check_install),
    "tidy": (SANITIZED, lambda: check_tidy(False)),
    "analyze": (SANITIZED, lambda: check_tidy(True)),
    "unit-sanitized": (SANITIZED, lambda: unit(SANITIZED)),
    "cli-sanitized": (SANITIZED, lambda: pytest(SANITIZED)),
    "ui-sanitized": (SANITIZED, lambda: drive_windows(SANITIZED)),
    "unit": (STRICT, lambda: unit(STRICT)),
    "cli": (STRICT, lambda: pytest(STRICT)),
    "ui": (STRICT, lambda: drive_windows(STRICT)),
}
# These would double the time, so they run only when named.
DEFAULTS = [name for name in STAGES if name not in ("unit", "cli", "ui", "analyze")]
# A new message must not have to wait for its translations.
DEFAULTS.remove("translations")
# Each of these builds from nothing, so they too run only when named.
STAGES |= {
    "deb": (None, lambda: check_installed(installs.from_deb())),
    "clone": (None, lambda: check_installed(installs.from_clone())),
    "dist": (None, lambda: check_installed(installs.from_tarball())),
}
# The other stages make one more.
LANES = [["ui-sanitized", "ui"], ["unit-sanitized", "cli-sanitized"], ["tidy"]]


def describe(totals: Totals) -> str:
    return ", ".join(f"{totals[outcome]} {outcome}" for outcome in ("passed", "failed", "skipped"))


def run_stage(name: str) -> tuple[Totals, str]:
    """Its totals, and its line in the summary."""
    folder, stage = STAGES[name]
    start = time.monotonic()
    print(f"== {name}", flush=True)
    result = stage() if folder is None or build(folder) else verdict(False)
    outcome = "FAILED" if result["failed"] else "ok"
    return result, f"{name:16}{outcome:8}{time.monotonic() - start:4.0f} s  {describe(result)}"


def main() -> int:
    parser = argparse.ArgumentParser(prog="build-aux/test", description=__doc__)
    parser.add_argument("stages", nargs="*", metavar="STAGE", help=", ".join(STAGES))
    names: list[str] = parser.parse_args().stages or DEFAULTS
    if unknown := set(names) - set(STAGES):
        parser.error(f"there is no stage {min(unknown)}")
    data = os.environ.get("MVNET_TEST_DATA", ROOT.parent / "shared")
    os.environ["MVNET_TEST_DATA"] = os.path.abspath(data)

    # No lane keeps two cores busy, so they run side by side.
    lanes = [[name for name in names if name in lane] for lane in LANES]
    lanes.append([name for name in names if not any(name in lane for lane in LANES)])
    with ThreadPoolExecutor(len(lanes)) as pool:
        done = pool.map(lambda lane: [run_stage(name) for name in lane], lanes)
        results = [result for lane in done for result in lane]
    totals: Totals = sum((result for result, _ in results), Counter())
    print("", *(line for _, line in results), describe(totals), sep="\n")
    return 1 if totals["failed"] else 0


if __name__ == "__main__":
    sys.exit(main())
