SOURCES = ROOT / "reports"
REPORT_CONFIG = {
    name: {
        "outline": stock_outline(name),
        "config": stock.settings.model_dump(mode="json")
        | {"models": {m: s.model_dump(mode="json") for m, s in stock.models.items()}},
    }
    for name, stock in STUDY.stocks.items()
}


def wording(*parts):
    return lambda wildcards: [
        path
        for part in parts
        for path in sorted((SOURCES / "wording" / wildcards.language).glob(f"{part}*.yaml"))
    ]


rule figures:
    """Draw a stock's figures in one language."""
    input:
        lambda wildcards: clean_files([wildcards.stock]),
        lambda wildcards: model_files(MODEL_RESULTS, [wildcards.stock]),
        wording=wording("terms", "figures"),
    output:
        directory("results/figures/{language}/{stock}"),
    log:
        "results/logs/figures/{stock}.{language}.log",
    params:
        outline=lambda wildcards: stock_outline(wildcards.stock),
        code=code_of("figures.py"),
    script:
        "../../scripts/figures.py"


rule render:
    """Render the report, with Quarto if it is on PATH and with Pandoc otherwise."""
    input:
        clean_files(STUDY.stocks),
        "results/quality.csv",
        model_files(MODEL_RESULTS),
        sorted(path for path in [*SOURCES.glob("*"), *SOURCES.glob("methods/*")] if path.is_file()),
        figures=expand("results/figures/{{language}}/{stock}", stock=STUDY.stocks),
        wording=wording("terms", "report"),
    output:
        "results/reports/report.{language}.html",
    log:
        "results/logs/render/{language}.log",
    params:
        study=STUDY.settings.model_dump_json(),
        stocks=json.dumps(REPORT_CONFIG),
        sources=str(SOURCES),
        quarto=shutil.which("quarto"),
        code=code_of("report.py"),
    script:
        "../../scripts/report.py"


rule reports:
    """Every report."""
    input:
        REPORTS,


for stock_name in STUDY.stocks:

    rule:
        name:
            stock_name
        input:
            model_files(MODEL_RESULTS, [stock_name]),
            expand(f"results/figures/{{language}}/{stock_name}", language=STUDY.settings.languages),
