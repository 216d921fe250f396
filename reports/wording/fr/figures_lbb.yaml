lbb:
  axis:
    length: Longueur (cm)
    frequency: Fréquence relative
    share: Part des individus (%)
    f_over_m: F/M
    b_over_b0: B/B0
  title:
    pooled: Toutes années, et a priori
    priors: Lc {lc} ; Linf {linf} ; Z/K {z_over_k}
    sizes: Tailles capturées
    f_over_m: Mortalité par pêche
    b_over_b0: Biomasse exploitée
  legend:
    descent: Courbe des a priori
    mean_length: Lmoy
    lc: Lc
    lopt: Lopt
    lc_opt: Lc_opt
    l50: L50
    yearly: Annuel
    smoothed: Moyenne de 3
    f_equals_m: F = M
    bmsy: Bmsy approchée
    half_bmsy: Bmsy / 2
