title:
  cmsy_cloud: Couples r-K viables
  cmsy_status: Biomasse et valeurs a priori
  cmsy_catch: Captures (en noir) et MSY
  cmsy_b_over_bmsy: Biomasse
  cmsy_f_over_fmsy: Exploitation
  cmsy_path: Trajectoire du stock

legend:
  cmsy_pairs: Couple viable
  cmsy_estimate: Estimation
  cmsy_prior: Plage a priori
  cmsy_recruitment: Seuil de baisse du recrutement
