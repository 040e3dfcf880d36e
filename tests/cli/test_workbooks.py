"""Workbooks, spelt out as ECMA-376 describes them."""

import io
import zipfile

import pytest

RELATION = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

# The styles 1 to 4 are a built-in date, a date of the file's own, a time, and a number.
STYLES = """<styleSheet><numFmts><numFmt numFmtId="164" formatCode="d\\ mmm\\ yy"/>
  <numFmt numFmtId="165" formatCode="0.0 &quot;days&quot;;[Red]0"/></numFmts>
  <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/>
  <xf numFmtId="164"/><xf numFmtId="20"/><xf numFmtId="165"/></cellXfs></styleSheet>"""


def workbook(sheets, settings="", hidden="Hidden"):
    """A cell is a text, a number, None, or its attributes and its content as a pair."""
    strings, parts, names, links = [], {"styles": STYLES}, "", ""

    def cell(place, value):
        if isinstance(value, str):
            strings.append(f"<si><t>{value}</t><rPh><t>guide</t></rPh></si>")
            value = 't="s"', f"<v>{len(strings) - 1}</v>"
        attributes, content = value if isinstance(value, tuple) else ("", f"<v>{value}</v>")
        return f'<c r="{place}" {attributes}>{content}</c>'

    for i, (name, rows) in enumerate(sheets.items()):
        body = "".join(
            f'<row r="{r}">'
            + "".join(cell(f"{c}{r}", v) for c, v in zip("BCDEFGHI", row) if v is not None)
            + "</row>"
            for r, row in enumerate(rows, 1)
        )
        parts[f"sheet{i}"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
        state = "hidden" if name == hidden else "visible"
        names += f'<sheet name="{name}" state="{state}" r:id="sheet{i}"/>'
    parts["sharedStrings"] = f"<sst>{''.join(strings)}</sst>"
    for part in parts:
        kind = "worksheet" if part.startswith("sheet") else part
        links += f'<Relationship Id="{part}" Type="{RELATION}/{kind}" Target="{part}.xml"/>'
    parts[
        "workbook"
    ] = f'<workbook xmlns:r="{RELATION}">{settings}<sheets>{names}</sheets></workbook>'

    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
        for part, text in parts.items():
            archive.writestr(f"xl/{part}.xml", text)
    return out.getvalue()


NODES = [["id", "age"], ["007", 31], ["#2", None], ["a\t&quot;b&quot;\nc", 1.234]]
EDGES = [["From", "To"], ["007", "#2"]]


@pytest.mark.parametrize("names", [("Nodes", "Edges"), ("Sheet2", "Sheet1")])
def test_a_sheet_of_nodes_and_one_of_edges(cli, write, names):
    path = write(workbook({names[1]: EDGES, "Empty": [], names[0]: NODES}), "a.xlsx")
    assert cli.rows("nodes", path)[1:] == [["007", "31"], ["#2", ""], ['a\t"b"\nc', "1.234"]]
    result = cli.run("edges", path)
    assert (result.out, result.err) == ('source,target\n007,"#2"\n', "")


@pytest.mark.parametrize(
    "value, settings, expected",
    [
        (('s="1"', "<v>36526</v>"), "", "2000-01-01"),
        (('s="2"', "<v>36526.75</v>"), "", "2000-01-01T18:00:00"),
        (('s="1"', "<v>1</v>"), '<workbookPr date1904="1"/>', "1904-01-02"),
        (('s="3"', "<v>0.5</v>"), "", "12:00:00"),
        (('s="4"', "<v>2.5</v>"), "", "2.5"),
        (('t="b"', "<v>1</v>"), "", "1"),
        (("", "<f>1+2</f><v>3</v>"), "", "3"),
        (('t="inlineStr"', "<is><r><t>a</t></r><r><t>_x0042_</t></r></is>"), "", "aB"),
    ],
)
def test_cells(cli, write, value, settings, expected):
    path = write(workbook({"Nodes": [["id", "v"], ["a", value]]}, settings), "a.xlsx")
    assert cli.rows("nodes", path)[1][1].rstrip("Z") == expected


def test_what_is_left_out_is_named(cli, write):
    edges = [["Ties of 2020"], [], *EDGES, ["007", ("", "<f>A1</f>")]]
    notes = [["Made by", "me"], ["Made on", "Monday"]]
    path = write(workbook({"Notes": notes, "Hidden": EDGES, "Edges": edges}), "a.xlsx")
    info = cli.info(path)
    assert (info["nodes"], info["edges"]) == (2, 1)
    assert {" ".join(text.split()[:5]) for text in info["warnings"]} == {
        "a.xlsx/Hidden: Skipped, because the sheet",
        "a.xlsx/Notes: This sheet was left",
        "a.xlsx/Edges, line 1: Skipped as",
        "a.xlsx/Edges, line 5: A formula",
        "a.xlsx/Edges, line 5: Skipped, because",
    }
    assert cli.info(path, "--table", "a.xlsx/Notes:edges", "--header=a.xlsx/Notes:no")["edges"] == 3


def test_sheets_of_edges_are_relations(cli, write):
    info = cli.info(write(workbook({"advice": EDGES, "trade": EDGES}), "a.xlsx"))
    assert [relation["name"] for relation in info["relations"]] == ["advice", "trade"]


def test_errors(cli, write):
    whole = workbook({"Edges": EDGES})
    for content, message in [
        (whole[:-30], "damaged or cut short"),
        (whole.replace(b"workbook.xml", b"workbook.bin"), "no .xlsx workbook"),
        (workbook({"Edges": []}), "no visible cells"),
        (workbook({"Edges": [[('t="s"', "<v>9</v>")]]}), "the text of a cell is absent"),
        (b"\xd0\xcf\x11\xe0" + bytes(99), "old or encrypted workbook"),
    ]:
        assert message in cli.refuses("info", write(content, "a.xlsx"))


def test_limits(cli, write):
    huge = bytearray(workbook({"Edges": EDGES}))
    # The unpacked size of the last part, in its own header and in the archive's directory.
    for mark, offset in (b"PK\3\4", 22), (b"PK\1\2", 24):
        place = huge.rindex(mark) + offset
        huge[place : place + 4] = (2_100_000_000).to_bytes(4, "little")
    assert "more than 2000000000 bytes" in cli.refuses("info", write(bytes(huge), "a.xlsx"))
    many = workbook({f"Sheet{i}": [] for i in range(1001)})
    assert "more than 1000 sheets" in cli.refuses("info", write(many, "a.xlsx"))
