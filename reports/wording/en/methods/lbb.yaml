method:
  lbb: >-
    **LBB** estimates fishing mortality and relative biomass from each year's length
    frequencies alone (Froese et al. 2018, 2019). It assumes steady recruitment, growth and mortality,
    so a strong year class can pass for a change in fishing. Its B/Bmsy and F/Fmsy are proxies, which
    take F = M for Fmsy. Its 95 % intervals ignore the number of fish measured, and are too narrow.

lbb:
  heading: Length-based assessment ({model})
  rules: "The rules of Braham et al. (2024) and Meissa et al. (2021) give, from this model alone:"
  not_the_advice: These are not the report's recommendations, which are in @sec-{n}-recommendations.
  doubtful: These results rest on a fit with warnings, which are listed above.
  doubtful_year: "**Treat these results with caution**: the warnings above name {year} itself."
  advice:
    b_over_b0:
      low: B/B0 in {year} was {now}, below the proxy for Bmsy/B0 of {goal}. **Catches should be reduced.**
      enough: B/B0 in {year} was {now}, not below the proxy for Bmsy/B0 of {goal}. This rule asks for no cut in catches.
    lc:
      low: The length at first capture in {year} was {now} cm, below the optimum of {goal} cm. **Fishing should start at larger sizes.**
      enough: The length at first capture in {year} was {now} cm, not below the optimum of {goal} cm. This rule asks for no change in sizes.
    unsure: The 95 % interval includes that reference point.
    smoothed: The mean of the last three estimates, {mean}, lies on the other side of the proxy.
  column:
    linf: Linf (cm)
    lc: Lc (cm)
    m_over_k: M/K
    z_over_k: Z/K
    f_over_m: F/M
    b_over_b0: B/B0
  row:
    linf: Asymptotic length Linf, median of the years (cm)
    lc: Length at first capture Lc, median of the years (cm)
    m_over_k: M/K, median of the years
    lopt: Length of greatest cohort biomass, Lopt (cm)
    lc_opt: Optimal length at first capture (cm)
    bmsy_over_k: Bmsy/B0 (proxy)
    b_over_bmsy: B/Bmsy in {year} (proxy)
    relative_yield_per_recruit: Relative yield per recruit Y′/R in {year}
    share_above_l50: Share of the fish above L50 in {year}
    pile_up: Weight of the pile-up correction in {year}
    f_over_m_smoothed: F/M, mean of the last three estimates
    b_over_b0_smoothed: B/B0, mean of the last three estimates
    b_over_bmsy_smoothed: B/Bmsy (proxy), mean of the last three estimates
  axis:
    length: Length (cm)
    frequency: Relative frequency
    share: Share of the fish (%)
    f_over_m: F/M
    b_over_b0: B/B0
  title:
    pooled: All years, and priors
    priors: Lc {lc}, Linf {linf}, Z/K {z_over_k}
    sizes: Sizes caught
    f_over_m: Fishing mortality
    b_over_b0: Exploited biomass
  legend:
    descent: Curve of the priors
    mean_length: Lmean
    lc: Lc
    lopt: Lopt
    lc_opt: Lc_opt
    l50: L50
    yearly: Yearly
    smoothed: Mean of three
    f_equals_m: F = M
    bmsy: Bmsy proxy
    half_bmsy: Half of Bmsy

figure:
  lbb_status: >-
    Results of {model}. Above: the lengths of all years with the priors drawn from them (Lc and Linf
    dotted), and the fits to the first and last years. Below: the mean length of fish above Lc against
    Lopt, and Lc against its optimum; F/M; and B/B0. Bars are 95 % intervals, cut off where very wide.
    The band holds the limits that the LBB program draws about its running mean.
  lbb_years: Observed lengths (dots) and the fit of {model} (line) in each year used.

table:
  lbb_reference: >-
    Reference points and latest state by {model}, with 95 % intervals. The means of three estimates
    are the figures that the LBB program reports, with its approximate limits.
  lbb_yearly: Estimates of {model} in each year used, with 95 % intervals. † marks a year that a warning names.

quantity:
  f_over_k: F/K
  f_over_m: F/M
  m_over_k: M/K
  linf: Linf
  lc: Lc
  alpha: steepness of selection
  selection_mean: best-selected length
  selection_sd: spread of selection
  pile_up: pile-up weight

check:
  descending_classes: Length classes between full selection and Linf
  prior_z_over_k: Z/K of the pooled lengths
  years_used: Share of the years that could be used
  years_narrow: Years left out for too few length classes ({subject})
  years_unconverged: Years left out because their sampling did not converge ({subject})
  years_implausible: Years left out for an impossible Z/K or M/K ({subject})
  largest_length: Usual largest length, as a check of the unit (cm)
  largest_over_linf: Usual largest length over the Linf given
  largest_over_l50: Usual largest length over the L50 given
  size_jump: Mean length over that of a usual year, as a check of the unit ({subject})
  class_widths: Different class widths among the years
  fish_measured: Fewest fish measured in a year ({subject})
  above_linf: Largest share of fish left out for reaching Linf ({subject})
  lost_to_gaps: Largest share of fish dropped because of empty classes ({subject})
  modes: Deepest dip between two modes, over the peak's height ({subject})
  length_misfit: Largest share of fish that the fit puts in the wrong class ({subject})
  m_over_k_pulled: Furthest M/K from its prior, in standard deviations ({subject})
  knife_edge: Years that start at their peak, whose steepness of selection is assumed ({subject})
  lc_over_largest: Lc over the largest length fitted ({subject})
  lc_jump: Lc over its median across years ({subject})
  z_over_usual_m: Lowest Z/K over the usual M/K ({subject})
  prior_f_over_k: Centre of the prior on F/K, which near zero makes any stock look unfished
  propagated_limit: Limit of B/B0 by the LBB program, which is wide when the lengths say nothing of F

suitability:
  method:
    lbb: LBB
  missing:
    classes: Needs fish in {least} length classes, in most years.

setting:
  name:
    m_over_k: M/K
    lc_cm: Lc (cm)
    l50_cm: L50 (cm)
    selection: selectivity
    pile_up: pile-up correction
    merge_years: years merged
    min_length_cm: least length used (cm)
    full_selection_cm: length of full selection (cm)
  value:
    gillnet: gillnet
