"""The workflow as other Snakemake users meet it."""

import subprocess
import sys

import pandas as pd
from support.stocks import ROOT
from support.studies import write

IMPORTER = """\
module allache:
    snakefile:
        {snakefile!r}


use rule * from allache as allache_*
"""


def snakemake(*arguments):
    command = [sys.executable, "-m", "snakemake", *map(str, arguments)]
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)


def test_the_linter_finds_nothing_in_the_embedded_workflow():
    done = snakemake("--lint")
    assert done.returncode == 0, done.stderr


def test_another_workflow_imports_it_as_a_module(study):
    write(study / "Snakefile", IMPORTER.format(snakefile=str(ROOT / "Snakefile")))
    options = ("--snakefile", study / "Snakefile", "--directory", study, "--cores", 1)
    planned = snakemake("allache_all", "--dry-run", *options)
    assert "allache_manifest" in planned.stdout, planned.stderr
    done = snakemake("allache_estimates", "--force-use-threads", *options)
    assert done.returncode == 0, done.stderr
    assert "msy" in set(pd.read_csv(study / "results/estimates.csv")["quantity"])
