# Settings as the methods text names them, with _ for the dots of a key. Any other keeps its key.
setting:
  from_life_history: the life-history analysis
  from_model: the model {model}
  name:
    retrospective: years removed in the retrospective analysis
    priors_r: the prior for r
    resilience: resilience
    r: range of r
    start_depletion: initial B/K
    intermediate_depletion_range: intermediate B/K
    intermediate_depletion_year: year of the intermediate B/K
    final_depletion: final B/K
    final_depletion_range: final B/K
    final_depletion_year: year of the final B/K
    linf_cm: Linf (cm)
    m_over_k: M/K
    lc_cm: Lc (cm)
    l50_cm: L50 (cm)
    selection: selectivity
    pile_up: pile-up correction
    merge_years: years merged
    min_length_cm: least length used (cm)
    full_selection_cm: length of full selection (cm)
    first_year: first year
    exclude_years: years left out
    likelihood: likelihood
    pulses: recruitment pulses
    natural_mortality: M (per year)
    effort_response: effort response
    abundance_response: abundance response
    production_month: month of the yearly biomass
    production_psi: initial B/K
    production_m: shape m
    production_bounds_r: bounds of r
    growth_k: k (per year)
    lw_a: length-weight a
    lw_b: length-weight b
    years_averaged: years averaged
    plus_group_cm: plus group (cm)
    terminal_f_over_z: terminal F/Z
    catch_equation: catch equation
  value:
    high: high
    medium: medium
    low: low
    very_low: very low
    gillnet: gillnet
    estimate: estimated
    baranov: Baranov's
    normal: normal
    lognormal: lognormal
    apnormal: adjusted normal
    aplnormal: adjusted lognormal
