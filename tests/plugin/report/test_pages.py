import re

import numpy as np
from qgis.core import QgsPrintLayout
from support.reports import misplaced, pdf_pages

from hypercube_ems.plugin.layout.blocks import Heading, Paragraph, Table, TableColumn, Tile, Tiles
from hypercube_ems.plugin.layout.pages import Pages
from hypercube_ems.plugin.layout.pdf import print_pages


def test_every_word_is_printed_and_nothing_overlaps(project, tmp_path):
    random, written = np.random.default_rng(0), []

    def words(most):
        count = random.integers(1, most + 1)
        made = [f"w{len(written) + at}" + "m" * random.integers(9) for at in range(count)]
        written.extend(made)
        return " ".join(made)

    blocks = []
    for rows in (1, 5, 130):
        columns = [
            TableColumn(f"Head{at}", [words(most) for _ in range(rows)], at % 2 == 0)
            for at, most in enumerate((9, 1, 3, 1))
        ]
        tiles = [Tile(words(3), "100,0%", words(6)) for _ in range(5)]
        blocks += [Heading(words(20)), Tiles(tiles), Paragraph(words(150)), Table(columns)]
    blocks.append(Paragraph("x" * 400))
    layout = QgsPrintLayout(project)
    pages = Pages(layout, {}, "A long footer " * 30)
    for block in blocks:
        list(pages.add(block))
    list(print_pages(layout, tmp_path / "pages.pdf"))

    printed = pdf_pages(tmp_path / "pages.pdf")
    assert misplaced(layout) == []
    numbers = re.findall(r"\bw(\d+)", " ".join(printed))
    assert sorted(map(int, numbers)) == list(range(len(written)))
    assert "".join(printed).count("x") == 400
    assert len(printed) > 4
    assert all("Head0" in page for page in printed[-4:-1])
