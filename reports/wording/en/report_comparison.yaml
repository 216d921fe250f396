figure:
  side_by_side: Last estimates of each model, with 95 % intervals. An arrow marks an interval that is cut off.
  sensitivity: Last estimates of {model} and its variants, with 95 % intervals. An arrow marks an interval that is cut off.

table:
  suitability: The methods that the data allow, what the others lack, and the caveats.
  side_by_side: Last estimates of each model, with 95 % intervals. B0 is K in a production model; ≈ marks a proxy.
  sensitivity: Last estimates of {model} (in bold) and its variants, with 95 % intervals; ≈ marks a proxy.

comparison:
  heading: Choice and comparison of methods
  proxy_mark: "≈\u00a0"
  column:
    b_over_b0: B/B0
    b_over_bmsy: B/Bmsy
    f_over_fmsy: F/Fmsy
    f_over_f01: F/F0.1
    msy: MSY (1 000 t)
  b_over_bmsy:
    disagree: "**The models disagree on biomass.** It is below Bmsy according to {bad}, and at or above it according to {good}."
    all_bad: Biomass is below Bmsy according to every model that estimates it ({bad}).
    all_good: Biomass is at or above Bmsy according to every model that estimates it ({good}).
  f_over_fmsy:
    disagree: "**The models disagree on fishing mortality.** It is above Fmsy according to {bad}, and at or below it according to {good}."
    all_bad: Fishing mortality is above Fmsy according to every model that estimates it ({bad}).
    all_good: Fishing mortality is at or below Fmsy according to every model that estimates it ({good}).
  unsure: For {models}, the uncertainty leaves room for the opposite.
  firm: "Each side has a model whose interval excludes the limit, so the stated uncertainty does not explain the difference."
  other_years: The estimates are not all of the same year.
  not_evidence: The status by CMSY ({models}) mostly repeats its prior, and is not independent evidence.

sensitivity:
  heading: Sensitivity of {model}
  default: default
  span: "{quantity} runs from {lower} to {upper}."
  agree: The {total} estimates lie on the same side of 1.
  b_over_bmsy: "**The status depends on the settings**: biomass is below Bmsy in {count} of {total} runs."
  f_over_fmsy: "**The status depends on the settings**: fishing mortality is above Fmsy in {count} of {total} runs."
  largest: "The setting with the largest effect is {setting}: changed alone, it moves the estimate by a factor of up to {factor}."
  failed: "Variants that failed their checks, and give no estimate: {count} of {total}."

suitability:
  text: >-
    @tbl-{n}-suitability is worked out from the cleaned data. A method that the data allow may still
    fit them badly.
  column: {method: Method, allowed: Data allow it, fitted: Models, notes: "What is missing, or caveats"}
  method:
    biodyn: BioDyn
    jabba: JABBA
    cmsy: CMSY
    lbb: LBB
    depletion: Generalized depletion
    cohort: Cohort analysis
  missing:
    catch: Needs yearly catches.
    catch_years: Needs {least} years of catch, and has {count}.
    index: Needs an abundance index.
    index_values: Needs {least} index values, and has {count}.
    lengths: Needs length frequencies.
    classes: Needs fish in {least} length classes, in most years.
    raised_lengths: Needs the catch in a year with lengths, or lengths already raised to it.
    catch_effort: Needs catch and effort by day, week or month.
    steps: Needs {least} time steps with fishing, and has {count}.
    mean_weight: Needs mean weights, or the catch in numbers.
  caveat:
    short_catch: The catches cover only {count} years.
    no_index: With no index, the status repeats the priors.
    short_index: "The longest index has few values ({count})."
    late_index: The first index comes {count} years after the first catch, so the initial depletion is largely assumed.
    old_index: The indices end in {year}.
    flat_index: No index varies by a factor of 2, which says little of r and K.
    one_way: The indices move one way only, which hardly tells r from K.
    indices_conflict: The indices {first} and {second} conflict (r = {r}).
    index_jumps: An index changes by a factor of {factor} in one year, and the model has no process error.
    status_is_prior: The status mostly repeats the assumed final depletion.
    flat_catch: The catches vary too little to show the stock's limits.
    recent_peak: The highest catches are recent, so nothing shows that they can last.
    few_fish: "Years with fewer than 300 fish measured: {count} of {total}."
    few_classes: "Years with fewer than 10 length classes: {count} of {total}."
    several_modes: "Years with several modes, a sign of uneven recruitment or mixed gears: {count} of {total}."
    few_length_years: "Too few years of lengths ({count}) to average out recruitment."
    old_lengths: The lengths end in {year}.
    steady_state: Assumes steady recruitment and mortality.
    not_raised: The samples are pooled, not raised by stratum, and may not represent the catch.
    needs_growth: Growth and natural mortality must be given or estimated.
    few_steps: Only {count} time steps have fishing.
    no_biomass: Without weights it gives numbers, and no biomass.
    flat_effort: Effort varies by less than a factor of 2, which says little of its effect.
    few_seasons: "Too few years ({count}) for the production model of the second stage."
    closed_stock: Assumes that fish enter and leave the grounds only in the stated pulses.
