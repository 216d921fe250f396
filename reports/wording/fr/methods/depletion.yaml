# Texte du rapport sur les modèles de déplétion généralisés.
method:
  depletion: >-
    Le **modèle de déplétion généralisé** déduit l’effectif du stock de la baisse des
    captures à effort donné au fil des prélèvements, et de leur hausse à l’arrivée des recrues
    (Roa-Ureta 2015). Si les années sont assez nombreuses, un modèle de Pella-Tomlinson est ensuite
    ajusté à sa biomasse (Meissa et al. 2021). Les estimations sont celles du maximum de
    vraisemblance. Une limite que les données ne fixent pas est laissée en blanc.

quantity:
  natural_mortality: mortalité naturelle
  initial_abundance: effectif initial
  effort_response: réponse à l’effort
  abundance_response: réponse à l’abondance

figure:
  depletion_fit: >-
    Ajustement du modèle {model} : captures observées et prédites, en nombre, et, en bas, distribution,
    dispersion et quantiles normaux des résidus (d’après la figure 5 de Meissa et al. 2021).
  depletion_exploitation: >-
    Taux d’exploitation, mortalité par pêche et, le cas échéant, recrutement selon le modèle {model}, avec
    intervalles à 95 % (d’après la figure 6 de Meissa et al. 2021). Un intervalle très large ou sans
    limite sort du cadre.
  depletion_biomass: >-
    Biomasse selon le modèle {model}, avec intervalles à 95 %, et, si un modèle de production a été ajusté,
    captures et productivité latente (d’après la figure 7 de Meissa et al. 2021). Un intervalle très
    large ou sans limite sort du cadre.
  depletion_profiles: >-
    Profils de vraisemblance du modèle {model} : dégradation du meilleur ajustement lorsqu’un paramètre est
    fixé à chaque valeur. Les données admettent les valeurs situées sous la ligne tiretée. Un paramètre
    n’est pas identifié si sa courbe reste sous cette ligne à l’une de ses extrémités.

table:
  depletion_variants: >-
    Variantes du modèle {model} classées par AIC, dix au plus par vraisemblance, la variante retenue étant en
    gras. L’AIC ne se compare que pour une même fonction de vraisemblance. Le gradient est la plus forte pente de la
    log-vraisemblance.
  depletion_parameters: >-
    Paramètres du modèle {model}, avec intervalles à 95 % par profil de vraisemblance. Le CV, tiré de la
    courbure à l’optimum, est un guide moins sûr. Il n’est pas donné si un paramètre est nul.
  depletion_production: Étape de Pella-Tomlinson du modèle {model}, avec intervalles à 95 % issus de réajustements à des biomasses perturbées.

check:
  finite_optimum: Le meilleur ajustement détermine un stock et une mortalité finis
  least_survivors: Plus faible part du stock laissée par les captures d’un pas de temps
  newton_gain: Log-vraisemblance restant à gagner
  identified: Paramètre identifié par les données ({subject})
  pulse_identified: Taille de la vague identifiée par les données ({subject})
  autocorrelation: Corrélation des résidus successifs
  rival_timings: Rapport des effectifs extrêmes parmi les calendriers à moins de 2 unités d’AIC
  production_years: Années dotées d’une biomasse estimée et de son erreur
  catch_before_estimate: Part des captures de l’année prélevée avant l’estimation de la biomasse
  production_optimum: Le modèle de production a un optimum à l’intérieur de ses bornes
  production_fit: Ajustement du modèle de production aux biomasses estimées, p
  production_stable: Estimation de r (au-delà de 2, un stock inexploité ne se stabilise jamais)

