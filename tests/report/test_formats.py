"""One awkward document in every format."""

import csv
import io
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import openpyxl
import pytest
from matplotlib.figure import Figure
from support import pages
from support.pages import W
from support.stocks import ROOT

from allache.figures.png import png
from allache.report.document import Document
from allache.report.markdown import Table, escape
from allache.report.numbering import Numbering
from allache.report.render import render
from allache.report.spreadsheet import write_workbook
from allache.report.tables import with_interval
from allache.report.values import grid
from allache.wording import Wording

pytestmark = pytest.mark.xdist_group("formats")
SOURCES = ROOT / "reports"
ODD = ["<b>", "=SUM(A1)", "a|b", "$x$", "{{< include x >}}", "#[x] // y", "@a *b* -- c"]
FLEETS = [*ODD, *(f"Chalutiers pélagiques {number}" for number in range(8))]
CATCH = {year: [1_000_000 + 1000 * year + at for at in range(15)] for year in range(1987, 2022)}


def words_in(language):
    return Wording.read(*sorted((SOURCES / "wording" / language).glob("**/*.yaml")))


def build(language, folder, formats=("html", "docx", "pdf"), quarto=None):
    words, figure = words_in(language), Figure()
    figure.add_subplot()
    (picture := folder / f"{language}.png").write_bytes(png(figure))
    rows = [[str(year), *map(words.fixed, catches)] for year, catches in CATCH.items()]
    wide = Table(["Year", *map(escape, FLEETS)], rows, "l" + "r" * 15)
    ranged = with_interval(1234.5, -0.25, 5678, lambda x: words.fixed(x, 2), words)
    rows = [[escape(name), ranged, words.percent(0.45), words.fixed(float("nan"))] for name in ODD]
    text = (
        f'---\ntitle: "{escape(ODD[5])}"\nsubtitle: In {language}\nlang: {language}\n'
        "toc-title: Contents\n---\n\n# One\n\nSee @tbl-wide, @tbl-ranged and @fig-a in @sec-b.\n\n"
        f"{wide}\n\n: Catch. {{#tbl-wide}}\n\n# Two {{#sec-b .annex}}\n\n"
        f"![Of {escape(ODD[0])}](figure-1.png){{#fig-a}}\n\n"
        f"{Table(['Name', 'B', 'P', 'None'], rows, 'lrrr')}\n\n: Ranged. {{#tbl-ranged}}\n"
    )
    numbering = Numbering(words)
    text = numbering.resolve(numbering.number(text), pytest.fail)
    document = Document(text, {"figure-1.png": picture}, numbering.tables)
    for extension in formats:
        render(document, words, SOURCES, folder / f"{language}.{extension}", quarto)
    write_workbook({"report": document.tables}, "=1+1", words, folder / f"{language}.xlsx")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("formats")
    with ThreadPoolExecutor() as pool:
        list(pool.map(build, ("en", "fr"), [folder] * 2))
    return folder


@pytest.mark.parametrize(
    ("extension", "read"),
    [
        ("html", pages.page_text),
        ("docx", lambda path: pages.word_text(pages.word_body(path))),
        pytest.param("pdf", pages.pdf_text, marks=pages.needs_poppler),
    ],
)
def test_each_format_has_its_own_language_every_number_and_users_text_as_text(
    built, extension, read
):
    # Thin spaces do not survive the extraction of a PDF's text.
    english, french = (
        read(built / f"{lang}.{extension}").replace(" ", "") for lang in ("en", "fr")
    )
    shown = {
        english: ["See Table 1.1, Table A.1 and Figure A.1 in Annex A.", "1234.50 (\u22120.25 to"],
        french: ["Tableau A.1. Ranged.", "1234,50 (\u22120,25 à 5678,00)", *ODD],
    }
    for text, parts in shown.items():
        assert [part for part in parts if part.replace(" ", "") not in text] == []
        assert all(str(tonnes) in text for row in CATCH.values() for tonnes in row)
    assert "Infr" not in english
    assert "Inen" not in french


