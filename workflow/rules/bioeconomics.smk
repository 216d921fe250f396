# Management scenarios of fleets and closures, for a study that has config/bioeconomics.yaml.


include: "../lookups/bioeconomics.smk"


if ECONOMICS:
    FISHERY = ECONOMICS.tables.files(STUDY.folder)

    rule bioeconomics_calibrate:
        """Fit the parameters marked calibrated to the fishery's present state."""
        input:
            FISHERY,
            RECORDS,
            life_history=expand(
                "results/{stock}/life_history/estimates.csv",
                stock=sorted({link.stock for link in ECONOMICS.life_history.values()}),
            ),
        output:
            tables=CALIBRATED,
        log:
            "results/logs/bioeconomics/calibrate.log",
        threads: 1
        resources:
            **needs("bioeconomics_calibrate"),
        params:
            settings=bioeconomic_settings(
                "scenarios", "closure_effect", "sensitivity_draws", "hindsight"
            ),
            contents=checksum(FISHERY),
            code=code_of("bioeconomics_calibrate.py"),
        run:
            run_script("bioeconomics_calibrate", locals())

    rule bioeconomics_scenarios:
        """Run the scenarios and the sweep, then again for each draw of the uncertain values."""
        input:
            FISHERY,
            calibrated=CALIBRATED,
        output:
            tables=SCENARIOS,
        log:
            "results/logs/bioeconomics/scenarios.log",
        threads: 1
        resources:
            **needs("bioeconomics_scenarios"),
        params:
            settings=bioeconomic_settings("hindsight"),
            contents=checksum(FISHERY),
            seed=STUDY.seed("bioeconomics", "sensitivity"),
            code=code_of("bioeconomics_scenarios.py"),
        run:
            run_script("bioeconomics_scenarios", locals())

    rule bioeconomics_figures:
        """Draw the scenarios in every language."""
        input:
            results=BIOECONOMIC_RESULTS,
            wording=[
                str(BUNDLE / "reports/wording" / language / f"{name}.yaml")
                for language in STUDY.settings.languages
                for name in ("terms", "figures_bioeconomics")
            ],
        output:
            folders=directory(expand(BIOECONOMIC_FIGURES, language=STUDY.settings.languages)),
        log:
            "results/logs/bioeconomics/figures.log",
        threads: 1
        resources:
            **needs("bioeconomics_figures"),
        params:
            settings=bioeconomic_settings(),
            code=code_of("bioeconomics_figures.py"),
        run:
            run_script("bioeconomics_figures", locals())

    rule bioeconomics:
        """Every result and figure of the management scenarios, and no report."""
        input:
            BIOECONOMIC_RESULTS,
            expand(BIOECONOMIC_FIGURES, language=STUDY.settings.languages),
