fingerprint: L'empreinte des données, des réglages et des versions est {fingerprint}.

audit:
  heading: Audit des résultats publiés
  introduction: >-
    Chaque valeur relevée dans une publication est contrôlée par le calcul. Un écart signifie que deux
    nombres ne concordent pas ; il ne dit ni lequel est exact ni pourquoi. Tous les contrôles figurent
    dans results/audit.csv.
  meaning:
    recomputed: "**Reproduit** ou **différent** : recalculé à partir de données réelles."
    indicative: "**Indicatif** : recalculé avec des réglages supposés ou des données révisées, donc ni confirmé ni infirmé."
    internal: "**Cohérent** ou **incohérent** : confronté aux autres nombres de la publication."
    query: "**À éclaircir** : mérite une question aux auteurs, sans que des nombres publiés se contredisent."
    unavailable: "**Données indisponibles** : le recalcul est impossible. Des données simulées ne reproduisent rien."
  tolerances: >-
    La plage admise est l'intervalle publié lorsqu'il existe. À défaut, c'est l'arrondi des chiffres
    imprimés, propagé dans la formule, auquel s'ajoute l'éventuelle erreur de Monte-Carlo.
  verdict:
    reproduced: reproduit
    differs: différent
    indicative: indicatif
    consistent: cohérent
    inconsistent: incohérent
    query: à éclaircir
    unavailable: données indisponibles
  basis:
    rounding: arrondi
    exact: exact
    interval: intervalle publié
    monte_carlo: erreur de Monte-Carlo
    limits: limites
    tenfold: facteur inférieur à dix
  place: {Table: Tableau, Abstract: Résumé, Methods: Méthodes, Results: Résultats, Annex: Annexe}
  column:
    publication: Publication
    where: Source
    value: Valeur
    printed: Publiée
    recomputed: Recalculée
    accepted: Plage admise
    compared: Comparée à
    setup: Configuration
    range: Plage
    within: Dans la plage
    fitted: Ajustements retenus
    note: Note
  table:
    summary: Nombre de contrôles par verdict.
    differs: Valeurs qui s'écartent de leur recalcul.
    inconsistent: Valeurs en contradiction avec d'autres nombres de la publication. La plage admise est celle où l'un des deux devrait se trouver pour s'accorder avec l'autre.
    query: Points à éclaircir, pour les raisons données en note. Aucun n'est nécessairement une erreur.
    reproduced: Valeurs reproduites à partir de données réelles.
    indicative: Comparaisons indicatives, sous les hypothèses données en note.
    ranges: >-
      Plage obtenue avec des configurations plausibles, hors ajustements en échec. Une valeur publiée
      qui s'y trouve peut provenir d'une telle configuration, ce qui ne la confirme pas.
  within: {is_true: oui, is_false: non}
  setups: "Configurations essayées : {names}."
  compared:
    few: "Calcul à partir de : {values}"
    and: " ; "
    many: Calcul à partir d'autres valeurs publiées
    none: Des chiffres donnés dans le registre
  consistent: "Contrôles concordant avec les autres nombres de la publication : {count}."
  notes: Notes et hypothèses
  unavailable: Ce qui manque
  missing: "{what} Contrôles concernés : {count}."
  reason:
    files: "La configuration publiée est prête et s'exécute dès l'ajout de ces fichiers : {files}."
    no_run: L'étude ne comporte pas ce stock ou ce modèle.
    no_estimate: Le calcul ne fournit pas cette estimation.
    ambiguous: Le calcul fournit plusieurs estimations, et le registre ne précise pas laquelle est visée.
    simulated: Des données réelles. Celles du stock sont simulées.
    calibration_target: Une estimation indépendante. Le modèle a été calibré sur ces valeurs et ne peut donc les vérifier.
    fit_failed: L'ajustement a échoué aux contrôles ; aucun nombre n'est donc donné.
    fit_warning: L'ajustement comporte des avertissements.

changes:
  heading: Changements depuis la dernière évaluation
  introduction: >-
    La présente évaluation est comparée à la précédente, dont les données allaient jusqu'en {last_year}
    et dont l'empreinte était {fingerprint}. Un écart est un changement réel s'il dépasse trois fois son
    erreur type de Monte-Carlo, et du bruit (~) sinon. Un changement réel peut rester faible au regard
    de l'incertitude de l'évaluation.
  method: >-
    La transition mène, étape par étape, du résultat précédent du modèle de référence au résultat actuel.
    Les réglages précédents sont appliqués aux données actuelles des mêmes années, puis à toutes les
    années ; les réglages actuels sont enfin utilisés. Une première étape s'ajoute si le logiciel a changé.
    La part de chaque étape dépend de cet ordre. L'étape des nouvelles années change aussi l'année du résultat.
  dropped: "Stocks qui ne sont plus évalués : {stocks}."
  unchanged: "Les données, les réglages et les résultats sont inchangés pour : {stocks}."
  new_stock: Ce stock ne figurait pas dans l'évaluation précédente.
  mover: "{quantity} a surtout varié avec {step}, passant de {before} à {after}."
  cause:
    software: le nouveau logiciel
    revised_data: les données révisées
    new_years: les nouvelles années
    new_settings: les nouveaux réglages
    new_rule: la nouvelle règle
  figure: >-
    En haut, trajectoires précédente et actuelle du modèle de référence, avec leurs intervalles à 95 %.
    En bas, variation du ratio de la dernière année à chaque étape.
  table:
    study: Changements des réglages de l'étude et du logiciel.
    shifts: État et avis, précédents et actuels. Une seconde ligne pour un ratio donne l'estimation actuelle de l'année antérieure.
    bridge: Résultat après chaque étape de la transition. ~ signale un écart qui reste dans le bruit de Monte-Carlo.
    data: Changements des données, après nettoyage.
    settings: Changements des réglages.
  column:
    quantity: Grandeur
    year: Année
    years: Années
    old: Précédent
    new: Actuel
    verdict: Écart
    step: Étape
    data: Données
    change: Changement
    setting: Réglage
  quantity:
    msy: MSY (t)
    p_green: Probabilité du quadrant vert
    fit_status: Contrôles de l'ajustement
    status: État
    advised_catch: Capture recommandée (t)
    harvest_rule: Règle d'exploitation
    advice_by_rule: Avis actuel, selon l'ancienne et la nouvelle règle (t)
  verdict: {same: aucun, noise: bruit, real: changement réel, comparable: non comparable}
  data:
    added: ajout
    late: ajout à une année passée
    revised: révision
    removed: suppression
    unknown: différence, mais l'archive précédente ne contient pas ces données
  counted: "{change} (valeurs : {count})"
