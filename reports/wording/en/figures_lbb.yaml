lbb:
  axis:
    length: Length (cm)
    frequency: Relative frequency
    share: Share of the fish (%)
    f_over_m: F/M
    b_over_b0: B/B0
  title:
    pooled: All years, and priors
    priors: Lc {lc}, Linf {linf}, Z/K {z_over_k}
    sizes: Sizes caught
    f_over_m: Fishing mortality
    b_over_b0: Exploited biomass
  legend:
    descent: Curve of the priors
    mean_length: Lmean
    lc: Lc
    lopt: Lopt
    lc_opt: Lc_opt
    l50: L50
    yearly: Yearly
    smoothed: Mean of three
    f_equals_m: F = M
    bmsy: Bmsy proxy
    half_bmsy: Half of Bmsy
