# The report's text on generalized depletion models.
method:
  depletion: >-
    **Generalized depletion** infers the number of animals from how the catch for a given
    effort falls as they are removed, and rises when recruits enter (Roa-Ureta 2015). Given enough
    years, a Pella-Tomlinson model is then fitted to its biomass (Meissa et al. 2021). Estimates are
    by maximum likelihood. A limit that the data do not set is left blank.

quantity:
  natural_mortality: natural mortality
  initial_abundance: initial abundance
  effort_response: effort response
  abundance_response: abundance response

figure:
  depletion_fit: >-
    Fit of the model {model}: observed and predicted catch in numbers and, below, the residuals' distribution,
    scatter and normal quantiles (after figure 5 of Meissa et al. 2021).
  depletion_exploitation: >-
    Exploitation rate, fishing mortality and any recruitment by the model {model}, with 95 % intervals (after
    figure 6 of Meissa et al. 2021). An interval that is very wide, or has no limit, runs off the panel.
  depletion_biomass: >-
    Biomass by the model {model} with 95 % intervals and, where a production model was fitted, catch against
    latent productivity (after figure 7 of Meissa et al. 2021). An interval that is very wide, or has
    no limit, runs off the panel.
  depletion_profiles: >-
    Likelihood profiles of the model {model}: how much worse the best fit is with one parameter held at each
    value. The data allow the values below the dashed line. A parameter is not identified if its
    curve stays below that line at either end.

table:
  depletion_variants: >-
    Variants of the model {model} by AIC, up to ten for each likelihood, with the chosen one in bold. AIC
    compares only within a likelihood. Gradient is the steepest slope of the log-likelihood.
  depletion_parameters: >-
    Parameters of the model {model}, with 95 % profile-likelihood intervals. The CV comes from the curvature at
    the optimum, and is the less reliable guide. There is none if any parameter is at zero.
  depletion_production: Pella-Tomlinson stage of the model {model}, with 95 % intervals from refits to perturbed biomass estimates.

check:
  finite_optimum: The best fit determines a finite stock and mortality
  least_survivors: Least share of the stock left by one step's catch
  newton_gain: Log-likelihood still to be gained
  identified: Identified by the data ({subject})
  pulse_identified: Size of the pulse identified by the data ({subject})
  autocorrelation: Correlation of successive residuals
  rival_timings: Ratio of largest to least abundance among timings within 2 AIC
  production_years: Years with a biomass estimate and its error
  catch_before_estimate: Share of the year's catch taken before its biomass estimate
  production_optimum: The production model has an optimum within its bounds
  production_fit: Fit of the production model to the biomass estimates, p
  production_stable: Estimate of r (above 2, an unfished stock never settles)

