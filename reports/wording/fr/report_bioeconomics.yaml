bioeconomics:
  heading:
    chapter: Capacité de pêche et fermetures
    failed: Le modèle n'a pas pu être calé
    caution: Des scénarios, non des prévisions
    status_quo: Le statu quo
    capacity: Capacité constante
    scenarios: Mesures de gestion
    closure_effects: À qui profite une fermeture
    sensitivity: Solidité des conclusions
    parameters: Paramètres et calage
  text:
    model: Le modèle bioéconomique de Ba et al. (2019) suit des cohortes mensuelles de poissons
      d'une zone à l'autre pendant {years} ans. Les flottilles vont là où se trouvait le poisson,
      croissent avec le profit et déclinent avec les pertes. La rente est le profit des
      armateurs, augmenté des permis et diminué des subventions. La valeur ajoutée nette est la
      somme de la rente et du revenu des équipages.
    failed: Aucune valeur trouvée dans les plages permises n'atteint toutes les cibles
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
    negative_wages: Au-delà de {capacity} fois la capacité actuelle, le revenu des équipages est négatif ; ni
      le modèle ni un scénario qui part de là ne sont alors crédibles.
    by_species: 'Par espèce : {changes}.'
    rent_lost: La rente actualisée est une perte de {loss} milliards de {currency} ; une mesure
      qui l'accroît peut donc ne faire que réduire cette perte.
    capacity: Chaque flottille est ici maintenue à un multiple de sa taille actuelle pendant toute
      la simulation. À chaque objectif correspond une capacité optimale (@tbl-bioeconomics-optima).
    scenarios: L'accès reste libre, sauf mention contraire. Une fermeture est entièrement respectée
      et son contrôle ne coûte rien. Elle réduit en proportion l'attractivité de la zone, et le
      poisson circule librement entre les parties ouvertes et fermées.
    closure_effects: Une fermeture peut se lire de deux façons, et ce choix décide à qui elle profite.
      Si elle réduit la capturabilité, les unités paient toujours leurs sorties et pêchent moins.
      Si elle laisse des unités à terre, autant de poissons sont d'abord épargnés, mais les coûts
      variables et les subventions au carburant le sont aussi, et les unités qui sortent pêchent
      aussi bien qu'avant. Ba et al. (2019) donnent la première lecture en équation, et leur
      discussion suggère la seconde. En libre accès, tout gain de profit attire de nouvelles unités.
    widest_closure: '{scenario}, {effect} : biomasse {biomass_change}, rente {rent_change}, revenu
      du travail {labour_change}.'
    overcapacity: '**La pêcherie est en surcapacité au regard de sa rente.** Avec {cut} d''unités
      en moins, la rente serait de {maximum} milliards de {currency} au lieu de {present}.'
    calibrated_capacity: Le modèle est calé sur une réponse donnée à la capacité (@tbl-bioeconomics-calibration) ;
      ses capacités optimales découlent donc largement de ces cibles et ne les confirment pas.
    hindsight: '**Les choix suivants ont été faits au vu des résultats** ; l''accord avec un résultat
      publié est donc moins probant que ne le serait une prédiction.'
    sensitivity: Les paramètres dotés d'une plage ont été tirés ensemble {made} fois, et le modèle
      a été recalé pour chaque tirage. Parmi ces tirages, {kept} atteignent les cibles ; les autres
      sont écartés.
    precision: Une part de ces tirages est précise à environ {error} points de pourcentage. Elle
      décrit les plages choisies et n'est pas une probabilité.
    split: '{driver} : {below} jusqu''à {split}, {above} au-delà'
    origins: Les lignes des tableaux d'entrée ont les origines suivantes. Ces tableaux en donnent
      les sources.
  reading:
    catchability: Une fermeture réduit la capturabilité des unités de sa zone, sans rien épargner
      du coût d'une sortie.
    idle_boats: Une fermeture laisse à terre, en proportion, les unités de sa zone, ce qui épargne
      leurs coûts variables.
    no_fishing: Le recrutement baisse sous une fraction de la biomasse que laisserait l'absence
      de toute pêche.
    no_fleets: Le recrutement baisse sous une fraction de la biomasse qui resterait sans les flottilles
      modélisées, mais avec la pêche des autres.
    steady: La même part des unités sort en mer, si faible que soit leur marge.
    targets: Les valeurs sur lesquelles le modèle est calé (@tbl-bioeconomics-calibration).
    parameter: '{name} : {values}.'
    between: ' ; '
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
    optimum_income: Capacité de chiffre d'affaires maximal
    zero_profit: Capacité de profit nul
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
    closure_effects: Effet de chaque fermeture selon ses deux lectures, par rapport à la même pêcherie
      sans fermeture. Chaque panneau a sa propre échelle.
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
    closure_effects: Effet de chaque fermeture selon ses deux lectures ; une perte moindre compte
      comme une hausse. La biomasse est celle de l'année {years} ; les montants sont actualisés
      sur toute la simulation.
    calibration: Cibles du calage, à atteindre à 1 % près (5 % pour une capacité). La capture et
      les montants sont à capacité actuelle constante. Les atteindre ne valide pas le modèle.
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
    effect: Effet de la fermeture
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
