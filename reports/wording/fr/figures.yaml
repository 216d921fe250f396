# Mots des figures. Toute modification les redessine ; les légendes sont dans report.yaml.
axis:
  year: Année
  catch: Captures (1 000 t)
  relative_effort: Effort / moyenne de la flottille
  relative_cpue: CPUE / moyenne de la flottille
  total_length: Longueur totale (cm)
  share_per_cm: Part des individus (% par cm)
  index: Indice ({unit})
  observed: "{index}, observé"
  predicted: "{index}, prédit"
  residual: Résidu (log)
  biomass: Biomasse (1 000 t)
  f: F (par an)
  b_over_bmsy: B/Bmsy
  f_over_fmsy: F/Fmsy
  b_over_b0: B/K
  f_over_fsy: F/FSY
  biomass_change: ΔB/B
  production: Production nette (1 000 t)
  catch_or_production: Captures, production (1 000 t)
  p_green: P(quadrant vert) (%)
  p_collapse: P(effondrement) (%)
  density: Densité
  K: K (1 000 t)
  r: r (par an)
  m: Paramètre de forme m
  psi: B/K initial
  sigma_proc: Erreur de processus (σ log)
  process_deviation: Écart de processus (log)
  observed_misfit: χ² des données
  replicate_misfit: χ² d'une réplique

title:
  catch: Captures
  fit: "{model} : {series}"
  failed_fit: "{model} (ÉCHEC) : {series}"
  failed: ÉCHEC DE L'AJUSTEMENT
  rho: ρ de Mohn = {rho}
  mase: "{series} : MASE = {mase}"
  predictive: p prédictive = {p}
  uninformed: Proche de l'a priori

legend:
  observed: Observé
  fitted: Ajusté
  predicted: Prédit à un an
  interval: Intervalle à 95 %
  msy_interval: MSY, intervalle à 95 %
  production: Production nette
  quadrant: "{colour} {share}"
  region: Région à {share}
  all_data: Toutes les données
  peel: Jusqu'en {year}
  prior: A priori
  posterior: A posteriori
  rest: Tous les autres
  mean_length: Taille moyenne
  stock: "{number}  {name} ({year})"
  proxy_stock: "{number}  {name} ({year}, valeurs approchées)"

glance:
  advice: Avis pour {year}
  mean: Moyenne de l'indice
  interval: Intervalle à 95 %
  pool: Ensemble des modèles
  proxy: " (approché)"
  b: Biomasse
  f: Pression de pêche
  recruitment: Recrutement ({model})
