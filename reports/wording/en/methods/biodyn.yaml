method:
  biodyn: >-
    **BioDyn** is the working group's Schaefer model (de Barros 2005), fitted by least
    squares. Its 95 % intervals come from a bootstrap. They allow for error in the indices alone, so
    they are too narrow where the residuals run in streaks.

biodyn:
  psi: The first year's biomass is estimated.
  fixed_psi: The first year's biomass is fixed at {psi} of K.
  fixed_q: Catchability is fixed where the settings give it.
  environment:
    none: There is no environmental effect.
    additive: The environment has an additive effect on r and K.
    exponential: The environment has an exponential effect on r and K.
  poor_catch: The catches are held to be poor, so the last biomass comes from the last index.
  bootstrap: The bootstrap has {count} replicates.
  no_bootstrap: There is no bootstrap, and so no interval.

figure:
  biodyn_fit: >-
    Fit of {model}: predicted against observed index, residuals against predictions, and the index
    beside the catches (figures 10 to 12 of the BioDyn manual).
  biodyn_status: >-
    State of the stock by {model}: {year} against the sustainable yield, and the yearly indicators
    (figures 14 and 15 of the BioDyn manual). F/FSY is undefined at or above K, and cut off at 4.

remedy:
  bound: >-
    A bound on r or K, and not the data, has set the stock's yield. Widen `bounds` if the value is
    possible. Otherwise say what is known of it, as in
    `initial: {{r: 0.8, tolerance: {{r: 0.25}}}}`, or use JABBA with priors.

check:
  survives: The fitted stock survives its catches
  sum_of_squares: Sum of squared log residuals
  pearson_r: Pearson's r of predicted and observed ({subject})
  bound: Estimate of {subject}, which should not sit on a bound
  ridge: Factor by which {subject} can vary with an equally good fit
  initial_k: Initial guess of K (t)

suitability:
  method:
    biodyn: BioDyn
  missing:
    index: Needs an abundance index.
    index_values: Needs {least} index values, and has {count}.
  caveat:
    index_jumps: An index changes by a factor of {factor} in one year, and the model has no process error.

title:
  pearson: "{series}: Pearson's r = {r}"

legend:
  sustainable_yield: Sustainable yield
  now: Biomass and catch in {year}
