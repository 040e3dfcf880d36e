"""Checks that includes point one way, and that each library stays in the layers that may use it."""

import re
from pathlib import Path

CORE = ["model", "io", "analysis", "layout", "render"]
# Each layer, and those that it may include.
SEES = {layer: CORE[: place + 1] for place, layer in enumerate(CORE)} | {
    "views": [*CORE, "views"],
    "app": [*CORE, "views", "app"],
    "cli": [*CORE, "cli"],
}
# The start of a library's headers, and the layer that a file must see to include them.
LIBRARIES = {
    "libxml/": "io",
    "gsl/": "analysis",
    "cairo": "render",
    "pango/": "render",
    "gtk/": "views",
    "gdk/": "views",
    "adwaita": "views",
}
INCLUDE = re.compile(r'\s*#\s*include\s*(["<])(.*?)[">]')
LAYOUT_FOLDER = re.compile(r"(?:layout|render/layouts|views/layouts)/\w[\w-]*/")
# Shared files with a feature that is about one layout or overlay, and what each may include.
FEATURES = {
    "layout/mv-layouts.c": "layout/layers/mv-spike-options.h",  # the registry of option groups
    "render/charts/bars/mv-bars.h": "layout/ring/mv-ring.h",  # bars can count the ring's links
    "app/dialogs/mv-derive-dialog.c": "layout/layers/mv-spike-options.h",  # tags become spikes
}


def get_owner(bracket: str, header: str) -> str | None:
    """None for a header that every layer may include."""
    if bracket == '"':
        return header.split("/")[0] if "/" in header else None
    return next((layer for start, layer in LIBRARIES.items() if header.startswith(start)), None)


def find_faults(source: Path) -> list[str]:
    faults = []
    for path in sorted(source.rglob("*.[ch]")):
        layer = path.relative_to(source).parts[0]
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            found = INCLUDE.match(line)
            if found and get_owner(found[1], found[2]) not in (None, *SEES.get(layer, [])):
                faults.append(f"{path}:{number}: {layer} may not include {found[2]}")
    return faults


def find_named_layouts(source: Path) -> list[str]:
    """Where a shared file names a layout's type, or includes a header from a layout's folder."""
    type_name = re.compile(r"\b(MV_\w+_LAYOUT|Mv\w+Layout|mv_[a-z]+_layout_get_type)\b")
    general = {"MV_IS_LAYOUT", "MV_TYPE_LAYOUT", "MV_CHANGE_LAYOUT", "MV_DEFINE_STATELESS_LAYOUT"}
    faults = []
    for path in sorted(source.rglob("*.[ch]")):
        name = path.relative_to(source).as_posix()
        if LAYOUT_FOLDER.match(name) or re.fullmatch(r"layout/mv-[\w-]+-layout\.c", name):
            continue
        for number, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1):
            named = set(type_name.findall(line)) - general
            found = INCLUDE.match(line)
            if found and LAYOUT_FOLDER.match(found[2]) and FEATURES.get(name) != found[2]:
                named.add(found[2])
            faults += [f"{path}:{number}: a shared file names {what}" for what in sorted(named)]
    return faults
