import runpy
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CHECKS = runpy.run_path(str(ROOT / "build-aux/includes.py"))
find_faults = CHECKS["find_faults"]
find_named_layouts = CHECKS["find_named_layouts"]


def test_includes_point_one_way():
    assert find_faults(ROOT / "src") == []


def test_includes_that_point_the_other_way_are_found(tmp_path):
    (tmp_path / "cli").mkdir()
    (tmp_path / "cli/a.c").write_text(
        '#include "render/a.h"\n#include "views/a.h"\n#include <gtk/gtk.h>\n#include "../app/a.h"\n'
    )
    assert [fault.split(":")[1] for fault in find_faults(tmp_path)] == ["2", "3", "4"]


def test_shared_files_know_no_layout():
    assert find_named_layouts(ROOT / "src") == []


def test_a_layout_in_a_shared_file_is_found(tmp_path):
    lines = [
        '#include "layout/mv-layout.h"',
        '#include "render/layouts/ring/mv-ring-layer.h"',
        "MvLayout *layout = MV_IS_LAYOUT (group) ? MV_LAYOUT (group) : NULL;",
        "if (MV_IS_RING_LAYOUT (layout))",
        "MvSphereLayout *sphere;",
    ]
    for folder in ["render/scene", "render/layouts/ring"]:
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "a.c").write_text("\n".join(lines))
    assert [fault.split(":")[1] for fault in find_named_layouts(tmp_path)] == ["2", "4", "5"]
