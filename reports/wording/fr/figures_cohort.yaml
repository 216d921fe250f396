axis:
  cohort_length: Longueur (cm)
  cohort_catch: Captures (millions par an)
  cohort_survivors: Survivants (millions par an)
  cohort_multiplier: Multiple du F actuel
  cohort_yield: Production à long terme (1 000 t)
  cohort_biomass: Biomasse à long terme (1 000 t)
  cohort_lc: Taille de première capture (cm)
  cohort_f_over_f01: F/F0.1 (approximation)
  cohort_b_over_b0: B/B0 par recrue (approximation)
title:
  cohort_isopleths: Rendement par recrue (g)
legend:
  cohort_m: M retenu
  cohort_now: F actuel
  cohort_f01: F0.1
  cohort_fmax: Fmax
  cohort_point: pêcherie actuelle
