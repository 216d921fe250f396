"""Allache installed in a clean environment, away from the checkout. `make test-installed`."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.pages import page_text
from support.stocks import ROOT
from support.studies import allache, small_study

PYTHON = os.environ.get("ALLACHE_TEST_PYTHON")
pytestmark = pytest.mark.skipif(not PYTHON, reason="downloads packages: run make test-installed")
CLEAN = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}


def run(*command, cwd=None):
    done = subprocess.run(command, cwd=cwd, env=CLEAN, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr


def uv(*arguments):
    run(Path(sys.executable).with_name("uv"), "--native-tls", *arguments)


def contents(folder, pattern="**/*"):
    files = filter(Path.is_file, folder.glob(pattern))
    return {file.relative_to(folder): file.read_bytes() for file in files}


def stamps(folder):
    return {file: file.stat().st_mtime_ns for file in folder.rglob("*") if file.is_file()}


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    study = small_study(tmp_path_factory.mktemp("checkout") / "study")
    done = allache("run", "-d", study)
    assert done.returncode == 0, done.stderr
    return study


@pytest.fixture(params=["wheel", "git"])
def installed(request, tmp_path):
    """The command. The git URL gives the last commit, not the files as they are now."""
    if request.param == "wheel":
        uv("build", "--wheel", "--out-dir", tmp_path, ROOT)
        (package,) = tmp_path.glob("*.whl")
    else:
        package = f"allache @ git+{ROOT.as_uri()}"
    uv("venv", "--python", PYTHON, environment := tmp_path / "mes outils é")
    # Beside the pins of the checkout, since other versions may round otherwise.
    shutil.copyfile(ROOT / "envs/requirements.txt", tmp_path / "pins.txt")
    options = ("--constraint", tmp_path / "pins.txt", "--compile-bytecode")
    uv("pip", "install", "--python", environment / "bin/python", *options, package)
    yield environment / "bin/allache"
    shutil.rmtree(environment)


def test_it_gives_the_study_numbers_and_report_of_the_checkout(installed, checkout, tmp_path):
    before = stamps(installed.parents[1])
    run(installed, "init", "embedded", cwd=tmp_path)
    for part in ("config", "data/raw"):
        assert contents(tmp_path / "embedded" / part) == contents(ROOT / part)
    run(installed, "init", "--empty", "empty", cwd=tmp_path)

    study = small_study(tmp_path / "étude 1")
    run(installed, "run", "-d", study.name, cwd=tmp_path)
    run(installed, "verify", "-d", study.name, cwd=tmp_path)
    tables = "results/one/**/*.csv"
    assert contents(study, tables) == contents(checkout, tables) != {}
    if sys.executable == PYTHON:  # the report names the version of Python
        report = "results/reports/report.en.html"
        assert page_text(study / report) == page_text(checkout / report)
    assert stamps(installed.parents[1]) == before  # so the install may be read-only
