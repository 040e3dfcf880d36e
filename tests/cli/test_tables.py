"""Tables as people and programs save them."""

import gzip

import pytest

EDGES = [
    ["source", "target", "weight"],
    ["Zoë", "Bo", "1.5"],
    ["Bo", "Cy", "2"],
    ["Cy", "Zoë", "4"],
]
PLAIN = "source,target,weight\nZoë,Bo,1.5\nBo,Cy,2\nCy,Zoë,4\n"
BODY = PLAIN.split("\n", 1)[1]

SAME = {
    "bom": "\ufeff" + PLAIN,
    "utf-16": PLAIN.encode("utf-16"),
    "utf-16 without a mark": PLAIN.encode("utf-16-be"),
    "gzip": gzip.compress(PLAIN.encode()),
    "crlf": PLAIN.replace("\n", "\r\n"),
    "cr": PLAIN.replace("\n", "\r"),
    "no last line end": PLAIN.strip(),
    "tabs": PLAIN.replace(",", "\t"),
    "bars": PLAIN.replace(",", "|"),
    "spaces": PLAIN.replace(",", "   "),
    "decimal comma": PLAIN.replace(",", ";").replace(".", ","),
    "sep line": "sep=:\n" + PLAIN.replace(",", ":"),
    "padding": PLAIN.replace(",", " , "),
    "quotes": "".join(", ".join(f'"{cell}"' for cell in row) + "\n" for row in EDGES),
    "comments": "# made by a script, yesterday\n% note\n" + PLAIN + "# end\n",
    "header in a comment": "# source, target, weight\n" + BODY,
    "empty rows": PLAIN.replace("\n", "\n,,\n\n"),
    "last separator": PLAIN.replace("\n", ",\n"),
    "synonyms": "From,To,weight\n" + BODY,
    "columns in another order": "".join(f"{w},{t},{s}\n" for s, t, w in EDGES),
    "no header": BODY,
    "networkx": "".join(f"{s} {t} {{'weight': {w}}}\n" for s, t, w in EDGES[1:]),
    "no third heading": "source,target\n" + BODY,
    "one line with spaces": PLAIN.replace(",", "\t").replace("Bo\tCy\t2", "Bo Cy 2"),
}


@pytest.mark.parametrize("name", SAME)
def test_spellings_of_one_edge_list(cli, write, name):
    result = cli.run("edges", write(SAME[name]))
    assert (result.out, result.err) == (PLAIN, "")


@pytest.mark.parametrize(
    "content, warning",
    [
        (PLAIN.encode("cp1252"), "line 2: The text is not UTF-8"),
        ("Ties in the village\n\n" + PLAIN, "line 1: Skipped as a title"),
        ("Exported,2024\nBy,me\n" + PLAIN, "lines 1, 2: Skipped as a title"),
        (PLAIN + "source,target,weight\n", "line 5: Skipped, because it repeats"),
        (PLAIN + "Di,,3\n", "line 5: Skipped, because an end"),
        (PLAIN + "# Di,Ed,3\n", "line 5: Skipped as a comment"),
    ],
)
def test_guesses_and_skips_are_reported(cli, write, content, warning):
    result = cli.run("edges", write(content))
    assert result.out == PLAIN
    assert f"table.csv, {warning}" in result.err


@pytest.mark.parametrize(
    "encoding, text",
    [
        ("cp1251", "Московский государственный университет имени Ломоносова"),
        ("cp932", "これは日本語の表です。東京都の大学で研究をしています。"),
        ("gbk", "这是一个中文的表格，我们在北京的大学里研究社会网络和经济发展的问题。"),
    ],
)
def test_legacy_encodings(cli, write, encoding, text):
    assert cli.rows("nodes", write(f"id,name\n1,{text}\n".encode(encoding)))[1] == ["1", text]


@pytest.mark.parametrize(
    "content, message",
    [
        ("", "table.csv: The file is empty"),
        ('id,name\n1,"Ann\n2,Bo\n', "table.csv, line 2: A quote opens"),
        ('id,name\n1,"two\nlines"\n2,"Ann\n3,"Bo"\n', "table.csv, line 4: A quote opens"),
        ("id,name\n1,Ann\n2,Lee, Bo\n", "table.csv, line 3: This row has 3 values"),
        (b"PK\3\4" + bytes(60), "archive is damaged"),
        (bytes(range(256)), "not a text file"),
        (gzip.compress(PLAIN.encode())[:-12], "gzip file is damaged"),
        (",a,b\na,0,1\nc,1,0\n", "line 1: The label “a”"),
        ("a b c d\na c d\nc d\n", "line 2: The rows differ in length"),
    ],
)
def test_errors_name_the_place_and_the_cause(cli, write, content, message):
    assert message in cli.refuses("info", write(content))


