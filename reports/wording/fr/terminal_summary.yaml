# Ce que la commande affiche d'une étude.
terminal:
  marks: {thousands_mark: " ", percent: "{n} %"}
  used: "{stock} : {n} lignes utilisées"
  set_aside: "{n} à l'écart ({fate})"

  reports: "Rapports, dans {folder} :"
  volume:
    advice: Fiches d'avis
    report: Rapport
    simulated: Stocks simulés
    bioeconomics: Bioéconomie
    audit: Audit
    tables: Tableaux
  closed_loop: "Test en boucle fermée : {file}"
  estimates: "Estimations : {file}"
  scenarios: "Scénarios de gestion : {folder}"
  not_calibrated: "ÉCHEC : le modèle bioéconomique n'a pas pu être calibré. Il ne donne aucun scénario."

  model: Stock et modèle
  green: P(vert)
  checked: Contrôles
  checks: {ok: réussis, one: 1 avertissement, many: "{n} avertissements", failed: ÉCHEC}
  key: "* Modèle de référence. ~ Valeur approchée. Le rapport explique chaque avertissement."
  variants: "Variantes de {stock} : {run} en tout, {failed} en échec."
  failed: "ÉCHEC : {name} ne donne aucun état. Contrôles non satisfaits :"
  an_estimate: l'une des estimations
  fit: {failed: "{name} a ÉCHOUÉ aux contrôles.", warning: "{name} a des avertissements."}
  no_model: "Aucun modèle, donc état inconnu : {stocks}"

  status_and_advice: ÉTAT ET AVIS
  status: "État : {status}."
  advice: "Avis : {text}"
  decision: "Avis, sur décision du Groupe de travail : {text}"
  at_most: capturer au plus {t} t
  no_catch: aucune capture
  risk: Le risque à long terme de la règle est de {own} ({none} sans capture).

  test:
    self: autotest
    cross: test croisé ({source})
    not_run: "NON EXÉCUTÉ : l'ajustement du modèle a échoué aux contrôles, et ne peut tenir lieu de vérité."
    refits: "Réajustements en échec : {failed} sur {n}."
    left_out: "Réajustements en échec, écartés ci-dessous : {failed} sur {n} ({checks})."
    quadrants: Quadrant de Kobe erroné dans {wrong_quadrant} des {n} cas, vert à tort dans {falsely_green}.
    columns:
      quantity: Grandeur
      refits: Réajustements
      bias: Biais
      error: Erreur typique
      coverage: Vérité dans l'intervalle à 95 %
    folder: "Tests par simulation : {folder}"
