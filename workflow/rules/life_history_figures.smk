def environment(wildcards):
    given = stock_of(wildcards).settings.data.environment
    return [f"results/{wildcards.stock}/clean/environment.csv"] if given else []


rule life_history_figures:
    """Draw a stock's life history, in every language."""
    input:
        **FIGURE_WORDING,
        tables=[LIFE + f"{name}.csv" for name in SAMPLE_TABLES],
        environment=environment,
    output:
        **figure_folders("results/figures/{language}/{stock}.life_history", "figures", "{stock}"),
    log:
        "results/logs/life_history_figures/{stock}.log",
    params:
        code=code_of("life_history_figures.py"),
    script:
        "../../scripts/life_history_figures.py"
