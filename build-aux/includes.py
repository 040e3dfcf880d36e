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
