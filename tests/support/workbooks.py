"""Small workbooks of each kind. A cell is text, None, a number, or a number and its format."""

import zipfile
from html import escape
from struct import pack

_SCHEMAS = "http://schemas.openxmlformats.org"


def _formats(sheets):
    cells = (cell for rows in sheets.values() for row in rows for cell in row)
    return [0, *dict.fromkeys(cell[1] for cell in cells if isinstance(cell, tuple))]


def _cells(row):
    for at, cell in enumerate(row):
        if cell is not None:
            yield at, *(cell if isinstance(cell, tuple) else (cell, 0))


def write_xlsx(path, sheets, merged=(), from_1904=False, hidden=()):
    """`merged` holds (column, first row, last row) of the first sheet."""
    formats = _formats(sheets)

    def cell(row, at, value, form):
        place = f'r="{chr(65 + at)}{row}"'
        if isinstance(value, str):
            return f'<c {place} t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        return f'<c {place} s="{formats.index(form)}"><v>{value!r}</v></c>'

    parts, names, links, types = {}, "", "", ""
    for n, (name, rows) in enumerate(sheets.items(), 1):
        data = "".join(
            f'<row r="{r}">{"".join(cell(r, *one) for one in _cells(row))}</row>'
            for r, row in enumerate(rows, 1)
            if row
        )
        spans = "".join(
            f'<mergeCell ref="{chr(65 + c)}{a}:{chr(65 + c)}{b}"/>' for c, a, b in merged if n == 1
        )
        parts[f"xl/worksheets/sheet{n}.xml"] = (
            f"<worksheet><sheetData>{data}</sheetData><mergeCells>{spans}</mergeCells></worksheet>"
        )
        state = "hidden" if name in hidden else "visible"
        names += f'<sheet name="{name}" sheetId="{n}" state="{state}" r:id="rId{n}"/>'
        links += (
            f'<Relationship Id="rId{n}" Type="{_SCHEMAS}/worksheet" '
            f'Target="worksheets/sheet{n}.xml"/>'
        )
        types += (
            f'<Override PartName="/xl/worksheets/sheet{n}.xml" ContentType="application/'
            'vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/>'
        )
    ids = [164 + at if isinstance(form, str) else form for at, form in enumerate(formats)]
    own = "".join(
        f'<numFmt numFmtId="{at}" formatCode="{escape(form)}"/>'
        for at, form in zip(ids, formats)
        if isinstance(form, str)
    )
    styles = "".join(f'<xf numFmtId="{at}"/>' for at in ids)
    parts |= {
        "[Content_Types].xml": f"<Types>{types}</Types>",
        "xl/workbook.xml": f'<workbook xmlns:r="{_SCHEMAS}"><workbookPr date1904="{from_1904:d}"/>'
        f"<sheets>{names}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/styles.xml": f"<styleSheet><numFmts>{own}</numFmts><cellXfs>{styles}</cellXfs>"
        "</styleSheet>",
    }
    with zipfile.ZipFile(path, "w") as book:
        for name, text in parts.items():
            book.writestr(name, '<?xml version="1.0" encoding="UTF-8"?>' + text)
    return path


def write_xls(path, sheets, merged=(), from_1904=False):
    """Excel 97's records, for one sheet."""

    def record(kind, content=b""):
        return pack("<HH", kind, len(content)) + content

    def text(value, length="H"):
        return pack(f"<{length}B", len(value), 1) + value.encode("utf-16-le")

    def begin(kind):
        return record(0x809, pack("<HH12x", 0x600, kind))

    formats, ((name, rows),) = _formats(sheets), sheets.items()
    book = begin(5) + record(0x22, pack("<H", from_1904))
    for at, form in enumerate(formats):
        if isinstance(form, str):
            book += record(0x41E, pack("<H", 164 + at) + text(form))
        book += record(0xE0, pack("<HH16x", 0, 164 + at if isinstance(form, str) else form))
    start = len(book) + 14 + len(text(name, "B"))
    book += record(0x85, pack("<IH", start, 0) + text(name, "B")) + record(0xA) + begin(0x10)
    for r, row in enumerate(rows):
        for at, value, form in _cells(row):
            place = pack("<3H", r, at, formats.index(form))
            is_text = isinstance(value, str)
            content = text(value) if is_text else pack("<d", value)
            book += record(0x204 if is_text else 0x203, place + content)
    spans = b"".join(pack("<4H", a - 1, b - 1, c, c) for c, a, b in merged)
    book += record(0xE5, pack("<H", len(merged)) + spans) + record(0xA)
    path.write_bytes(_compound_file("Workbook", book.ljust(4096, b"\0")))
    return path


def _compound_file(name, stream):
    """Sector 0 is the table of sectors, 1 the directory, and the stream follows."""
    end, count = -2, -(-len(stream) // 512)
    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + pack("<16x5H10x", 0x3E, 3, 0xFFFE, 9, 6)
    header += pack("<9i", 1, 1, 0, 4096, end, 0, end, 0, 0)
    table = pack(f"<{count + 2}i", -3, end, *range(3, count + 2), end)
    directory = b"".join(
        pack("<64sHBB3i36xiQ", title.encode("utf-16-le"), 2 * len(title) + 2, *rest)
        for title, *rest in (
            ("Root Entry", 5, 1, -1, -1, 1, end, 0),
            (name, 2, 1, -1, -1, -1, 2, len(stream)),
        )
    )
    sectors = header.ljust(512, b"\xff") + table.ljust(512, b"\xff") + directory.ljust(512, b"\0")
    return sectors + stream.ljust(512 * count, b"\0")
