# The study, and what the rules need to know of it.
#
# A rule gets only the settings that it uses, as params, with a fingerprint of the library code that
# its script reaches. A change to either reruns that rule's jobs, and no others.

import json
import os
import shlex
import shutil
import sys
from pathlib import Path

import yaml
from snakemake.exceptions import WorkflowError

from allache.audit.plan import Plan
from allache.checksums import checksum
from allache.data.groups import FITTED_TABLES, GROUPS
from allache.models.links import sources_of
from allache.models.registry import METHODS
from allache.problems import InputError, errors
from allache.study.bundle import BUNDLE, wording_files
from allache.jobs.cluster import cancel_leftovers
from allache.jobs.forgotten import watch_for_forgotten_jobs
from allache.study.config import NAME, RESERVED, load_study
from allache.study.findings import findings_of
from allache.study.volumes import volumes_of
from allache.jobs.fingerprint import code_fingerprint
from allache.jobs.lock import StudyInUseError, lock_study
from allache.jobs.workers import JobError, Workers

# `allache run` has checked the study, and holds its lock.
SUPERVISED = os.environ.get("ALLACHE_SUPERVISED") == "1"
# Snakemake puts this path unquoted in a cluster's commands, which fails in a folder with spaces.
if Path(sys.executable).exists() and os.name == "posix":
    sys.executable = shlex.quote(sys.executable)
# For its default limit of 100 jobs a second, Snakemake starts a timer after each job that wakes the
# scheduler every second for ever. That takes a fifth of a core after 100 jobs, and goes on growing.
LIMIT = getattr(workflow.scheduling_settings, "max_jobs_per_timespan", None)
if LIMIT and (LIMIT.max_jobs, LIMIT.timespan) == (100, 1):
    workflow.scheduling_settings.max_jobs_per_timespan = None
WORKERS = Workers(Path())
NEEDS = yaml.safe_load((BUNDLE / "workflow/resources.yaml").read_text(encoding="utf-8"))


def or_refuse(load, argument):
    try:
        return load(argument)
    except InputError as error:
        print(error, file=sys.stderr)
        sys.exit(2)


def checked_study(folder):
    if workflow.is_main_process and not SUPERVISED:
        if faults := errors(findings_of(folder).problems):
            raise InputError(faults)
    return load_study(folder)


STUDY = or_refuse(checked_study, Path())

# Without its records Snakemake would trust old results, whatever had changed. This file is lost
# with them, and its new date then puts every result out of date.
RECORDS = Path(".snakemake/allache-records")
if not RECORDS.exists():
    RECORDS.parent.mkdir(exist_ok=True)
    RECORDS.touch()

SIMULATED_STOCKS = findings_of(Path()).simulated
PLAN = or_refuse(Plan, STUDY)
VOLUMES = volumes_of(STUDY.stocks, SIMULATED_STOCKS, bool(STUDY.bioeconomics), PLAN.audited)
REPORTS = expand(
    "results/reports/{volume}.{language}.{format}",
    volume=VOLUMES,
    language=STUDY.settings.languages,
    format=STUDY.settings.formats,
) + expand("results/reports/tables.{language}.xlsx", language=STUDY.settings.languages)
CATCH = "results/{stock}/clean/catch.csv"
# What only a method with dynamics gives.
STEPPED_RESULTS = ["retrospective.csv", "hindcast.csv", "projections.csv"]
MODEL_RESULTS = ["posterior.nc", "estimates.csv", "diagnostics.csv", "status.csv", *STEPPED_RESULTS]
MODEL_RESULTS += ["examination"]
FREE_NAME = rf"(?!(?:{'|'.join(sorted(RESERVED))})/){NAME}"


wildcard_constraints:
    stock=FREE_NAME,
    model=FREE_NAME,
    language="[a-z]{2}",


onstart:
    global LOCK
    try:
        LOCK = None if SUPERVISED else lock_study(Path())
        if workflow.non_local_exec and shutil.which("squeue"):
            watch_for_forgotten_jobs()
            cancel_leftovers(Path())
    except (StudyInUseError, TimeoutError) as error:
        raise WorkflowError(str(error)) from None


def run_script(name, rule):
    try:
        WORKERS.run(name, rule)
    except JobError as error:
        print(error, file=sys.stderr, flush=True)
        raise WorkflowError("The job failed.") from None


def needs(script):
    """Memory and minutes, doubled on each retry."""
    first = NEEDS["default"] | NEEDS.get(script, {})
    return {
        name: lambda wildcards, attempt, value=value: value * 2 ** (attempt - 1)
        for name, value in first.items()
    }


def stock_of(wildcards):
    return STUDY.stocks[wildcards.stock]


def model_of(wildcards):
    return stock_of(wildcards).models[wildcards.model]


def inputs_of(stock, name):
    """The clean tables that a model reads, and the estimates that its settings link to."""
    model, folder = STUDY.stocks[stock].models[name], f"results/{stock}"
    tables = [f"{folder}/clean/{FITTED_TABLES[part]}.csv" for part in METHODS[model.method].needs]
    return tables + [f"{folder}/{source}/estimates.csv" for source in sources_of(model)]


def model_inputs(wildcards):
    return inputs_of(wildcards.stock, wildcards.model)


def files_of(stock, model, names):
    """Those of these result files that the model's method makes."""
    method = METHODS[STUDY.stocks[stock].models[model].method]
    made = dict.fromkeys(STEPPED_RESULTS, method.steps) | {"examination": method.examines}
    return [f"results/{stock}/{model}/{name}" for name in names if made.get(name, True)]


def model_files(names, stocks=STUDY.stocks):
    models = [(stock, model) for stock in stocks for model in STUDY.stocks[stock].models]
    return [file for stock, model in models for file in files_of(stock, model, names)]


def model_settings(*ignored):
    return lambda wildcards: model_of(wildcards).model_dump_json(exclude=set(ignored))


def seed_for(job):
    return lambda wildcards: STUDY.seed(wildcards.stock, wildcards.model, job)


def code_of(script, *methods):
    return code_fingerprint(BUNDLE / "scripts" / script, *methods)


def method_code_of(script):
    return lambda wildcards: code_of(script, model_of(wildcards).method)


def compile_cache(wildcards):
    # Ancient: the cache saves time, but no result depends on it.
    method = model_of(wildcards).method
    return ancient(f"results/logs/compile/{method}.done") if METHODS[method].compiles else []


def clean_files(stocks):
    return [
        f"results/{stock}/clean/{name}.csv"
        for stock in stocks
        for name in STUDY.stocks[stock].settings.data.tables()
    ]
