method:
  cmsy: >-
    **CMSY** uses the catches alone (Froese et al. 2017). It keeps the pairs of r and K
    with which a Schaefer stock yields those catches and stays within assumed ranges of B/K. Its
    status mostly repeats the last of those ranges. The limits of its biomass and F allow for no
    error in r or K.

cmsy:
  heading: Catch-only assessment ({model})
  callout: This status mostly repeats its prior
  repeats: >-
    B/K in {year} was assumed to lie in the range {prior}, and is estimated at {estimate}
    ({interval}). The estimate cannot leave the assumed range.
  decided_below: That range alone puts biomass below Bmsy.
  decided_above: That range alone puts biomass above Bmsy.
  default_prior: The range comes from a rule of thumb on the catches, not from any observation of the stock.
  column: {prior: Assumed range, origin: Source, estimate: Estimate, r_range: Range of r}
  origin:
    given: settings
    link: estimate of {source}
    resilience: resilience class
    catches: default rule on the catches
    dropped: "**dropped**: no pair met it"
    at_fault: "**at fault**"

figure:
  cmsy_priors: >-
    Model {model}. Left: viable pairs, the prior ranges (dashed), and the estimate with its limits.
    Right: B/K beside the three ranges assumed for it; the dashed line is Bmsy.
  cmsy_management: >-
    Catch, biomass and exploitation by {model}, with 95 % intervals, cut off where they are very
    wide. Below half of Bmsy, Fmsy is lowered in step with recruitment.

table:
  cmsy_priors: Priors of {model} beside its estimates, with 95 % intervals.
  cmsy_r_ranges: CMSY under several assumed ranges of r, with 95 % intervals. The catches cannot tell which range is right.

check:
  pairs_tried: Pairs of r and K tried
  viable_pairs: Viable pairs
  trajectories: Viable trajectories within the limits of r and K
  raised_errors: Error of production (log sd), doubled with that of the catch to find enough viable pairs
  final_prior_filled: Share of the final range of B/K that the 95 % interval fills
  final_prior_gap: Years between the last catch and the source of the final range of B/K
  no_pair_fits_intermediate_depletion: >-
    The prior intermediate_depletion did not suit the catches and was dropped. Trajectories that met it
  no_pair_fits_final_depletion: >-
    The prior final_depletion does not suit the catches and the other priors: widen or move it.
    Viable trajectories
  no_pair_fits_start_depletion: >-
    The prior start_depletion does not suit the catches and the other priors: widen or move it.
    Viable trajectories
  no_pair_fits_r: >-
    The range of r (r or resilience) does not suit the catches and the other priors: widen or move
    it. Viable trajectories
  no_pair_fits_priors: >-
    Widening one prior is not enough: review r, start_depletion and final_depletion together, and
    check the catches. Viable trajectories

title:
  cmsy_cloud: Viable pairs of r and K
  cmsy_status: Biomass and its priors
  cmsy_catch: Catch (black) and MSY
  cmsy_b_over_bmsy: Biomass
  cmsy_f_over_fmsy: Exploitation
  cmsy_path: Path of the stock

legend:
  cmsy_pairs: Viable pair
  cmsy_estimate: Estimate
  cmsy_prior: Prior range
  cmsy_recruitment: Recruitment falls below this

suitability:
  method:
    cmsy: CMSY
  caveat:
    status_is_prior: The status mostly repeats the assumed final depletion.
    flat_catch: The catches vary too little to show the stock's limits.
    recent_peak: The highest catches are recent, so nothing shows that they can last.

setting:
  name:
    resilience: resilience
    r: range of r
    start_depletion: initial B/K
    intermediate_depletion_range: intermediate B/K
    intermediate_depletion_year: year of the intermediate B/K
    final_depletion: final B/K
    final_depletion_range: final B/K
    final_depletion_year: year of the final B/K
