"""A workbook's cells come out as the text that they stand for."""

import zipfile

import pytest
from support.workbooks import write_xls, write_xlsx

from hypercube_ems.core.errors import InputError
from hypercube_ems.plugin.reading.table import read_table_file

MOMENT = 45355 + 875 / 1440  # 4 March 2024, 14:35
FORMATS = [
    *(
        (MOMENT, form, "2024-03-04 14:35:00")
        for form in (22, 14, 20, "yyyy-mm-dd h:mm:ss", "[$-409]m/d/yy h:mm AM/PM;@", 'd "de" mmm')
    ),
    (45355, "[$-F800]dddd, mmmm dd, yyyy", "2024-03-04"),
    (875 / 1440, "h:mm", "14:35:00"),
    (875 / 1440, 22, "14:35:00"),
    (4.5 / 1440, 45, "00:04:30"),
    (4.51 / 1440, "mm:ss.0", "00:04:30.600"),
    (1.0625, "[h]:mm", "25:30:00"),
    (7.5, '0.0 "min"', "7.5"),
    (12, "[Red]0\\h;General", "12"),
    (1.234, "0.00E+00", "1.2340"),
]
HEADER = ["data", "hora", "tipo"]
both_kinds = pytest.mark.parametrize("write", [write_xlsx, write_xls])


@both_kinds
def test_cells_in_any_format(tmp_path, write):
    rows = [["name", "value"], *(["São <a>", cell[:2]] for cell in FORMATS)]
    table = read_table_file(write(tmp_path / "book", {"a": rows}))
    assert table.rows() == [["São <a>", text] for *_, text in FORMATS]


@both_kinds
def test_dates_counted_from_1904(tmp_path, write):
    rows = [HEADER, [(MOMENT - 1462, 22), (0.5, 20), "a"]]
    table = read_table_file(write(tmp_path / "book", {"a": rows}, from_1904=True))
    assert table.rows() == [["2024-03-04 14:35:00", "12:00:00", "a"]]


MERGED = [["2024-03-04", "10:00:00", "a"], ["2024-03-04", "11:00:00", "b"], ["", "12:00:00", "c"]]


@both_kinds
def test_a_merged_cell_counts_in_each_row_that_holds_anything(tmp_path, write):
    rows = [HEADER, [(45355, 14), "10:00:00", "a"], [], *([None, *r[1:]] for r in MERGED[1:])]
    assert read_table_file(write(tmp_path / "book", {"a": rows}, [(0, 2, 4)])).rows() == MERGED


def test_open_document(tmp_path):
    def text(value):
        return f"<table-cell><annotation><p>note</p></annotation><p>{value}</p></table-cell>"

    def time(hour):
        return f'<table-cell time-value="PT{hour}H00M00S"><p>{hour}h</p></table-cell>'

    rows = [
        "".join(map(text, HEADER)),
        '<table-cell date-value="2024-03-04" number-rows-spanned="2"/>' + time(10) + text("a"),
        "<covered-table-cell/>"
        + time(11)
        + text("b")
        + '<table-cell number-columns-repeated="999"/>',
        "<table-cell/>" + time(12) + text("c"),
    ]
    content = "".join(f"<table-row>{row}</table-row>" for row in rows)
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as book:
        book.writestr("content.xml", f'<table name="a">{content}</table>')
    assert read_table_file(tmp_path / "a.ods").rows() == MERGED


@pytest.mark.parametrize(
    "content",
    [
        "<html><table><tr><td>Relatório</table><TABLE><tr><th>data<th>hora<th>tipo<tr>"
        "<td rowspan=2>2024-03-04<td>10:00:00<td><b>a</b><tr><td>11:00:00<td>b&nbsp;"
        "<tr><td><td>12:00:00<td>c</table>",
        '<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'
        "<Worksheet><Row>[data][hora][tipo]</Row><Row>"
        '<Cell MergeDown="1"><Data Type="String">2024-03-04]'
        '<Cell><Data Type="DateTime">1899-12-31T10:00:00.000][a]</Row>'
        '<Row><Cell Index="2"><Data Type="String">11:00:00][b]</Row>'
        "<Row>[][12:00:00][c]</Row></Worksheet></Workbook>",
        "data\thora\ttipo\n" + "\n".join("\t".join(row) for row in MERGED),
    ],
)
def test_what_programs_save_as_xls(tmp_path, content):
    content = content.replace("[", '<Cell><Data Type="String">').replace("]", "</Data></Cell>")
    (tmp_path / "a.xls").write_text(content, "cp1252")
    table = read_table_file(tmp_path / "a.xls")
    assert (table.headers, table.rows(), table.notes) == (tuple(HEADER), MERGED, ())


def calls(kind, count=6):
    return [["2024-03-04", f"{at // 60}:{at % 60:02}", kind] for at in range(count)]


def test_a_log_goes_on_in_sheets_with_its_header(tmp_path):
    sheets = {
        "Resumo": [["tipo", "total"], ["USB", 6], ["USA", 6]],
        "USB": [HEADER, *calls("USB")],
        "USA": [["SAMU"], *(row[::-1] for row in [HEADER, *calls("USA")])],
        "Extract": [HEADER, *calls("USB")[:3]],
        "Old": [HEADER, *calls("old")],
        "Notes": [["Made by the dispatch centre"]],
    }
    path = write_xlsx(tmp_path / "a.xlsx", sheets, hidden=["Old"])
    table = read_table_file(path, is_log=True)
    assert table.rows() == calls("USB") + calls("USA")
    assert table.estimated_rows() == 12
    joined, unread = table.notes
    assert "“USB”, “USA”, “Extract” of" in joined
    assert "too: “Resumo”, “Old”." in unread
    chosen = read_table_file(path, "usa", is_log=True)
    assert chosen.rows() == [row[::-1] for row in calls("USA")]
    assert "too: “USB”, “Extract”, “Old”." in chosen.notes[0]


def test_a_sample_of_a_workbook_spans_its_sheets_and_keeps_merged_cells(tmp_path):
    first = [calls("a")[0], *([None, *row[1:]] for row in calls("a", 700)[1:])]
    sheets = {"a": [HEADER, *first], "b": [HEADER, *calls("b", 700)]}
    table = read_table_file(write_xlsx(tmp_path / "a.xlsx", sheets, [(0, 2, 701)]), is_log=True)
    sample = table.sampled_rows(100)
    every = dict(table.numbered_rows())
    assert all(cells == every[number] and cells[0] == "2024-03-04" for number, cells in sample)
    assert (len(sample) < 200, sample[-1][1]) == (True, calls("b", 700)[-1])


@both_kinds
def test_half_a_workbook_is_called_damaged(tmp_path, write):
    path = write(tmp_path / "book", {"a": [HEADER, *calls("a")]})
    path.write_bytes(path.read_bytes()[:2000])
    with pytest.raises(InputError, match="damaged or incomplete"):
        read_table_file(path)
