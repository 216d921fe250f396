"""Page breaks, Word's fields, vector figures, and the programs that make them."""

import os
import re
import shutil
import subprocess
import sys
from urllib.parse import unquote
from xml.etree import ElementTree
from zipfile import ZipFile

import numpy as np
import pytest
from matplotlib.figure import Figure
from support import pages
from support.stocks import ROOT
from support.studies import write

from allache.figures.png import save_all
from allache.report.document import Document
from allache.report.markdown import Table
from allache.report.numbering import Numbering
from allache.report.render import RenderError, render, renderer_name
from allache.report.saved import load, save
from allache.wording import Wording

SOURCES = ROOT / "reports"
WORDS = Wording.read(*(SOURCES / "wording/en").glob("**/*.yaml"))
needs_office = pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not on PATH")


def rendered(body, file, files=None):
    numbering = Numbering(WORDS)
    text = numbering.resolve(
        numbering.number(f"---\ntitle: T\nlang: en\n---\n\n{body}"), pytest.fail
    )
    document = Document(text, files or {}, numbering.tables)
    save(document, kept := file.with_name("saved"))
    render(load(kept), WORDS, SOURCES, file, None)
    return file


def printed(word):
    profile = f"-env:UserInstallation={(word.parent / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", word.name]
    subprocess.run(command, cwd=word.parent, capture_output=True, check=True)
    return word.with_suffix(".pdf")


def table(name, count):
    rows = [[f"row{at}", "1"] for at in range(count)]
    return f"{Table(['Name', 'N'], rows, 'lr')}\n\n: Of {name}. {{#tbl-{name}}}\n\n"


@pages.needs_poppler
@pytest.mark.parametrize("extension", ["pdf", pytest.param("docx", marks=needs_office)])
def test_no_table_leaves_a_lone_row_on_a_page(extension, tmp_path):
    # Each chapter starts a page, so one of these lengths is a page and one row.
    body = "".join(f"# C\n\n{table(f'n{count}', count)}" for count in range(50, 66))
    file = rendered(body, tmp_path / f"report.{extension}")
    command = ["pdftotext", "-raw", printed(file) if extension == "docx" else file, "-"]
    text = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    rows = [page.count("row") for page in text.split("\f")]
    assert sum(rows) == sum(range(50, 66))
    assert 1 not in rows
    assert rows.count(2) == 2  # the table that is two rows over, and the one that would be one


@needs_office
@pages.needs_poppler
def test_a_table_added_in_word_renumbers_its_chapter_and_the_references(tmp_path):
    body = f"# One\n\nSee @tbl-a, @tbl-b and @sec-two.\n\n{table('a', 2)}"
    word = rendered(f"{body}# Two {{#sec-two .annex}}\n\n{table('b', 2)}", tmp_path / "a.docx")
    with ZipFile(word) as old, ZipFile(edited := tmp_path / "edited.docx", "w") as new:
        markup = old.read("word/document.xml").decode()
        caption = next(p for p in re.findall("<w:p>.*?</w:p>", markup, re.S) if "SEQ" in p)
        copy = re.sub("<w:bookmark[^>]*>", "", caption).replace("Of a.", "Added.")
        markup = markup.replace(caption, copy + caption)
        for name in old.namelist():
            new.writestr(name, markup if name == "word/document.xml" else old.read(name))
    text = pages.pdf_text(printed(edited))
    assert "See Table 1.2, Table A.1 and Annex A." in text
    assert re.findall(r"Table (\S+)\. (Added|Of .)", text) == [
        *(("1.1", "Added"), ("1.2", "Of a"), ("A.1", "Of b"))
    ]
    assert re.findall(r"REF (\w+)", markup) == ["table_1_1", "table_A_1", "section_A"]
    assert 'w:name="section_A"' in markup


@pages.needs_poppler
def test_a_figure_is_a_vector_where_that_is_smaller(tmp_path):
    def draw(_):
        line, cloud = Figure(layout="constrained"), Figure()
        line.add_subplot(title='L\'âge <1> & "2.5678"').plot([1, 3, 2])
        cloud.add_subplot().plot(*np.random.default_rng(1).random((2, 30_000)), ",")
        return [("line", line), ("cloud", cloud)]

    save_all(draw, [folder := tmp_path / "en/one"], [])
    assert {path.name for path in folder.iterdir()} == {"line.png", "line.svg", "cloud.png"}
    files = {f"{name}.png": folder / f"{name}.png" for name in ("line", "cloud")}
    body = "# One\n\n" + "".join(f"![A]({name}){{#fig-{name[:4]}}}\n\n" for name in files)
    page = rendered(body, tmp_path / "report.html", files).read_text(encoding="utf-8")
    (vector, drawing), (raster, _) = re.findall(r'src="data:image/([^,]+),([^"]*)"', page)
    assert (vector, raster) == ("svg+xml", "png;base64")
    assert 'L\'âge <1> & "2.5678"' in ElementTree.fromstring(unquote(drawing)).itertext()
    pdf = rendered(body, tmp_path / "report.pdf", files)
    assert 'L\'âge <1> & "2.5678"' in pages.pdf_text(pdf)
    assert pdf.read_bytes().replace(b" ", b"").count(b"/Subtype/Image") == 1


def test_a_failure_names_the_file_and_the_cause_in_one_plain_line(tmp_path):
    with pytest.raises(RenderError) as failure:
        rendered("`#no-such-thing`{=typst}", tmp_path / "advice.pdf")
    cause = (
        r"advice.pdf was not made. Typst stopped: error: unknown variable: no-such-thing [^\n\x1b]*"
    )
    assert re.fullmatch(cause, str(failure.value))
    assert not (tmp_path / "advice.pdf").exists()


def test_a_newer_pandoc_on_the_path_is_not_used(tmp_path):
    write(other := tmp_path / "pandoc", "#!/bin/sh\necho pandoc 99.0\n")
    other.chmod(0o755)
    ask = "from allache.report.render import renderer_name; print(renderer_name(None))"
    environment = os.environ | {"PATH": str(tmp_path), "PYPANDOC_PANDOC": str(other)}
    name = subprocess.check_output([sys.executable, "-c", ask], env=environment, text=True)
    assert name.strip() == renderer_name(None)
    assert "99.0" not in name
