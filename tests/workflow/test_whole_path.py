"""One small simulated study through every stage, with a fit that fails among those that pass."""

import os
import re
import shutil
import sys

import arviz as az
import numpy as np
import openpyxl
import pandas as pd
import pytest
from support import pages
from support.studies import add_stock, allache, edit, small_study, write

from allache.models.fit import ESTIMATE_COLUMNS
from allache.results.fit_file import read_fit
from allache.study.config import load_study

pytestmark = pytest.mark.xdist_group("reruns")
MODELS = """\
  bayes: {method: jabba, priors: {r: medium}, catch_error: 0, retrospective: 1}
reference_model: bayes
advice:
  shares: {Senegal: 0.75, Mauritania: 0.25}
  override: {catch: 8000, reason: {en: A weak year class., fr: Une faible classe d'âge.}}
"""
FLEETS = [("Senegal", "=SUM(A1)"), ("Senegal", "a|b $x$"), ("Mauritania", "{{< include x >}} <b>")]


def divide_among_fleets(file):
    total = pd.read_csv(file, comment="#")
    thirds = total.assign(catch_t=total["catch_t"] / 3)
    parts = [thirds.assign(country=country, fleet=fleet) for country, fleet in FLEETS]
    write(file, "# Simulated\n" + pd.concat(parts).to_csv(index=False))


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    study = small_study(tmp_path_factory.mktemp("whole") / "study")
    with (study / "config/stocks/one.yaml").open("a") as file:
        file.write(MODELS)
    edit(study / "config/stocks/one.yaml", "Simulated one", "'<b>One</b> | $x$'")
    correction = "{kind: index, where: {year: 2000}, exclude: true, reason: A *storm*}"
    edit(study / "config/stocks/one.yaml", "models:", f"  corrections: [{correction}]\nmodels:")
    divide_among_fleets(study / "data/raw/one/catch.csv")
    edit(
        study / "config/config.yaml",
        "seed",
        "languages: [en, fr]\nformats: [html, docx, pdf]\nseed",
    )
    write(study / "config/text/one.en.md", "## Discussion\nMSY is {{ msy }} (@tbl-parameters).\n")
    write(study / "config/text/two.en.md", "## Discussion\nK would be {{ K }}.\n")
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
    assert list(catch[["year", "file", "row"]]) == [1991, "data/raw/one/catch.csv", 63]


def test_another_process_draws_the_same_posterior(done, monkeypatch):
    from allache.models.jabba import Jabba
    from allache.results.folder import ResultFiles

    monkeypatch.chdir(done[0])
    study = load_study(done[0])
    rng = np.random.default_rng(study.seed("one", "bayes", "fit"))
    data = ResultFiles.under(done[0] / "results").data("one", Jabba.needs)
    again = Jabba().fit(data, study.stocks["one"].models["bayes"], rng)
    assert again.draws.equals(read_fit("results/one/bayes/posterior.nc").draws)


def test_a_failed_fit_shows_everywhere_and_gives_no_advice(done):
    study, terminal = done
    assert "FAILED: two/short" in terminal
    assert set(pd.read_csv(study / "results/two/short/estimates.csv")["fit_status"]) == {"failed"}
    assert pd.read_csv(study / "results/two/short/projections.csv").empty
    assert "No status is given" in page(study)
    assert "K would be <em>[no estimate]</em>" in page(study)
    assert not (study / "results/figures/en/two/kobe.png").exists()


def test_the_report_is_self_contained_and_gives_the_results(done):
    study, _ = done
    html = page(study)
    assert len(re.findall(r'<img [^>]*src="data:image/', html)) == len(
        list(study.glob("results/figures/en/*/*.png"))
    )
    assert not re.search(r'(src|href)="(?!data:|#)', html)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r'id="([^"]+)"', html))


