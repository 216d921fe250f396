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