@pages.needs_poppler
def test_the_pdf_is_a4_and_no_word_crosses_its_margin_or_a_neighbour(built):
    boxes = pages.pdf_text(built / "fr.pdf", "-bbox")
    assert set(re.findall(r'<page width="(\d+)\S* height="(\d+)', boxes)) == {("595", "841")}
    for page in boxes.split("<page")[1:]:
        found = re.findall(r'xMin="(\S+)" yMin="(\S+)" xMax="(\S+)"', page)
        words = sorted((round(float(y), 1), float(left), float(right)) for left, y, right in found)
        assert all(left > 55 and right < 540 for _, left, right in words)
        assert all(a[2] <= b[1] + 0.1 for a, b in pairwise(words) if a[0] == b[0])


def test_word_has_real_headings_captions_and_tables_no_wider_than_the_page(built):
    body = pages.word_body(built / "fr.docx")
    styles = {style.get(f"{W}val") for style in body.iter(f"{W}pStyle")}
    assert {"Heading1", "TableCaption", "ImageCaption", "TOC1"} <= styles
    *pieces, _ = body.iter(f"{W}tbl")
    assert len(pieces) > 1
    for table in pieces:
        assert len(table.findall(f"{W}tr")) == 36
        assert pages.word_text(table.find(f"{W}tr")).startswith("Year")
        assert float(table.find(f"{W}tblPr/{W}tblW").get(f"{W}w")) <= 5030  # 5000 is the page
    assert body.find(f".//{W}pgSz").get(f"{W}w") == "11906"


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_workbook_holds_numbers_as_numbers_and_no_formula(built, language):
    book = openpyxl.load_workbook(built / f"{language}.xlsx")
    _, wide, ranged = (list(sheet.values) for sheet in book)
    assert list(wide[2]) == ["Year", *FLEETS]
    assert {year: list(catches) for year, *catches in wide[3:]} == CATCH
    assert ranged[3:] == [(name, 1234.5, -0.25, 5678, 0.45, None) for name in ODD]
    assert {cell.data_type for sheet in book for row in sheet for cell in row} == {"s", "n"}


def test_each_table_downloads_as_a_csv_that_a_spreadsheet_reads_safely(built):
    files = pages.downloads(built / "fr.html")
    assert list(files) == ["table-1.1.csv", "table-A.1.csv"]
    rows = list(csv.reader(io.StringIO(files["table-A.1.csv"]), delimiter=";"))
    assert rows[2] == ["'=SUM(A1)", "1234,50", "-0,25", "5678,00", "45%", ""]
    assert "2021,3021000,3021001" in pages.downloads(built / "en.html")["table-1.1.csv"]


@pages.needs_chromium
def test_a_wide_table_scrolls_within_the_page_on_a_phone(built, tmp_path):
    seen = pages.on_a_phone(built / "fr.html", tmp_path)
    assert seen["width"] <= 390
    assert (seen["faults"], seen["lost"], len(seen["images"])) == ([], [], 1)


@pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not on PATH")
@pages.needs_poppler
def test_quarto_gives_the_same_pages(built, tmp_path):
    build("fr", tmp_path, quarto=shutil.which("quarto"))
    page = tmp_path / "fr.html"
    # Quarto writes < and > bare within an attribute, which is sound but misleads page_text.
    page.write_text(re.sub(r' alt="[^"]*"', "", page.read_text("utf-8")), "utf-8")
    assert pages.page_text(page) == pages.page_text(built / "fr.html")
    assert pages.downloads(page) == pages.downloads(built / "fr.html")
    assert not re.search(r'(src|href)="(?!data:|#)', page.read_text("utf-8"))
    assert pages.pdf_text(tmp_path / "fr.pdf") == pages.pdf_text(built / "fr.pdf")
    own, its = (pages.word_text(pages.word_body(f / "fr.docx")) for f in (built, tmp_path))
    assert own == its


def test_a_one_sided_limit_and_a_spread_are_numbers_too():
    words = words_in("fr")
    open_ended = with_interval(1.5, float("nan"), 2.8, words.number, words)
    _, *rows = grid(Table(["B"], [[open_ended], ["35,3 ± 1,2"]], "r"), words)
    numbers = [[float(cell.value) if cell else None for cell in row] for row in rows]
    assert numbers == [[1.5, None, 2.8], [35.3, 1.2, None]]
