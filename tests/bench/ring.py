"""How soon the ring's nodes follow a drag or a slider on Cora, at 60 changes a second."""

from statistics import median, quantiles

from common import network, print_table, probe

# Of a 33 ms frame, with 12 ms left for drawing.
MOST_SECONDS = 0.021
GESTURES = {
    "drag": "dragging a group",
    "attribute-pull": "pull of attributes",
    "edge-pull": "pull of edges",
    "threshold": "attribute threshold",
    "radius": "radius",
}


def measure() -> bool:
    figures = probe("drag", network("cora"))
    slow = {name: quantiles(figures[name], n=20)[-1] for name in GESTURES}
    rows = []
    for name, label in GESTURES.items():
        seconds = [median(figures[name]), slow[name], figures[f"{name} settles"][0]]
        rows.append([label, *(f"{1000 * value:.1f}" for value in seconds)])
    print_table(
        "Ring on Cora: milliseconds from a change to new positions",
        ["gesture", "median", "95th percentile", "until settled"],
        rows,
    )
    return max(slow.values()) <= MOST_SECONDS
