"""Every guess of an import can be overruled, and another program's drawing is used."""

import xml.etree.ElementTree as ElementTree

import pytest

ROAD = "a,b,km\nx,y,3\ny,z,4\n"

# For each: the file, the command with its options, and the lines that it prints, with no warning.
CHOICES = {
    "encoding": ("id\nŁoś\n".encode("cp1250"), "nodes --encoding WINDOWS-1250", "id|Łoś"),
    "separator": ("id~v\na,b~1,c\n", "nodes --separator ~", 'id,v|"a,b","1,c"'),
    "no header": ("from,to\nto,fro\n", "edges --header no", "source,target|from,to|to,fro"),
    "a header": ("1,2\n2,3\n", "edges --header yes --source 1", "source,target|2,3"),
    "header's line": ("id,x\nid,y\nid,v\na,5\n", "nodes --header 3", "id,v|a,5"),
    "id": ("id,code\n1,a\n2,b\n", "nodes --id code", "id,id 2|a,1|b,2"),
    "ends": (ROAD, "edges --source b --target a", "source,target,km|y,x,3|z,y,4"),
    "ends by number": ("3,x,y\n4,y,z\n", "edges --source 2 --target 3 --header no --table edges",
                       "source,target,column 1|x,y,3|y,z,4"),
    "node table": ("from,to\na,b\n", "nodes --table nodes", "id,to|a,b"),
    "two modes": ("who,e,f\na,1,0\nb,1,1\n", "edges --table two-mode", "source,target|a,e|b,e|b,f"),
    "lists": ("a b c\nb c d\n", "edges --table lists", "source,target|a,b|a,c|b,c|b,d"),
    "both ways": (",a,b\na,0,1\nb,1,0\n", "edges --direction directed", "source,target|a,b|b,a"),
    "decimal comma": ('id,v\na,"610,086"\n', "nodes --decimal comma", "id,v|a,610.086"),
    "decimal point": ("id;v\na;610,086\n", "nodes --decimal point", "id,v|a,610086"),
    "thousands": ("id,v\na,1.234\n", "nodes --decimal comma", "id,v|a,1234"),
    "one column": ("id;v;w\na;1,234;1,234\n", "nodes --decimal point --decimal w=comma",
                   "id,v,w|a,1234,1.234"),
    "day first": ("id,d\na,03/04/2020\n", "nodes --dates day-first", "id,d|a,2020-04-03"),
    "month first": ("id,d\na,03/04/2020\n", "nodes --dates d=month-first", "id,d|a,2020-03-04"),
    "text": ("id,v\na,1.50\n", "nodes --kind v=text", "id,v|a,1.50"),
    "number": ("id,v\na,007\n", "nodes --kind table.csv:v=number", "id,v|a,7"),
    "tags": ("id,v\na,x|y\n", "nodes --kind v=tags", "id,v|a,x;y"),
}  # fmt: skip


@pytest.mark.parametrize("name", CHOICES)
def test_choices(cli, write, name):
    content, command, lines = CHOICES[name]
    result = cli.run(*command.split(), write(content))
    assert (result.out.splitlines(), result.err) == (lines.split("|"), "")


@pytest.mark.parametrize(
    "text", ["source,target,weight,km\na,b,2,3\n", '[{"from": 1, "to": 2, "weight": 2, "km": 3}]']
)
def test_weight_and_direction(cli, write, text):
    def read(*options):
        info = cli.info(write(text), *options)
        return [c["name"] for c in info["edge_columns"] if c["role"] == "weight"], info["directed"]

    assert read() == (["weight"], True)
    assert read("--weight=km", "--direction=undirected") == (["km"], False)
    assert read("--weight=") == ([], True)


def test_a_choice_for_one_of_two_files(cli, write):
    files = write("id;v\na;1,234\n", "a.csv"), write("id;w\na;1,234\n", "b.csv")
    result = cli.run("nodes", *files, "--decimal", f"{files[1]}:point")
    assert result.out == "id,v,w\na,1.234,1234\n"
    assert "“v”, the number “1,234” is ambiguous" in result.err and "“w”" not in result.err


