"""What a Windows laptop brings, as far as Linux can show it, and the summary of a run."""

import os
import shutil

import pandas as pd
import pytest
from support.runs import command
from support.studies import allache, edit, small_study, write

from allache.api import running
from allache.cli.status import print_status
from allache.jobs.long_paths import longest_path
from allache.study.config import load_study

STOCK = "sardinella_aurita_of_mauritania_and_senegal"


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    """A run in French with no programs on PATH and a cp1252 console, in a very long folder."""
    root = tmp_path_factory.mktemp("laptop")
    study = small_study(root.joinpath(*["Évaluation des stocks " + "x" * 60] * 3))
    (study / "config/stocks/one.yaml").rename(config := study / f"config/stocks/{STOCK}.yaml")
    edit(config, "bootstrap: 100, retrospective: 2", "bootstrap: 100, retrospective: 0")
    edit(study / "config/config.yaml", "seed: 7", "seed: 7\nformats: html")
    laptop = {"PATH": str(root), "PYTHONIOENCODING": "cp1252", "ALLACHE_LANGUAGE": "fr"}
    done = allache("run", "-d", study, "--cores", 1, env=os.environ | laptop, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return study, done.stdout


@pytest.fixture
def copy(finished, tmp_path):
    return shutil.copytree(finished[0], tmp_path / "study")


def summary(study, capsys):
    print_status(load_study(study), ["all"])
    return capsys.readouterr().out


def change(path, **values):
    pd.read_csv(path).assign(**values).to_csv(path, index=False)


def test_the_run_speaks_french_and_ends_on_status_and_advice(finished):
    study, said = finished
    advice = pd.read_csv(study / f"results/{STOCK}/advice/advice.csv").iloc[0]
    before, last = said.split("ÉTAT ET AVIS")
    assert "10 étapes sur" in before and "report.en.html" in before and f"\n{STOCK}, 2020" in before
    tonnes = f"{advice['catch_t']:,.0f}".replace(",", " ")
    assert f"Avis : capturer au plus {tonnes} t en 2022." in last and "État : " in last
    assert said.splitlines()[-1].startswith("  Le risque à long terme")


def test_snakemakes_accents_come_through_a_cp1252_console(finished):
    log = (finished[0] / "results/logs/snakemake.log").read_text(encoding="utf-8")
    assert "Évaluation des stocks" in log and "\N{REPLACEMENT CHARACTER}" not in log


def test_the_volumes_are_listed_with_the_advice_sheets_first(copy, capsys):
    for name in ("advice.en.html", "advice.fr.html", "bioeconomics.en.html"):
        write(copy / "results/reports" / name, "")  # the last two are of an earlier config
    listed = summary(copy, capsys).split("\n\n")[0].splitlines()[2:]
    assert listed[0].split() == ["Advice", "sheets", "advice.en.html"]
    assert listed[-1].split() == ["Tables", "tables.en.xlsx"]
    assert "bioeconomics" not in str(listed)


def test_a_failed_check_is_named_in_words(copy, capsys):
    path = copy / f"results/{STOCK}/biodyn/status.csv"
    change(path, fit_status="failed", failed_checks="ess_bulk largest_gradient")
    said = summary(copy, capsys)
    assert "- Smallest bulk effective sample size\n" in said
    assert "ess_bulk" not in said and "largest_gradient" not in said


def test_the_groups_decision_says_so_and_does_not_borrow_the_rules_risk(copy, capsys):
    path = copy / f"results/{STOCK}/advice/advice.csv"
    change(path, status="fully_exploited", group_status="overexploited")
    change(path, group_catch_t=1500, catch_t=1500)
    assert summary(copy, capsys).splitlines()[-2:] == [
        "  Status: overexploited (set by the group; by the rules: fully exploited).",
        "  Advice, as the working group decided: catch at most 1,500 t in 2022.",
    ]


def test_paths_too_long_for_windows_are_foreseen_and_refused(finished, study, monkeypatch):
    made = max(len(str(path)) for path in finished[0].resolve().rglob("*"))
    assert 260 < made <= longest_path(load_study(finished[0]))
    monkeypatch.setattr(running, "path_limit", lambda: longest_path(load_study(study)) - 5)
    done = command("run", "-d", study)
    assert done.exit_code == 2 and "5 characters too long for Windows" in done.output
    assert not (study / "results").exists()


@pytest.mark.parametrize(
    ("error", "said"),
    [
        (
            r"PermissionError: [WinError 32] Le processus ne peut pas accéder: 'results\\é.csv'",
            r"results\é.csv is open in another program. Close this file, and run again.",
        ),
        ("OSError: [Errno 86] Bad CPU type in executable: 'pandoc'", "--install-rosetta"),
    ],
)
def test_an_error_of_another_system_gets_its_remedy(tmp_path, error, said):
    assert said in running._with_remedy(error, tmp_path)
