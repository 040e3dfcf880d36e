"""ARFF files, against SciPy's reader where it can read them and written-out values elsewhere."""

import csv
import gzip
import io
import math
import random
import re
from collections import Counter

import pytest
from scipy.io import arff

PEOPLE = """% Three colleagues
@relation people

@attribute age numeric
@attribute member numeric
@attribute rank {low,middle,'very high'}
@attribute who string

@data
31,1,low,ann
?,0,'very high',bo
45.5,0,?,'Zoë Ek'
"""
PEOPLE_ROWS = [
    ["id", "age", "member", "rank"],
    ["ann", "31", "1", "low"],
    ["bo", "", "0", "very high"],
    ["Zoë Ek", "45.5", "0", ""],
]


@pytest.fixture
def table(write):
    """Writes a file whose attributes start on line 2, with @data right after them."""

    def write_table(attributes, *rows, name="t.arff"):
        declared = [f"@attribute {attribute}" for attribute in attributes]
        return write("\n".join(["@relation t", *declared, "@data", *rows]) + "\n", name)

    return write_table


def kinds(info):
    return {column["name"]: column["kind"] for column in info["columns"]}


def assert_same_as_scipy(records, text):
    data, meta = arff.loadarff(io.StringIO(text))
    for record, row in zip(records, data, strict=True):
        for name, kind in zip(meta.names(), meta.types()):
            if kind == "nominal":
                assert (record[name] or "?") == row[name].decode().strip("'")
            elif kind == "date":
                assert record[name] == str(row[name]).replace("NaT", "")
            elif math.isnan(row[name]):
                assert record[name] == ""
            else:
                assert float(record[name]) == row[name]


@pytest.mark.parametrize(
    "content",
    [
        PEOPLE,
        PEOPLE.rstrip(),
        PEOPLE.replace("\n", "\r\n"),
        PEOPLE.replace("\n", "\r"),
        PEOPLE.replace("\n", " % it's a remark\n"),
        PEOPLE.replace("'", '"'),
        PEOPLE.replace("'", ""),
        PEOPLE.replace(",", " , "),
        PEOPLE.replace(",", "\t"),
        PEOPLE.replace(",", " "),
        PEOPLE.replace("low,middle,", "\n  low,\n  middle,\n"),
        PEOPLE.replace("rank {", "rank{"),
        PEOPLE.replace("age numeric", "'age'\tREAL [0, 120]"),
        PEOPLE.replace("member numeric", "member Integer"),
        PEOPLE.replace("@relation people", ""),
        re.sub(r"@\w+|string", lambda word: word[0].upper(), PEOPLE),
        PEOPLE.encode("utf-8-sig"),
        PEOPLE.encode("utf-16"),
        gzip.compress(PEOPLE.encode()),
    ],
    ids=range(19),
)
def test_spellings(cli, write, content):
    path = write(content, "people.txt")
    assert cli.rows("nodes", path) == PEOPLE_ROWS
    assert cli.info(path)["warnings"] == []


@pytest.mark.parametrize("seed", range(3))
def test_dense_and_sparse_rows_match_scipy(cli, table, seed):
    rng = random.Random(seed)
    attributes = ["u real", "n integer", "c {z,b,m}", "day date yyyy-MM-dd"]
    zeros = ["0", "0", "z", "1970-01-01"]
    rows = []
    for _ in range(1500):
        day = f"{rng.randint(1800, 2200)}-{rng.randint(1, 12):02}-{rng.randint(1, 28):02}"
        number = repr(rng.gauss(0, 1) * 10.0 ** rng.randint(-20, 20))
        values = [number, str(rng.randint(-9, 9)), rng.choice("bm"), day]
        rows.append([rng.choice([value, value, zero, "?"]) for value, zero in zip(values, zeros)])
    dense = table(attributes, *map(",".join, rows))
    pairs = [[f"{i} {value}" for i, value in enumerate(row) if value != zeros[i]] for row in rows]
    sparse = table(attributes, *("{" + ", ".join(row) + "}" for row in pairs), name="s.arff")
    for path in dense, sparse:
        assert_same_as_scipy(cli.records("nodes", path), dense.read_text())


