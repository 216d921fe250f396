include: "../lookups/report.smk"


report: "../report/workflow.rst"


rule figures:
    """Draw a stock's figures."""
    input:
        results=lambda w: stock_results([w.stock]),
        wording=FIGURE_WORDING,
    output:
        folders=figure_folders("results/figures/{language}/{stock}", "figures", "{stock}"),
    log:
        "results/logs/figures/{stock}.log",
    threads: 1
    resources:
        **needs("figures"),
    params:
        outline=lambda wildcards: Outline.of(stock_of(wildcards)).model_dump_json(),
        code=code_of("figures.py"),
    run:
        run_script("figures", locals())


rule overview:
    """Draw the figures of all stocks together."""
    input:
        results=clean_files(STUDY.stocks) + advice_files(STUDY.stocks),
        wording=FIGURE_WORDING,
    output:
        folders=figure_folders(OVERVIEW, "overview", "All stocks"),
    log:
        "results/logs/figures/overview.log",
    localrule: True
    threads: 1
    resources:
        **needs("overview"),
    params:
        stocks=each_stock(Named),
        code=code_of("overview.py"),
    run:
        run_script("overview", locals())


rule sheets:
    """Fill the advice sheets in one language."""
    input:
        TEMPLATES,
        results=stock_results(MAIN_STOCKS),
        shifts=[CHANGES["shifts"]] if PLAN.previous else [],
        figures=expand("results/figures/{{language}}/{stock}", stock=MAIN_STOCKS),
        overview=OVERVIEW,
        wording=lambda wildcards: wording_files(wildcards.language, "report"),
    output:
        document=documents(["advice"])[0],
    log:
        "results/logs/report/advice.{language}.log",
    threads: 1
    resources:
        **needs("report"),
    params:
        settings=lambda wildcards: STUDY.settings.model_dump_json(),
        stocks=each_stock(Reported, MAIN_STOCKS),
        code=code_of("sheets.py"),
    run:
        run_script("sheets", locals())


rule report:
    """Fill the volumes for scientists in one language."""
    input:
        TEMPLATES,
        PROVENANCE_FILES,
        results=[
            *stock_results(STUDY.stocks),
            "results/quality.csv",
            *life_history_results(STUDY.stocks),
            *BIOECONOMIC_RESULTS,
        ],
        economic_figures=BIOECONOMIC_FIGURES,
        figures=expand("results/figures/{{language}}/{stock}", stock=STUDY.stocks),
        overview=OVERVIEW,
        wording=lambda wildcards: wording_files(
            wildcards.language, "report", "figures_bioeconomics"
        ),
    output:
        documents=documents(CHAPTERS),
    log:
        "results/logs/report/report.{language}.log",
    threads: 1
    resources:
        **needs("report"),
    params:
        settings=lambda wildcards: STUDY.settings.model_dump_json(),
        stocks=each_stock(Reported),
        volumes=lambda wildcards: CHAPTERS,
        # By content: a text may arrive with an old date, or be taken away.
        prose=lambda wildcards: [(file, checksum([file])) for file in prose_files(Path())],
        economics=lambda wildcards: bioeconomic_settings(),
        provenance=lambda wildcards: PLAN.provenance(),
        quarto=STUDY.settings.quarto_program(Path()),
        code=code_of("report.py"),
        methods=declarations(),
    run:
        run_script("report", locals())


rule render:
    """Write one file, with Quarto if there is one. A job each, so that a failure spares the rest."""
    input:
        sorted(path for path in SOURCES.glob("*") if path.is_file() and path not in TEMPLATES),
        documents=documents_of,
        wording=lambda wildcards: wording_files(wildcards.language, "report"),
    output:
        file=reported("results/reports/{volume}.{language}.{format}", "{volume}.{format}"),
    log:
        "results/logs/render/{volume}.{language}.{format}.log",
    wildcard_constraints:
        volume="[a-z_]+",
        format="html|docx|pdf|xlsx",
    threads: 1
    resources:
        **needs("report"),
    params:
        notice=lambda wildcards: in_language(STUDY.settings.notice, wildcards.language),
        quarto=STUDY.settings.quarto_program(Path()),
        code=code_of("render.py"),
    run:
        run_script("render", locals())


rule reports:
    """Every report, and the workbook of its tables."""
    input:
        REPORTS,


for stock_name in STUDY.stocks:

    rule:
        name:
            stock_name
        input:
            stock_results([stock_name]),
            life_history_results([stock_name], LANGUAGES),
            expand(f"results/figures/{{language}}/{stock_name}", language=LANGUAGES),
