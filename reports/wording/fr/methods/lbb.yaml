method:
  lbb: >-
    **LBB** estime la mortalité par pêche et la biomasse relative à partir des seules
    distributions de tailles de chaque année (Froese et al. 2018, 2019). La méthode suppose un
    recrutement, une croissance et une mortalité constants : une forte classe d'âge peut donc passer
    pour un changement de la pêche. Ses B/Bmsy et F/Fmsy sont des valeurs approchées, qui prennent
    F = M pour Fmsy. Ses intervalles à 95 % ignorent le nombre d'individus mesurés et sont trop étroits.

lbb:
  heading: Évaluation fondée sur les tailles ({model})
  rules: "Les règles de Braham et al. (2024) et de Meissa et al. (2021) donnent, d'après ce seul modèle :"
  not_the_advice: Ce ne sont pas les recommandations de ce rapport, qui figurent à la @sec-{n}-recommendations.
  doubtful: Ces résultats reposent sur un ajustement assorti d'avertissements, énumérés plus haut.
  doubtful_year: "**Ces résultats appellent la prudence** : les avertissements ci-dessus visent l'année {year} elle-même."
  advice:
    b_over_b0:
      low: En {year}, B/B0 était de {now}, en dessous de la valeur approchée de Bmsy/B0, {goal}. **Les captures devraient être réduites.**
      enough: En {year}, B/B0 était de {now}, soit au moins la valeur approchée de Bmsy/B0, {goal}. Cette règle ne demande pas de réduire les captures.
    lc:
      low: En {year}, la taille de première capture était de {now} cm, en dessous de l'optimum de {goal} cm. **La pêche devrait commencer à de plus grandes tailles.**
      enough: En {year}, la taille de première capture était de {now} cm, soit au moins l'optimum de {goal} cm. Cette règle ne demande pas de changer les tailles capturées.
    unsure: L'intervalle à 95 % contient ce point de référence.
    smoothed: La moyenne des trois dernières estimations, {mean}, se situe de l'autre côté de la valeur approchée.
  column:
    linf: Linf (cm)
    lc: Lc (cm)
    m_over_k: M/K
    z_over_k: Z/K
    f_over_m: F/M
    b_over_b0: B/B0
  row:
    linf: Longueur asymptotique Linf, médiane des années (cm)
    lc: Taille de première capture Lc, médiane des années (cm)
    m_over_k: M/K, médiane des années
    lopt: Longueur où la biomasse d'une cohorte est maximale, Lopt (cm)
    lc_opt: Taille optimale de première capture (cm)
    bmsy_over_k: Bmsy/B0 (valeur approchée)
    b_over_bmsy: B/Bmsy en {year} (valeur approchée)
    relative_yield_per_recruit: Rendement relatif par recrue Y′/R en {year}
    share_above_l50: Part des individus au-dessus de L50 en {year}
    pile_up: Poids de la correction d'accumulation en {year}
    f_over_m_smoothed: F/M, moyenne des trois dernières estimations
    b_over_b0_smoothed: B/B0, moyenne des trois dernières estimations
    b_over_bmsy_smoothed: B/Bmsy (valeur approchée), moyenne des trois dernières estimations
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

figure:
  lbb_status: >-
    Résultats de {model}. En haut : les tailles de toutes les années avec les a priori qui en sont tirés
    (Lc et Linf en pointillé), et les ajustements de la première et de la dernière année. En bas : la
    taille moyenne des individus au-dessus de Lc comparée à Lopt, et Lc comparée à son optimum ; F/M ;
    B/B0. Les barres sont les intervalles à 95 %, tronqués s'ils sont très larges. La bande donne les
    limites que le programme LBB trace autour de sa moyenne mobile.
  lbb_years: Tailles observées (points) et ajustement de {model} (courbe) pour chaque année utilisée.

table:
  lbb_reference: >-
    Points de référence et état le plus récent selon {model}, avec les intervalles à 95 %. Les moyennes
    de trois estimations sont les valeurs que donne le programme LBB, avec ses limites approximatives.
  lbb_yearly: Estimations de {model} pour chaque année utilisée, avec les intervalles à 95 %. † signale une année visée par un avertissement.

quantity:
  f_over_k: F/K
  f_over_m: F/M
  m_over_k: M/K
  linf: Linf
  lc: Lc
  alpha: pente de la sélectivité
  selection_mean: longueur la mieux retenue
  selection_sd: étendue de la sélectivité
  pile_up: poids de l'accumulation

check:
  descending_classes: Classes de taille entre la pleine sélection et Linf
  prior_z_over_k: Z/K des tailles regroupées
  years_used: Part des années utilisables
  years_narrow: Années écartées faute de classes de taille ({subject})
  years_unconverged: Années écartées faute de convergence de l'échantillonnage ({subject})
  years_implausible: Années écartées pour un Z/K ou un M/K impossible ({subject})
  largest_length: Longueur maximale habituelle, pour contrôler l'unité (cm)
  largest_over_linf: Longueur maximale habituelle rapportée à la Linf fournie
  largest_over_l50: Longueur maximale habituelle rapportée à la L50 fournie
  size_jump: Taille moyenne rapportée à celle d'une année habituelle, pour contrôler l'unité ({subject})
  class_widths: Largeurs de classe différentes selon les années
  fish_measured: Plus petit nombre d'individus mesurés en un an ({subject})
  above_linf: Plus forte part d'individus écartés pour avoir atteint Linf ({subject})
  lost_to_gaps: Plus forte part d'individus écartés à cause de classes vides ({subject})
  modes: Creux le plus profond entre deux modes, rapporté à la hauteur du pic ({subject})
  length_misfit: Plus forte part d'individus que l'ajustement place dans une autre classe ({subject})
  m_over_k_pulled: Plus grand écart de M/K à son a priori, en écarts types ({subject})
  knife_edge: Années commençant à leur pic, dont la pente de sélectivité est supposée ({subject})
  lc_over_largest: Lc rapportée à la plus grande longueur ajustée ({subject})
  lc_jump: Lc rapportée à sa médiane sur les années ({subject})
  z_over_usual_m: Plus faible Z/K rapporté au M/K habituel ({subject})
  prior_f_over_k: Centre de l'a priori de F/K, qui près de zéro fait paraître tout stock inexploité
  propagated_limit: Limite de B/B0 selon le programme LBB, large quand les tailles ne disent rien de F

suitability:
  method:
    lbb: LBB
  missing:
    classes: Il faut des poissons dans {least} classes de taille, la plupart des années.

setting:
  name:
    m_over_k: M/K
    lc_cm: Lc (cm)
    l50_cm: L50 (cm)
    selection: sélectivité
    pile_up: correction d'accumulation
    merge_years: années regroupées
    min_length_cm: plus petite taille utilisée (cm)
    full_selection_cm: taille de pleine sélection (cm)
  value:
    gillnet: filet maillant
