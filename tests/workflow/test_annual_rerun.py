"""Last year's archive to this year's report, through the workflow."""

import html
import json
import re
import zipfile

import pytest
from support.runs import command, finish
from support.studies import allache, edit, small_study, write

pytestmark = pytest.mark.xdist_group("annual")
PAPER = """\
title: A *paper*
runs: {then: {stock: one, model: biodyn, last_year: 2015, assumed: Other data.}}
values:
  r: {printed: 0.60, where: Table 1, checks: {run: then, quantity: r}}
  fmsy: {printed: 0.40, where: Table 1, checks: {equals: r / 2}}
"""


@pytest.fixture(scope="module")
def rerun(tmp_path_factory):
    finish(study := small_study(tmp_path_factory.mktemp("annual") / "étude 1"))
    assert command("archive", study / "archives/2020.zip", "-d", study).exit_code == 0
    edit(study / "config/config.yaml", "2020", "2021\nprevious: archives/2020.zip\nlanguages: fr")
    edit(study / "config/stocks/one.yaml", "retrospective: 2", "retrospective: 0")
    edit(study / "data/raw/one/catch.csv", "1991,4500", "1991,9000")
    write(study / "data/raw/one/catch_2021.csv", "year,catch_t\n2021,30000\n")
    write(study / "config/published/paper.yaml", PAPER)
    done = allache("run", "-d", study, "--cores", 1)
    assert done.returncode == 0, done.stderr
    return study


def test_the_report_has_both_chapters_and_the_fingerprint(rerun):
    files = (
        rerun / f"results/reports/{volume}.fr.html" for volume in ("advice", "report", "audit")
    )
    page = "".join(file.read_text(encoding="utf-8") for file in files)
    text = " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page)).split())
    for part in (
        *("Changements depuis la dernière évaluation", "Données révisées", "4 500 9 000"),
        *("Audit des résultats publiés", "A *paper*", "sont simulées"),
        "Tableau 1 fmsy 0,40 Calcul à partir de : r (Tableau 1) 0,300",
        "Aucun tonnage conseillé antérieur",  # that run was made without its advice
        json.loads((rerun / "results/manifest.json").read_text())["fingerprint"],
    ):
        assert part in text


def test_the_manifest_leaves_nothing_to_do(rerun):
    done = allache("run", "-d", rerun, "--", "--dry-run")
    assert "Nothing to be done" in done.stdout + done.stderr


def test_unpacked_elsewhere_its_archive_reruns_to_the_same_numbers(rerun, tmp_path):
    assert command("archive", tmp_path / "2021.zip", "-d", rerun).exit_code == 0
    with zipfile.ZipFile(tmp_path / "2021.zip") as archive:
        archive.extractall(tmp_path / "elsewhere")
    done = command("verify", "--rerun", "--cores", 1, "-d", tmp_path / "elsewhere")
    assert done.exit_code == 0, done.output
    assert "tables exactly" in done.stdout