def test_sparse_rows(cli, table):
    path = table(
        ["id numeric", "on {1,0}", "note string"], "{2 'a, b'}", "{1 0,0 5}", "7,?,c", "{0 8,2 ?}"
    )
    assert cli.rows("nodes", path)[1:] == [
        ["0", "1", "a, b"],
        ["5", "0", ""],
        ["7", "", "c"],
        ["8", "1", ""],
    ]
    (warning,) = cli.info(path)["warnings"]
    assert "line 7: A sparse row leaves out the string “note”" in warning


def test_skipped_sparse_rows_leave_the_others_in_step(cli, table):
    rows = ["{1 9}", "{0 a,1 1}", "{0 a,2 q}", "{0 b,2 q}", "{0 c}", "{0 c,1 7}"]
    assert cli.rows("nodes", table(["id string", "n real", "c {p,q}"], *rows))[1:] == [
        ["a", "1", "p"],
        ["b", "0", "q"],
        ["c", "0", "p"],
    ]


@pytest.mark.parametrize(
    "spelt, meant",
    [
        (r"'it\'s'", "it's"),
        (r'"a \"b\" \\"', 'a "b" \\'),
        ('"it\'s"', "it's"),
        ("O'Brien", "O'Brien"),
        (r"'a\tb\nc'", "a\tb\nc"),
        (r"'5\% {or} 6%'", "5% {or} 6%"),
        (r"'\u00e9\351\ud83d\ude00'", "éé😀"),
        (r"'C:\data\u12\0\ud800'", r"C:\data\u12\0\ud800"),
        ("'?'", "?"),
        ("?", ""),
        ("''", ""),
        ("NA", "NA"),
        ("1.50", "1.50"),
    ],
)
def test_strings(cli, table, spelt, meant):
    assert cli.rows("nodes", table(["id string", "s string"], f"a,{spelt}"))[1] == ["a", meant]


def test_kinds(cli, table):
    path = table(
        ["bit numeric", "n numeric", "none real", "on {yes,no}", "class {0,1}", "year {1999,2000}"]
        + ["cluster numeric", "day date yyyy", "code string", "title string", "id string"],
        *(f"{i % 2},00{i},?,no,{i % 2},1999,{i % 2 + 1},2001,{i},Part {i},n{i}" for i in range(6)),
    )
    assert kinds(cli.info(path)) == {
        "bit": "binary",
        "n": "number",
        "none": "number",
        "on": "binary",
        "class": "category",
        "year": "category",
        "cluster": "category",
        "day": "date",
        "code": "text",
        "title": "text",
    }


def test_a_normalised_file_has_no_binary_numbers(cli, table):
    attributes = ["u real", "v real", "rare real"]
    assert kinds(cli.info(table(attributes, "0,0.5,0", "0.25,1,1")))["rare"] == "number"
    assert kinds(cli.info(table(attributes, "0,0.5,0", "2.5,1,1")))["rare"] == "binary"


@pytest.mark.parametrize("joined", [False, True])
def test_levels_keep_their_declared_order(cli, write, table, joined):
    # The levels tie in every figure, so they are listed in their own order.
    rows = [f"n{i},{level}" for i, level in enumerate(["high", "low", "middle"] * 2)]
    path = table(["id string", "rank {middle,unused,low,high}"], *rows)
    files = [write("id\nn5\nn4\n"), path] if joined else [path]
    found = cli.records("significance", *files, "--select", "id = n0 or id = n1 or id = n2")
    assert [row["level"] for row in found if row["level"]] == ["middle", "low", "high"]


def test_instance_weights(cli, table):
    nodes = table(["id string", "n real"], "a,1,{2.5}", "b,2", "{0 c} {0}")
    assert [row["instance weight"] for row in cli.records("nodes", nodes)] == ["2.5", "1", "0"]
    edges = table(["source numeric", "target numeric"], "0,1, {3}", "1,2")
    assert cli.rows("edges", edges)[1:] == [["0", "1", "3"], ["1", "2", "1"]]


