method:
  cohort: >-
    **L’analyse de cohortes** déduit la mortalité par pêche des captures par taille
    (méthode de Jones) et prévoit la production à long terme (méthode de Thompson et Bell).
    Elle suppose un recrutement et une exploitation stables. Son F0.1 est
    celui du rendement par recrue, qui ignore toute baisse du recrutement quand le stock diminue :
    c’est une approximation, et non le F0.1 d’un modèle de production. Ses intervalles proviennent
    d’erreurs supposées sur la croissance, M et le F des plus grands poissons, et non d’un ajustement.

cohort:
  heading: "Analyse de cohortes ({model})"
  inputs: >-
    La dernière analyse porte sur les captures moyennes par taille de {years}. Elle tient pour acquis
    Linf = {linf} cm, k = {growth_k} et M = {natural_mortality} par an, un poids de {lw_a} L^{lw_b}^ g,
    et F/Z = {terminal_f_over_z} pour les poissons de {plus} cm et plus.
  ratio: F vaut alors {ratio} de F0.1.
  above: Son intervalle est entièrement au-dessus de F0.1.
  below: Son intervalle est entièrement au-dessous de F0.1.
  either: Son intervalle contient F0.1 ; l’analyse ne permet donc pas de dire de quel côté se trouve F.
  no_interval: Aucune erreur n’étant supposée sur les paramètres, il n’y a pas d’intervalles.
  no_fmax: Il n’y a pas de Fmax, car le rendement par recrue augmente encore à dix fois M.
  as_given: Valeurs retenues
  level: {now: F actuel, f01: F0.1, fmax: Fmax}
  quantity:
    f: F, moyenne sur les tailles pondérée par la production (par an)
    f01: F0.1 (par an ; approximation)
    fmax: Fmax (par an)
    f_over_f01: F/F0.1 (approximation)
    f_over_m: F/M
    b_over_b0: Biomasse par recrue rapportée à sa valeur sans pêche (approximation de B/B0)
    biomass: Biomasse moyenne des tailles capturées (1 000 t)
    recruits: Poissons atteignant la première classe de taille (millions par an)
    lc: Taille de première capture, Lc (cm)
    f01_knife_edge: F0.1 pour une exploitation uniforme à partir de Lc (par an)
    fmax_knife_edge: Fmax pour une exploitation uniforme à partir de Lc (par an)
  input:
    natural_mortality: M = {value}
    growth_k: k = {value}
    linf: Linf = {value} cm
    terminal_f_over_z: F/Z terminal = {value}
  column:
    multiplier: Multiple du F actuel
    yield: Production (1 000 t)
    yield_change: Variation de la production (%)
    biomass: Biomasse (1 000 t)
    biomass_change: Variation de la biomasse (%)
    input: Paramètre
    f: F
    f01: F0.1
    f_over_f01: F/F0.1
    b_over_b0: B/B0

figure:
  cohort_lengths: >-
    Dernière analyse du modèle {model} : captures moyennes par taille (groupe plus en gris), nombre de
    poissons atteignant chaque taille et mortalité par pêche. Les intervalles à 95 % très larges sont tronqués.
  cohort_yield: >-
    Production et biomasse à long terme selon le modèle {model} pour d’autres niveaux de F, à recrutement
    constant, et rendement par recrue de Beverton et Holt. Les intervalles à 95 % très larges sont tronqués.
  cohort_trend: >-
    Indicateurs du modèle {model}, avec intervalles à 95 %. Chaque point est un état d’équilibre distinct, tiré
    des captures moyennes par taille de la période qui s’y achève ; une forte classe d’âge le déplace donc aussi.

table:
  cohort_results: Dernière analyse du modèle {model}, avec intervalles à 95 %. Un tiret pour Fmax signifie que la production n’a pas de maximum en deçà de dix fois M.
  cohort_levels: Effet à long terme d’une variation de F selon le modèle {model}, avec intervalles à 95 %. Le recrutement étant constant, il est optimiste pour les F élevés.
  cohort_sensitivity: Dernière analyse du modèle {model}, en modifiant un paramètre à la fois.

check:
  cohort_above_linf: Part des poissons plus longs que Linf
  cohort_reach: Longueur des plus grands poissons rapportée à Linf
  cohort_plus_group: Début du groupe plus rapporté à Linf
  cohort_condition: Condition de Fulton selon la relation taille-poids
  cohort_classes: Classes de taille non vides
  cohort_f01: F0.1, que ces paramètres placent au-delà de 1 000 fois M
  cohort_plus_share: Part du groupe plus dans le poids des captures
  cohort_m_over_k: M/k
  cohort_terminal: Facteur de variation de F/F0.1 entre la moitié et le double du F terminal
  cohort_terminal_step: F supposé du groupe plus rapporté à celui des quatre classes précédentes
  cohort_years: Années comprises dans les captures moyennes par taille
  cohort_catch_change: Rapport de la plus forte à la plus faible capture des années supposées stables
  cohort_length_change: Écart maximal entre les distributions cumulées de tailles des années supposées stables
  cohort_raising: Captures rapportées au poids des captures par taille ({subject})
  cohort_measured: Plus petit nombre de poissons mesurés en un an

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

suitability:
  method:
    cohort: Analyse de cohortes
  missing:
    raised_lengths: Il faut les captures d'une année échantillonnée, ou des tailles déjà extrapolées.
  caveat:
    needs_growth: La croissance et la mortalité naturelle doivent être fournies ou estimées.

setting:
  name:
    growth_k: k (par an)
    lw_a: a de la relation taille-poids
    lw_b: b de la relation taille-poids
    years_averaged: années moyennées
    plus_group_cm: groupe plus (cm)
    terminal_f_over_z: F/Z terminal
    catch_equation: équation des captures
  value:
    baranov: celle de Baranov
