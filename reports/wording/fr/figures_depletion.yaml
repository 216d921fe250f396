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
