"""Ordinary scientific notation, from a scientist's file to the reader of each format."""

import html
import random
import re
import shutil

import pytest
from support import pages
from support.chapters import chapter_of
from support.stocks import ROOT, made_up_fit
from support.studies import write

from allache.report.document import Document
from allache.report.numbering import Numbering
from allache.report.prose import Author
from allache.report.render import render
from allache.study.prose import read_prose
from allache.wording import Wording

pytestmark = pytest.mark.xdist_group("notation")
SOURCES = ROOT / "reports"
WORDS = Wording.read(*(SOURCES / "wording/en").glob("**/*.yaml"))
# What is typed, and what a reader must see, with the tags that the page must have.
MARKED = {
    "*S*.aurita": "<em>S</em>.aurita",
    "t.km^-2^.an^-1^": "t.km<sup>-2</sup>.an<sup>-1</sup>",
    "**high**.Next": "<strong>high</strong>.Next",
    "*B*(t)": "<em>B</em>(t)",
    "*N*[1]": "<em>N</em>[1]",
    "*B*msy": "<em>B</em>msy",
    "**q*E**": "<strong>q*E</strong>",
    "B~MSY~/B~0~": "B<sub>MSY</sub>/B<sub>0</sub>",
    "F~0.1~(2019)": "F<sub>0.1</sub>(2019)",
    "δ^13^C": "δ<sup>13</sup>C",
    "10^3^-10^6^": "10<sup>3</sup>-10<sup>6</sup>",
    "e^-k(t-t~0~)^": "e<sup>-k(t-t<sub>0</sub>)</sup>",
    "`counts.csv`.Then": "<code>counts.csv</code>.Then",
    "`x<-df$a*b`": "<code>x<-df$a*b</code>",
    "[FAO](https://example.org/a_(b)).org": "FAO.org",
    "[here](#nowhere)": "here",
    r"5\*2\<11": "5*2<11",
}
AS_TYPED = r"""
10^3 10^6 10^3-10^6 10^3/10^6 t.km^-2.an^-1 e^a+e^b m^2/s^2 W=a*L^b q*E*B (1-F)*(1+M)*N 10**3 F*
p<0.05* ~5 ~20% ~5-~10 y~x+z~w <10 >20 >=3 <b> a<b>c L_inf B_0/B_t L_{50} e^{-k(t-t_{0})} $5 US$
$x$ #1 # 1. 2) = + / // /* ±2 ≥ 5‰ 26°N 1:1 R&D a@b.org @bot [1] [1,2][3] E[B](t) [x]()
(a)(b) \alpha C:\data 1e-3 -0.5 2019-2021 1/2 a|b {1,2} x{.y} :: ::: ` ^ ~ * ; µg/l Linf=34,5
http://example.org/~a/~b
""".split()  # noqa: SIM905
ENDS = ["", "", "", ".", ",", ";", ":", "?"]
# Each begins a block of its own kind, in which the notation stands first.
PLACES = [
    "{}",
    "{}",
    "- {}",
    "1. {}",
    "### {}",
    "\t{}",
    "Then\n{}",
    "| A | B |\n|--|--|\n| 1 | {} |",
]


def samples(count):
    rng, known = random.Random(2025), MARKED | {typed: typed for typed in AS_TYPED}
    firsts = list(known)
    for number in range(count):
        place = rng.choice(PLACES)
        chosen = [firsts[number % len(firsts)], *rng.sample(list(known), 3)]
        if chosen[0] in ("#", "1.", "2)", "+", "*"):  # these do start a heading or a list
            chosen.reverse()
        if chosen[0] in ("#", "1.", "2)", "+", "*") or ("|" in place and "a|b" in chosen):
            continue
        ends = [rng.choice(ENDS) for _ in chosen]
        typed = " ".join(a + b for a, b in zip(chosen, ends, strict=True))
        shown = " ".join(known[a] + b for a, b in zip(chosen, ends, strict=True))
        if "`" not in chosen or typed.count("`") == 1:  # two of them do make code
            yield place.format(f"{typed} n{number}z") + "\n\nAnd so on.", f"{shown} n{number}z"


SAMPLES = list(samples(250))


def document_of(text, folder):
    write(folder / "config/text/one.en.md", f"## Discussion\n\n{text}\n")
    prose, problems = read_prose(folder, ["one"])
    chapter = chapter_of(made_up_fit(600, 100, draws=2))
    author, numbering = Author(prose, [chapter], WORDS), Numbering(WORDS)
    filled = f"---\ntitle: T\nlang: en\n---\n\n# One\n\n{author('discussion', chapter)}"
    assert problems + author.problems == []
    return Document(numbering.resolve(numbering.number(filled), pytest.fail), {}, numbering.tables)


@pytest.fixture(scope="module")
def document(tmp_path_factory):
    text = "\n\n".join(typed for typed, _ in SAMPLES)
    return document_of(text, tmp_path_factory.mktemp("notation"))


def page_with_tags(page):
    markup = page.read_text(encoding="utf-8")
    return html.unescape(re.sub(r"<(?!/?(em|strong|sub|sup|code)>)[^>]+>", "", markup))


READERS = {
    "html": page_with_tags,
    "docx": lambda path: pages.word_text(pages.word_body(path)),
    "pdf": pages.pdf_text,
}


def compact(text):
    # Typst sets an exponent's hyphen as a minus sign.
    return re.sub(r"[\s\xad\u200b]", "", text).replace("\N{MINUS SIGN}", "-")


@pytest.mark.parametrize("quarto", [None, *filter(None, [shutil.which("quarto")])])
@pytest.mark.parametrize(
    "extension", ["html", "docx", pytest.param("pdf", marks=pages.needs_poppler)]
)
def test_notation_is_shown_as_typed(document, extension, quarto, tmp_path):
    render(document, WORDS, SOURCES, file := tmp_path / f"report.{extension}", quarto)
    text = compact(READERS[extension](file))
    tags = "^$" if extension == "html" else r"</?(em|strong|sub|sup|code)>"
    lost = [typed for typed, shown in SAMPLES if compact(re.sub(tags, "", shown)) not in text]
    assert len(SAMPLES) > 200
    assert lost == []


@pages.needs_poppler
def test_lines_that_look_like_markup_and_a_writers_own_headings_tables_and_notes(tmp_path):
    typed = ["S. aurita is round.", "> 20 cm is large.", "[1]: Cury, 2000", "~ 300 t", "=== "]
    text = "\n\n".join(
        [
            *(f"Then\n{line}\n\n{line}" for line in typed),
            "- # of fish\n- A list\n\n        indented as code\n\n***\n\n> A quotation",
            "### Section 1\n### Section 1\nSee [above](#section-1), @tbl-own and a note.[^1]",
            "| Age | N |\n|--|--:|\n: No rows. {#tbl-own}\n\n[^1]: The note.",
        ]
    )
    document = document_of(text, tmp_path)
    for extension, read in READERS.items():
        render(document, WORDS, SOURCES, file := tmp_path / f"report.{extension}", None)
        shown = compact(read(file))
        assert [line for line in typed if shown.count(compact(line)) != 2] == []
        for part in ("# of fish", "See above, Table 1.1 and a note.", "No rows."):
            assert compact(part) in shown
