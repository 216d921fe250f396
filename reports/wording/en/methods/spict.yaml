# The report's text on SPiCT.
method:
  spict: >-
    **SPiCT** is the production model in continuous time of Pedersen and Berg (2017). It
    places each index at its time of year, and allows for error in the stock's growth, the indices
    and the catches. Estimates are by maximum likelihood, with priors. Biomass is that of 1 January,
    and F the year's mean instantaneous rate, which is not the catch over the biomass.

check:
  spict_process_error: Process error, as a log sd
  spict_magnitude: Orders of magnitude in the interval of the last {subject}
  spict_bmsy_over_k: Bmsy/K of the production curve
  spict_stochastic_points: The stochastic reference points are defined
  spict_correction: Largest relative gap between stochastic and deterministic reference points
  spict_mohns_rho: Mohn's ρ of {subject}, on yearly means as in SPiCT
  spict_peels_outside: Retrospective refits that end outside the interval of {subject}
  spict_mase: Hindcast MASE with the year's catch known, as in SPiCT ({subject})
  spict_failed_hindcasts: Hindcast refits that failed, and are left out
  spict_management: SPiCT's scenarios could be forecast

remedy:
  spict_magnitude: The data do not tell the state of the stock. Fix the shape, or give priors on r and psi.

caution:
  spict_process_error: The fit finds next to no process error, so its intervals are probably too narrow. Give a prior on sigma_proc.
  spict_magnitude: The state is too uncertain for ICES to accept. A fixed shape or priors on r and psi may narrow it.
  spict_bmsy_over_k: The production curve is implausibly skewed. Fix the shape, or narrow the prior on n.
  spict_stochastic_points: The deterministic reference points are used instead, and are less cautious.
  spict_correction: The process error is too large for the stochastic formulas. Compare with the deterministic points.

suitability:
  method:
    spict: SPiCT

spict:
  heading: Results of {model}
  estimated_shape: The shape of the production curve is estimated.
  fixed_shape: "The shape is fixed at n = {n}."
  step: The year has {count} steps.
  seasonal: Catches are fitted by quarter where they are so given, with a seasonal pattern in F.
  no_priors: It has no priors but the wide ones that steady the fit.
  sd_factors: "Some years have their own error: {series}."
  stochastic: The reference points allow for the process error.
  deterministic: The reference points are deterministic.
  year_ahead: An index of {year} informs the fit, with that year's F estimated.
  catch: catch
  observed: Observed
  fitted: Fitted
  checklist: "ICES's checklist for accepting a SPiCT fit: {met} of its {total} points are met."
  management: >-
    These are SPiCT's own scenarios for {year}, to set beside other SPiCT assessments. They take the
    change in F as known, and are not the advice of this report.
  interim_catch: The catch until then is taken as {catch} t.
  interim_f: F stays unchanged until then.
  verdict: {met: met, unmet: "**not met**", untested: not tested}
  point:
    converged: The fit has converged
    errors: All standard errors are finite
    residuals: The residuals show no bias, autocorrelation or non-normality
    peels: The retrospective refits do not drift, and stay within the intervals
    curve: Bmsy/K lies between 0.1 and 0.9
    intervals: The intervals of B/Bmsy and F/Fmsy span at most one order of magnitude
    restarts: Other starting values find no better fit
  scenario:
    current_catch: Same catch
    current_f: Same F
    no_f: No fishing
    reduce_f_25: F less 25 %
    increase_f_25: F plus 25 %
    fmsy: Fmsy
    msy_hockey_stick: Fmsy, lowered below 0.5 Bmsy
    ices: ICES rule
  column:
    point: Point
    verdict: Verdict
    scenario: Scenario
    catch: Catch (1 000 t)
    tac: TAC (1 000 t)
    b: B/Bmsy at the year's end
    f: F/Fmsy

axis:
  spict_residual: Residual (sd)

figure:
  spict_residuals: >-
    The model {model}: catches and indices against their fitted values (left), and one-step-ahead
    residuals (right). Under a sound model few residuals exceed 2, and they form no runs of one sign.

table:
  spict_checklist: ICES's checklist for the model {model}.
  spict_management: >-
    SPiCT's scenarios by the model {model}, with 95 % intervals. The ICES rule lowers F below 0.5 Bmsy,
    stops fishing below 0.3 Bmsy, and takes the 35th percentile of the catch as the TAC. The other
    columns are those before that last reduction.
