axis:
  cohort_length: Length (cm)
  cohort_catch: Catch (million fish a year)
  cohort_survivors: Survivors (million fish a year)
  cohort_multiplier: Multiple of present F
  cohort_yield: Long-run yield (1 000 t)
  cohort_biomass: Long-run biomass (1 000 t)
  cohort_lc: Length at first capture (cm)
  cohort_f_over_f01: F/F0.1 (proxy)
  cohort_b_over_b0: B/B0 per recruit (proxy)
title:
  cohort_isopleths: Yield per recruit (g)
legend:
  cohort_m: M, as given
  cohort_now: present F
  cohort_f01: F0.1
  cohort_fmax: Fmax
  cohort_point: present fishery
