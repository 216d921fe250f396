"""The tables under results/<stock>/life_history/, and their columns."""

from allache.data.settings import DataSettings

SAMPLE_KINDS = ("fish", "otoliths", "age_length_key", "lengths")

_VALUE = "estimate se lower upper n"
_NOTES = "kind analysis series year key values"
_CURVES = "method year age log_number used fitted"

SAMPLE_TABLES = {
    "estimates": "quantity year period series estimate lower upper unit fit_status",
    "parameters": f"analysis quantity year series {_VALUE} unit fit_status",
    "tests": "analysis test series year other_year statistic df1 df2 p n",
    "notes": _NOTES,
    "length_frequency": "year quarter length_cm width_cm number",
    "weight_at_length": "length_cm n lower median upper",
    "sex_ratio": f"by group females males {_VALUE} chi_square p",
    "monthly": f"quantity series month {_VALUE}",
    "stages": "month stage number",
    "maturity_at_length": "series length_cm n mature smoothed",
    "age_bias": f"series against age {_VALUE}",
    "age_length_key": "year length_cm width_cm age number is_share plus_group",
    "length_at_age": "series age length_cm number",
    "age_composition": "age number share share_se mean_length_cm sd_length_cm",
    "modes": "time method mean mean_se sd number separation",
    "mode_ages": "time age age_class length_cm",
    "mode_fits": "time length_cm number fitted",
    "elefan": "time length_cm number points",
    "catch_curves": _CURVES,
}
CATCH_TABLES = {
    "catch_at_age": "year age number share share_se mean_length_cm mean_weight_g plus_group raised",
    "filled_classes": "year length_cm rule number share",
    "catch_mortality": f"analysis quantity year series {_VALUE} unit fit_status",
    "catch_notes": _NOTES,
}

UNITS = {
    **dict.fromkeys(("linf", "l50", "l95", "length", "shortest", "longest"), "cm"),
    **dict.fromkeys(("weight", "lightest", "heaviest"), "g"),
    **dict.fromkeys(("t0", "age50", "max_age"), "year"),
    **dict.fromkeys(("growth_k", "natural_mortality", "total_mortality", "r"), "1/year"),
    "lw_a": "g/cm^b",
}


def result_files(stock: str, data: DataSettings) -> list[str]:
    """None for a stock with no samples."""
    names = [*SAMPLE_TABLES, *(CATCH_TABLES if "catch_at_length" in data.tables() else [])]
    return [f"results/{stock}/life_history/{name}.csv" for name in names if data.has_biology]
