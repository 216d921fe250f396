# Published values, changes since the previous run, and the record of this one.


include: "../lookups/audit.smk"


rule audit_refit:
    """Refit a model to the last year of each published assessment, in each of its set-ups."""
    input:
        data=model_inputs,
        cache=compile_cache,
    output:
        table="results/audit/{stock}/{model}.csv",
    log:
        "results/logs/audit_refit/{stock}.{model}.log",
    threads: 1
    resources:
        **needs("audit_refit"),
    params:
        settings=model_settings("retrospective"),
        trials=lambda wildcards: json.dumps(PLAN.trials[wildcards.stock, wildcards.model]),
        code=method_code_of("audit_refit.py"),
    run:
        run_script("audit_refit", locals())


rule audit:
    """Check every value in config/published/."""
    input:
        sorted({name for run in PLAN.recomputed for name in audited_files(*run)}),
    output:
        table="results/audit.csv",
    log:
        "results/logs/audit/audit.log",
    localrule: True
    threads: 1
    resources:
        **needs("audit"),
    params:
        register=[(name, PLAN.description["config"][name]) for name in published_files(Path())],
        runs=sorted({run[:2] for run in PLAN.recomputed}),
        waiting=waiting_setups(Path()),
        code=code_of("audit.py"),
    run:
        run_script("audit", locals())


rule changes_bridge:
    """Refit a stock's previous model to revised data, and then to the new years."""
    input:
        lambda wildcards: clean_files([wildcards.stock]) + stage_estimates(wildcards.stock),
        ADVICE,
    output:
        table="results/changes/bridge/{stock}.csv",
    log:
        "results/logs/changes_bridge/{stock}.log",
    threads: 1
    resources:
        **needs("changes_bridge"),
    params:
        **PLAN.compared(),
        description=lambda wildcards: abridged(PLAN.description, wildcards.stock),
        code=lambda wildcards: code_of("changes_bridge.py", PLAN.bridged[wildcards.stock]),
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
    localrule: True
    threads: 1
    resources:
        **needs("changes"),
    params:
        **PLAN.compared(),
        description=lambda wildcards: abridged(PLAN.description),
        code=code_of("changes.py"),
    run:
        run_script("changes", locals())


rule changes_figures:
    """Draw the bridges in one language."""
    input:
        bridges=BRIDGES,
        wording=lambda wildcards: wording_files(wildcards.language, "figures"),
    output:
        folder=directory("results/figures/{language}/all.changes"),
    log:
        "results/logs/figures/changes.{language}.log",
    threads: 1
    resources:
        **needs("changes_figures"),
    params:
        code=code_of("changes_figures.py"),
    run:
        run_script("changes_figures", locals())


rule manifest:
    """Record the checksums, settings, seeds and versions, once all else is made."""
    input:
        [name for name in rules.all.input if name != MANIFEST],
    output:
        manifest=MANIFEST,
    log:
        "results/logs/manifest/manifest.log",
    localrule: True
    threads: 1
    resources:
        **needs("manifest"),
    params:
        description=lambda wildcards: json.dumps(PLAN.description),
        code=code_of("manifest.py"),
    run:
        run_script("manifest", locals())