def test_accountants_negatives(cli, write):
    result = cli.run("nodes", write('id,sum,years\na,"(1,200.5)",2010-\nb,3.5-,2011-\nc,4,2012-\n'))
    assert result.out == "id,sum,years\na,-1200.5,2010-\nb,-3.5,2011-\nc,4,2012-\n"
    assert "line 2: In the column “sum”, numbers in brackets" in result.err


def test_an_end_that_looks_missing_is_kept_and_named(cli, write):
    info = cli.info(write("source,target\nNA,b\nb,#N/A\n"))
    assert (info["nodes"], len(info["warnings"])) == (3, 1)
    assert "line 3: “#N/A” was read as a node" in info["warnings"][0]


def test_edges_from_gephi_with_repeated_ids(cli, write):
    path = write("Source,Target,Type,Id,Weight\na,b,Undirected,0,2\nb,c,Undirected,0,3\n")
    assert cli.run("edges", path).out == "source,target,Id,Weight\na,b,0,2\nb,c,0,3\n"
    assert not cli.info(path)["directed"]


def test_missing_file(cli, tmp_path):
    assert "absent.csv: No such file" in cli.refuses("info", tmp_path / "absent.csv")


def test_reading_from_a_pipe(cli):
    assert cli.run("edges", "/dev/stdin", input=PLAIN.encode()).out == PLAIN


def test_quotes_inside_values(cli, write):
    table = (
        'id,name\n1,"say ""hi"", Bo"\n2,"say \\"hi\\" now"\n3,"Buzz" Aldrin\n4,5" disk\n5,"C:\\"\n'
    )
    names = [row[1] for row in cli.rows("nodes", write(table))[1:]]
    assert names == ['say "hi", Bo', 'say "hi" now', '"Buzz" Aldrin', '5" disk', "C:\\"]


def test_ids_are_text_and_every_edge_is_kept(cli, write):
    nodes = write("id,age\n007,1\n7,2\nNA,3\n#x,4\n", "n.csv")
    edges = write("source,target\n007,7\n007,7\nNA,NA\n#x,7.0\n", "e.csv")
    for files in (nodes, edges), (edges, nodes):
        result = cli.run("nodes", *files)
        assert result.out == 'id,age\n007,1\n7,2\nNA,3\n"#x",4\n7.0,\n'
        assert "“7.0”" in result.err
    assert len(cli.rows("edges", nodes, edges)) == 5


def test_key_is_the_column_that_the_edges_use(cli, write):
    nodes = write("id,size,code\n1,10,x\n2,20,y\n3,30,z\n", "n.csv")
    rows = cli.rows("nodes", nodes, write("x y\ny z\n", "e.txt"))
    assert rows[:2] == [["id", "id 2", "size"], ["x", "1", "10"]]


def test_unnamed_columns_in_both_files(cli, write):
    nodes = write("person,age\nAnn,31\nBo,45\nCy,31\n", "n.csv")
    edges = write("asks,asked\nAnn,Bo\nAnn,Cy\nBo,Cy\n", "e.csv")
    info = cli.info(edges, nodes)
    assert (info["nodes"], info["edges"], info["columns"][0]["name"]) == (3, 3, "age")


def test_node_table_with_columns_named_from_and_to(cli, write):
    nodes = write("id,from,to\na,1990,1995\nb,1992,2001\n", "n.csv")
    assert cli.run("nodes", nodes, write("source,target\na,b\n")).out == nodes.read_text()


def test_tables_from_cytoscape(cli, write):
    nodes = write('"SUID","name","selected","score"\n"71","p53","false","2"\n', "n.csv")
    edges = write('"SUID","interaction","name"\n"80","pp","p53 (pp) mdm2 (old)"\n', "e.csv")
    assert cli.rows("edges", nodes, edges)[1] == ["p53", "mdm2 (old)", "80", "pp"]
    assert cli.rows("nodes", nodes, edges)[1] == ["p53", "71", "0", "2"]


def test_numbered_headings(cli, write):
    pairs = write("#Row\tGene Interactor A\tGene Interactor B\n1\tx\ty\n")
    assert cli.rows("edges", pairs)[1] == ["x", "y", "1"]
    assert cli.info(write("item1,item2,item3,item4,item5\n1,2,2,1,3\n2,1,2,2,3\n"))["edges"] == 0


