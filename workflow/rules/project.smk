rule project:
    """Project a fit under each of the stock's scenarios."""
    input:
        CATCH,
        fit="results/{stock}/{model}/posterior.nc",
    output:
        "results/{stock}/{model}/projections.csv",
    log:
        "results/logs/project/{stock}.{model}.log",
    params:
        method=lambda wildcards: model_of(wildcards).method,
        projections=lambda wildcards: stock_of(wildcards).settings.projections.model_dump_json(),
        seed=seed_for("project"),
        code=method_code_of("project.py"),
    script:
        "../../scripts/project.py"


ADVICE = {
    name: f"results/{{stock}}/advice/{name}.csv"
    for name in ("advice", "options", "strategy", "allocation")
}


def advice_files(stocks):
    return expand(ADVICE.values(), stock=stocks)


def reference_method(wildcards):
    stock = stock_of(wildcards)
    return stock.models[stock.reference_model].method if stock.models else None


def reference_files(stock, *names):
    model = STUDY.stocks[stock].reference_model
    return [f"results/{stock}/{model}/{name}" for name in names if model]


def overridden(wildcards):
    # Not its words, an edit of which only renders the report again.
    override = stock_of(wildcards).settings.advice.override
    if not override:
        return {}
    return {
        "group_status": override.status,
        "group_catch_t": override.catch,
        "group_words": bool(override.advice),
    }


rule advise:
    """Label a stock's status, and find the catch that its rules advise."""
    input:
        CATCH,
        reference=lambda wildcards: reference_files(wildcards.stock, "posterior.nc", "status.csv"),
    output:
        **ADVICE,
    log:
        "results/logs/advise/{stock}.log",
    params:
        model=lambda wildcards: stock_of(wildcards).reference_model,
        method=reference_method,
        thresholds=lambda wildcards: STUDY.settings.thresholds.model_dump_json(),
        advice=lambda wildcards: stock_of(wildcards).settings.advice.model_dump_json(exclude={"override"}),
        override=overridden,
        projections=lambda wildcards: stock_of(wildcards).settings.projections.model_dump_json(),
        seed=lambda wildcards: STUDY.seed(wildcards.stock, stock_of(wildcards).reference_model, "project"),
        code=lambda wildcards: code_fingerprint(ROOT / "scripts/advise.py", reference_method(wildcards)),
    script:
        "../../scripts/advise.py"
