"""The workflow on a real Slurm. `make test-cluster` starts one."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pandas as pd
import pytest
from support.stocks import ROOT
from support.studies import allache, small_study

pytestmark = pytest.mark.skipif(
    not os.environ.get("ALLACHE_TEST_SLURM"), reason="needs Slurm and root: run make test-cluster"
)
MODELS = """\
  bayes: {method: jabba, priors: {r: medium}, catch_error: 0, retrospective: 1}
reference_model: bayes
"""
QUICK = ("--slurm-init-seconds-before-status-checks", "1", "--seconds-between-status-checks", "1")
PATIENCE = 300  # seconds, so that a run that would wait for ever fails


def results(study):
    return {
        path.relative_to(study): path.read_bytes() for path in study.glob("results/one/*/*.csv")
    }


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    study = small_study(tmp_path_factory.mktemp("local") / "study")
    with (study / "config/stocks/one.yaml").open("a") as file:
        file.write(MODELS)
    done = allache("run", "-d", study)
    assert done.returncode == 0, done.stderr
    return study


@pytest.fixture
def study(local, tmp_path):
    ignore = shutil.ignore_patterns("results", ".snakemake")
    return shutil.copytree(local, tmp_path / "étude 1", ignore=ignore)


def start(study, *targets, **options):
    command = [sys.executable, "-m", "allache.cli", "run", "-d", study, "--profile", "slurm"]
    return subprocess.Popen([*command, *targets, "--", *QUICK], start_new_session=True, **options)


def jobs(*states):
    command = ["squeue", "--noheader", "--format=%i %k", f"--states={','.join(states)}"]
    return subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()


def wait_for_fit(study, process):
    """The number of the job that is fitting the JABBA model."""
    while not (study / "results/logs/fit/one.bayes.log").exists():
        assert process.poll() is None
        time.sleep(0.05)
    logs = study.glob(".snakemake/slurm_logs/group_*/**/*.log")
    (job,) = [log.stem for log in logs if "model=bayes" in log.read_text()]
    return job


def test_a_cancelled_job_is_retried_and_the_numbers_are_those_of_a_local_run(local, study):
    with start(study) as process:
        subprocess.run(["scancel", job := wait_for_fit(study, process)], check=True)
    assert process.returncode == 0
    assert job in [line.split()[0] for line in jobs("CANCELLED")]
    assert results(study) == results(local)
    assert (study / "results/reports/report.en.html").is_file()
    assert not [job for job in jobs("all") if "clean" in job or "diagnose" in job]


def test_a_killed_run_is_carried_on_with_no_home_folder(local, study, tmp_path):
    homeless = {k: v for k, v in os.environ.items() if not k.startswith("XDG_")}
    homeless["HOME"] = str(tmp_path / "absent" / "home")
    (tmp_path / "absent").touch()  # so that not even root can write there
    with start(study, "estimates", env=homeless) as process:
        job = wait_for_fit(study, process)
        second = allache("run", "-d", study)
        subprocess.run(["scancel", "--signal=STOP", "--full", job], check=True)
        os.killpg(process.pid, signal.SIGKILL)
    assert (second.returncode, "Another run is using the study" in second.stderr) == (1, True)
    cleaned = (study / "results/one/clean/catch.csv").stat().st_mtime_ns
    with start(study, "estimates", env=homeless) as process:
        pass
    assert process.returncode == 0
    assert job in [line.split()[0] for line in jobs("CANCELLED")]
    assert (study / "results/one/clean/catch.csv").stat().st_mtime_ns == cleaned
    estimates = "results/estimates.csv"
    assert (study / estimates).read_bytes() == (local / estimates).read_bytes()
    assert list(study.glob(".snakemake/allache-cache/pytensor/**/*.nbc"))


def test_plain_snakemake_takes_the_profile(local, study):
    command = [sys.executable, "-m", "snakemake", "results/one/biodyn/estimates.csv"]
    options = ["--workflow-profile", "profiles/slurm", "--directory", study, *QUICK]
    subprocess.run([*command, *options], cwd=ROOT, check=True)
    assert results(study).items() <= results(local).items()
    assert (study / "results/one/biodyn/estimates.csv").is_file()


@pytest.fixture
def forgetful():
    """A site with no accounting database, which drops a job from squeue soon after its end."""
    config = Path(os.environ["SLURM_CONF"])
    usual = config.read_text()
    config.write_text(f"{usual}MinJobAge=3\n")
    subprocess.run(["scontrol", "reconfigure"], check=True)
    yield
    config.write_text(usual)
    subprocess.run(["scontrol", "reconfigure"], check=True)


@pytest.mark.parametrize("cancelled", [False, True])
def test_a_job_that_slurm_has_forgotten_is_kept_if_it_finished_and_else_retried(
    forgetful, tmp_path, cancelled
):
    study, target = small_study(tmp_path / "étude 1"), "results/one/biodyn/estimates.csv"
    with (log := tmp_path / "log").open("w") as file:
        process = start(study, target, stderr=file)
    try:
        while not (submitted := re.search(r"SLURM jobid (\d+)", log.read_text())):
            assert process.poll() is None, log.read_text()
            time.sleep(0.05)
        os.killpg(process.pid, signal.SIGSTOP)  # as in the 3 minutes between two status checks
        if cancelled:
            subprocess.run(["scancel", submitted[1]], check=True)
        while submitted[1] in [line.split()[0] for line in jobs("all")]:
            time.sleep(1)
        os.killpg(process.pid, signal.SIGCONT)
        assert process.wait(timeout=PATIENCE) == 0, log.read_text()
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    assert log.read_text().count("SLURM jobid") == 1 + cancelled
    assert "msy" in set(pd.read_csv(study / target)["quantity"])


def test_a_full_disk_leaves_earlier_results_whole(local, tmp_path):
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=60m", "none", tmp_path]).returncode:
        pytest.skip("needs the right to mount a small file system")
    try:
        study = shutil.copytree(local, tmp_path / "study")
        # The draws go too: a job's old files are removed first, which would make room for the new.
        for name in ("one/bayes/posterior.nc", "one/bayes/estimates.csv", "estimates.csv"):
            (study / "results" / name).unlink()
        with (tmp_path / "filler").open("wb") as filler:
            filler.write(bytes(shutil.disk_usage(tmp_path).free - 300_000))
        done = allache("run", "-d", study)
        assert done.returncode == 1
        assert "disk is full" in done.stderr
        assert "Traceback" not in done.stderr
        assert results(study).items() <= results(local).items()
        assert (study / "results/one/biodyn/estimates.csv").is_file()
        report = "results/reports/report.en.html"
        assert (study / report).read_bytes() == (local / report).read_bytes()
        (tmp_path / "filler").unlink()
        assert allache("run", "-d", study).returncode == 0
        assert results(study) == results(local)
    finally:
        subprocess.run(["umount", "--lazy", tmp_path], check=True)
