include: "../lookups/report.smk"


report: "../report/workflow.rst"


rule figures:
    """Draw a stock's figures."""
    input:
        lambda wildcards: clean_files([wildcards.stock]),
        lambda wildcards: model_files(MODEL_RESULTS, [wildcards.stock]),
        **FIGURE_WORDING,
    output:
        **figure_folders("results/figures/{language}/{stock}", "figures", "{stock}"),
    log:
        "results/logs/figures/{stock}.log",
    threads: 1
    resources:
        **needs("figures"),
    params:
        outline=lambda wildcards: stock_outline(wildcards.stock),
        code=code_of("figures.py"),
    run:
        run_script("figures", locals())


rule overview:
    """Draw the figures of all stocks together."""
    input:
        clean_files(STUDY.stocks),
        [file for stock in OVERVIEW_CONFIG.values() for file in stock["status"]],
        **FIGURE_WORDING,
    output:
        **figure_folders(OVERVIEW, "overview", "All stocks"),
    log:
        "results/logs/figures/overview.log",
    localrule: True
    threads: 1
    resources:
        **needs("overview"),
    params:
        stocks=lambda wildcards: json.dumps(OVERVIEW_CONFIG),
        code=code_of("overview.py"),
    run:
        run_script("overview", locals())


rule render:
    """Render the report in one language, with Quarto if there is one and with Pandoc otherwise."""
    input:
        clean_files(STUDY.stocks),
        "results/quality.csv",
        model_files(MODEL_RESULTS),
        advice_files(STUDY.stocks),
        life_history_results(STUDY.stocks),
        sorted(path for path in [*SOURCES.glob("*"), *SOURCES.glob("methods/*")] if path.is_file()),
        BIOECONOMIC_RESULTS,
        economics=BIOECONOMIC_FIGURES,
        figures=expand("results/figures/{{language}}/{stock}", stock=STUDY.stocks),
        overview=OVERVIEW,
        wording=wording("terms", "report", "figures_bioeconomics"),
        provenance=PROVENANCE_FILES,
    output:
        **{
            extension: reported(f"results/reports/report.{{language}}.{extension}", extension)
            for extension in STUDY.settings.formats
        },
        workbook=reported("results/reports/tables.{language}.xlsx", "xlsx"),
    log:
        "results/logs/render/{language}.log",
    threads: 1
    resources:
        **needs("report"),
    params:
        study=lambda wildcards: STUDY.settings.model_dump_json(),
        stocks=lambda wildcards: json.dumps(REPORT_CONFIG),
        # By content: a text may arrive with an old date, or be taken away.
        prose=lambda wildcards: [(file, checksum([file])) for file in prose_files(Path())],
        economics=lambda wildcards: bioeconomic_settings(),
        provenance=lambda wildcards: PROVENANCE,
        quarto=STUDY.settings.quarto_program(Path()),
        code=code_of("report.py"),
    run:
        run_script("report", locals())


rule reports:
    """Every report, and the workbook of its tables."""
    input:
        REPORTS,


for stock_name in STUDY.stocks:

    rule:
        name:
            stock_name
        input:
            model_files(MODEL_RESULTS, [stock_name]),
            advice_files([stock_name]),
            life_history_results([stock_name], LANGUAGES),
            expand(f"results/figures/{{language}}/{stock_name}", language=LANGUAGES),
