# What a warning means for the advice.
meaning:
  survey_q: The model and the survey disagree on the size of the stock, so tonnages from this model are doubtful.
  unseen_yield: Nothing in the data sets the size of the stock, so the catch that this model allows may be far too high.
  data_informed: The data say little of this value, so this model rests here on what was assumed.
  rmse_percent: The model follows the index loosely, so it may be slow to see a change in the stock.
  pearson_r: The model hardly follows the index, so its state of the stock is weak evidence.
  runs_test: The model stays above or below the index for years on end, so it may be missing a trend.
  process_runs_test: Good and bad years come in runs, so the projected risks may be too low.
  predictive_p: The model does not reproduce the scatter of the index, so its intervals may mislead.
  loo_unreliable: A few index values weigh heavily on the fit, and so on the advice.
  mase: The model foresees the index no better than its last value does, so its projections deserve little trust.
  mohns_rho: Each new year has moved the estimates the same way, so today's may move too. A positive ρ of the stock means that it was overestimated.
  failed_peels: Some refits on fewer years failed, so a bias in the estimates could go unseen.
  osa_bias: The model is wrong in one direction more than the other, so its estimates may be biased.
  osa_autocorrelation: Its errors come in runs, so its intervals and risks are probably too small.
  osa_normality: A few observations lie far from the fit, and may pull the estimates.
  restarts_agreeing: Other starting values give other fits, so this one may not be the best.
  restart_gain: A better fit exists, so this one is no basis for advice.
  sound_link: It takes a doubtful value from an earlier stage, and shares that doubt.
  bound: A limit in the settings, and not the data, decides this estimate.
  ridge: Very different stocks fit the data equally well, so this model's tonnages are arbitrary.
  sam_left_out: The size of the stock hangs on one index.
  identified: The data do not settle this value, nor the tonnages that depend on it.
  production_fit: The production model fits the biomass poorly, so its MSY is doubtful.
  catch_before_estimate: The yearly biomass is measured after much fishing, which may bias MSY.
  modes: The lengths show separate year classes, which the method does not expect, so its state may reflect recruitment more than fishing.
  length_misfit: The model fits the lengths poorly, so its state of the stock is weak evidence.
  m_over_k_pulled: The lengths do not suit the assumed natural mortality, so fishing pressure may be misjudged.
  lc_over_largest: Few lengths are fully fished, so fishing pressure is poorly known.
  years_implausible: Some years gave impossible results, which casts doubt on the others.
  cohort_terminal: The result depends much on an assumed fishing mortality.
  cohort_catch_change: The method assumes a steady fishery, which this was not, so its state may be biased.
  other: This check was not met, so this model's results carry less weight as evidence.
