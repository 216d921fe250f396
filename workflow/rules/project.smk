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
