method:
  jabba: >-
    **JABBA** is a Bayesian state-space production model (Winker et al. 2018). It allows
    for error in the stock's growth as well as in the indices. Estimates are posterior medians, with
    95 % credible intervals.

jabba:
  shape:
    schaefer: Schaefer's production curve.
    fox: Fox's production curve.
    pella: A Pella-Tomlinson curve, with Bmsy at {share} of K.
    estimated: A Pella-Tomlinson curve whose shape is estimated, from a prior with Bmsy at {share} of K.
  priors: "Priors: {priors}."
  lognormal: "{name} with median {median} and log sd {sd}"
  beta: "{name} beta with mean {mean} and CV {cv}"
  default_k: K about 8 times the largest catch, with CV 1
  process: The process variance is estimated, from an inverse gamma prior ({shape}, {scale}).
  fixed_process: The process error is fixed at a log sd of {sd}.
  added_error: Observation error is estimated, beyond a log sd of {sd} and any standard errors in the data.
  fixed_error: Observation error is fixed at a log sd of {sd}, beyond any standard errors in the data.
  timed: Each index is fitted at its time of year.
  untimed: Each index is taken as of 1 January.
  catch_error: The catches have a log sd of {sd}.
  exact_catch: The catches are taken as exact.

suitability:
  method:
    jabba: JABBA
  caveat:
    no_index: With no index, the status repeats the priors.
