"""Set-ups for the settings that a publication leaves open, and the working group's sardine."""

import re
import shutil
from pathlib import Path

import pytest
from support.runs import command, finish
from support.stocks import ROOT
from support.studies import allache, write

from allache.advice.labels import label_of
from allache.advice.rules import Thresholds
from allache.audit.published import load_published
from allache.results.files import read_csv

GROUP = "config/published/cecaf_working_group.yaml"
SARDINE = """\
name: Sardine
data:
  catch: [data/raw/sardine_c/catch*.csv]
  index: [{file: data/raw/sardine_c/acoustic*.csv, unit: t, timing: 0.9}]
models:
  biodyn: {method: biodyn, psi: 0.6}
"""


def sardine_study(folder, stock):
    shutil.copytree(ROOT / "data/raw/sardine_c", folder / "data/raw/sardine_c")
    write(folder / "config/config.yaml", "format: 1\nlast_year: 2025\nseed: 1\n")
    write(folder / "config/stocks/sardine_c.yaml", stock)
    return folder


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    folder = sardine_study(tmp_path_factory.mktemp("sardine"), SARDINE)
    write(folder / GROUP, (ROOT / GROUP).read_text(encoding="utf-8"))
    done = allache("audit", "-d", folder, "--cores", 1)
    assert done.returncode == 0, done.stderr
    return folder / "results"


def check(results, value, setups):
    rows = read_csv(results / "audit.csv").query("value == @value")
    (row,) = rows[rows["setups"].fillna("").str.split().map(len) == setups].to_dict("records")
    return row


def test_the_manuals_stock_file_is_the_set_up_found_in_hindsight(results, tmp_path):
    manual = (ROOT / "docs/methods/biodyn.md").read_text(encoding="utf-8")
    (stock,) = re.findall(r"```yaml\n(.*?)```", manual, re.S)
    sardine_study(tmp_path, stock + "    bootstrap: 0\n")
    levels = "".join(f"{year},{-(year == 1997)}\n" for year in range(1995, 2012))
    write(tmp_path / "data/raw/sardine_c/levels.csv", "year,level\n" + levels)
    finish(tmp_path)
    own = read_csv(tmp_path / "results/sardine_c/biodyn/estimates.csv").query("year == 2011")
    for quantity, percent in (("b_over_b01", 84), ("f_over_f01", 41)):
        row = check(results, f"sardine_c_2011_{quantity}", setups=1)
        expected = 100 * own.loc[own["quantity"] == quantity, "estimate"].item()
        assert row["recomputed"] == pytest.approx(expected)
        assert (round(expected), row["verdict"]) == (percent, "indicative")
        assert "hindsight" in row["assumed"]


def test_a_range_leaves_out_the_fits_that_failed(results):
    fits = read_csv(results / "audit/sardine_c/biodyn.csv")
    fits = fits.query("last_year == 2011 and year == 2011 and quantity == 'f_over_f01'")
    fits = fits[(fits["setup"].fillna("") != "") & (fits["fit_status"] != "failed")]
    row = check(results, "sardine_c_2011_f_over_f01", setups=6)
    assert row["setups_fitted"] == len(fits) == 4
    ends = 100 * fits["estimate"].agg(["min", "max"])
    assert [row["range_lower"], row["range_upper"]] == pytest.approx(list(ends))
    assert (row["verdict"], str(row["within"])) == ("indicative", "True")


def test_the_default_bands_do_not_give_zone_c_its_published_label_of_2011():
    (group,) = (each for each in load_published(ROOT) if each.name == Path(GROUP).stem)
    b, f, label = (
        group.publication.values[f"sardine_c_2011_{name}"].printed
        for name in ("b_over_b01", "f_over_f01", "status")
    )
    assert label == "not fully exploited"
    assert label_of(float(b) / 100, float(f) / 100, Thresholds()) == "fully_exploited"


@pytest.mark.parametrize(
    ("setup", "run", "message"),
    [
        ("settings: {psi: 7}", "last_year: 2012, setups: a", "line 3, key setups.a.settings.psi"),
        ("settings: {pis: 1}", "last_year: 2012, setups: a", "Did you mean 'psi'?"),
        ("settings: {method: jabba}", "last_year: 2012, setups: a", "cannot change this"),
        ("first_year: 2000", "last_year: 2012, setups: b", "No set-up is called 'b'"),
        ("first_year: 2000", "setups: a", "Give the last_year"),
        ("first_year: 2013", "last_year: 2012, setups: a", "starts after 2012"),
    ],
)
def test_a_faulty_set_up_is_refused(study, setup, run, message):
    write(
        study / "config/published/paper.yaml",
        f"title: A paper\nsetups:\n  a: {{what: A, {setup}}}\n"
        f"runs:\n  open: {{stock: one, model: biodyn, {run}}}\n"
        "values:\n  r: {printed: 1, where: p. 2, checks: {run: open, quantity: r}}\n",
    )
    done = command("check", "-d", study)
    assert (done.exit_code, done.stderr.count(message)) == (2, 1), done.stderr
