"""Tables that known programs write. What is expected follows from each program's manual."""

from pathlib import Path

import pytest
from test_workbooks import workbook

CASES = Path(__file__).resolve().parents[1] / "cases"


def case(name):
    return sorted((CASES / name).iterdir())


def column(records, name):
    return [record[name] for record in records]


def pairs(cli, *arguments):
    return [(edge["source"], edge["target"]) for edge in cli.records("edges", *arguments)]


def is_directed(cli, *arguments):
    return cli.info(*arguments)["directed"]


def measure(cli, name, *arguments):
    nodes = cli.records("measure", *arguments, "--measures", name)
    return {node["id"]: float(node[name]) for node in nodes}


def test_konect(cli, write):
    assert measure(cli, "betweenness", *case("konect-sym")) == {"1": 0, "2": 2, "3": 2, "4": 0}
    path = write("% asym posweighted\n% 2 3 3\n1\t2 5  100\n2 3\t7 200 \n", "out.x")
    assert is_directed(cli, path)
    assert cli.rows("edges", path) == [
        ["source", "target", "weight", "time"],
        ["1", "2", "5", "100"],
        ["2", "3", "7", "200"],
    ]
    assert is_directed(cli, *case("konect-sym"), "--direction=directed")
    assert "remove" in cli.run("info", write("% sym dynamic\n1 2 +1 5\n1 2 -1 6\n", "out.y")).err


def test_konect_numbers_each_mode_from_1(cli, write):
    path = write("% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n", "out.x")
    assert column(cli.records("nodes", path), "mode") == ["row", "row", "column", "column"]
    assert pairs(cli, path)[0] == ("row 1", "column 1") and not is_directed(cli, path)


def test_konect_with_all_its_files(cli, write):
    texts = {
        "out.x_x": "% bip unweighted\n1 1\n2 1\n3 2\n",
        "ent.x_x.person.name": 'Lee, Ann\n"Bo" Ek\nCy\n',
        "ent.x_x.club.size": "10\n20\n",
        "rel.x_x.person.role": "chair\nmember\nmember\n",
        "meta.x_x": "category: Affiliation\ncode: XX\nname: Clubs, and \"so\n",
        "README.x": "Clubs, part of the Koblenz Network Collection\n\"\n",
    }
    files = [write(text, name) for name, text in texts.items()]
    nodes = {node["id"]: node for node in cli.records("nodes", *files)}
    assert len(nodes) == 5 and nodes["row 1"]["name"] == "Lee, Ann"
    assert nodes["column 2"]["size"] == "20"
    assert column(cli.records("edges", *files), "role") == ["chair", "member", "member"]
    assert len(cli.records("nodes", files[0].parent)) == 5


def test_string(cli, write):
    files = case("string-both-ways")
    assert pairs(cli, *files) == [("AAA1", "BBB2"), ("BBB2", "CCC3")]
    assert not is_directed(cli, *files) and "2 rows" in cli.run("info", *files).err
    assert len(pairs(cli, *files, "--direction=directed")) == 4
    weighted = [*case("use-weights-without-weight"), "--set=use-weights=strength"]
    assert measure(cli, "betweenness", *weighted)["BBB2"] == 1
    assert measure(cli, "strength", *weighted)["BBB2"] == pytest.approx(1.98)
    assert measure(cli, "strength", *weighted, "--weight=coexpression")["BBB2"] == 0.1
    links = write("protein1 protein2 combined_score\np q 150\np r 200\nq p 150\nr p 300\n")
    assert measure(cli, "strength", links) == {"p": 650, "q": 150, "r": 500}


def biogrid(*rows):
    sides = ["Entrez Gene", "BioGRID ID", "Official Symbol", "Organism"]
    header = [f"{name} Interactor {side}" for name in sides for side in "AB"]
    lines = ["\t".join(["#BioGRID Interaction ID", *header, "Experimental System", "Score"])]
    return "\n".join(lines + [row.replace(" ", "\t") for row in rows]) + "\n"