def test_dictionaries_from_networkx(cli, write):
    path = write("a b {'kind': 'kin, close', 'weight': 2}\nb c {}\nc a {'weight': 3, 'x': 1}\n")
    assert (
        cli.run("edges", path).out
        == 'source,target,kind,weight,x\na,b,"kin, close",2,\nb,c,,,\nc,a,,3,1\n'
    )


@pytest.mark.parametrize(
    "table, nodes, edges",
    [
        ("Person,Friend\nAnn,Bo\nAnn,Cy\n", 3, 2),
        ("name,friend\nAnn,Bo\nBo,Cy\nCy,Ann\n", 3, 3),
        ("Ann,Bo\nCy,Di\n", 4, 2),
        ("country,2000,2001\nUK,1.5,2\nFR,3,4\n", 2, 0),
    ],
)
def test_headers_with_no_known_names(cli, write, table, nodes, edges):
    info = cli.info(write(table))
    assert (info["nodes"], info["edges"]) == (nodes, edges)


def test_triples(cli, write):
    result = cli.run("edges", write("p53 pp mdm2\nmdm2 pd p21\np53 pd p21\n"))
    assert result.out == "source,target,relation\np53,mdm2,pp\nmdm2,p21,pd\np53,p21,pd\n"
    assert "from “column 1” to “column 3”" in result.err


def test_wide_table_without_a_header(cli, write):
    nodes = write("x\t0\t1\t0\t0\tAI\ny\t1\t1\t0\t0\tML\nz\t0\t0\t0\t1\tML\n", "n.content")
    assert [row[0] for row in cli.rows("nodes", nodes, write("y\tz\nz\ty\n"))] == [
        "id",
        "x",
        "y",
        "z",
    ]


def test_row_names_of_r(cli, write):
    rows = cli.rows("edges", write('"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n'))
    assert [row[:2] for row in rows[1:]] == [["a", "b"], ["b", "c"]]


def test_table_without_a_key_is_numbered(cli, write):
    rows = cli.rows("nodes", write("length,width,species\n5.1,3.5,a\n4.9,3,a\n5.1,3.2,b\n"))
    assert rows[1:3] == [["1", "5.1", "3.5", "a"], ["2", "4.9", "3", "a"]]


def test_one_column_of_names(cli, write):
    assert cli.rows("nodes", write("name\nAnn Lee\nBo, Jr\n")) == [["id"], ["Ann Lee"], ["Bo, Jr"]]


def test_short_and_repeated_rows(cli, write):
    result = cli.run("nodes", write("id,a,b\nx,2,3\ny,4\nx,9,9\n,7,7\n"))
    assert result.out == "id,a,b\nx,2,3\ny,4,\n"
    for warning in "line 3: The row is short", "line 4: Skipped as a duplicate", "line 5: Skipped":
        assert warning in result.err


def test_several_files_join(cli, write):
    files = [
        write("source,target\na,b\n", "kin.csv"),
        write("source,target,weight\nb,c,2\nc,a,3\n", "trade.csv"),
        write("id,age\na,30\nb,0\nc,50\n", "ages.csv"),
        write("id,town\nc,X\na,Y\n", "towns.csv"),
    ]
    assert cli.run("nodes", *files).out == "id,age,town\na,30,Y\nb,0,\nc,50,X\n"
    assert cli.info(*files)["relations"] == [
        {"name": "kin", "edges": 1},
        {"name": "trade", "edges": 2},
    ]


def test_direction_from_a_column(cli, write):
    assert cli.info(write(PLAIN))["directed"]
    assert not cli.info(write(PLAIN), "--undirected")["directed"]
    assert not cli.info(write("Source,Target,Type\na,b,Undirected\n"))["directed"]
    mixed = cli.run("edges", write("Source,Target,Type\na,b,Undirected\nb,c,Directed\n")).out
    assert mixed == "source,target,directed\na,b,0\nb,c,1\n"
    assert cli.run("edges", write(mixed)).out == mixed


@pytest.mark.parametrize(
    "matrix, edges, directed",
    [
        (",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n", ["a,b,2", "b,c,1"], False),
        ("name,b,a,c\na,1,0,0\nb,0,0,1\nc,0,0,0\n", ["a,b", "b,c"], True),
        ("a,b,c\n0,1,1\n1,0,0\n1,0,0\n", ["a,b", "a,c"], False),
        ("0 1 1\n1 0 0\n1 0 0\n", ["1,2", "1,3"], False),
        (",x,y,z\na,1,0,1\nb,0,1,\n", ["a,x", "a,z", "b,y"], False),
        ("1 2 5\n2 3 1\n3 1 2\n", ["1,2,5", "2,3,1", "3,1,2"], True),
    ],
)
def test_matrices(cli, write, matrix, edges, directed):
    assert cli.run("edges", write(matrix)).out.splitlines()[1:] == edges
    assert cli.info(write(matrix))["directed"] == directed


