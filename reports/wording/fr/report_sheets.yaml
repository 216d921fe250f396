# Les volumes, et les fiches d'avis, dont les lecteurs ne sont pas des scientifiques.
volume:
  advice: Fiches d'avis
  report: Rapport d'évaluation
  simulated: Les stocks simulés
  bioeconomics: Flottilles et fermetures
  audit: Audit des résultats publiés
  short: {simulated: Simulés, bioeconomics: Flottilles, audit: Audit}
  reference: "{name} du volume « {volume} »"
  see:
    simulated: Les stocks simulés font l'objet d'un volume à part ({file}).
    bioeconomics: Les scénarios bioéconomiques se trouvent dans {file}.
    audit: L'audit des résultats publiés se trouve dans {file}.

sheet:
  heading:
    advice: Avis
    options: L'effet d'autres niveaux de capture
    trust: Quelle confiance accorder à cet avis
    shares: Parts des pays
  advice: "**Les captures de {year} ne devraient pas dépasser {catch} t.**"
  closure: "**La pêche devrait être fermée en {year}.**"
  next_year: l'année à venir
  last_catch: Les captures de {year} ont été de {catch} t.
  last_advice: L'avis pour {year} était de {catch} t.
  change: "[(nouvel avis : {change})]{{.beside}}"
  no_last_advice: Aucun tonnage conseillé antérieur n'est enregistré.
  state:
    not_fully_exploited: Le stock est **non pleinement exploité**.
    fully_exploited: Le stock est **pleinement exploité**.
    overexploited: Le stock est **surexploité**.
    unknown: L'état du stock est **incertain**.
  basis: "L'avis repose sur ceci : {basis}."
  because:
    hockey_stick: L'avis est une estimation prudente de ce qu'il peut fournir d'après les modèles, réduite quand le stock est bas.
    harvest_rate: L'avis est une part fixée du poisson que trouve la campagne, réduite quand la campagne est basse.
    phased_cut: L'avis est une étape de la baisse vers une part prudente du poisson que trouve la campagne ; d'autres baisses peuvent suivre.
    falling: La campagne étant en baisse, l'avis ne dépasse pas {last}.
    no_survey: Faute de campagne récente, l'avis ne dépasse ni les captures récentes ni {last}.
    disagreement: Les modèles divergeant sur son état, l'avis ne dépasse pas {last}.
    group_status: L'avis ne dépasse donc pas {last}.
    recent_catch: Faute de meilleures données, l'avis est inférieur d'au moins un cinquième à la dernière capture, et ne dépasse pas le dernier avis.
  points:
    msy: Bmsy et Fmsy, en tirets, sont la biomasse et la pression de pêche qui donnent la plus forte capture durable. La biomasse devrait être au-dessus de sa ligne, et la pression de pêche en dessous.
    target: Les tirets marquent les cibles, B0.1 et F0.1, plus prudentes que la biomasse et la pression de pêche qui donnent la plus forte capture durable (Bmsy et Fmsy). La biomasse devrait être au-dessus de sa ligne, et la pression de pêche en dessous.
  by_model: "({lower} à {upper} selon le modèle)"
  group_advice: "Le Groupe de travail recommande : {advice}"
  by_group: Il s'agit d'une décision du Groupe de travail.
  probability: La probabilité en est de {share}.
  union: Ce stock est la somme d'autres stocks, évalués d'un seul bloc. Son avis sert à recouper les leurs, et ne s'y ajoute pas.
  the_last: {catch: la dernière capture, advice: le dernier avis}
  proxy: Cela repose sur des valeurs approchées de la biomasse et de la pression de pêche.
  reason: "Motif de la décision du Groupe : {reason}"
  as_closure: Cela revient à fermer la pêche.
  advised: "{catch} (l'avis)"
  column:
    b_over_b01: Biomasse, par rapport à sa cible (B0.1)
    f_over_f01: Pression de pêche, par rapport à sa cible (F0.1)
    b_over_bmsy: Biomasse, par rapport à Bmsy
    f_over_fmsy: Pression de pêche, par rapport à Fmsy
    catch: Capture annuelle (t)
    change: Variation depuis {last}
    biomass: Biomasse en {year}, par rapport à Bmsy
    green: Chances d'un stock sain en {year}
    collapse: Risque d'effondrement en {year}
    stock: Stock
    status: État
    last_catch: Dernière capture (t)
    last_advice: Dernier avis (t)
    advice: Avis (t)
    from_catch: Écart à la dernière capture
    risk: Risque à long terme
  options: >-
    Un stock sain atteint au moins Bmsy et n'est pas surpêché. Un stock effondré est sous {collapse} de sa
    taille sans pêche. Le tableau suppose une capture fixe, alors que l'avis est révisé chaque année.
  no_options: Il ne peut être calculé, faute d'un modèle accepté qui donne des probabilités.
  share: "{country}, {catch} t ({share})"
  past_shares: "D'après les captures récentes, ce qui est un calcul et non un accord : {shares}."
  given_shares: "D'après la clé donnée dans les réglages : {shares}."
  no_shares: Les données ne donnent pas les captures par pays.
  terms: >-
    Le **risque à long terme** est la probabilité que le stock soit dangereusement bas (sous Blim) la pire des
    dix dernières années de simulations où la règle qui fonde l'avis est suivie chaque année.
  nothing: Aucun stock n'ayant de captures annuelles ni de modèle, il n'y a pas d'avis.
  evidence: Les données, les modèles et les tests qui fondent ces fiches figurent dans le rapport d'évaluation ({file}).