@pytest.mark.parametrize(
    "pattern, text, meant",
    [
        ("", "2020-03-04T10:30:05", "2020-03-04T10:30:05"),
        ("yyyy-MM-dd HH:mm", "2020-03-04 00:00", "2020-03-04"),
        ('"MM/dd/yyyy"', "03/04/2020", "2020-03-04"),
        ('"dd/MM/yyyy"', "3/4/2020", "2020-04-03"),
        ("yyyyMMddHHmmss", "19691231235959", "1969-12-31T23:59:59"),
        ("ddMMMyy", "04mar68", "2068-03-04"),
        ("d.M.yy", "4.3.69", "1969-03-04"),
        ("yyyy-DDD", "2020-366", "2020-12-31"),
        ("'MMMM yyyy'", "September 1752", "1752-09-01"),
        ("'h:mm a'", "12:05 AM", "1970-01-01T00:05:00"),
        ("\"K 'o''clock' a\"", "3 o'clock PM", "1970-01-01T15:00:00"),
        ("'kk:mm:ss.SSS'", "24:00:01.250", "1970-01-01T00:00:01.25"),
        ("'EEE, d MMM yyyy HH:mm Z'", "Wed, 4 Mar 2020 23:30 -0130", "2020-03-05T01:00:00"),
        ("\"yyyy-MM-dd'T'HHXXX\"", "2020-03-04T10+02:00", "2020-03-04T08:00:00"),
        ("'yyyy HH z'", "2020 10 UTC", "2020-01-01T10:00:00"),
    ],
)
def test_dates(cli, table, pattern, text, meant):
    path = table(["id string", f"day date {pattern}"], f'a,"{text}"')
    assert cli.rows("nodes", path)[1] == ["a", meant]


@pytest.mark.parametrize(
    "attribute, row, message",
    [
        ("v real", "b,1,2", "line 6: This row has 3 values, but the attributes call for 2"),
        ("v real", "b", "line 6: This row has 1 value,"),
        ("v real", "b,,1", "line 6: Value 2 is empty"),
        ("v real", ",b,1", "line 6: Value 1 is empty"),
        ("v real", "b,'1,5'", "line 6: “1,5” in the column “v” is not a number"),
        ("v real", "b,1e999", "line 6: “1e999” in the column “v” is not a number"),
        ("v {p,q}", "b,P", "line 6: “P” is not among the values declared for “v”"),
        ("v {p,q}", "b,0", "line 6: “0” is not among"),
        ("v string", "b,'open\\'", "line 6: A quote opens"),
        ("v string", "b,'O'Brien'", "line 6: Text follows a closing quote"),
        ("v real", "{0 b,2 1}", "line 6: “2” is not the index of an attribute, from 0 to 1"),
        ("v real", "{-1 b}", "line 6: “-1” is not the index"),
        ("v real", "{0,1 2}", "line 6: The index 0 has no value"),
        ("v real", "{0 b,1 0,1 2}", "line 6: The index 1 stands twice"),
        ("v real", "{0 b,1 2", "line 6: The sparse row is not closed"),
        ("v real", "b,1,{heavy}", "line 6: Only a weight"),
        ("v real", "{0 b} 3", "line 6: Only a weight"),
        ("v string", "@relation again", "line 6: A declaration stands among the rows"),
        ("v date yyyy-MM-dd", "b,2021-02-29", "line 6: “2021-02-29” in the column “v” is not a d"),
        ("v date yyyy-DDD", "b,2021-366", "not a date of the form yyyy-DDD"),
        ("v date yyyy", "b,2021-01", "not a date of the form yyyy"),
        ("v date 'HH z'", "b,'10 CST'", "not a date of the form HH z"),
        ("v date yyyy-ww", "", "line 3: MvNet does not understand “w” in the date pattern"),
        ("v relational", "", "line 3: “v” is a relational attribute"),
        ("first name string", "", "line 3: “name” is not a type"),
        ("my real name string", "", "line 3: “name” follows the type of the attribute “my”"),
        ("v", "", "line 3: An attribute needs a name and a type"),
        ("id real", "", "line 3: The attribute “id” is declared twice"),
        ("v {p,q", "", "line 3: The list of values of “v” is not closed"),
        ("v real\n@atribute w real", "", "line 4: “@atribute” stands where @attribute or @data"),
    ],
)
def test_errors_name_the_line_and_the_cause(cli, table, attribute, row, message):
    error = cli.refuses("info", table(["id string", attribute], "a,?", row))
    assert "t.arff, line" in error and message in error


@pytest.mark.parametrize(
    "content, message",
    [
        ("@relation t\n@attribute v real\n", "line 2: The file ends without a line @data"),
        ("@relation t\r\n\r\n@data\r\n", "line 3: No attribute is declared"),
        ("@relation t\n@attribute v real\n@data 1\n", "line 3: The rows must start on the line"),
    ],
)
def test_faulty_outlines(cli, write, content, message):
    assert message in cli.refuses("info", write(content))