@pytest.mark.parametrize(
    ("extension", "read"),
    [
        ("html", pages.page_text),
        ("docx", lambda path: pages.word_text(pages.word_body(path))),
        pytest.param("pdf", pages.pdf_text, marks=pages.needs_poppler),
    ],
)
def test_every_format_gives_the_results_and_no_markup(done, extension, read):
    results = done[0] / "results"
    english, french = (
        read(results / f"reports/report.{lang}.{extension}") for lang in ("en", "fr")
    )
    for text in (english, french):
        assert not re.search(
            r"\b(nan|None|inf)\b|\{[#.]|@(fig|tbl|sec)|:::|&#|\*\*|[.,]\d{8}", text
        )
    status = pd.read_csv(results / "one/bayes/status.csv").iloc[0]
    (msy,) = pd.read_csv(results / "one/bayes/estimates.csv").query("quantity == 'msy'")["estimate"]
    said = {
        english: [
            *("<b>One</b> | $x$ (simulated data)", "Excluded: A *storm*", *dict(FLEETS).values()),
            f"biomass was {100 * status['b_over_b01']:.0f} % of B0.1",
            f"MSY is {float(f'{msy:.3g}'):.0f} t (Table A.",
            *("at most 8000 t", "The rules would have capped", "Reason: A weak year class."),
        ],
        french: [f"représentait {100 * status['b_over_b01']:.0f} % de B0.1", "Sénégal", "Motif"],
    }
    for text, parts in said.items():
        text = re.sub(r"[ \xad]", "", text)  # a PDF's thin spaces and hyphenation
        assert [part for part in parts if part.replace(" ", "") not in text] == []


def test_the_workbook_has_every_table_and_the_divided_catch(done):
    reports = done[0] / "results/reports"
    book = openpyxl.load_workbook(reports / "tables.en.xlsx")
    assert len(book.sheetnames) - 1 == page(done[0]).count('class="download"') > 15
    (sheet,) = (sheet for sheet in book if "advised catch by country" in sheet["A1"].value)
    tonnes = {row[1]: row[-1] for row in list(sheet.values)[3:]}
    assert [tonnes[fleet] for _, fleet in FLEETS] == [3000, 3000, 2000]


@pages.needs_chromium
@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_page_works_offline_on_a_phone(done, language, tmp_path):
    seen = pages.on_a_phone(done[0] / f"results/reports/report.{language}.html", tmp_path)
    assert (seen["faults"], seen["lost"]) == ([], [])
    assert seen["width"] <= 390
    assert min(seen["images"]) > 0


def test_an_edit_of_prose_only_renders_and_an_unknown_name_is_the_users_fault(done, tmp_path):
    study = shutil.copytree(done[0], tmp_path / "study")
    edit(study / "config/text/one.en.md", "{{ msy }}", "{{ msyy }}")
    process = allache("run", "-d", study)
    assert process.returncode == 2
    assert "one.en.md, line 2: No result is called 'msyy'. Did you mean 'msy'?" in process.stderr
    edit(study / "config/text/one.en.md", "{{ msyy }}", "{{ bmsy }}")
    assert allache("run", "-d", study, "reports").returncode == 0
    log = (study / "results/logs/snakemake.log").read_text()
    assert set(re.findall(r"^(?:local)?rule (\w+):", log, re.M)) == {"report", "render", "reports"}


def test_snakemakes_own_report_has_captions_and_categories(done, tmp_path):
    process = allache("run", "-d", done[0], "--", "--report", tmp_path / "report.html")
    assert process.returncode == 0, process.stderr
    shown = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in shown for text in ("All stocks", "Reports", "kobe", "A figure of the stock"))


def rendered_with(study, folder, path):
    copy = shutil.copytree(study, folder / "study")
    (copy / "results/reports/report.en.html").unlink()
    return copy, allache("run", "-d", copy, "reports", env=os.environ | {"PATH": path})


def test_quarto_is_used_when_on_the_path_and_a_failed_format_spares_the_rest(done, tmp_path):
    stand_in = tmp_path / "bin/quarto"
    body = (
        "import os, sys\nto = sys.argv[-1]\n"
        "if to == 'typst': sys.exit('metadata' + os.linesep + 'ERROR: out of ink')\n"
        "print('1.7') if to == '--version' else open('report.' + to, 'w').write("
        "str(sys.argv[1:] + sorted(os.listdir())) + open('body.md').read())"
    )
    write(stand_in, f'#!/bin/sh\nexec \'{sys.executable}\' -c "{body}" "$@"\n')
    stand_in.chmod(0o755)
    study, process = rendered_with(done[0], tmp_path, f"{stand_in.parent}:{os.environ['PATH']}")
    assert process.returncode == 1
    assert "report.en.pdf was not made. Quarto stopped: ERROR: out of ink" in process.stderr
    left = {path.suffix for path in (study / "results/reports").glob("*.en.*")}
    assert left == {".html", ".docx", ".xlsx"}
    assert page(study).startswith("['render', 'report.qmd', '--to', 'html', '_quarto.yml', ")
    assert "rendered with Quarto 1.7." in page(study)


@pytest.mark.skipif(not shutil.which("quarto"), reason="Quarto is not on PATH")
def test_quarto_renders_the_report(done):
    assert 'name="generator" content="quarto' in page(done[0])
    assert "rendered with Quarto" in pages.page_text(done[0] / "results/reports/report.en.html")
