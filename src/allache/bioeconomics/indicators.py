"""The names of what the scenarios are judged by. Figures and reports need these, but no model."""

BILLION = 1e9
INDICATORS = ("income", "profit", "rent", "value_added", "labour")
CHANGES = ("biomass_change", "rent_change", "labour_change")
