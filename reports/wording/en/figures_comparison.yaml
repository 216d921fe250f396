axis:
  compared:
    b_over_b0: B/B0
    b_over_bmsy: B/Bmsy
    f_over_fmsy: F/Fmsy
    f_over_f01: F/F0.1
    msy: MSY (1 000 t)

legend:
  reference_run: Reference model
  base_run: Settings of {model} itself
  proxy_estimate: Proxy
  default_value: default
  failed_run: "{name} (FAILED)"
