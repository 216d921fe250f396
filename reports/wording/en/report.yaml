# The report's text, in Markdown. An edit here refits and redraws nothing.
"yes": "yes"
"no": "no"
all_series: all series
interval: ({lower} to {upper})
simulated_stock: "{name} (simulated data)"
label: {figure: Figure, table: Table}
verdict: {ok: passed, warning: warning, failed: FAILED}
range: {lower: "≥ {lower}", upper: "≤ {upper}", lower_upper: "{lower} to {upper}"}

heading:
  contents: Contents
  notice: Read this first
  summary: State of the stocks
  warnings: Warnings on this model
  doubtful: A fit is poorly determined
  notes: Notes on this stock
  failed: A fit failed its checks
  data: Catch and abundance indices
  assessment: Assessment
  retrospective: Retrospective analysis
  projections: Projections
  annex: "Annex: {stock}"
  model: Model {model}
  inputs: Settings and data
  about: About this report

text:
  title: Stock assessment
  subtitle: Data through {year}
  summary: >-
    @tbl-summary gives each stock's state in its last year, by its reference model. Each chapter
    sets the other models beside it and lists the warnings; the annexes hold every check.
  definitions: >-
    B is the biomass at the start of the year, and F the year's catch over B. Bmsy and Fmsy, which
    give the maximum sustainable yield (MSY), are CECAF's limit reference points; B0.1 and F0.1 are
    its targets. The green Kobe quadrant is B ≥ Bmsy with F ≤ Fmsy.
  status: By the reference model, {model}, biomass in {year} was {b} of Bmsy and fishing mortality {f} of Fmsy.
  green: The probability that the stock was in the green Kobe quadrant is {share}.
  no_status: "**No status is given**: the reference model, {model}, failed its checks."
  failed: The model {model} gives no status and no projection, and is left out of the comparisons.
  doubtful: "Read the results of {model} with care:"
  finding: "{check}: {value}."
  finding_with_range: "{check}: {value} (accepted: {accepted})."
  reference: "{model} (reference)"
  data: The catches run from {first} to {last} (@fig-{n}-catch-and-indices, @tbl-{n}-data).
  no_findings: The checks of data quality found no gap, copied year or change of unit, and nothing was corrected.
  credit: "Source: {credit}"
  settings: >-
    @tbl-{n}-settings lists the settings used. Its priors, bounds and fixed values are assumptions,
    not estimates.
  no_retrospective: The model {model} has no retrospective analysis.
  no_projections: There are no projections, since {model} gives none.
  projections: >-
    Each scenario starts in {year}, and first shows in the next year's biomass. Collapse is a
    biomass below {collapse} of K. A catch that the stock cannot yield is capped at what it can.
  interim: "Until the scenarios start, all assume: {interim}."
  about: Made by Allache {version} with seed {seed}, and rendered with {renderer}.
  references: |
    - de Barros, P. 2005. Biomass dynamic model with environmental effects: user instructions. Appendix II of the report of the fifth meeting of the FAO Working Group on the Assessment of Small Pelagic Fish off Northwest Africa.
    - Braham, C.-B. et al. 2024. *Fisheries Research* 269: 106873.
    - Winker, H., Carvalho, F. and Kapur, M. 2018. JABBA: Just Another Bayesian Biomass Assessment. *Fisheries Research* 204: 275–288.

method:
  jabba: >-
    **JABBA** ({models}) is a Bayesian state-space production model (Winker et al. 2018). It allows
    for error in the stock's growth as well as in the indices. Estimates are posterior medians, with
    95 % credible intervals.
  biodyn: >-
    **BioDyn** ({models}) is the working group's Schaefer model (de Barros 2005), fitted by least
    squares. Its 95 % intervals come from a bootstrap. They allow for error in the indices alone, so
    they are too narrow where the residuals run in streaks.

