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


def stage_estimates(stock):
    return model_files(["posterior.nc", "estimates.csv"], [stock]) + (
        [f"results/{stock}/life_history/estimates.csv"] if stock in WITH_BIOLOGY else []
    )


def bridged_method(wildcards):
    stock = PREVIOUS.manifest.stocks[wildcards.stock]
    return stock.models[stock.reference_model].method
