"""Small files that ask for too much, and lopsided ones that are allowed. The unit tests try each
limit at its edge."""

import pytest


def test_a_huge_file_is_not_read(cli, write):
    path = write("id\n")
    with open(path, "ab") as file:
        file.truncate(2_000_000_001)
    assert "table.csv: The file holds more than 2000000000 bytes" in cli.refuses("info", path)


def one_key_each(n):
    return "[" + ",".join(f'{{"id": {i}, "k{i}": 5}}' for i in range(n)) + "]"


EXCESS = {
    "vertices": (lambda: "*Vertices 4000000000\n", "line 1: There are more than 10000000 nodes"),
    "unlisted": (lambda: "*Vertices 9000000\n", "More than 2000000 vertices"),
    "columns": (lambda: "id" + ",v" * 200_000 + "\n", "more than 200000 columns"),
    "json": (lambda: "[" * 100_000, "nested more than 256 levels"),
    "gml": (lambda: "graph [ " + "a [ " * 100_000, "nested more than 256 levels"),
    "xml": (lambda: "<graphml>" + "<graph>" * 100_000, "nested more than 256 levels"),
    "keys": (lambda: one_key_each(23_000), "More than 500000000 cells"),
    "short rows": (
        lambda: "id" + ",v" * 20_000 + "\n" + "a\n" * 25_001,
        "line 2: More than 500000000 cells",
    ),
}


@pytest.mark.parametrize("name", EXCESS)
def test_refusals(cli, write, name):
    make, message = EXCESS[name]
    assert message in cli.refuses("info", write(make()))


def test_lopsided_networks(cli, write):
    hub = write("hub: " + " ".join(f"n{i}" for i in range(50_000)) + "\nn0: n1\n", "hub.txt")
    assert cli.info(hub)["edges"] == 50_001

    wide = write("id" + ",v" * 20_000 + "\na" + ",5" * 20_000 + "\n")
    assert len({column["name"] for column in cli.info(wide)["columns"]}) == 20_000

    levels = write("id,v\n" + "".join(f"n{i},v{i}\n" for i in range(50_000)))
    assert "category, 50000 levels" in cli.run("info", levels, "--kind=v=category").out


LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))


@pytest.mark.parametrize("root", ["graphml", "gexf"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_never_expanded(cli, write, root, encoding):
    other = write('<!ENTITY e12 "hidden words">', "other.dtd")
    for subset in LAUGHS, f'<!ENTITY % more SYSTEM "{other}"> %more;':
        text = f'<!DOCTYPE {root} [{subset}]><{root}><graph><node id="&e12;"/></graph></{root}>'
        error = cli.refuses("nodes", write(text.encode(encoding)))
        assert "entit" in error.lower().split("table.csv")[1] and "hidden" not in error


def test_other_documents_are_never_included(cli, write):
    other = write('<node id="hidden"/>', "other.xml")
    text = f"""<graphml xmlns:i="http://www.w3.org/2001/XInclude"><graph><node id="a"/>
      <i:include href="{other}"/><locator href="{other}"/></graph></graphml>"""
    result = cli.run("nodes", write(text))
    assert result.out == "id\na\n" and "points to another document" in result.err
