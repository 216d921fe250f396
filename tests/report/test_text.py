import html

import pypandoc
import pytest
from support.stocks import ROOT

from allache.report.markdown import escape, plain
from allache.report.render import READER
from allache.wording import Wording

WORDS = Wording.read(ROOT / "reports/wording/en/terms.yaml")


@pytest.mark.parametrize("reader", ["markdown", READER])
def test_users_text_stays_text(reader):
    text = r"<b>a|b</b> $x$ *y* _z_ [l](u) @fig-1 {{< include x >}} `c` \ ~s~ &amp; # \"q\""
    rendered = pypandoc.convert_text(
        escape(text), "html", reader, ["--wrap=none"], verify_format=False
    )
    assert html.unescape(rendered.strip().removeprefix("<p>").removesuffix("</p>")) == text
    assert rendered.count("<") == 2
    assert plain(f"**{escape(text)}**") == text


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (1234567.8, "1 230 000"),
        (0.99996, "1.00"),
        (0.012345, "0.0123"),
        (2.3e-7, "2.30e-07"),
        (0, "0"),
    ],
)
def test_numbers_keep_three_digits(value, text):
    assert WORDS.number(value) == text.replace(" ", "\u202f")


def test_a_probability_is_not_rounded_to_certainty():
    assert [WORDS.probability(p)[0] for p in (0.998, 0.002, 1, 0)] == [">", "<", "1", "0"]
