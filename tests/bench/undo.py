"""The memory that 1,000 undo steps hold on facebook, beside that of whole copies of the positions."""

from common import BUILD, capture, network, print_table

BUDGET = 400
# 22,470 points of three doubles, 1,000 times.
COPIES = 22470 * 24 / 1000
# The numbers are those of the actions in tests/unit/model/mv-actions.h.
KINDS = {
    "selections": "1",
    "drags of a node": "2",
    "deletions of nodes and edges": "6",
    "every kind in turn": "mixed",
    "each moves every node": "layout",
}


def measure() -> bool:
    rows, met = [], True
    for name, kind in KINDS.items():
        program = BUILD / "tests/bench/bench-undo"
        steps, megabytes, slowest = capture(program, kind, *network("facebook")).split()
        rows.append([name, megabytes, f"{float(megabytes) / COPIES:.3f}", slowest])
        met &= steps == "1000" and float(megabytes) <= BUDGET
    print_table("Undo", ["1,000 steps", "MB", "of whole positions", "slowest undo, ms"], rows)
    return met
