"""Published values, changes since the previous run, and the record of this one."""

from allache.audit.files import MANIFEST
from allache.audit.manifest import abridged, describe
from allache.audit.previous import previous_run
from allache.audit.published import can_run, load_published, published_files
from allache.study.setups import waiting_setups

try:
    REGISTER, PREVIOUS = load_published(Path()), previous_run(STUDY)
except InputError as error:
    refuse(error)

DESCRIPTION = describe(STUDY, PREVIOUS and PREVIOUS.identity)
CITED = [claim.run for published in REGISTER for claim in published.claims if claim.run]
RECOMPUTED = {(run.stock, run.model, run.last_year) for run in CITED if can_run(run, STUDY)}
BRIDGED = [
    name
    for name, stock in (PREVIOUS.manifest.stocks if PREVIOUS else {}).items()
    if stock.models and name in STUDY.stocks and STUDY.stocks[name].models
]
BRIDGES = expand("results/changes/bridge/{stock}.csv", stock=BRIDGED)
CHANGES = {name: f"results/changes/{name}.csv" for name in ("data", "settings", "shifts")}
COMPARED = [PREVIOUS.name, PREVIOUS.identity, PREVIOUS.manifest.withheld] if PREVIOUS else []

# What the report reads of this stage, and what it is told.
PROVENANCE_FILES = [
    *(["results/audit.csv", *published_files(Path())] if REGISTER else []),
    *([*CHANGES.values(), *BRIDGES, "results/figures/{language}/all.changes"] if PREVIOUS else []),
]
PROVENANCE = {
    "fingerprint": DESCRIPTION["fingerprint"],
    "audited": bool(REGISTER),
    "previous": PREVIOUS and PREVIOUS.manifest.model_dump(include={"last_year", "fingerprint"}),
    "bridged": BRIDGED,
}


def audited_files(stock, model, last_year):
    if last_year:
        return [f"results/audit/{stock}/{model}.csv"]
    if model == "bioeconomics":
        return ["results/bioeconomics/predictions.csv"]
    further = "parameters.csv" if model == "life_history" else "posterior.nc"
    return [f"results/{stock}/{model}/{name}" for name in ("estimates.csv", further)]


def refit_seeds(wildcards):
    fit = wildcards.stock, wildcards.model
    years = sorted(year for *run, year in RECOMPUTED if year and tuple(run) == fit)
    return [(year, STUDY.seed(*fit, "audit", str(year))) for year in years]


rule audit_refit:
    """Refit a model on the data up to the last year of each published assessment."""
    input:
        model_inputs,
        cache=compile_cache,
    output:
        "results/audit/{stock}/{model}.csv",
    log:
        "results/logs/audit_refit/{stock}.{model}.log",
    params:
        settings=model_settings("retrospective"),
        seeds=refit_seeds,
        code=method_code_of("audit_refit.py"),
    threads: 1
    resources:
        **needs("audit_refit"),
    run:
        run_script("audit_refit", locals())


rule audit:
    """Check every value in config/published/."""
    input:
        sorted({name for run in RECOMPUTED for name in audited_files(*run)}),
    output:
        "results/audit.csv",
    log:
        "results/logs/audit/audit.log",
    params:
        register=[(name, DESCRIPTION["config"][name]) for name in published_files(Path())],
        runs=sorted({run[:2] for run in RECOMPUTED}),
        waiting=waiting_setups(Path()),
        code=code_of("audit.py"),
    localrule: True
    threads: 1
    resources:
        **needs("audit"),
    run:
        run_script("audit", locals())


def stage_estimates(stock):
    has_biology = STUDY.stocks[stock].settings.data.has_biology
    return model_files(["posterior.nc", "estimates.csv"], [stock]) + (
        [f"results/{stock}/life_history/estimates.csv"] if has_biology else []
    )


def bridged_method(wildcards):
    stock = PREVIOUS.manifest.stocks[wildcards.stock]
    return stock.models[stock.reference_model].method


rule changes_bridge:
    """Refit a stock's previous model to revised data, and then to the new years."""
    input:
        lambda wildcards: clean_files([wildcards.stock]) + stage_estimates(wildcards.stock),
    output:
        "results/changes/bridge/{stock}.csv",
    log:
        "results/logs/changes_bridge/{stock}.log",
    params:
        previous=COMPARED,
        description=lambda wildcards: abridged(DESCRIPTION, wildcards.stock),
        code=lambda w: code_fingerprint(ROOT / "scripts/changes_bridge.py", bridged_method(w)),
    threads: 1
    resources:
        **needs("changes_bridge"),
    run:
        run_script("changes_bridge", locals())


rule changes:
    """List what changed in the data, the settings, the status and the advice."""
    input:
        clean_files(STUDY.stocks),
        model_files(["posterior.nc", "estimates.csv", "status.csv"]),
        advice_files(STUDY.stocks),
    output:
        **CHANGES,
    log:
        "results/logs/changes/changes.log",
    params:
        previous=COMPARED,
        description=lambda wildcards: abridged(DESCRIPTION),
        code=code_of("changes.py"),
    localrule: True
    threads: 1
    resources:
        **needs("changes"),
    run:
        run_script("changes", locals())


rule changes_figures:
    """Draw the bridges in one language."""
    input:
        bridges=BRIDGES,
        wording=lambda wildcards: wording("terms", "figures")(wildcards),
    output:
        directory("results/figures/{language}/all.changes"),
    log:
        "results/logs/figures/changes.{language}.log",
    params:
        code=code_of("changes_figures.py"),
    threads: 1
    resources:
        **needs("changes_figures"),
    run:
        run_script("changes_figures", locals())


rule manifest:
    """Record the checksums, settings, seeds and versions, once all else is made."""
    input:
        [name for name in rules.all.input if name != MANIFEST],
    output:
        MANIFEST,
    log:
        "results/logs/manifest/manifest.log",
    params:
        description=lambda wildcards: json.dumps(DESCRIPTION),
        code=code_of("manifest.py"),
    localrule: True
    threads: 1
    resources:
        **needs("manifest"),
    run:
        run_script("manifest", locals())
