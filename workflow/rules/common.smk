"""The study, and what the rules need to know of it.

A rule gets only the settings that it uses, as params, with a fingerprint of the library code that
its script reaches. A change to either reruns that rule's jobs, and no others.
"""

import json
import os
import shlex
import shutil
import sys
from pathlib import Path

from snakemake.exceptions import WorkflowError

from allache.data.groups import FITTED_TABLES, GROUPS
from allache.models.links import sources_of
from allache.models.registry import METHODS
from allache.problems import InputError, errors
from allache.study import variants
from allache.study.config import NAME, RESERVED, load_study
from allache.study.findings import findings_of
from allache.study.fingerprint import checksum, code_fingerprint
from allache.study.lock import StudyInUseError, lock_study

ROOT = Path(workflow.current_basedir.get_path_or_uri(secret_free=True)).parents[1]
# `allache run` has checked the study, and holds its lock.
SUPERVISED = os.environ.get("ALLACHE_SUPERVISED") == "1"
# Snakemake starts scripts with this path unquoted, which fails in a folder with spaces.
if Path(sys.executable).exists():
    sys.executable = shlex.quote(sys.executable) if os.name == "posix" else sys.executable


def refuse(reason):
    print(reason, file=sys.stderr)
    sys.exit(2)


try:
    if workflow.is_main_process and not SUPERVISED:
        if faults := errors(findings_of(Path()).problems):
            raise InputError(faults)
    STUDY = load_study(Path())
except InputError as error:
    refuse(error)

# Without its records Snakemake would trust old results, whatever had changed. This file is lost
# with them, and its new date then puts every result out of date.
RECORDS = Path(".snakemake/allache-records")
if not RECORDS.exists():
    RECORDS.parent.mkdir(exist_ok=True)
    RECORDS.touch()

REPORTS = expand(
    "results/reports/report.{language}.{format}",
    language=STUDY.settings.languages,
    format=STUDY.settings.formats,
) + expand("results/reports/tables.{language}.xlsx", language=STUDY.settings.languages)
CATCH = "results/{stock}/clean/catch.csv"
# What only a method with dynamics gives.
STEPPED_RESULTS = ["retrospective.csv", "hindcast.csv", "projections.csv"]
MODEL_RESULTS = ["posterior.nc", "estimates.csv", "diagnostics.csv", "status.csv", *STEPPED_RESULTS]
FREE_NAME = rf"(?!(?:{'|'.join(sorted(RESERVED))})/){NAME}"


wildcard_constraints:
    stock=FREE_NAME,
    model=FREE_NAME,
    language="[a-z]{2}",


onstart:
    global LOCK
    try:
        LOCK = None if SUPERVISED else lock_study(Path())
    except StudyInUseError as error:
        raise WorkflowError(str(error)) from None


def stock_of(wildcards):
    return STUDY.stocks[wildcards.stock]


def model_of(wildcards):
    return stock_of(wildcards).models[wildcards.model]


def model_inputs(wildcards):
    """The clean tables that a model reads, and the estimates that its settings link to."""
    model, folder = model_of(wildcards), f"results/{wildcards.stock}"
    tables = [f"{folder}/clean/{FITTED_TABLES[part]}.csv" for part in METHODS[model.method].needs]
    return tables + [f"{folder}/{source}/estimates.csv" for source in sources_of(model)]


def model_files(names, stocks=STUDY.stocks):
    return [
        f"results/{stock}/{model}/{name}"
        for stock in stocks
        for model, settings in STUDY.stocks[stock].models.items()
        for name in names
        if METHODS[settings.method].steps or name not in STEPPED_RESULTS
    ]


def model_settings(*ignored):
    return lambda wildcards: model_of(wildcards).model_dump_json(exclude=set(ignored))


def seed_for(job):
    return lambda wildcards: STUDY.seed(wildcards.stock, wildcards.model, job)


def code_of(script):
    return code_fingerprint(ROOT / "scripts" / script)


def method_code_of(script):
    path = ROOT / "scripts" / script
    return lambda wildcards: code_fingerprint(path, model_of(wildcards).method)


def compile_cache(wildcards):
    # Ancient: the cache saves time, but no result depends on it.
    method = model_of(wildcards).method
    return ancient(f"results/logs/compile/{method}.done") if METHODS[method].compiles else []


def stock_outline(name):
    """What the figures and the report need to know of a stock's config."""
    stock = STUDY.stocks[name]
    return {
        "models": {model: settings.method for model, settings in stock.models.items()},
        "varied": variants.outline(stock.variants),
        "reference_model": stock.reference_model,
        "projections": stock.settings.projections.model_dump(mode="json"),
        "tables": stock.settings.data.tables(),
    }


def clean_files(stocks):
    return [
        f"results/{stock}/clean/{name}.csv"
        for stock in stocks
        for name in STUDY.stocks[stock].settings.data.tables()
    ]