depletion:
  heading: "Generalized depletion ({model})"
  no_pulse: none
  same_timing: as chosen
  moved: "{added} in place of {dropped}"
  added: also {added}
  dropped: without {dropped}
  likelihood:
    normal: normal
    lognormal: lognormal
    apnormal: adjusted normal
    aplnormal: adjusted lognormal
  outcome:
    converged: converged
    unbounded: no finite optimum
    exhausted: stock exhausted
    stalled: not converged
  state:
    identified: identified
    open: "**not identified**"
    unseen: "**not identified**: no fishing follows"
    assumed: assumed
    derived: derived
  interval:
    lower_upper: "{lower} to {upper}"
    lower: "{lower} or more"
    upper: "{upper} or less"
    none: no limits
  column:
    likelihood: Likelihood
    pulses: Pulses
    count: Parameters
    aic: AIC
    delta: ΔAIC
    gradient: Gradient
    hessian: Hessian definite
    outcome: Outcome
    parameter: Quantity
    estimate: Estimate
    interval: 95 % interval
    cv: CV
    state: Standing
  month: {m1: January, m2: February, m3: March, m4: April, m5: May, m6: June, m7: July, m8: August, m9: September, m10: October, m11: November, m12: December}
  text:
    one_variant: "The model was fitted with the {likelihood} likelihood and these recruitment pulses: {pulses}."
    variants: >-
      Of {count} variants, {converged} converged. The results are those of the lowest AIC under the
      {likelihood} likelihood, with these recruitment pulses: {pulses}. Their intervals take that
      timing as known.
    unidentified: "**The data do not identify:** {names}."
    no_scale: >-
      **The data set no upper limit on the stock**, in some or all of the period: a far larger one,
      barely touched by the fishery, fits about as well. Fixing natural mortality or the abundance
      response from other knowledge may supply one.
    no_mortality: >-
      The best fit has no natural mortality at all, which cannot be true. It understates the stock,
      and makes F/Z equal to 1 whenever there is fishing.
    exploitation: In {year} the exploitation rate F/Z was {rate} ({interval}). {verdict}
    above: That is above the limit of {limit} which Patterson (1992) proposed for small pelagic fish.
    below: That is below the limit of {limit} which Patterson (1992) proposed for small pelagic fish.
    unclear: >-
      The data do not tell on which side it lay of the limit of {limit} which Patterson (1992)
      proposed for small pelagic fish.
    production: >-
      The Pella-Tomlinson model was fitted to {count} estimates of the biomass in {month}, and its
      yearly biomass refers to that month. Latent productivity is the surplus that a year's biomass
      produces. Meissa et al. take its mean for the sustainable catch, but it is low in years when the
      stock is near K, so it depends on how many of those the catches cover.
    late: >-
      By that month {share} of the year's catch had been taken, though the model subtracts all of it
      afterwards.
    bounded: >-
      The data leave MSY without a limit on one side or both, so the Kobe probabilities and the
      projections rest partly on the assumed bounds of the parameters.
    without_data: >-
      No production model was fitted, so this model gives no reference points. That stage needs the
      stock's yearly catches and more years of biomass than it has parameters, and can be switched off.
    without_years: >-
      No production model was fitted, so this model gives no reference points: too few years have a
      biomass estimate with an error.
    without_optimum: >-
      The production model has no optimum within the bounds of K and r, so this model gives no
      reference points.

# The parameters of generalized depletion models, in figures and tables alike.
depletion_parameter:
  natural_mortality: M (per year)
  initial_abundance: Initial number (1 000)
  recruitment: Pulse {period} (1 000)
  q: Scaling q
  effort_response: Effort response α
  abundance_response: Abundance response β
  K: K (t)
  r: r (per year)
  psi: Initial B/K
  m: Shape m
  intrinsic_growth: Growth rate r/(m − 1) (per year)
  bmsy: Bmsy (t)
  msy: MSY (t a year)
  mean_latent_productivity: Mean latent productivity (t a year)

# Words in the figures of generalized depletion models.
depletion_figure:
  date: Date
  catch: Catch (thousands)
  predicted: Predicted catch (thousands)
  residual: Residual (thousands)
  steps: Time steps
  quantile: Normal quantile
  pulse: Recruitment pulse
  closed: No fishing
  f: F (per year)
  f_over_z: F/Z
  patterson: Patterson's limit, {limit}
  recruits: Recruits (thousands)
  biomass: Biomass (t)
  tonnes_a_year: Tonnes a year
  by_step: Depletion model
  used: Estimates given to Pella-Tomlinson
  pella: Pella-Tomlinson
  latent: Latent productivity
  mean_latent: Mean latent productivity
  distance: Loss of fit (standard deviations)
  open: Not identified

suitability:
  method:
    depletion: Generalized depletion
  missing:
    catch_effort: Needs catch and effort by day, week or month.
    steps: Needs {least} time steps with fishing, and has {count}.
    mean_weight: Needs mean weights, or the catch in numbers.
  caveat:
    few_steps: Only {count} time steps have fishing.
    no_biomass: Without weights it gives numbers, and no biomass.
    flat_effort: Effort varies by less than a factor of 2, which says little of its effect.
    few_seasons: "Too few years ({count}) for the production model of the second stage."
    closed_stock: Assumes that fish enter and leave the grounds only in the stated pulses.

setting:
  name:
    likelihood: likelihood
    pulses: recruitment pulses
    effort_response: effort response
    abundance_response: abundance response
    production_month: month of the yearly biomass
    production_psi: initial B/K
    production_m: shape m
    production_bounds_r: bounds of r
  value:
    normal: normal
    lognormal: lognormal
    apnormal: adjusted normal
    aplnormal: adjusted lognormal
