"""A user's register, and the verdicts on it."""

import pandas as pd
import pytest
from support.runs import command, finish
from support.studies import edit, write

from allache.audit.open_settings import Trial
from allache.audit.published import load_published, read_published
from allache.audit.recomputed import Results
from allache.audit.refit import refits
from allache.audit.table import audit
from allache.results.files import read_csv, write_csv
from allache.results.folder import ResultFiles
from allache.study.config import load_study

HEAD = """\
title: A paper
runs:
  fit: {stock: one, model: biodyn}
  guess: {stock: one, model: biodyn, assumed: Our own index.}
  early: {stock: one, model: biodyn, last_year: 2012}
  economics: {model: bioeconomics}
values:
  r: {printed: 0.33, where: p. 2, input: true}
  K: {printed: 1450, where: p. 2, input: true}
"""
RUNS = frozenset({("one", "biodyn"), ("", "bioeconomics")})


def judged(folder, value):
    write(folder / "config/published/paper.yaml", f"{HEAD}  x: {{where: p. 3, {value}}}\n")
    return audit(load_published(folder), Results(folder / "results", RUNS)).iloc[-1]


@pytest.fixture
def real(finished):
    """The mark of simulation is taken off, to stand for a real stock."""
    path = finished / "results/one/biodyn/estimates.csv"
    write_csv(read_csv(path).assign(simulated=False), path)
    return finished


def estimate(folder, quantity):
    table = read_csv(folder / "results/one/biodyn/estimates.csv")
    return table.loc[table["quantity"] == quantity, "estimate"].iloc[-1]


# rK/4 is 119.6, and from 117.8 to 121.5 within the rounding of r and K.
@pytest.mark.parametrize(
    ("value", "verdict"),
    [
        ("printed: 121, checks: {equals: r * K / 4}", "consistent"),
        ("printed: 122, checks: {equals: r * K / 4}", "inconsistent"),
        ("printed: 120, checks: {equals: 119.6}", "consistent"),
        ("printed: 120.0, checks: {equals: 119.6}", "inconsistent"),
        ("printed: 120, exact: true, checks: {equals: 119.6}", "inconsistent"),
        ("printed: 100, rounded_to: 100, checks: {equals: 119.6}", "consistent"),
        ("printed: 500, checks: {equals: r * K / 4, assumed: Medians.}", "indicative"),
        ("printed: 1451, checks: {between: [0, K]}", "inconsistent"),
        ("printed: 3, checks: {of: x * r, between: [0, 1]}", "consistent"),
        ("printed: 3.3, checks: {near: r}", "inconsistent"),
        ("printed: 3.3, checks: {near: r, query: It may be meant.}", "query"),
        ("printed: 3.2, checks: {near: r, query: It may be meant.}", "consistent"),
        ("printed: 3.2, checks: {near: r}", "consistent"),
        ("printed: 5, interval: [1, 4]", "inconsistent"),
        ("printed: 5, needs: The logbooks.", "inputs unavailable"),
    ],
)
def test_verdicts_within_a_publication(tmp_path, value, verdict):
    assert judged(tmp_path, value)["verdict"] == verdict


def test_a_rerun_is_held_to_the_printed_digits_or_the_published_interval(real):
    r, check = estimate(real, "r"), "checks: {run: fit, quantity: r}"
    row = judged(real, f"printed: {r:.2f}, {check}")
    assert (row["verdict"], row["basis"], row["recomputed"]) == ("reproduced", "rounding", r)
    assert row["tolerance"] == pytest.approx(0.005)
    assert judged(real, f"printed: {r + 0.01:.2f}, {check}")["verdict"] == "differs"
    for lower, verdict in ((r - 0.01, "reproduced"), (r + 0.01, "differs")):
        assert judged(real, f"printed: 2, interval: [{lower}, 3], {check}")["verdict"] == verdict


def test_assumed_settings_neither_pass_nor_fail(real):
    row = judged(real, f"printed: {estimate(real, 'r'):.2f}, checks: {{run: guess, quantity: r}}")
    assert (row["verdict"], row["assumed"]) == ("indicative", "Our own index.")
    assert pd.isna(row["tolerance"])


def test_simulated_data_reproduce_nothing(finished):
    r = estimate(finished, "r")
    row = judged(finished, f"printed: {r:.2f}, checks: {{run: fit, quantity: r}}")
    assert (row["verdict"], row["reason"]) == ("inputs unavailable", "simulated")
    assert pd.isna(row["recomputed"])


def test_a_failed_fit_gives_no_number(real):
    r, path = estimate(real, "r"), real / "results/one/biodyn/estimates.csv"
    write_csv(read_csv(path).assign(fit_status="failed"), path)
    row = judged(real, f"printed: {r:.2f}, checks: {{run: fit, quantity: r}}")
    assert (row["verdict"], row["reason"]) == ("indicative", "fit_failed")
    assert pd.isna(row["recomputed"])