@pytest.mark.parametrize(
    "row, message",
    [
        ("a,1,two%20words", "line 6: A “%” starts a comment"),
        ("a 1,word", "line 6: A space was read as a separator"),
        ("a,Infinity,word", "line 6: In the column “v”, infinite values"),
    ],
)
def test_warnings(cli, table, row, message):
    (warning,) = cli.info(table(["id string", "v real", "s string"], row))["warnings"]
    assert message in warning


@pytest.mark.parametrize("separator", ",;")
@pytest.mark.parametrize("header", [[], [["citing_paper", "its_reference"]], [["from", "to"]]])
@pytest.mark.parametrize("ids", [["7", "8", "9"], ["Ash", "Elm", "Oak"], ["p", "q", "r"]])
def test_edges_refer_to_any_distinct_attribute(cli, write, table, separator, header, ids):
    nodes = table(
        ["size real", "on real", "serial integer", "tree string", "code {p,q,r}"],
        "8,0,7,Ash,p",
        "8,1,8,Elm,q",
        "7,1,9,Oak,r",
    )
    ties = [[ids[0], ids[1]], [ids[1], ids[0]]]
    edges = write("".join(separator.join(row) + "\n" for row in header + ties))
    assert [row["id"] for row in cli.records("nodes", edges, nodes)] == ids
    assert cli.rows("edges", nodes, edges)[1:] == ties


def test_an_end_that_stands_once_does_not_make_a_header(cli, write):
    files = write(PEOPLE, "people.arff"), write("ann;Zoë Ek;2\nbo;bo;3\n")
    assert cli.rows("edges", *files)[1:] == [["ann", "Zoë Ek", "2"], ["bo", "bo", "3"]]
    assert cli.info(*files)["warnings"] == []


def test_the_nodes_tell_a_header_from_a_first_edge(cli, write):
    nodes = write(PEOPLE, "people.arff")
    assert cli.rows("edges", nodes, write("asker,adviser\nann,bo\nbo,ann\n"))[1:] == [
        ["ann", "bo"],
        ["bo", "ann"],
    ]
    assert cli.info(nodes, write("ann;bo;heavy\nbo;ann;2\nbo;bo;3\n"))["edges"] == 3


@pytest.mark.parametrize(
    "attributes",
    [
        ["p real", "q real"],
        ["p {0,1}", "q {0,1}"],
        ["a real", "be real", "from real", "of real", "to real"],
    ],
)
def test_attributes_are_not_taken_for_edges(cli, table, attributes):
    rows = [",".join(str((i >> c) & 1) for c in range(len(attributes))) for i in range(8)]
    info = cli.info(table(attributes, *rows))
    assert (info["nodes"], info["edges"], len(info["columns"])) == (8, 0, len(attributes))


@pytest.mark.parametrize("mark", ["_", ""])
def test_adjacency_matrix(cli, table, mark):
    columns = [f"{mark}{name} numeric" for name in ("cy", "ann", "bo")]
    path = table(
        ["age numeric", *columns, "class {p,q}", "NodeId string"],
        "31,0,0,2.5,p,ann",
        "{0 45,1 1,2 4,4 q,5 bo}",
        "28,3,?,0,p,cy",
    )
    assert cli.rows("nodes", path) == [
        ["id", "age", "class"],
        ["ann", "31", "p"],
        ["bo", "45", "q"],
        ["cy", "28", "p"],
    ]
    assert cli.rows("edges", path) == [
        ["source", "target", "weight"],
        ["ann", "bo", "2.5"],
        ["bo", "ann", "4"],
        ["bo", "cy", "1"],
        ["cy", "cy", "3"],
    ]
    info = cli.info(path)
    assert info["directed"] and info["warnings"] == []


def test_a_symmetric_matrix_is_undirected(cli, table):
    path = table(["id integer", "1 {0,1}", "2 {0,1}", "3 {0,1}"], "1,0,1,0", "2,1,0,1", "3,0,1,0")
    assert cli.rows("edges", path) == [["source", "target"], ["1", "2"], ["2", "3"]]
    assert not cli.info(path)["directed"]


