"""One small simulated study through every stage, with a fit that fails among those that pass."""

import os
import re
import shutil
import sys

import arviz as az
import numpy as np
import pandas as pd
import pytest
from support.studies import add_stock, allache, edit, small_study, write

from allache.models.fit import ESTIMATE_COLUMNS
from allache.study.config import load_study
from allache.study.fit_file import read_fit

pytestmark = pytest.mark.xdist_group("reruns")
MODELS = """\
  bayes: {method: jabba, priors: {r: medium}, catch_error: 0, retrospective: 1}
reference_model: bayes
"""


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    study = small_study(tmp_path_factory.mktemp("whole") / "study")
    with (study / "config/stocks/one.yaml").open("a") as file:
        file.write(MODELS)
    edit(study / "config/stocks/one.yaml", "Simulated one", "'<b>One</b> | $x$'")
    correction = "{kind: index, where: {year: 2000}, exclude: true, reason: A *storm*}"
    edit(study / "config/stocks/one.yaml", "models:", f"  corrections: [{correction}]\nmodels:")
    add_stock(study, "two")
    write(
        study / "config/stocks/two.yaml",
        "data: {catch: data/raw/two/catch.csv}\nmodels:\n"
        "  short: {method: jabba, sampler: {max_draws: 400}}\n",
    )
    process = allache("run", "-d", study)
    assert process.returncode == 0, process.stderr
    return study, process.stdout


def page(study):
    return (study / "results/reports/report.en.html").read_text(encoding="utf-8")


def test_result_files_have_their_promised_shape(done):
    results = done[0] / "results"
    estimates = pd.read_csv(results / "estimates.csv")
    assert list(estimates) == ["stock", "model", *ESTIMATE_COLUMNS]
    assert estimates["simulated"].all()
    peels = pd.read_csv(results / "one/bayes/retrospective.csv")
    assert list(peels) == ["peel", *ESTIMATE_COLUMNS]
    assert set(peels["peel"]) == {0, 1}
    posterior = az.from_netcdf(results / "one/bayes/posterior.nc").posterior
    (K,) = estimates.query("model == 'bayes' and quantity == 'K'")["estimate"]
    assert pytest.approx(float(posterior["K"].median())) == K
    catch = pd.read_csv(results / "one/clean/catch.csv").iloc[0]
    assert list(catch[["year", "file", "row"]]) == [1991, "data/raw/one/catch.csv", 3]


def test_another_process_draws_the_same_posterior(done, monkeypatch):
    from allache.models.jabba import Jabba
    from allache.study.results import read_stock_data

    monkeypatch.chdir(done[0])
    study = load_study(done[0])
    rng = np.random.default_rng(study.seed("one", "bayes", "fit"))
    data = read_stock_data("one", Jabba.needs)
    again = Jabba().fit(data, study.stocks["one"].models["bayes"], rng)
    assert again.draws.equals(read_fit("results/one/bayes/posterior.nc").draws)


def test_a_failed_fit_shows_everywhere_and_gives_no_advice(done):
    study, terminal = done
    assert "FAILED: two/short" in terminal
    assert set(pd.read_csv(study / "results/two/short/estimates.csv")["fit_status"]) == {"failed"}
    assert pd.read_csv(study / "results/two/short/projections.csv").empty
    assert "No status is given" in page(study)
    assert not (study / "results/figures/en/two/kobe.png").exists()


def test_the_report_is_self_contained_and_gives_the_results(done):
    study, _ = done
    html = page(study)
    assert len(re.findall(r'<img [^>]*src="data:image/png', html)) == len(
        list(study.glob("results/figures/en/*/*.png"))
    )
    assert not re.search(r'(src|href)="(?!data:|#)', html)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r'id="([^"]+)"', html))
    text = " ".join(re.sub(r"<style.*?</style>|<[^>]+>", "", html, flags=re.S).split())
    assert not re.search(r"\bnan\b|\{[#.]|@(fig|tbl)|:::|&amp;#", text)
    assert "&lt;b&gt;One&lt;/b&gt; | $x$ (simulated data)" in text
    assert "Excluded: A *storm*" in text
    status = pd.read_csv(study / "results/one/bayes/status.csv").iloc[0]
    assert f"was {100 * status['b_over_bmsy']:.0f} % of Bmsy" in text


def rendered_with(study, folder, path):
    copy = shutil.copytree(study, folder / "study")
    (copy / "results/reports/report.en.html").unlink()
    return copy, allache("run", "-d", copy, "reports", env=os.environ | {"PATH": path})


def test_quarto_is_used_when_it_is_on_the_path(done, tmp_path):
    stand_in = tmp_path / "bin/quarto"
    body = (
        "import os, sys\nopen('report.html', 'w').write(str(sys.argv[1:] + sorted(os.listdir())))"
    )
    write(stand_in, f'#!/bin/sh\nexec \'{sys.executable}\' -c "{body}" "$@"\n')
    stand_in.chmod(0o755)
    study, process = rendered_with(done[0], tmp_path, f"{stand_in.parent}:{os.environ['PATH']}")
    assert process.returncode == 0, process.stderr
    assert page(study).startswith(
        "['render', 'report.qmd', '--to', 'html', '_quarto.yml', 'figure-1.png'"
    )


@pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not on PATH")
def test_quarto_renders_the_report(done):
    assert 'name="generator" content="quarto' in page(done[0])
    assert "?@" not in page(done[0])
