"""Every layout of the 100,000-node network beside `force`, and how soon cancelled work stops."""

import synthetic
from common import BUILD, print_table, probe

LAYOUTS = "mds ring pursuit axes landscape planes shells columns sphere".split()
MOST_RATIO = 3
MOST_CANCEL = 0.2


def measure() -> bool:
    files = synthetic.get_large_network(BUILD)
    seconds = {name: probe(f"layout={name}", files)["layout"][0] for name in ["force", *LAYOUTS]}
    ratios = {name: time / seconds["force"] for name, time in seconds.items()}
    rows = [[f"`{name}`", f"{seconds[name]:.2f}", f"{ratios[name]:.2f}"] for name in seconds]
    print_table("Layouts of 100,000 nodes", ["layout", "seconds", "times that of `force`"], rows)
    delays = {name: max(d) for name, d in probe("cancel", files, program="bench-scale").items()}
    rows = [[name, f"{1000 * delay:.0f}"] for name, delay in delays.items()]
    print_table("Cancelling", ["work", "slowest stop, ms"], rows)
    return max(ratios.values()) <= MOST_RATIO and max(delays.values()) <= MOST_CANCEL
