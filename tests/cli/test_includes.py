import runpy
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
find_faults = runpy.run_path(str(ROOT / "build-aux/includes.py"))["find_faults"]


def test_includes_point_one_way():
    assert find_faults(ROOT / "src") == []


def test_includes_that_point_the_other_way_are_found(tmp_path):
    (tmp_path / "cli").mkdir()
    (tmp_path / "cli/a.c").write_text(
        '#include "render/a.h"\n#include "views/a.h"\n#include <gtk/gtk.h>\n#include "../app/a.h"\n'
    )
    assert [fault.split(":")[1] for fault in find_faults(tmp_path)] == ["2", "3", "4"]
