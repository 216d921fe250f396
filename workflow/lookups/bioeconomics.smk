ECONOMICS = STUDY.bioeconomics


def bioeconomic_tables(*names):
    return [f"results/bioeconomics/{name}.csv" for name in names] if ECONOMICS else []


def bioeconomic_settings(*ignored):
    return ECONOMICS.model_dump_json(exclude=set(ignored)) if ECONOMICS else None


CALIBRATED = bioeconomic_tables("parameters", "calibration", "names", "origins")
SCENARIOS = bioeconomic_tables(
    *("scenarios", "closures", "accounts", "biomass", "activity", "sweep", "optima"),
    *("predictions", "draws", "conclusions", "sensitivity"),
)
BIOECONOMIC_RESULTS = [*CALIBRATED, *SCENARIOS]
BIOECONOMIC_FIGURES = ["results/figures/{language}/bioeconomics"] if ECONOMICS else []
