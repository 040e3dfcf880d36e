#!/usr/bin/python3
"""Writes the three synthetic samples to data/samples, or to the folder given.

Only Random.random() is used, whose sequence Python keeps the same in every version.
docs/samples.md says what is planted in each.
"""

import math
import random
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar
from xml.sax.saxutils import escape, quoteattr

T = TypeVar("T")
Value = bool | int | float | str
Row = dict[str, Value]
TYPES = {bool: "boolean", int: "int", float: "double", str: "string"}

FIRST_NAMES = """Ada Amir Ana Ben Bea Carl Chen Dara Dev Elif Emil Eva Femi Finn Gita Hana Hugo Ida
Ivan Jade Jon Kai Kira Lars Lena Leo Mai Malik Mira Nils Nora Omar Pia Raj Rosa Sam Sana Teo Uma
Vera Wei Yara Yuki Zoe""".split()
SURNAMES = """Alder Aspen Birch Bramble Briar Cedar Clover Cress Elm Fennel Fern Gorse Hazel Heath
Holly Juniper Larch Laurel Linden Maple Moss Myrtle Oak Reed Rowan Sage Sorrel Thorn Willow
Yarrow""".split()


class Dice:
    def __init__(self, seed: int) -> None:
        self.uniform = random.Random(seed).random

    def chance(self, p: float) -> bool:
        return self.uniform() < p

    def pick(self, items: Sequence[T]) -> T:
        return items[int(self.uniform() * len(items))]

    def normal(self, mean: float, deviation: float, low: float, high: float) -> float:
        z = sum(self.uniform() for _ in range(12)) - 6
        return min(max(mean + deviation * z, low), high)

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return sorted(items, key=lambda _: self.uniform())


@dataclass
class Network:
    description: str
    directed: bool
    nodes: dict[str, Row] = field(default_factory=dict)
    edges: list[tuple[str, str, Row]] = field(default_factory=list)

    def to_graphml(self) -> str:
        lines = [
            '<?xml version="1.0" encoding="UTF-8"?>',
            '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
            f"<desc>Synthetic sample: {self.description} Made by build-aux/make-samples.py.</desc>",
        ]
        keys: dict[str, str] = {}
        for domain, row in ("node", next(iter(self.nodes.values()))), ("edge", self.edges[0][2]):
            for name, value in row.items():
                keys[name] = f"d{len(keys)}"
                default = "<default>false</default>" if isinstance(value, bool) else ""
                lines.append(
                    f'<key id="{keys[name]}" for="{domain}" attr.name={quoteattr(name)} '
                    f'attr.type="{TYPES[type(value)]}">{default}</key>'
                )

        def data(row: Row) -> str:
            return "".join(
                f'<data key="{keys[name]}">{"true" if value is True else escape(str(value))}</data>'
                for name, value in row.items()
                if value is not False
            )

        lines.append(f'<graph edgedefault="{"directed" if self.directed else "undirected"}">')
        lines += [f"<node id={quoteattr(n)}>{data(row)}</node>" for n, row in self.nodes.items()]
        lines += [
            f"<edge source={quoteattr(s)} target={quoteattr(t)}>{data(row)}</edge>"
            for s, t, row in self.edges
        ]
        return "\n".join([*lines, "</graph>", "</graphml>", ""])


def company() -> Network:
    """Five departments, and a crew drawn from all of them that keeps an old system running."""
    dice = Dice(11)
    network = Network("who works with whom in an invented company.", directed=False)
    departments = {  # staff, salary, travel days, skills
        "Engineering": (42, 78, 4, ["Python", "databases", "testing"]),
        "Sales": (32, 64, 46, ["negotiation", "presenting", "forecasting"]),
        "Support": (30, 45, 3, ["troubleshooting", "writing", "languages"]),
        "Design": (24, 60, 9, ["sketching", "prototyping", "writing"]),
        "Finance": (22, 70, 7, ["accounting", "forecasting", "databases"]),
    }
    names = iter(dice.shuffled([f"{a} {b}" for a in FIRST_NAMES for b in SURNAMES]))
    teams: dict[str, str] = {}
    for department, (size, salary, travel, own_skills) in departments.items():
        for i in range(size):
            node, crew = f"s{len(teams) + 1:03}", i >= size - 4
            age = dice.normal(39, 9, 22, 64)
            tenure = dice.normal((age - 20) / 3, 2.5, 0.3, age - 21)
            skills = [skill for skill in own_skills if dice.chance(0.75)] or own_skills[:1]
            if dice.chance(0.9 if crew else 0.02):
                skills.append("old billing system")
            teams[node] = "crew" if crew else department
            network.nodes[node] = {
                "name": next(names),
                "department": department,
                "office": dice.pick(["Harbour", "Hill", "Remote"]),
                "age": round(age),
                "years here": round(tenure, 1),
                "salary": 500 * round(2 * dice.normal(salary + tenure, 6, 30, 150)),
                "overtime hours": round(dice.normal(27 if crew else 7, 4, 0, 45)),
                "satisfaction": round(dice.normal(4.2 if crew else 7.2, 1.1, 1, 10), 1),
                "travel days": round(dice.normal(travel, 2 + travel / 4, 0, 120)),
                "skills": ";".join(skills),
            }

    members = {team: [n for n in teams if teams[n] == team] for team in teams.values()}
    pairs: dict[tuple[str, str], int] = {}
    for node, team in teams.items():
        others = [n for n in members[team] if n != node]
        # The first of a team leads it, and so becomes its hub.
        partners = [dice.pick(others) for _ in range(4 if team == "crew" else 2)]
        partners += [members[team][0]] * dice.chance(0.4)
        if dice.chance(0.22):
            partners.append(dice.pick([n for n in teams if teams[n] not in (team, "crew")]))
        if node in members["crew"][::4]:
            partners.append(members[str(network.nodes[node]["department"])][0])
        for partner in partners:
            if partner != node:
                hours = dice.normal(5 if teams[partner] == team else 2, 2, 1, 12)
                pairs[min(node, partner), max(node, partner)] = round(hours)
    network.edges = [(s, t, {"weight": hours}) for (s, t), hours in sorted(pairs.items())]
    return network


