"""A network whose names are all long, right-to-left or CJK."""

import csv
import random
from pathlib import Path

NAMES = [
    "Regional Association for the Coordination of Inland Waterway Maintenance",
    "مركز البحوث الزراعية والبيئية",
    "東京先端材料研究センター",
    "המכון לחקר הימים (צפון)",
    "한국해양과학연구소",
]
KIND = "Type of organisation according to the national register of 2019"
KINDS = ["Publicly funded research institute without teaching duties", "جامعة حكومية", "民間企業"]
BUDGET, STAFF, YEAR, FIELDS = "الميزانية السنوية (ألف)", "研究者の人数", "שנת ייסוד", "研究分野"
TAGS = ["Coastal and estuarine sediment transport", "علوم المياه", "材料科学", "אקולוגיה"]
RELATIONS = ["Has applied for a research grant together with", "تبادل الطلاب", "共同研究"]


def write(folder: Path) -> tuple[Path, Path]:
    """Sixty nodes of three kinds, most of whose edges stay within a kind."""
    chance = random.Random(1)
    nodes: list[list[object]] = [["id", "name", KIND, BUDGET, STAFF, YEAR, FIELDS]]
    edges: list[list[object]] = [["source", "target", "relation", "year"]]
    for i in range(60):
        kind = i % 3
        numbers = [round(chance.gauss(mean, 90)) for mean in (900 + 400 * kind, 700 - 150 * kind)]
        tags = "|".join(dict.fromkeys([TAGS[kind], chance.choice(TAGS)]))
        nodes.append([f"n{i}", f"{NAMES[i % 5]} {i}", KINDS[kind], *numbers, 1990 + i % 4, tags])
        for _ in range(3 if i > 2 else 9):
            other = chance.randrange(20) * 3 + (kind if chance.random() < 0.85 else (kind + 1) % 3)
            if other != i:
                edges.append([f"n{i}", f"n{other}", chance.choice(RELATIONS), 2020 + i % 3])
    paths = folder / "nodes.csv", folder / "edges.csv"
    for path, rows in zip(paths, (nodes, edges)):
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
    return paths
