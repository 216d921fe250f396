import re
from string import Formatter

import pytest
import yaml
from support.stocks import ROOT

from allache.wording import Wording

WORDING = ROOT / "reports/wording"


def placeholders(phrases, at=""):
    for key, phrase in phrases.items():
        if isinstance(phrase, dict):
            yield from placeholders(phrase, f"{at}{key}.")
        else:
            yield f"{at}{key}", {name for _, name, _, _ in Formatter().parse(str(phrase)) if name}


@pytest.mark.parametrize(
    "file",
    sorted({"/".join(path.relative_to(WORDING).parts[1:]) for path in WORDING.rglob("*.yaml")}),
)
def test_every_phrase_is_in_both_languages_with_the_same_placeholders(file):
    english, french = (
        dict(placeholders(yaml.safe_load((WORDING / language / file).read_text(encoding="utf-8"))))
        for language in ("en", "fr")
    )
    assert english == french


@pytest.mark.parametrize("language", ["en", "fr"])
def test_no_heading_of_a_small_stock_says_thousands_of_tonnes(language):
    files = [
        path
        for path in (WORDING / language).glob("**/*.yaml")
        if not re.search("bioeconomics|terminal", path.name)
    ]
    words, left = Wording.read(*files).sized(999), []
    for key, names in placeholders(words.phrases):
        text = words(key, **dict.fromkeys(names, 0))
        if re.search(r"000\W*t\b|\bkt\b|(thousand|milliers de) tonnes", text):
            left.append(key)
    # FAO's rate of sampling, and the unit that an index's axis puts in brackets.
    assert [key for key in left if "sampl" not in key] == ["unit.kt"]
    assert words("axis.index", unit=words("unit.kt")).endswith("(t)")
    assert words.sized(1000)("column.catch") != words("column.catch")


def test_french_numbers_and_countries():
    words = Wording.read(WORDING / "fr/terms.yaml")
    assert words.fixed(-12345.678, 1) == "\N{MINUS SIGN}12\u202f345,7"
    assert [words.exact(value) for value in (0.0059, 3.0, 0.1 + 0.2)] == ["0,0059", "3", "0,3"]
    names = [words.country(code) for code in ("SEN", "MAR", "EU", "Atlantis", "")]
    assert names == ["Sénégal", "Maroc", "Union européenne", "Atlantis", "Non précisé"]
