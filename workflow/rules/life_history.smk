from allache.biology.stage.layout import CATCH_TABLES, SAMPLE_KINDS, SAMPLE_TABLES, result_files

LIFE = "results/{stock}/life_history/"
WITH_BIOLOGY = [name for name, stock in STUDY.stocks.items() if stock.settings.data.has_biology]


def life_history_results(stocks, languages=("{language}",)):
    """The tables and figures of those of the stocks that have biological samples."""
    return [
        path
        for stock in stocks
        if stock in WITH_BIOLOGY
        for path in result_files(stock, STUDY.stocks[stock].settings.data)
        + [f"results/figures/{language}/{stock}.life_history" for language in languages]
    ]


def samples(wildcards):
    kinds = filter(stock_of(wildcards).settings.data.sources, SAMPLE_KINDS)
    return {kind: f"results/{wildcards.stock}/clean/{kind}.csv" for kind in kinds}


rule life_history:
    """Estimate growth, maturity, weight at length and mortality from a stock's samples."""
    input:
        unpack(samples),
    output:
        **{name: LIFE + f"{name}.csv" for name in SAMPLE_TABLES},
    log:
        "results/logs/life_history/{stock}.log",
    priority: 2
    params:
        settings=lambda wildcards: stock_of(wildcards).settings.life_history.model_dump_json(),
        seed=lambda wildcards: STUDY.seed(wildcards.stock, "life_history", "fit"),
        code=code_of("life_history.py"),
    script:
        "../../scripts/life_history.py"


rule catch_at_age:
    """Apply the age-length key to the catch at length. No model waits for this."""
    input:
        catch="results/{stock}/clean/catch_at_length.csv",
        key=LIFE + "age_length_key.csv",
        parameters=LIFE + "parameters.csv",
    output:
        **{name: LIFE + f"{name}.csv" for name in CATCH_TABLES},
    log:
        "results/logs/catch_at_age/{stock}.log",
    params:
        length_weight=lambda w: stock_of(w).settings.data.model_dump()["length_weight"],
        code=code_of("catch_at_age.py"),
    script:
        "../../scripts/catch_at_age.py"
