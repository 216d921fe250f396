from allache.audit.files import MANIFEST
from allache.audit.manifest import abridged
from allache.audit.published import published_files
from allache.study.setups import waiting_setups

BRIDGES = expand("results/changes/bridge/{stock}.csv", stock=PLAN.bridged)
CHANGES = {name: f"results/changes/{name}.csv" for name in ("data", "settings", "shifts")}
CHANGES_RESULTS = [*CHANGES.values(), *BRIDGES, "results/figures/{language}/all.changes"]
# What the report reads of this stage.
PROVENANCE_FILES = [
    *(["results/audit.csv", *published_files(Path())] if PLAN.audited else []),
    *(CHANGES_RESULTS if PLAN.previous else []),
]


def audited_files(stock, model, last_year):
    if last_year:
        return [f"results/audit/{stock}/{model}.csv"]
    if model == "bioeconomics":
        return ["results/bioeconomics/predictions.csv"]
    further = "parameters.csv" if model == "life_history" else "posterior.nc"
    return [f"results/{stock}/{model}/{name}" for name in ("estimates.csv", further)]


def stage_estimates(stock):
    return model_files(["posterior.nc", "estimates.csv"], [stock]) + (
        [f"results/{stock}/life_history/estimates.csv"] if stock in WITH_BIOLOGY else []
    )
