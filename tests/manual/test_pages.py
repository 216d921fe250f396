import re

import pytest
import yaml
from support.manual import PAGES, ROOT, blocks, page, prose

from allache.study.config_reference import config_reference

TRANSLATED = {
    "README.md": "README.fr.md",
    "docs/tutorial.md": "docs/fr/tutoriel.md",
    "docs/annual-rerun.md": "docs/fr/evaluation-annuelle.md",
}


def typed(text):
    """All that a reader types, but for comments and the language of the reports."""
    found = re.findall(r"`((?:allache|snakemake|make) [^`]*)`", prose(text))
    for language, content in blocks(text):
        if language == "yaml":
            found.append(yaml.safe_load(content.replace("languages: [fr]", "languages: [en]")))
        elif language in ("sh", "bat"):
            found.append(content)
    return found


@pytest.mark.parametrize(("english", "french"), TRANSLATED.items())
def test_the_french_has_the_same_commands_and_config(english, french):
    assert typed(page(english))
    assert typed(page(french)) == typed(page(english))


def test_the_french_tutorial_states_the_same_numbers():
    def numbers(name, thousands):
        text = re.sub(rf"(?<=\d){thousands}(?=\d{{3}} t)", "", page(name))
        return sorted(re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d),(?=\d)", ".", text)))

    assert numbers("docs/fr/tutoriel.md", " ") == numbers("docs/tutorial.md", ",")


def test_the_glossaries_pair_the_same_terms():
    def terms(name):
        rows = re.findall(r"^\| \*\*(.+?)\*\* \| (.+?) \|", page(name), re.M)
        return [(first.lower(), second.lower()) for first, second in rows]

    english = terms("docs/glossary.md")
    assert english
    assert sorted(english) == sorted(pair[::-1] for pair in terms("docs/fr/glossaire.md"))


def test_every_config_key_has_a_meaning():
    keys = [line for line in config_reference().splitlines() if line.startswith("| `")]
    assert keys
    assert [line for line in keys if line.endswith("|  |")] == []


def anchors(path):
    headings = re.findall(r"^#+ (.*)", prose(page(path)), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(path):
    text = re.sub(r"`[^`\n]*`", "", prose(page(path)))
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", text):
        name, _, anchor = link.partition("#")
        target = path.parent / name if name else path
        assert target.exists(), link
        assert not anchor or anchor in anchors(target), link


def test_only_the_reference_tabulates_keys_and_their_defaults():
    header = re.compile(r"^\| (Key|Setting)\b.*\| Default \|", re.M)
    assert [path.name for path in PAGES if header.search(page(path))] == ["config-reference.md"]
