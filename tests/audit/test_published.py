"""The embedded registers, against figures worked out apart from Allache."""

import shutil

import pandas as pd
import pytest
from support.shared import shared
from support.stocks import ROOT
from support.studies import write

from allache.audit.published import load_published
from allache.audit.recomputed import Results
from allache.audit.table import audit
from allache.models.links import LIFE_HISTORY
from allache.study.config import load_study
from allache.study.setups import waiting_setups

JURADO, BRAHAM, MEISSA, BA = "jurado_ruzafa_2020", "braham_2024", "meissa_2021", "ba_2019"


@pytest.fixture(scope="module")
def checks():
    return audit(load_published(ROOT), Results(ROOT / "results", frozenset(), waiting_setups(ROOT)))


@pytest.mark.parametrize(
    ("publication", "published", "recomputed", "verdict"),
    [
        (JURADO, "36.5", "36.142", "indicative"),
        (JURADO, "0.416", "0.4137", "indicative"),
        (JURADO, "0.027", "0.027", "consistent"),
        (JURADO, "40725", "40725", "consistent"),
        (JURADO, "1.10", "1.103", "consistent"),
        (JURADO, "0.17", "0.169", "consistent"),
        (JURADO, "0.62", "0.624", "consistent"),
        (JURADO, "24.2", "24.40", "inconsistent"),
        (JURADO, "27.7", "24.2", "inconsistent"),
        (JURADO, "28.1", "24.4", "inconsistent"),
        (JURADO, "8", "7", "query"),
        (JURADO, "1732", "1729", "inconsistent"),
        (JURADO, "1732", "1737", "inconsistent"),
        (JURADO, "8277.6", "nan", "inconsistent"),
        (JURADO, "0.17", "0.715", "query"),
        (JURADO, "9489", "9495", "query"),
        (JURADO, "4739", "4741", "query"),
        (JURADO, "4725", "4721", "query"),
        (JURADO, "36.2", "37.1", "indicative"),
        (JURADO, "0.445", "0.369", "indicative"),
        (JURADO, "-1.44", "-1.88", "indicative"),
        (BRAHAM, "0.18", "0.127", "inconsistent"),
        (BRAHAM, "18", "12.7", "inconsistent"),
        (BRAHAM, "1.5", "1.4", "query"),
        (MEISSA, "121", "119.6", "consistent"),
        (MEISSA, "203", "203.1", "consistent"),
        (MEISSA, "266", "266.6", "consistent"),
        (MEISSA, "55", "55.7", "indicative"),
        (MEISSA, "3.62", "1554", "consistent"),
        (MEISSA, "309", "1541", "query"),
        (MEISSA, "1.370", "3.59", "query"),
        (MEISSA, "72", "60", "inconsistent"),
        (MEISSA, "11", "10", "inconsistent"),
        (BA, "11.6", "30.9", "query"),
        (BA, "5", "10", "inconsistent"),
        (BA, "11", "35", "inconsistent"),
        (BA, "11", "13", "inconsistent"),
        (BA, "0.7", "0.07", "query"),
    ],
)
def test_the_known_findings_are_reached(checks, publication, published, recomputed, verdict):
    rows = checks.query(
        "publication == @publication and published == @published and verdict == @verdict"
    )
    decimals = len(recomputed.partition(".")[2])
    assert recomputed in {f"{value:.{decimals}f}" for value in rows["recomputed"]}


def test_all_but_one_of_the_27_lengths_at_maturity_follow_from_their_ogives(checks):
    verdicts = checks.loc[checks["against"] == "ln(ln(2) / c) / d", "verdict"]
    assert verdicts.value_counts().to_dict() == {"consistent": 26, "inconsistent": 1}


def test_what_cannot_be_rerun_names_what_it_lacks(checks):
    rows = checks[checks["publication"].isin([BRAHAM, MEISSA]) & (checks["check"] == "run")]
    assert rows["missing"].str.startswith("data/raw/").all()
    assert (checks.loc[checks["check"] == "needs", "missing"] != "").all()


def test_every_result_of_the_working_group_is_registered(checks):
    given = pd.read_csv(shared("data/published/assessment_results.csv"), dtype=str)
    rows = checks[checks["publication"] == "cecaf_working_group"].drop_duplicates("value")
    assert list(rows["published"]) == list(given["value"])


def test_every_text_is_in_french_too():
    for published in load_published(ROOT):
        for claim in published.claims:
            parts = [getattr(claim.check, k, None) for k in ("note", "assumed", "query", "what")]
            texts = [*parts, claim.run and claim.run.assumed, claim.item.needs]
            assert all("fr" in text for text in texts if text), claim.item.name


def test_a_set_up_joins_the_study_once_its_files_are_there(study):
    shutil.copytree(ROOT / "config/published", study / "config/published")
    waiting = waiting_setups(study)
    write(study / "data/raw/braham_2024/round/catch.csv", "")
    assert list(load_study(study).stocks) == ["one"]
    for pattern in {name for names in waiting.values() for name in names}:
        write(study / (pattern.rstrip("*.") + ".csv"), "")
    stocks = load_study(study).stocks
    assert list(stocks) == ["one", *waiting]
    runs = [run for each in load_published(study) for run in each.publication.runs.values()]
    runs = [run for run in runs if run.stock in waiting and run.model != LIFE_HISTORY]
    assert {run.stock for run in runs} == set(waiting)
    assert all(run.model in stocks[run.stock].models for run in runs)