# A column's cells, its kind, what `nodes` prints, and part of its warning.
COLUMNS = {
    "number": ("1.5|-2e3|NA|?|0", "number", "1.5|-2000|||0", None),
    "binary": ("1|0||1.0|0", "binary", "1|0||1|0", None),
    "words": ("TRUE|no|Yes|false|n/a", "binary", "1|0|1|0|", None),
    "sex": ("F|M|F|F|M", "category", None, None),
    "grouped": ("1,234.5|12|2,000,000|1|2", "number", "1234.5|12|2000000|1|2", None),
    "european": ("1.234,5|0,25|3|1 000|2", "number", "1234.5|0.25|3|1000|2", None),
    "unsure": ("610,086|1,200|3|4|5", "number", "610086|1200|3|4|5", "ambiguous"),
    "percent": ("5%|12.5%|0%|1%|2%", "number", "5|12.5|0|1|2", "sign “%”"),
    "infinite": ("1|2|inf|4|5", "number", "1|2||4|5", "infinite"),
    "dirty": ("1|2|about 3|4|5", "text", None, "line 4: The column “dirty” was kept as text"),
    "postcode": ("01234|01234|20001|20001|01234", "category", None, None),
    "long": ("12345678901234567891|12345678901234567892|3|4|5", "text", None, None),
    "iso": (
        "2020-03-04|2020-03-04T10:30:00+01:00|||",
        "date",
        "2020-03-04|2020-03-04T09:30:00|||",
        None,
    ),
    "named": ("4 Mar 2020|March 5, 2020|||", "date", "2020-03-04|2020-03-05|||", None),
    "american": ("3/14/2020|3/4/2020|||", "date", "2020-03-14|2020-03-04|||", None),
    "either": ("03/04/2020||||", "date", "2020-04-03||||", "ambiguous"),
    "country": ("NA|US|NA|DE|US", "category", None, None),
    "colour": ("red|NA|red|blue|blue", "category", "red||red|blue|blue", "missing value"),
    "sports": ("b; a|a||c;a;a|b", "tags", "b;a|a||c;a|b", None),
    "lists": ("['a', 'b, c']|[]|['a']||", "tags", "a;b, c||a||", None),
    "city": ("Bangor, ME|Boston, MA|Salem, MA|York, ME|Troy, NY", "text", None, None),
    "community": ("2|10|2|10|2", "category", None, None),
}


@pytest.mark.parametrize("name", COLUMNS)
def test_kinds(cli, write, name):
    cells, kind, printed, warning = COLUMNS[name]
    path = write(f"id,{name}\n" + "".join(f'n{i},"{c}"\n' for i, c in enumerate(cells.split("|"))))
    info, expected = cli.info(path), (printed or cells).split("|")
    assert (info["columns"][0]["kind"], info["columns"][0]["missing"]) == (kind, expected.count(""))
    assert [row[1] for row in cli.rows("nodes", path)[1:]] == expected
    assert [warning in text for text in info["warnings"]] == ([True] if warning else [])


def test_roles(cli, write):
    nodes = write("Id,Label,twitter_id,r,g,b,age\n1,12,901,5,6,7,30\n2,13,902,8,9,10,40\n", "n.csv")
    info = cli.info(nodes, write("Source,Target,Weight,Relation\n1,2,1,7\n", "e.csv"))
    assert [c["role"] for c in info["columns"]] == ["label", "id", *["visual"] * 3, "attribute"]
    kinds = [(c["role"], c["kind"]) for c in info["edge_columns"]]
    assert kinds == [("weight", "number"), ("relation", "category")]


def test_text_stays_text_in_a_spreadsheet(cli, write):
    texts = ["=1+1", "@cmd", "-2+3", "-2", "+x", " padded ", 'a,"b"\nc']
    quoted = [text.replace('"', '""') for text in texts]
    path = write("id,label,n\n" + "".join(f'{i},"{t}",-3\n' for i, t in enumerate(quoted)))
    assert [row[1] for row in cli.rows("nodes", path)[1:]] == texts
    header, *rows = cli.rows("nodes", path, "--spreadsheet")
    assert header[0] == "\ufeffid"
    assert [row[1] for row in rows] == ["'=1+1", "'@cmd", "'-2+3", "-2", "'+x", *texts[5:]]
    assert {row[2] for row in rows} == {"-3"}