depletion:
  heading: "Modèle de déplétion généralisé : {model}"
  no_pulse: aucune
  same_timing: celles retenues
  moved: "{added} au lieu de {dropped}"
  added: avec {added}
  dropped: sans {dropped}
  likelihood:
    normal: normale
    lognormal: lognormale
    apnormal: normale ajustée
    aplnormal: lognormale ajustée
  outcome:
    converged: convergence
    unbounded: pas d’optimum fini
    exhausted: stock épuisé
    stalled: pas de convergence
  state:
    identified: identifié
    open: "**non identifié**"
    unseen: "**non identifié** : aucune pêche ne suit"
    assumed: supposé
    derived: dérivé
  interval:
    lower_upper: "{lower} à {upper}"
    lower: "{lower} ou plus"
    upper: "{upper} ou moins"
    none: sans limites
  column:
    likelihood: Vraisemblance
    pulses: Vagues
    count: Paramètres
    aic: AIC
    delta: ΔAIC
    gradient: Gradient
    hessian: Hessienne définie
    outcome: Résultat
    parameter: Grandeur
    estimate: Estimation
    interval: Intervalle à 95 %
    cv: CV
    state: Statut
  month: {m1: janvier, m2: février, m3: mars, m4: avril, m5: mai, m6: juin, m7: juillet, m8: août, m9: septembre, m10: octobre, m11: novembre, m12: décembre}
  text:
    one_variant: "Le modèle a été ajusté avec la vraisemblance {likelihood} et les vagues de recrutement suivantes : {pulses}."
    variants: >-
      Sur {count} variantes, la convergence est atteinte pour {converged}. Les résultats sont ceux du
      plus faible AIC avec la vraisemblance {likelihood}, dont les vagues de recrutement sont :
      {pulses}. Leurs intervalles supposent ce calendrier connu.
    unidentified: "**Les données n’identifient pas :** {names}."
    no_scale: >-
      **Les données ne fixent aucune limite supérieure au stock**, sur tout ou partie de la période :
      un stock bien plus grand, à peine entamé par la pêche, s’ajuste presque aussi bien. Fixer la
      mortalité naturelle ou la réponse à l’abondance d’après d’autres connaissances peut en fournir une.
    no_mortality: >-
      Le meilleur ajustement n’a aucune mortalité naturelle, ce qui est impossible. Il sous-estime le
      stock, et donne un F/Z égal à 1 dès qu’il y a pêche.
    exploitation: En {year}, le taux d’exploitation F/Z était de {rate} ({interval}). {verdict}
    above: Il dépasse la limite de {limit} proposée par Patterson (1992) pour les petits pélagiques.
    below: Il est inférieur à la limite de {limit} proposée par Patterson (1992) pour les petits pélagiques.
    unclear: >-
      Les données ne permettent pas de le situer par rapport à la limite de {limit} proposée par
      Patterson (1992) pour les petits pélagiques.
    production: >-
      Le modèle de Pella-Tomlinson a été ajusté à {count} estimations de la biomasse en {month}, et sa
      biomasse annuelle se rapporte à ce mois. La productivité latente est le surplus que produit la
      biomasse d’une année. Meissa et al. en prennent la moyenne pour capture durable, mais elle est
      faible les années où le stock est proche de K, et dépend donc du nombre de ces années dans la
      série des captures.
    late: >-
      À cette date, {share} des captures de l’année étaient déjà prélevées, alors que le modèle les
      soustrait toutes ensuite.
    bounded: >-
      Les données laissent le MSY sans limite d’un côté au moins. Les probabilités de Kobe et les
      projections reposent donc en partie sur les bornes supposées des paramètres.
    without_data: >-
      Aucun modèle de production n’a été ajusté, et ce modèle ne donne donc pas de points de référence.
      Cette étape exige les captures annuelles du stock et plus d’années de biomasse qu’elle n’a de
      paramètres, et peut être désactivée.
    without_years: >-
      Aucun modèle de production n’a été ajusté, et ce modèle ne donne donc pas de points de référence :
      trop peu d’années ont une biomasse estimée avec son erreur.
    without_optimum: >-
      Le modèle de production n’a pas d’optimum à l’intérieur des bornes de K et de r, et ce modèle ne
      donne donc pas de points de référence.

# Paramètres des modèles de déplétion généralisés, communs aux figures et aux tableaux.
depletion_parameter:
  natural_mortality: M (par an)
  initial_abundance: Effectif initial (1 000)
  recruitment: Vague {period} (1 000)
  q: Facteur d’échelle q
  effort_response: Réponse à l’effort α
  abundance_response: Réponse à l’abondance β
  K: K (t)
  r: r (par an)
  psi: B/K initial
  m: Forme m
  intrinsic_growth: Taux de croissance r/(m − 1) (par an)
  bmsy: Bmsy (t)
  msy: MSY (t par an)
  mean_latent_productivity: Productivité latente moyenne (t par an)

# Mots des figures des modèles de déplétion généralisés.
depletion_figure:
  date: Date
  catch: Captures (milliers)
  predicted: Captures prédites (milliers)
  residual: Résidu (milliers)
  steps: Pas de temps
  quantile: Quantile de la loi normale
  pulse: Vague de recrutement
  closed: Pas de pêche
  f: F (par an)
  f_over_z: F/Z
  patterson: Limite de Patterson, {limit}
  recruits: Recrues (milliers)
  biomass: Biomasse (t)
  tonnes_a_year: Tonnes par an
  by_step: Modèle de déplétion
  used: Estimations fournies à Pella-Tomlinson
  pella: Pella-Tomlinson
  latent: Productivité latente
  mean_latent: Productivité latente moyenne
  distance: Perte d’ajustement (écarts types)
  open: Non identifié

suitability:
  method:
    depletion: Déplétion généralisée
  missing:
    catch_effort: Il faut les captures et l'effort par jour, semaine ou mois.
    steps: Il faut {least} pas de temps avec pêche ; il y en a {count}.
    mean_weight: Il faut les poids moyens ou les captures en nombre.
  caveat:
    few_steps: Seuls {count} pas de temps comportent de la pêche.
    no_biomass: Sans poids, la méthode donne des effectifs, mais pas de biomasse.
    flat_effort: L'effort varie de moins du simple au double, ce qui renseigne peu sur son effet.
    few_seasons: "Trop peu d'années ({count}) pour le modèle de production de la seconde étape."
    closed_stock: Suppose que les poissons n'entrent dans la zone et n'en sortent que lors des vagues indiquées.

setting:
  name:
    likelihood: vraisemblance
    pulses: vagues de recrutement
    effort_response: réponse à l'effort
    abundance_response: réponse à l'abondance
    production_month: mois de la biomasse annuelle
    production_psi: B/K initial
    production_m: paramètre de forme m
    production_bounds_r: bornes de r
  value:
    normal: normale
    lognormal: lognormale
    apnormal: normale ajustée
    aplnormal: lognormale ajustée
