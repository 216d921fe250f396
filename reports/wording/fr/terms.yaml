# Mots communs aux figures et au texte. Les {accolades} sont remplies.
language: fr
decimal_mark: ","
thousands_mark: "\u202f"
percent: "{n}\u202f%"
simulated: DONNÉES SIMULÉES

not_stated: Non précisé
# Lorsque l'ISO 3166 n'a pas de nom, ou un nom trop long.
country: {EU: Union européenne, Others: Autres, RUS: Russie}
effort_unit: {none: unité d'effort}
made_from: {biomass: "{series} en tonnes", at_age: "{series} par âge"}

unit:
  kt: 1 000 t
  relative: relatif

quantity:
  K: K
  r: r
  m: m
  psi: B/K initial
  q: q
  tau: τ
  sigma_proc: erreur de processus
  environment_effect: effet de l'environnement
  msy: MSY
  bmsy: Bmsy
  biomass: biomasse
  f: F
  ssb: SSB
  fbar: Fbar
  recruitment: recrutement
  b_over_b0: B/K
  b_over_bmsy: B/Bmsy
  f_over_fmsy: F/Fmsy
  b_over_b01: B/B0.1
  f_over_f01: F/F0.1

quadrant: {green: Vert, orange: Orange, yellow: Jaune, red: Rouge}

scenario:
  last: Dernière capture
  mean: Capture moyenne sur {years} ans
  tonnes: Capture de {tonnes} t
  status_quo: F du statu quo
  rebuild: Reconstitution, baisses de {share} par an
  fmsy: Fmsy
  f01: F0.1
  times: "{basis} × {share}"

# Les réglages et les valeurs que les analyses de sensibilité font le plus souvent varier.
varied:
  recruitment: recrutement
  natural_mortality_times: M multipliée par
  resilience: résilience
  random_walk: marche aléatoire
  beverton_holt: Beverton-Holt
  ricker: Ricker
  high: élevée
  medium: moyenne
  low: faible
