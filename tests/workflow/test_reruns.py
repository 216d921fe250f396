"""What a rerun guarantees, on a private copy of the code that the tests may edit."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time

import pytest
from support.stocks import ROOT
from support.studies import add_stock, allache, edit, small_study, write

from allache.jobs.lock import lock_study

pytestmark = pytest.mark.xdist_group("reruns")
REPORT = {"sheets", "report", "render"}
AFTER_STATUS = {"advise", "advice_replay", "mse_quick", "overview", "figures", *REPORT}
AFTER_FIT = {"fit", "retrospective", "diagnose", "project", "collect", *AFTER_STATUS}


class Bench:
    def __init__(self, folder):
        self.code, self.study = folder / "code", folder / "étude 1"
        self.env = os.environ | {"PYTHONPATH": str(self.code / "src")}

    def run(self, *arguments):
        done = allache("run", "-d", self.study, *arguments, env=self.env)
        assert done.returncode == 0, done.stderr
        return done

    def planned(self):
        """The rules that the next run would start, with the stock of each job that has one."""
        done = self.run("--", "--dry-run")
        jobs = re.findall(
            r"rule (\w+):\n(?:.+\n)*? +log: results/logs/\w+/(\w+)", done.stdout + done.stderr
        )
        # The manifest follows any change, even that of a comment.
        return set(jobs) - {("manifest", "manifest")}

    def rules(self):
        return {rule for rule, _ in self.planned()}

    def tables(self, stock):
        return {p.name: p.read_bytes() for p in (self.study / "results" / stock).rglob("*.csv")}


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    bench = Bench(tmp_path_factory.mktemp("reruns") / "bench")
    for name in ("src", "scripts", "workflow", "profiles", "reports"):
        shutil.copytree(ROOT / name, bench.code / name)
    shutil.copy(ROOT / "Snakefile", bench.code)
    add_stock(small_study(bench.study), "two", seed=1)
    bench.run("--cores", 2)
    shutil.copytree(bench.code.parent, bench.code.parents[1] / "saved")
    return bench


@pytest.fixture
def bench(finished):
    folder = finished.code.parent
    shutil.rmtree(folder)
    shutil.copytree(folder.parent / "saved", folder)
    return finished


def test_nothing_changed_nothing_runs(bench):
    assert bench.planned() == set()


def test_a_lost_result_is_made_again_after_a_run_with_nothing_to_do(bench):
    bench.run()
    log, estimates = (
        bench.study / "results" / name for name in ("logs/snakemake.log", "estimates.csv")
    )
    assert "Nothing to be done" in log.read_text()
    expected = estimates.read_bytes()
    estimates.unlink()
    bench.run()
    assert estimates.read_bytes() == expected


def test_a_corrected_file_reruns_its_stock_alone_even_with_an_old_date(bench):
    path = bench.study / "data/raw/one/catch.csv"
    edit(path, "1991,4500", "1991,4600")
    os.utime(path, (1e9, 1e9))
    planned = bench.planned()
    assert {rule for rule, _ in planned} == AFTER_FIT | {"clean", "quality"}
    assert "two" not in {stock for _, stock in planned}


@pytest.mark.parametrize(
    ("old", "new", "rules"),
    [
        ("psi: 0.9", "psi: 0.8", AFTER_FIT),
        (
            "retrospective: 2",
            "retrospective: 3",
            {"retrospective", "diagnose", *AFTER_STATUS},
        ),
        ("models:", "projections: {years: 8}\nmodels:", {"project", *AFTER_STATUS}),
        ("models:", "advice: {risk: 0.2}\nmodels:", AFTER_STATUS),
        ("Simulated one", "Another name", {"overview", *REPORT}),
        ("models:", "# A comment\nmodels:", set()),
    ],
)
def test_a_setting_reruns_what_uses_it(bench, old, new, rules):
    edit(bench.study / "config/stocks/one.yaml", old, new)
    assert bench.rules() == rules


@pytest.mark.parametrize(
    ("file", "rules"),
    [
        ("src/allache/models/biodyn/search.py", AFTER_FIT),
        ("src/allache/models/jabba/likelihood.py", set()),
        ("src/allache/diagnostics/residuals.py", {"diagnose", *AFTER_STATUS}),
        ("src/allache/figures/style.py", {"figures", "overview", *REPORT}),
        ("reports/wording/en/report.yaml", REPORT),
        ("reports/report.css", {"render"}),
    ],
)
def test_a_change_of_code_or_prose_reruns_what_uses_it(bench, file, rules):
    with (bench.code / file).open("a") as source:
        source.write("\n")
    assert bench.rules() == rules


def test_results_without_snakemakes_records_are_not_trusted(bench):
    shutil.rmtree(bench.study / ".snakemake")
    assert bench.rules() == AFTER_FIT | {"clean", "quality"}


def test_a_new_year_is_a_new_file_and_a_raised_last_year(bench):
    write(bench.study / "data/raw/one/catch_2021.csv", "year,catch_t\n2021,9000\n")
    write(bench.study / "data/raw/two/catch_2021.csv", "year,catch_t\n2021,9500\n")
    edit(bench.study / "config/config.yaml", "2020", "2021")
    assert "one, 2021" in bench.run().stdout
    report = (bench.study / "results/reports/report.en.html").read_text(encoding="utf-8")
    assert "of F0.1 in 2021" in report


def test_a_killed_run_carries_on_to_the_same_numbers_on_one_core_and_without_the_other_stock(bench):
    expected = bench.tables("one")
    shutil.rmtree(bench.study / "results")
    (bench.study / "config/stocks/two.yaml").unlink()
    command = [sys.executable, "-m", "allache.cli", "run", "-d", bench.study, "--cores", "1"]
    with subprocess.Popen(command, env=bench.env, start_new_session=True) as process:
        while not (bench.study / "results/logs/fit/one.biodyn.log").exists():
            assert process.poll() is None
            time.sleep(0.02)
        os.killpg(process.pid, signal.SIGKILL)
    assert not (bench.study / "results/one/biodyn/estimates.csv").exists()
    bench.run("one", "--cores", 1)
    assert bench.tables("one") == expected


def test_a_study_in_use_is_refused(bench):
    with lock_study(bench.study):
        done = allache("run", "-d", bench.study, env=bench.env)
    assert done.returncode == 1
    assert "Another run is using the study" in done.stderr


def test_plain_snakemake_sees_the_same_plan_and_refuses_bad_input(bench):
    command = [sys.executable, "-m", "snakemake", "--directory", bench.study, "--dry-run"]
    options = {"cwd": bench.code, "env": bench.env, "capture_output": True, "text": True}
    done = subprocess.run(command, check=True, **options)
    assert "Nothing to be done" in done.stdout + done.stderr
    edit(bench.study / "data/raw/one/catch.csv", "1991,4500", "1991,-1")
    done = subprocess.run(command, check=False, **options)
    assert done.returncode == 2
    assert "row 3, column catch_t" in done.stderr
    assert "Traceback" not in done.stderr