def test_biogrid(cli, write):
    rows = ["1 11 - 101 102 AB1 CD2 9 9 Two-hybrid -", "2 13 11 103 101 EF3 AB1 7 9 FRET 0.5"]
    path = write(biogrid(*rows), "b.tab2.txt")
    assert pairs(cli, path) == [("AB1", "CD2"), ("EF3", "AB1")] and not is_directed(cli, path)
    nodes = cli.records("nodes", path)
    assert column(nodes, "Entrez Gene") == ["11", "", "13"]
    assert column(nodes, "Organism") == ["9", "9", "7"]
    genes = write("gene,level\n101,1.5\n102,2.5\n103,3.5\n")
    assert pairs(cli, path, genes) == [("101", "102"), ("103", "101")]
    namesakes = write(biogrid(*rows, "3 14 11 104 101 CD2 AB1 7 9 FRET -"), "c.txt")
    assert len(cli.records("nodes", namesakes)) == 4


def test_biogrid_with_its_columns_in_any_order(cli, write):
    rows = [line.split("\t") for line in biogrid("1 11 12 101 102 AB CD 9 7 FRET -").splitlines()]
    path = write("".join("\t".join(row[::2] + row[1::2]) + "\n" for row in rows))
    assert pairs(cli, path) == [("AB", "CD")]
    assert column(cli.records("nodes", path), "Organism") == ["9", "7"]


def test_vosviewer(cli):
    files = case("vosviewer-map-network")
    assert measure(cli, "betweenness", *files) == {"1": 0, "2": 0, "3": 1}
    assert measure(cli, "strength", *reversed(files)) == {"1": 2, "2": 1, "3": 3}
    columns = {c["name"]: c for c in cli.info(*files)["columns"]}
    assert columns["x"]["role"] == columns["y"]["role"] == "visual"
    assert columns["cluster"]["kind"] == "category"


def test_nodexl(cli):
    files = case("nodexl-skip-undirected")
    assert len(pairs(cli, *files)) == 2 and not is_directed(cli, *files)
    assert "line 5: Left out" in cli.run("info", *files).err


@pytest.mark.parametrize("direction", ["Directed", "Undirected"])
def test_nodexl_with_all_its_sheets(cli, write, direction):
    own = ["Visibility", "ID", "Dynamic Filter"]
    sheets = {
        "Edges": [
            [None, None, "Visual Properties", "Do Not Edit"],
            ["Vertex 1", "Vertex 2", *own, "Edge Weight"],
            ["a", "b", None, 3, None, 2],
            ["b", "c", None, 4, None, 5],
            ["c", "d", None, 5, None, 1],
        ],
        "Vertices": [
            [None, "Visual Properties", "Do Not Edit"],
            ["Vertex", *own, "age"],
            *([name, None, i, None, 30 + i] for i, name in enumerate("abc")),
            ["d", "Skip", 3, None, 33],
        ],
        "Group Vertices": [["Group", "Vertex", "Vertex ID"], ["G1", "a", 0], ["G1", "b", 1]],
        "Word Pairs": [["Word 1", "Word 2", "Count"], ["to", "be", 4]],
        "Misc": [["Per-Workbook Setting", "Value"], ["Graph Directedness", direction]],
    }
    path = write(workbook(sheets, hidden="Misc"), "book.xlsx")
    assert cli.rows("nodes", path) == [
        ["id", "age", "Group"],
        ["a", "30", "G1"],
        ["b", "31", "G1"],
        ["c", "32", ""],
    ]
    assert pairs(cli, path) == [("a", "b"), ("b", "c")]
    assert is_directed(cli, path) == (direction == "Directed")


def test_netzschleuder(cli, write):
    files = case("netzschleuder-gprops")
    assert len(cli.records("nodes", *files)) == 3 and "gprops.csv" in cli.run("info", *files).err
    nodes = write("# index, id, name\n0,1,Mira\n1,2,Tov\n2,0,Ulla\n", "nodes.csv")
    assert cli.records("nodes", nodes, files[0])[0] == {"id": "0", "id 2": "1", "name": "Mira"}