figure:
  catch_and_indices: Catch and abundance indices.
  index_fits: >-
    Each model's fit to each index, and its residuals. The band holds 95 % of predicted
    observations for a Bayesian model, and 95 % of the fitted curves for a bootstrap.
  trajectories: Trajectories and surplus production by model, with 95 % intervals, cut off where they are very wide.
  phase: Surplus-production phase plot. Biomass is expected to fall in years when the catch lies above the curve.
  kobe: Kobe plot, with the regions that hold 50, 80 and 95 % of the draws for {year} and the probability of each quadrant.
  retrospective: >-
    Retrospective analysis of {model}: refits without the last years, and any prediction of the next
    index. A MASE below 1 beats repeating the last observed value.
  projections: Projections by {model}, after the recent past in black. The table below gives their intervals.
  posterior: Priors and posteriors of {model}, its process deviations and, where it has an index, its posterior predictive check.
  biodyn_fit: >-
    Fit of {model}: predicted against observed index, residuals against predictions, and the index
    beside the catches (figures 10 to 12 of the BioDyn manual).
  biodyn_status: >-
    State of the stock by {model}: {year} against the sustainable yield, and the yearly indicators
    (figures 14 and 15 of the BioDyn manual). F/FSY is undefined at or above K, and cut off at 4.

table:
  summary: State of each stock by its reference model, with 95 % intervals. The mean catch of the last five years is in brackets.
  status: State in {year} by each model, with 95 % intervals. The mean catch of the last five years is in brackets.
  parameters: Parameters, reference points and state in {year}, with 95 % intervals.
  projections: First and last year of each scenario by {model}, with 95 % intervals. Capped is the share of draws that could not yield the catch.
  diagnostics: Checks of {model}.
  settings: Settings of each model, defaults included.
  data: Catch and indices as used.
  quality: Findings on data quality, and declared changes to the raw figures.
  files: What became of the rows of each raw file.

column:
  stock: Stock
  model: Model
  year: Year
  catch: Catch (1 000 t)
  catch_kt: Catch (1 000 t)
  catch_t: Catch (t)
  b_over_bmsy: B/Bmsy (%)
  f_over_fmsy: F/Fmsy (%)
  b_over_b01: B/B0.1 (%)
  f_over_f01: F/F0.1 (%)
  p_green: P(green)
  p_collapse: P(collapse)
  p_capped: Capped
  checks: Checks
  scenario: Scenario
  parameter: Quantity
  check: Check
  value: Value
  accepted: Accepted
  verdict: Verdict
  setting: Setting
  data: Data
  years: Years
  finding: Finding
  file: File
  fate: Rows were
  rows: Rows

parameter:
  K: K (1 000 t)
  r: r (per year)
  psi: Initial depletion ψ
  sigma_proc: Process error (log sd)
  m: Shape m
  environment_effect: Environmental effect
  q: q, {series} (index per t)
  tau: Added observation error τ, {series} (log sd)
  fmsy: Fmsy (per year)
  bmsy: Bmsy (1 000 t)
  msy: MSY (1 000 t)
  bmsy_over_k: Bmsy/K
  f01: F0.1 (per year)
  b01: B0.1 (1 000 t)
  biomass: B in {year} (1 000 t)
  b_over_b0: B/K in {year}
  b_over_bmsy: B/Bmsy in {year}
  f_over_fmsy: F/Fmsy in {year}
  b_over_b01: B/B0.1 in {year}
  f_over_f01: F/F0.1 in {year}
  f_over_fsy: F/FSY in {year}
  biomass_change: ΔB/B in {year}

check:
  link: An earlier stage gave a usable value ({subject})
  rhat: Largest R-hat ({subject})
  ess_bulk: Smallest bulk effective sample size ({subject})
  divergent: Share of divergent draws
  draws: Draws taken
  survives: The fitted stock survives its catches
  sum_of_squares: Sum of squared log residuals
  pearson_r: Pearson's r of predicted and observed ({subject})
  bound: Estimate of {subject}, which should not sit on a bound
  ridge: Factor by which {subject} can vary with an equally good fit
  initial_k: Initial guess of K (t)
  rmse_percent: RMSE of the indices (%)
  runs_test: Runs test of the residuals, p ({subject})
  ppmr: Posterior mean over prior mean ({subject})
  ppvr: Posterior CV² over prior CV² ({subject})
  data_informed: Prior changed by the data ({subject})
  process_runs_test: Runs test of the process deviations, p
  predictive_p: Posterior predictive p
  loo_elpd: LOO expected log density
  loo_se: LOO standard error
  loo_p: LOO effective number of parameters
  loo_unreliable: Share of index values with unreliable LOO (Pareto k > 0.7)
  failed_peels: Peels that failed, and are left out
  mohns_rho: Mohn's ρ of {subject}
  mase: Hindcast MASE ({subject})