def papers() -> Network:
    """Five topics that cite within themselves, and a method that spreads from one to another."""
    dice = Dice(5)
    network = Network("citations among invented papers.", directed=True)
    topics = {
        "Ecology": ["pollinators", "food webs", "habitats", "migration", "forests", "species"],
        "Genetics": ["genomes", "mutations", "proteins", "inheritance", "enzymes", "species"],
        "Climate": ["glaciers", "rainfall", "oceans", "carbon", "droughts", "forests"],
        "Economics": ["markets", "wages", "trade", "prices", "taxes", "migration"],
        "Computing": ["algorithms", "compilers", "sensors", "robots", "images", "privacy"],
    }
    methods = ["surveys", "simulation", "field work", "deep learning"]
    keywords = list(dict.fromkeys(word for words in topics.values() for word in words))
    forms = ["{} and {}", "From {} to {}", "{} without {}", "Rethinking {} and {}", "{} versus {}"]
    titles = {""}
    citable: dict[str, list[str]] = {}  # a paper stands once more for each citation that it has
    for i in range(300):
        node, topic, year = f"p{i + 1:03}", dice.pick(list(topics)), 2000 + i // 12
        title, main = "", topics[topic][:2]
        while title in titles:
            main = dice.shuffled(topics[topic])[:2]
            title = dice.pick(forms).format(*main).capitalize()
        titles.add(title)
        learns = dice.chance(0.6) and year >= {"Computing": 2010, "Genetics": 2016}.get(topic, 9999)
        row: Row = {"title": title, "topic": topic, "published": f"{year}-{1 + i % 12:02}-01"}
        for word in keywords:
            row[word] = word in main or dice.chance(0.3 if word in topics[topic] else 0.02)
        for method in methods:
            row[method] = learns if method == "deep learning" else dice.chance(0.12)
        network.nodes[node] = row

        shelves = [topic] * 3 + ["deep learning"] * (2 * learns)
        shelves += [dice.pick(list(topics))] * dice.chance(0.25)
        for cited in sorted({dice.pick(citable[s]) for s in shelves if s in citable}):
            network.edges.append((node, cited, {}))
            citable[str(network.nodes[cited]["topic"])].append(cited)
        for shelf in [topic] * 2 + ["deep learning"] * learns:
            citable.setdefault(shelf, []).append(node)
    return network


def village() -> Network:
    """Kinship keeps within three hamlets, while loans run from the three richest households."""
    dice = Dice(3)
    network = Network("kinship and loans among invented households.", directed=True)
    hamlets = {"Riverside": "fishing", "Upland": "herding", "Crossroads": "crafts"}
    for i, name in enumerate(dice.shuffled(SURNAMES)):
        hamlet, lender = list(hamlets)[i // 10], i % 10 == 0
        land = math.exp(dice.normal(2.6 if lender else 0.9, 0.15 if lender else 0.5, -1, 4))
        network.nodes[name] = {
            "hamlet": hamlet,
            "livelihood": hamlets[hamlet] if dice.chance(0.6) else "farming",
            "people": round(dice.normal(5, 2, 1, 11)),
            "hectares": round(land, 1),
            "income": 10 * round(dice.normal(60 + 22 * land, 18, 20, 900)),
            "years settled": round(dice.normal(45, 22, 2, 110)),
            "has a cart": lender or dice.chance(0.2),
        }
    households = list(network.nodes)
    for i, name in enumerate(households):
        first = i // 10 * 10
        kin = {dice.pick(households[first:i]) for _ in range(2) if i > first}
        kin |= {dice.pick(households[:first])} if first and dice.chance(0.12) else set()
        for other in sorted(kin):
            visits = round(dice.normal(4, 2, 1, 9))
            for source, target in (name, other), (other, name):
                network.edges.append((source, target, {"relation": "kinship", "weight": visits}))
        if i > first and dice.chance(0.75):
            loans: Row = {"relation": "lends to", "weight": round(dice.normal(3, 2, 1, 9))}
            network.edges.append((dice.pick(households[::10]), name, loans))
    return network


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parents[1] / "data/samples"
    for make in company, papers, village:
        (folder / f"{make.__name__}.graphml").write_text(make().to_graphml(), encoding="utf-8")


if __name__ == "__main__":
    main()