def test_network_canvas(cli, write):
    files = case("netcanvas-two-interviews")
    assert column(cli.records("nodes", *files), "name") == ["Mira", "Tov", "Ulla", "Ivo"]
    assert column(cli.records("edges", *files), "relation") == ["friends"] * 2
    assert pairs(cli, *files) == [("a1", "a2"), ("b1", "b2")] and not is_directed(cli, *files)
    egos = write("networkCanvasEgoUUID,networkCanvasCaseID,age\nea,A,30\neb,B,41\n", "ego.csv")
    assert column(cli.records("nodes", *files, egos), "ego age") == ["30", "30", "41", "41"]
    roster = [write(path.read_text().replace("b1", "a1"), path.name) for path in files]
    assert pairs(cli, *roster) == [("ea/a1", "ea/a2"), ("eb/a1", "eb/b2")]


def test_neo4j(cli, write):
    people = "pid:ID(Person),name,born:int,tel:string,langs:string[],x:IGNORE,:LABEL\n"
    files = [
        write(people + "1,Ann,1970,+4915,en;de,q,Person\n2,Bo,1980,+4420,en,q,Person\n", "p.csv"),
        write(":ID(Film),name,:LABEL\n1,Heat,Film\n", "f.csv"),
        write(":START_ID(Person),source,:END_ID(Film),:TYPE\n1,web,1,SAW\n2,web,1,MADE\n", "r.csv"),
    ]
    nodes = cli.rows("nodes", *files)
    assert nodes[0] == ["id", "name", "born", "tel", "langs", "labels"] and len(nodes) == 4
    assert nodes[1] == ["Person:1", "Ann", "1970", "+4915", "en;de", "Person"]
    assert pairs(cli, *files) == [("Person:1", "Film:1"), ("Person:2", "Film:1")]
    assert column(cli.records("edges", *files), "relation") == ["SAW", "MADE"]
    assert column(cli.records("nodes", files[0]), "id") == ["1", "2"]


def test_neo4j_export(cli, write):
    header = "_id,_labels,name,_start,_end,_type,n\n"
    path = write(header + "0,:A:B,Ann,,,,\n1,:A,Bo,,,,\n,,,0,1,KIN,4\n")
    assert cli.rows("nodes", path)[1:] == [["0", "A;B", "Ann"], ["1", "A", "Bo"]]
    assert cli.records("edges", path) == [dict(source="0", target="1", relation="KIN", n="4")]


def test_gephi(cli, write):
    assert column(cli.records("edges", *case("gephi-dynamic-weight")), "Weight") == ["1", "2"]
    path = write(
        "Id,timeset,job\n"
        'a,"<[2010.0, 2012.0]; [2001.0, 2003.0]>","<[5, 6, ""x, y""); [1, 2, z]>"\n'
        'b,"<[2004.0, Infinity]>",<empty>\n'
    )
    assert cli.records("nodes", path) == [
        {"id": "a", "start": "2001", "job": "x, y", "end": "2012"},
        {"id": "b", "start": "2004", "job": "", "end": ""},
    ]


def test_gephi_timestamps(cli, write):
    times = "<[2020-01-03T10:00:00.000Z, 2020-01-01T10:00:00.000Z, 2020-01-02T10:00:00.000Z]>"
    path = write(f'Source,Target,timeset\na,b,"{times}"\n')
    assert cli.rows("edges", path)[1] == ["a", "b", "2020-01-01T10:00:00", "2020-01-03T10:00:00"]


def test_a_first_row_with_a_comment_mark(cli, write):
    edges, nodes = case("hash-first-row")
    assert "line 2: Skipped as a comment" in cli.run("edges", edges).err
    assert cli.rows("nodes", nodes)[0] == ["id", "% female", "age"]
    assert "line 1: Skipped as a comment" in cli.run("edges", write("# 1 fan,b\na,b\nb,c\n")).err
    assert "# of papers" in cli.rows("nodes", write("# of papers,id\n3,a\n5,b\n"))[0]
    assert cli.run("edges", write("# made, by hand\n% source,target\na,b\nb,c\n")).err == ""