def test_a_matrix_beside_an_edge_list_is_a_relation(cli, write, table):
    matrix = table(["_a real", "_b real", "NodeId string"], "0,1,a", "0,0,b", name="likes.arff")
    assert cli.rows("edges", matrix, write("b;a\n", "pays.csv"))[1:] == [
        ["a", "b", "likes"],
        ["b", "a", "pays"],
    ]


def test_a_partial_matrix_needs_underscores(cli, table):
    rows = ["0,1,0,a", "0,0,5,b", "1,0,0,c"]
    marked = table(["_a real", "_b real", "_z real", "NodeId string"], *rows)
    assert cli.rows("edges", marked)[1:] == [["a", "b"], ["c", "a"]]
    assert "“_z” was kept as an attribute" in cli.info(marked)["warnings"][0]
    plain = cli.info(table(["a real", "b real", "z real", "NodeId string"], *rows))
    assert plain["edges"] == 0 and "Only some nodes have a column" in plain["warnings"][0]


def test_a_matrix_refuses_a_repeated_node(cli, table):
    path = table(["_a real", "_b real", "NodeId string"], "0,1,a", "0,0,b", "1,0,b")
    assert "line 8: The label “b”" in cli.refuses("info", path)


def test_damaged_files_never_crash(cli, write):
    rng = random.Random(1)
    whole = PEOPLE.replace("@data", "@attribute day date 'd MMM yy'\n@data\n{0 2,3 cy},{2}")
    whole = re.sub(r"(ann|bo|Ek')\n", r"\1,'4 Mar 20'\n", whole)
    assert cli.info(write(whole))["nodes"] == 4
    for _ in range(25):
        at = rng.randrange(whole.index("@attribute"), len(whole))
        resume = at + rng.choice([0, 1, 5, 999])
        damaged = whole[:at] + rng.choice("{}'\"\\,%?\n ") + whole[resume:]
        result = cli.run("nodes", write(damaged, "t.arff"), status=None)
        assert result.returncode == 0 or (result.returncode == 1 and "t.arff, line" in result.err)


def graphtpp(shared, name):
    return [shared / "data" / name / file for file in ("nodes.arff", "edges.csv")]


@pytest.mark.parametrize(
    "name, n_nodes, n_edges, expected, category",
    [
        ("painters", 226, 562, {"binary": 166, "category": 1}, "class"),
        ("infovis", 395, 989, {"binary": 100, "category": 4, "text": 1}, "Cluster 5"),
        ("intrusions", 416, 1763, {"number": 29, "category": 1}, "classification"),
    ],
)
def test_real_networks(cli, shared, name, n_nodes, n_edges, expected, category):
    nodes, edges = graphtpp(shared, name)
    info = cli.info(nodes, edges)
    assert (info["nodes"], info["edges"], info["warnings"]) == (n_nodes, n_edges, [])
    assert Counter(kinds(info).values()) == expected
    assert kinds(info)[category] == "category"
    ties = [re.split("[,;]", line) for line in edges.read_text().splitlines()]
    assert cli.rows("edges", edges, nodes)[1:] == ties[-n_edges:]

    # SciPy reads no strings, so they are cut out for it and compared here.
    head, body = nodes.read_text().split("@data\n")
    declared = re.findall("@attribute.*", head)
    strings = [c for c, line in enumerate(declared) if line.endswith(" string")]
    rows = list(csv.reader(body.splitlines(), quotechar="'", escapechar="\\"))
    records = cli.records("nodes", nodes, edges)
    for c, column in zip(strings, ["id", "title"]):
        assert [record[column] for record in records] == [row[c] for row in rows]
    rest = [line for c, line in enumerate(declared) if c not in strings] + ["@data"]
    rest += [",".join(v for c, v in enumerate(row) if c not in strings) for row in rows]
    assert_same_as_scipy(records, "\n".join(["@relation t", *rest]))


def test_articles_are_labelled_by_their_titles(cli, shared):
    columns = cli.info(*graphtpp(shared, "infovis"))["columns"]
    assert [column["name"] for column in columns if column["role"] == "label"] == ["title"]


def test_the_outliers_among_the_intrusions(cli, shared):
    records = cli.records("nodes", *graphtpp(shared, "intrusions"))
    assert {row["id"] for row in records if row["GPL_SNMP_request_tcp"] != "0"} == {
        f"172.23.{end}" for end in ("0.1", "231.69", "234.58", "236.8", "232.4", "240.156")
    }
