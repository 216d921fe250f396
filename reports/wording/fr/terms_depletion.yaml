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
