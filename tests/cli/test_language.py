"""The command in French."""

import ast
import os
import re
from functools import cache
from pathlib import Path
from string import Formatter

import pytest
import typer
from support.runs import command
from support.stocks import ROOT
from support.studies import allache, edit, write

from allache.cli import app
from allache.cli.language import language
from allache.cli.translation import catalogue, translated

VARIABLES = ("ALLACHE_LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
CATCH = "data/raw/one/catch.csv"
HOLE = "\0"
# Sentences that the source puts together from these parts.
JOINED = {
    "There are {n} like this, in rows {phrase}.": ["There are \0 like this, in \0s \0."],
    "There are {n} like this, in columns {phrase}.": ["There are \0 like this, in \0s \0."],
    "write {line} in the file's mapping ({example})": ["write \0 in the file's mapping", " (\0)"],
    "To leave out the rows that lack it, {phrase}, or put its value in place of ignore.": [
        "To leave out the rows that lack it, \0\0.",
        ", or put its value in place of ignore",
    ],
    "The catch of {first} to {last} is missing.": ["The catch of \0 is missing."],
    "row {n} of {file}": ["row \0", " of \0"],
    "The index of {series} of {years} comes before the first catch, and is set aside.": [
        "The index{of} of {years} comes before the first catch, and is set aside."
    ],
    "line {n}": ["line", "\0 \0"],
}


@pytest.fixture
def french(monkeypatch):
    monkeypatch.setenv("ALLACHE_LANGUAGE", "fr")


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"LANG": "fr_SN.UTF-8"}, "fr"),
        ({"LANG": "fr_MA", "LC_ALL": "C"}, "en"),
        ({"LANG": "en_GB", "LC_MESSAGES": "fr_FR", "LC_ALL": ""}, "fr"),
        ({"LANG": "es_ES"}, "en"),
        ({"LC_ALL": "fr_FR", "ALLACHE_LANGUAGE": "en"}, "en"),
        ({"LC_ALL": "C", "ALLACHE_LANGUAGE": "FR"}, "fr"),
    ],
)
def test_the_language_is_the_locales_unless_overridden(monkeypatch, values, expected):
    for name in VARIABLES:
        monkeypatch.setenv(name, values.get(name, ""))
    assert language() == expected


@cache
def source_texts():
    """Every string in Allache and in Typer, with a hole for each value that is put into it."""
    folders, texts = (ROOT / "src", Path(typer.__file__).parent), set()
    for file in (file for folder in folders for file in folder.rglob("*.py")):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Constant) and isinstance(node.value, str):
                texts.add(node.value)
            elif isinstance(node, ast.JoinedStr):
                parts = (p.value if isinstance(p, ast.Constant) else HOLE for p in node.values)
                texts.add("".join(parts))
    return "\n".join(texts)


def test_each_sentence_that_is_translated_is_still_in_the_source():
    stale = []
    for english in catalogue("en").values():
        parts = "".join(text + HOLE * bool(name) for text, name, _, _ in Formatter().parse(english))
        parts = JOINED.get(english) or [part.strip(" .,") for part in parts.split(HOLE)]
        if not all(part in source_texts() for part in parts):
            stale.append(english)
    assert stale == []


def test_each_sentence_gets_its_own_translation_and_keeps_its_values(french):
    for key, english in catalogue("en").items():
        values = {name: f"<{name}>" for _, name, _, _ in Formatter().parse(english) if name}
        assert translated(english.format(**values)) == catalogue("fr")[key].format(**values)


def test_all_the_help_is_translated(french):
    root = typer.main.get_command(app)
    texts = {part.help for each in (root, *root.commands.values()) for part in (each, *each.params)}
    sentences = {s for text in texts if text for s in re.split(r"\n+|(?<=\.) (?=[A-Z])", text)}
    # The kinds of file are names to type.
    assert [s for s in sentences if translated(s) == s and not s.startswith("catch, ")] == []
    shown = allache("run", "--help", env=os.environ | {"COLUMNS": "200"}, encoding="utf-8").stdout
    assert "Vérifier l'étude" in shown and "Afficher cette aide" in shown


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("year,catch_t\n2020,catch\n", "ligne 2, colonne catch_t : 'catch' n'est pas un nombre."),
        ("year,catch_t\n2020,-5\n", "-5 est une capture négative."),
        ("year,catch\n2020,5\n", "Il manque l'unité (capture). Pour l'indiquer, écrivez 'unit:"),
        ("year,catch_t\n2019,\n2020,5\n", "Il manque une valeur (capture)."),
        ("year,catch_t\n2020,5\n2020,6\n", "Doublon (année)"),
        ("year,catch_t\n2016,5\n2020,6\n", "Les captures de 2017 à 2019 manquent."),
        ("year,catch_t\n2016,4\n2017,5\n2018,6\n", "ou abaissez last_year."),
        ("year;catch_t\n2020;1,234\n", "'1,234' peut valoir 1234 ou 1.234."),
        ("year,catch_t\n2018,a\n2019,b\n2020,c\n", "Il y a 3 cas semblables, aux lignes 2, 3, 4."),
        ("year,catch_t\n", "Le fichier ne contient pas de données."),
    ],
)
def test_common_faults_of_a_file_are_said_wholly_in_french(french, study, text, said):
    write(study / CATCH, text)
    done = command("check", "-d", study)
    assert done.exit_code == 2
    assert f"erreur : {CATCH}" in done.output and said in done.output
    assert not re.findall(r"\b(?:the|is|of|it|row|write)\b(?!:)", done.output.lower())


def test_a_fault_of_the_config_is_said_in_french(french, study):
    edit(study / "config/stocks/one.yaml", "psi:", "pzi:")
    assert (
        "Cette clé est inconnue. Vouliez-vous dire 'psi' ?" in command("check", "-d", study).output
    )


def test_a_sentence_with_no_translation_is_kept(french):
    said = translated("error: C:\\a.csv, row 2: No such sentence. Add it.")
    assert said == "erreur : C:\\a.csv, ligne 2 : No such sentence. Ajoutez-la."