explorer:
  label: "Faites varier la capture :"
  tonnes: "{catch} t par an"
  outcome: "En {year} : biomasse à {biomass} de Bmsy ; chances d'un stock sain, {green} ; risque d'effondrement, {collapse}."
  axis: Biomasse, en % de Bmsy
  legend: Le passé est en noir, et l'avenir avec cette capture en bleu, avec son intervalle à 95 %. Les tirets marquent Bmsy.

trust:
  heading:
    models: Les modèles
    test: Le test de la règle
    replay: Les années passées
    doubts: Ce qui pourrait le fausser
  finds: "{label} selon {models}"
  agree: "Les modèles retenus s'accordent : le stock est {verdicts}."
  disagree: "Les modèles retenus divergent : le stock est {verdicts}."
  alone: "Un seul modèle est retenu : le stock est {verdicts}."
  others_disagree: Un autre modèle accepté le contredit.
  no_model:
    index: Aucun modèle de référence n'étant accepté, l'avis suit la seule campagne.
    catch: Aucun modèle de référence n'est accepté.
  risk: Si la règle est suivie, le risque à long terme d'un stock dangereusement bas est de {risk}, contre {unfished} sans pêche.
  too_high: "**C'est trop pour que la règle respecte l'approche de précaution.**"
  soon: Les cinq premières années, il atteint {risk}, contre {unfished} sans pêche.
  replayed: La méthode a été rejouée de {first} à {last}, chaque fois avec les seules données alors connues.
  replay_catch: Elle aurait conseillé {share} des captures réalisées.
  replay_found: Elle aurait jugé le stock {label} avec les données de {years}.
  replay_unjudged: Aucun modèle n'aurait été accepté ces années-là.
  assumed: Faute d'ajustement, la taille et l'état du stock sont supposés ; ce chiffre n'est qu'indicatif.
  replay_high: Ses estimations de la biomasse, rapportée à Bmsy, dépassaient en moyenne de {share} celles d'aujourd'hui.
  replay_low: Ses estimations de la biomasse, rapportée à Bmsy, étaient en moyenne inférieures de {share} à celles d'aujourd'hui.
  replay_steady: Ses estimations du stock n'ont guère été révisées depuis.
  case:
    fitted: le stock se comporte comme le dit le modèle ajusté
    ages: le stock a les âges et le recrutement d'un petit pélagique type
    low_steepness: un stock bas donne moins de jeunes poissons
    variable_recruitment: bonnes et mauvaises années viennent par longues séries
    low_m: la mortalité naturelle est plus faible
    high_m: la mortalité naturelle est plus forte
    noisy_survey: la campagne est moins précise
    poor_recruitment: les jeunes poissons diminuent de moitié pendant dix ans
    missed_surveys: il manque une campagne sur quatre
    biased_survey: la campagne se met à surestimer de 50 %
    overcatch: les captures dépassent l'avis de moitié
  doubt:
    index: L'avis repose sur la seule campagne, et une campagne médiocre ou chanceuse suffit à le déplacer.
    catch: Rien ne montre que le stock supporte les captures récentes, ni même la capture conseillée.
    overestimates: Le stock est peut-être plus petit qu'il ne paraît. En moyenne, les données ultérieures ont abaissé les estimations passées de {models}.
    last_surveys: Le stock a peut-être baissé davantage. Les dernières campagnes ont trouvé moins de poisson que l'estimation de {models}.
    survey_excess: La taille du stock est douteuse. Des campagnes ont trouvé plusieurs fois plus de poisson que l'estimation de {models}.
    msy_seen: Le stock peut produire moins que l'estimation de {models}, qui dépasse toutes les captures passées.
    precision: La pression de pêche n'est que vaguement connue d'après {models}.
    case: Dans les simulations où {case}, le risque à long terme est de {risk}.
    interim: La capture réalisée avant que l'avis s'applique est supposée. Plus forte, elle laisserait moins de poisson.

figure:
  glance: Ce qui fonde l'avis.
  sheet_kobe: La situation de chaque stock. Le vert est un stock sain et non surpêché, le rouge un stock bas et surpêché. Les traits montrent l'incertitude. Un stock d'état incertain n'y figure pas.

table:
  sheet_region: L'état de chaque stock et la capture conseillée.
  sheet_status: Les dernières années, selon l'estimation d'aujourd'hui.
  sheet_options: Les conséquences d'une même capture prise chaque année.
