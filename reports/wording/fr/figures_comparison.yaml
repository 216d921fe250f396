axis:
  compared:
    b_over_b0: B/B0
    b_over_bmsy: B/Bmsy
    f_over_fmsy: F/Fmsy
    f_over_f01: F/F0.1
    msy: MSY (1 000 t)

legend:
  reference_run: Modèle de référence
  base_run: Paramétrage de {model} lui-même
  proxy_estimate: Approximation
  default_value: par défaut
  failed_run: "{name} (ÉCHEC)"