@pytest.mark.parametrize(
    "option, status, message",
    [
        ("--separator=dash", 2, "--separator takes"),
        ("--encoding=runes", 2, "--encoding takes"),
        ("--kind=number", 2, "COLUMN=KIND"),
        ("--kind=miles=number", 2, "has a column “miles”"),
        ("--weight=miles", 2, "has a column “miles”"),
        ("--source=miles", 2, "has a column “miles”"),
        ("--kind=km=date", 1, "line 2: “3” in the column “km” is not a date"),
        ("--header=9", 1, "no table from the chosen line"),
    ],
)
def test_mistakes(cli, write, option, status, message):
    assert message in cli.refuses("info", write(ROAD), option, status=status)


@pytest.mark.parametrize(
    "name, text, edges, directed",
    [
        ("a.txt", "a b c d\nb c\nc\nd a\n", "ab ac ad bc da", True),
        ("a.txt", "a: b, c\nb: a\nc: a\nd:\n", "ab ac", False),
        ("a.adjlist", "#-\n# GMT Mon\n# \na b c\nb\nc\nd\n", "ab ac", True),
        ("a.sif", "a\tpp\tb\tc\nd\n", "ab ac", True),
    ],
)
def test_adjacency_lists(cli, write, name, text, edges, directed):
    path = write(text, name)
    assert [row[0] + row[1] for row in cli.rows("edges", path)[1:]] == edges.split()
    info = cli.info(path)
    assert (info["nodes"], info["directed"]) == (4, directed)


def drawn(write, *nodes):
    body = "".join(
        f'<node id="n{i}">'
        + "".join(f'<data key="{k}">{v}</data>' for k, v in data.items())
        + "</node>"
        for i, data in enumerate(nodes)
    )
    return write(f'<graphml><graph>{body}<edge source="n0" target="n1"/></graph></graphml>')


def test_stored_positions_are_a_layout(cli, write):
    path = drawn(write, {"x": 1.5, "y": -2}, {"x": 40, "y": 7}, {})
    *placed, other = cli.records("layout", path, "--method=stored")
    assert [(row["x"], row["y"]) for row in placed] == [("1.5", "-2"), ("40", "7")]
    assert float(other["y"]) < -2
    assert cli.figures("layout", path, "--method=stored")["unplaced"] == "1"
    message = cli.refuses("layout", write(ROAD), "--method=stored", status=2)
    assert "lack what the layout “stored” shows" in message


@pytest.mark.parametrize("ending", ["graphml", "gexf"])
def test_exported_positions_come_back(cli, write, tmp_path, ending):
    files = write("id,x\na,5\nb,6\nc,9\n", "n.csv"), write("source,target\na,b\nb,c\n")
    cli.run("export", *files, "--method=force", "-o", tmp_path / f"out.{ending}")
    ours, back = (
        [float(row[axis]) for row in cli.records("layout", *how) for axis in "xy"]
        for how in (files, [tmp_path / f"out.{ending}", "--method=stored"])
    )
    enlargement = back[0] / ours[0] if ending == "gexf" else 1
    assert back == pytest.approx([value * enlargement for value in ours])
    assert [row["x"] for row in cli.records("nodes", tmp_path / f"out.{ending}")] == ["5", "6", "9"]


def test_stored_colours_and_sizes_are_drawn(cli, write, tmp_path):
    nodes = {"r": 204, "g": 0, "b": 51, "size": 1}, {"r": 0, "g": 102, "b": 0, "size": 9}
    cli.run("export", drawn(write, *nodes), "-o", tmp_path / "out.svg")
    picture = ElementTree.parse(tmp_path / "out.svg")
    fills = str([element.attrib for element in picture.iter()]).replace(" ", "")
    assert "rgb(80%,0%,20%)" in fills and "rgb(0%,40%,0%)" in fills
    assert "Size: size" in "".join(picture.getroot().itertext())
