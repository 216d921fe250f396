bioeconomics:
  heading:
    chapter: Capacité de pêche et fermetures
    failed: Le modèle n'a pas pu être calé
    caution: Des scénarios, non des prévisions
    status_quo: Le statu quo
    capacity: Capacité constante
    scenarios: Mesures de gestion
    sensitivity: Solidité des conclusions
    parameters: Paramètres et calage
  text:
    model: Le modèle bioéconomique de Ba et al. (2019) suit des cohortes mensuelles de poissons
      d'une zone à l'autre pendant {years} ans. Les flottilles vont là où se trouvait le poisson,
      sortent en mer selon leur marge et croissent avec le profit. La rente est le profit des
      armateurs, augmenté des permis et diminué des subventions. La valeur ajoutée nette est la
      somme de la rente et du revenu des équipages.
    failed: Aucune valeur trouvée dans les plages permises n'atteint toutes les cibles à 1 % près
      (@tbl-bioeconomics-calibration) ; aucun scénario n'a donc été simulé. Vérifiez les cibles
      et les plages des paramètres calés.
    lacking: L'étude des traits de vie n'a donné aucune estimation utilisable de {estimates} ;
      aucun scénario n'a donc été simulé.
    caution: Ce modèle n'est pas ajusté aux séries de captures et de campagnes des évaluations.
      Ses résultats reposent sur les valeurs des paramètres (@tbl-bioeconomics-parameters) et
      ne peuvent fonder un quota.
    untested: Aucune analyse de sensibilité ne les étaye.
    optimum_range: Avec ces valeurs, la rente est maximale à {central} fois la capacité actuelle.
      Sur leurs plages, 90 % des tirages situent ce maximum entre {lower} et {upper}.
    outlying: Les résultats présentés ici ne sont donc pas typiques de ces plages.
    fishery: 'Espèces : {species}. Flottilles : {fleet}. Zones : {zone}.'
    undecided: '**Le modèle ne permet pas de dire si la capacité doit baisser ou augmenter.**'
    driver: Le paramètre le plus influent est « {driver} ».
    status_quo: La première année, la biomasse est de {biomass} t et les flottilles modélisées
      en capturent {harvest}. Avec le libre accès et les subventions pendant {years} ans, le nombre
      d'unités de pêche passe de {first} à {last} et la biomasse varie de {change}.
    capacity: Chaque flottille est ici maintenue à un multiple de sa taille actuelle pendant toute
      la simulation. À chaque objectif correspond une capacité optimale (@tbl-bioeconomics-optima).
    scenarios: L'accès reste libre, sauf mention contraire. Une fermeture est entièrement respectée
      et son contrôle ne coûte rien. Elle réduit en proportion l'attractivité de la zone et la
      capturabilité, et le poisson circule librement entre les parties ouvertes et fermées.
    sensitivity: Les paramètres dotés d'une plage ont été tirés ensemble {made} fois, et le modèle
      a été recalé pour chaque tirage. Parmi ces tirages, {kept} atteignent les cibles ; les autres
      sont écartés.
    precision: Une part de ces tirages est précise à environ {error} points de pourcentage. Elle
      décrit les plages choisies et n'est pas une probabilité.
    split: '{driver} : {below} jusqu''à {split}, {above} au-delà'
    origins: Les lignes des tableaux d'entrée ont les origines suivantes. Ces tableaux en donnent
      les sources.
  origins:
    parameters: 'Paramètres : {counts}.'
    catchability: 'Capturabilité par âge : {counts}.'
    migration: 'Migrations : {counts}.'
  origin:
    published: valeur publiée
    literature: littérature
    calibrated: calage
    assumed: hypothèse
    estimated: estimation de cette étude
  range: '{lower}–{upper}'
  answer:
    is_so: Oui
    is_not: Non
  verdict:
    holds: Solide
    fails: Infirmée
    undecided: Incertaine
  unit:
    per: par
    month: mois
    months: mois
    year: an
    years: ans
  target:
    catch_t: Capture moyenne (t par an)
    income: Chiffre d'affaires actualisé (milliards de {currency})
    profit: Profit actualisé (milliards de {currency})
  conclusion:
    rent_below: Une capacité moindre accroîtrait la rente
    profit_below: Une capacité moindre accroîtrait le profit
    value_added_below: Une capacité moindre accroîtrait la valeur ajoutée
    labour_below: Une capacité moindre accroîtrait le revenu du travail
    income_above: Une capacité accrue augmenterait le chiffre d'affaires
    order: Quand la capacité croît, la rente culmine d'abord, puis le profit, le revenu du travail
      et le chiffre d'affaires
    half_lost: Le statu quo fait perdre plus de la moitié de la biomasse
    closures_raise_biomass: Toute aire protégée accroît la biomasse
    closures_slight: Aucune aire protégée ne l'accroît de 10 % ou plus
    closures_raise_rent: Toute aire protégée accroît la rente
    closures_raise_labour: Toute aire protégée accroît le revenu du travail
  figure:
    biomass: 'Biomasse de l''ensemble des zones sous le statu quo : moyennes annuelles, et valeurs
      mensuelles en fond.'
    fleets: 'Unités de pêche actives par zone sous le statu quo : moyennes annuelles, et valeurs
      mensuelles en fond.'
    income: Chiffre d'affaires et coûts sur {years} ans à capacité constante. Leur écart est le
      profit ; un point marque un maximum.
    indicators: Indicateurs économiques sur {years} ans à capacité constante. Un point marque
      un maximum.
    closures: 'Aires protégées : biomasse, et cumuls de la rente et du revenu du travail actualisés.
      Dans chaque rangée, la courbe noire est la même pêcherie sans ces aires.'
    measures: 'Autres mesures : biomasse, et cumuls de la rente et du revenu du travail actualisés.'
    sensitivity: Résultats des tirages, chacun en fonction du paramètre dont il dépend le plus.
      La capacité est un multiple de la capacité actuelle.
  table:
    optima: Indicateurs à la capacité actuelle et à leur maximum, en milliards de {currency} actualisés
      sur {years} ans. Les capacités sont des multiples de la capacité actuelle ; un tiret signifie
      hors de la plage explorée.
    scenarios: Les scénarios. La biomasse et les unités sont celles de l'année {years}, la capture
      est la moyenne annuelle. Les montants sont en milliards de {currency}, actualisés sur toute
      la simulation.
    changes: Effet de chaque scénario ; une perte moindre compte comme une hausse, et une base
      proche de zéro donne un fort pourcentage. Entre parenthèses, le cas échéant, la part des
      tirages qui donnent une hausse.
    conclusions: Les conclusions de Ba et al. (2019), éprouvées sur cette pêcherie. Une conclusion
      est solide si elle est vraie dans 90 % des tirages, infirmée si elle est fausse dans 90
      % ; un verdict demande 20 tirages.
    calibration: Cibles du calage, à capacité actuelle constante. Les atteindre ne valide pas
      le modèle.
    parameters: Les paramètres. La plage est celle de la recherche pour une valeur calée, et celle
      des tirages pour les autres.
  column:
    target: Cible
    wanted: Visée
    obtained: Obtenue
    met: Atteinte
    parameter: Paramètre
    value: Valeur
    unit: Unité
    origin: Origine
    range: Plage
    indicator: Indicateur
    present: À la capacité actuelle
    maximum: Maximum
    optimum: Capacité au maximum
    zero: Capacité d'annulation
    scenario: Scénario
    against: Comparé à
    biomass: Biomasse
    biomass_t: Biomasse (1 000 t)
    catch_t: Capture (1 000 t)
    units: Unités
    profit: Profit
    rent: Rente
    labour: Revenu du travail
    value_added: Valeur ajoutée
    conclusion: Conclusion
    central: Avec les valeurs du tableau
    share: Part des tirages
    verdict: Verdict
    depends: Dépend de