def test_a_year_is_never_guessed(real):
    check = "printed: 1, checks: {run: fit, quantity: b_over_bmsy, times: 100"
    assert judged(real, check + "}")["reason"] == "ambiguous"
    assert judged(real, check + ", year: 2030}")["reason"] == "no_estimate"
    assert judged(real, check + ", year: 2020}")["recomputed"] == 100 * estimate(
        real, "b_over_bmsy"
    )


def test_a_calibration_target_is_not_counted(tmp_path):
    rows = "name,value,role\na,5,prediction\nb,5,calibration_target\nc,,prediction\n"
    write(tmp_path / "results/bioeconomics/predictions.csv", rows)
    found = [
        judged(tmp_path, f"printed: 5, checks: {{run: economics, quantity: {q}}}") for q in "abc"
    ]
    assert [row["verdict"] for row in found] == ["indicative", *["inputs unavailable"] * 2]
    assert pd.isna(found[1]["recomputed"])


def test_a_refit_is_the_fit_of_a_study_that_ends_then(finished, monkeypatch):
    monkeypatch.chdir(finished)
    settings = load_study(finished).stocks["one"].models["biodyn"]
    model = ResultFiles.under(finished / "results").model("one", settings)
    fits = refits(lambda _: model, [Trial(2012, 1), Trial(1992, 1)])
    write_csv(fits.assign(simulated=False), "results/audit/one/biodyn.csv")
    assert set(fits.loc[fits["last_year"] == 1992, "fit_status"]) == {"failed"}
    edit(finished / "config/config.yaml", "2020", "2012")
    finish(finished)
    row = judged(finished, "printed: 1, checks: {run: early, quantity: b_over_bmsy}")
    assert row["recomputed"] == pytest.approx(estimate(finished, "b_over_bmsy"))


@pytest.mark.parametrize(
    ("value", "message"),
    [
        ("printed: 5", "x has no check"),
        ("printed: '1,5', input: true", "'1,5' is not a number"),
        ("printed: 5, checks: {equals: r * k}", "No number is called 'k'. Did you mean 'K'?"),
        ("printed: 5, checks: {equals: r, tolerance: 3}", "tolerance: This key is unknown"),
        ("printed: 5, checks: {equals: r, near: r}", "A check makes one comparison"),
        ("printed: 5, checks: {run: fits, quantity: r}", "Did you mean 'fit'?"),
        ("printed: 5, checks: {equals: r, times: 100}", "'times' goes with 'run'"),
        ("printed: 5, checks: {equals: \"open('f')\"}", "There is no function 'open'"),
        ("printed: 5, checks: {near: r, query: Odd., assumed: So.}", "'query' goes with neither"),
        ("printed: 5, interval: [6, 4]", "The lower limit is above"),
    ],
)
def test_a_faulty_register_is_refused_with_its_line(tmp_path, value, message):
    write(tmp_path / "config/published/paper.yaml", f"{HEAD}  x: {{where: p. 3, {value}}}\n")
    (problem,) = read_published(tmp_path)[1]
    assert str(problem).startswith("config/published/paper.yaml, line 10")
    assert message in str(problem)


def test_check_lists_the_faults_of_a_register(study):
    write(study / "config/published/paper.yaml", HEAD.replace("stock: one", "stock: ones"))
    done = command("check", "-d", study)
    assert (done.exit_code, done.stderr.count("Did you mean 'one'?")) == (0, 1)
    edit(study / "config/published/paper.yaml", "0.33", "a third")
    assert command("check", "-d", study).exit_code == 2


@pytest.mark.parametrize(("printed", "within"), [("0.4", True), ("0.5", True), ("0.50", False)])
def test_a_printed_value_meets_a_range_within_its_rounding(tmp_path, printed, within):
    setups = "setups: {a: {what: A}, b: {what: B}}\n"
    write(
        tmp_path / "config/published/paper.yaml",
        setups
        + HEAD.replace("2012", "2012, setups: [a, b]")
        + f"  x: {{where: p. 3, printed: {printed}, checks: {{run: early, quantity: r}}}}\n",
    )
    write(
        tmp_path / "audit/one/biodyn.csv",
        "last_year,quantity,year,period,series,estimate,fit_status,simulated,setup\n"
        "2012,r,,,,0.3,ok,False,paper/a\n2012,r,,,,0.46,ok,False,paper/b\n2012,r,,,,9,ok,False,\n",
    )
    row = audit(load_published(tmp_path), Results(tmp_path, RUNS)).iloc[-1]
    assert (row["range_lower"], row["range_upper"], row["within"]) == (0.3, 0.46, within)
