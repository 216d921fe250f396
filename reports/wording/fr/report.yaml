# Le texte du rapport, en Markdown. Le modifier ne relance ni ajustement ni figure.
"yes": oui
"no": non
and: " et "
list_mark: " ; "
all_series: toutes les séries
interval: ({lower} à {upper})
simulated_stock: "{name} (données simulées)"
label:
  figure: Figure
  table: Tableau
  section: section
  annex: Annexe {letter}.
  annex_reference: annexe
  summary: R
  continued: (suite)
verdict: {ok: réussi, warning: avertissement, failed: ÉCHEC}
range: {lower: "≥ {lower}", upper: "≤ {upper}", lower_upper: "{lower} à {upper}"}

status:
  not_fully_exploited: non pleinement exploité
  fully_exploited: pleinement exploité
  overexploited: surexploité
  unknown: incertain

ratio:
  target:
    b_ratio: la biomasse représentait {share} de B0.1
    f_ratio: la mortalité par pêche représentait {share} de F0.1
  msy:
    b_ratio: la biomasse représentait {share} de Bmsy
    f_ratio: la mortalité par pêche représentait {share} de Fmsy

option:
  last: La capture de la dernière année
  mean_3: La capture moyenne des trois dernières années
  mean_5: La capture moyenne des cinq dernières années
  f01: La capture à F0.1
  risk: La plus forte capture constante avec P(vert) ≥ {share}
  risk_unmet: L'arrêt de la pêche, bien que P(vert) reste alors sous {share}
  group: La décision du Groupe de travail
  none: Aucun avis possible

note:
  by_rule: "décision du Groupe ; selon les règles : {found}"
  probability: probabilité {share}
  proxy: d'après des valeurs approchées
  proxies: "valeurs approchées : {names}"
  msy: d'après les ratios relatifs au MSY
  year: en {year}
  advice_year: pour {year}
  failed: ÉCHEC de l'ajustement
  rejected: aucun ajustement accepté
  reservations: avec réserves
  of_msy: "(MSY)"
  not_rebuilt: pas en 20 ans

origin:
  reported: telle que déclarée
  acoustic: campagne acoustique
  glm: CPUE standardisée
  nominal: CPUE nominale

quote: {none: "*[pas d'estimation]*", not_shown: "*[non présenté]*"}

workbook:
  note: Chaque feuille contient un tableau du rapport, avec les nombres tels qu'ils y figurent.
  lower: "{column}, limite inférieure"
  upper: "{column}, limite supérieure"
  spread: "{column}, ±"
  second: "{column}, entre parenthèses"

heading:
  contents: Table des matières
  notice: À lire d'abord
  summary: Résumé
  introduction: Introduction
  rules: Indicateurs, état des stocks et avis
  regional_catches: Captures dans la sous-région
  surveys: Campagnes
  made_up: Ces données sont fictives
  summary_of_simulated: État des stocks simulés
  identity: Identité du stock
  fisheries: Les pêcheries
  catch: Captures totales
  effort: Effort de pêche
  indices: Indices d'abondance
  sampling: Échantillonnage des pêcheries commerciales
  biology: Données biologiques
  assessment: Évaluation
  data_quality: Qualité des données
  methods: Méthodes
  results: Résultats
  discussion: Discussion
  projections: Projections
  recommendations: Recommandations d'aménagement
  override: Décision du Groupe de travail
  research: Recherche future
  conclusions: Conclusions générales
  notes: Remarques sur ce stock
  failed: Un ajustement a échoué aux contrôles
  fishery_tables: Tableaux de la pêcherie
  all_models: Ajustement des modèles
  model: Modèle {model}
  inputs: Réglages et données
  bibliography: Bibliographie
  about: À propos de ce rapport

text:
  title: Évaluation des stocks
  subtitle: Données jusqu'en {year}
  untranslated: "*Ce passage n'a pas été traduit.*"
  summary: >-
    L'état de chaque stock repose sur ses modèles de référence acceptés. Sauf décision du Groupe de travail,
    les catégories et les captures suivent les règles de la @sec-rules, qui sont propres à ce rapport. Le
    risque testé est la plus forte probabilité annuelle d'être sous Blim, à long terme, si la règle est suivie.
  simulated: >-
    Les données de ces stocks ont été produites par ordinateur pour illustrer les méthodes. Elles ne
    décrivent aucun stock, aucune flottille ni aucun pays réels, et aucun avis ne peut en être tiré.
  definitions: >-
    Sauf indication contraire dans la section d'une méthode, Bcur est la biomasse au début de la
    dernière année et Fcur la capture de cette année rapportée à Bcur. Bmsy et Fmsy, qui donnent le
    rendement maximal durable (MSY), sont les points de référence limites du COPACE ; B0.1 et F0.1 sont
    ses points de référence cibles. Le quadrant vert du diagramme de Kobe correspond à B ≥ Bmsy et F ≤ Fmsy ;
    P(vert) est la probabilité de s'y trouver.
  thresholds: >-
    Un stock est dit **surexploité** si Bcur/B0.1 est inférieur à {b_low} ou Fcur/F0.1 supérieur à
    {f_high} ; **non pleinement exploité** si Bcur/B0.1 est supérieur à {b_high} et Fcur/F0.1 inférieur
    à {f_low} ; et **pleinement exploité** dans les autres cas. Ces catégories sont celles du COPACE,
    mais les seuils sont propres à ce rapport : le Groupe de travail n'en publie pas, et apprécie les
    indicateurs à la lumière de sa connaissance du stock. La probabilité d'une catégorie est la part des
    tirages du modèle qui s'y classent.
  rules: >-
    Chaque ajustement est accepté ou rejeté selon une liste de contrôle, et les modèles de référence acceptés
    sont réunis. La capture recommandée vient de la règle d'exploitation du stock, que son chapitre énonce et
    teste en boucle fermée. Sans modèle accepté, elle suit la campagne ; sans campagne, elle réduit les
    captures récentes. Les tonnages sont arrondis par défaut aux chiffres que permet leur erreur de Monte-Carlo.
  no_catch: Aucune capture annuelle n'est disponible.
  no_effort: Aucune donnée d'effort de pêche n'est disponible.
  only_steps: L'effort n'est connu que par la série de captures et d'effort utilisée dans l'évaluation.
  no_index: Aucun indice d'abondance n'est disponible.
  no_surveys: Aucune estimation de biomasse par campagne n'est disponible.
  no_sampling: Aucun échantillon de tailles n'est disponible.
  already_raised: Les tailles ayant été fournies déjà extrapolées aux captures, l'intensité d'échantillonnage n'est pas connue.
  no_intensity: L'intensité d'échantillonnage n'est pas connue, aucun fichier ne donnant les échantillons eux-mêmes.
  only_lengths: Aucune donnée biologique n'est disponible, hormis les captures par taille.
  no_fishery: Aucune donnée de capture, d'effort, d'abondance ou d'échantillonnage n'est disponible.
  not_assessed: "Hors tableau, faute de captures annuelles et de modèle : {stocks}."
  no_biology: Aucune donnée biologique n'est disponible.
  no_model: Aucun modèle n'ayant été ajusté, l'état du stock n'est pas évalué.
  catch: Les captures de {year} se sont élevées à {catch} t.
  catch_more: C'est {share} de plus qu'en {year}.
  catch_less: C'est {share} de moins qu'en {year}.
  catch_same: C'est à peu près autant qu'en {year}.
  catch_past: La moyenne des cinq dernières années est de {mean} t, et le maximum depuis {first} de {most} t, en {year}.
  catch_countries: "En {year}, la répartition par pays était la suivante : {shares}."
  catch_raised: En {year}, {share} des captures ont été extrapolées à partir d'enquêtes au débarquement.
  catch_split: En {year}, {share} des captures proviennent de captures mélangées, ventilées par espèce d'après des échantillons.
  annex_tables: Les tableaux des captures, de l'effort, des indices, des tailles et des âges sont en annexe (@sec-{n}-tables).
  annex_biology: L'analyse complète est en annexe (@sec-{n}-biology).
  index: La série **{series}** ({origin}) compte {count} valeurs de {first} à {year}. La dernière, {value}, représente {share} de leur moyenne.
  single_index: La série **{series}** ({origin}) ne compte qu'une valeur, {value}, en {year}.
  sampling: "Flottilles ayant atteint en {year} le minimum de la FAO, un échantillon pour 1 000 t : {enough} sur {fleets}."
  sampling_uncounted: Le minimum de la FAO, un échantillon pour 1 000 t, ne peut être vérifié en {year}, faute de connaître le nombre d'échantillons ou les captures de leur flottille.
  length_weight: Le poids des échantillons non pesés est tiré de la relation W = {a} L^{b}^ (g, cm).
  checking_length_weight: Les effectifs par taille sont confrontés aux captures à l'aide de la relation W = {a} L^{b}^ (g, cm).
  assumed_length_weight: "**Cette relation est une hypothèse** ; elle n'a pas été estimée sur ce stock."
  status: Selon le modèle de référence, {model}, {ratios} en {year}.
  proxy: Ces ratios ne sont que des valeurs approchées.
  msy_basis: Les seuils sont appliqués à ces ratios, faute d'un F0.1 plus prudent que Fmsy.
  one_ratio: Un seul ratio ne suffit pas à établir l'état du stock, qui reste **incertain**.
  no_ratio: Le modèle de référence, {model}, ne donne aucun ratio par rapport à un point de référence ; l'état du stock reste **incertain**.
  label: D'après les seuils de ce rapport, le stock est **{label}**.
  label_shares: >-
    La probabilité est de {not_fully_exploited} qu'il soit non pleinement exploité, de {fully_exploited}
    qu'il soit pleinement exploité et de {overexploited} qu'il soit surexploité.
  pooled_status: Selon l'ensemble de {model}, {ratios} en {year}.
  none_accepted: "**L'état du stock n'est pas évalué**, aucun modèle de référence ({model}) n'étant accepté."
  life_table: La maturité et la mortalité naturelle par âge sont supposées, telles que les donne la table de vie.
  no_status: "**L'état du stock n'est pas évalué** : le modèle de référence, {model}, a échoué aux contrôles."
  advice: "Selon les règles, **les captures de {year} ne devraient pas dépasser {catch} t** ({basis})."
  closure: "Selon les règles, **la pêche devrait être fermée en {year}**."
  of_last_catch: Cela représente {share} des captures de {year}.
  others_disagree: "**Les modèles divergent sur l'état du stock** (@tbl-{n}-side-by-side), et les règles ne retiennent que le modèle de référence."
  simulated_advice: "**Les données étant simulées, ce qui suit ne s'applique à aucun stock réel.**"
  replaced_advice: Les règles auraient plafonné les captures de {year} à {catch} t ({basis}).
  lowest: C'est la plus faible des options prévues pour un stock {label}.
  outcome: Avec une capture annuelle de {catch} t, la probabilité que le stock soit dans le quadrant vert en {year} est de {p_green}, et celle qu'il soit effondré de {p_collapse}.
  precaution: Ce plafond est fixé par mesure de précaution. Il repose sur les captures passées, et non sur une estimation de ce que le stock peut produire.
  ceiling: Faute de projection, rien n'indique que cette capture mettrait fin à la surexploitation ; ce n'est donc qu'un plafond.
  no_advice: Les captures annuelles sont trop peu nombreuses pour qu'un niveau de capture soit recommandé.
  group_status: Le Groupe de travail considère le stock comme **{label}**. D'après les seuils, son état serait « {rule} ».
  group_catch: Le Groupe de travail recommande que les captures ne dépassent pas **{catch} t**.
  group_advice: "Sa recommandation : {advice}"
  reason: "Motif : {reason}"
  past_shares: >-
    Le @tbl-{n}-allocation répartit cette capture selon les parts réalisées de {first} à {last}. Il
    s'agit d'un calcul, et non d'un accord entre les pays.
  given_shares: >-
    Le @tbl-{n}-allocation répartit cette capture selon la clé donnée dans les réglages, en regard des
    parts réalisées de {first} à {last}.
  failed: Le modèle {model} ne donne ni état du stock ni projection, et est exclu des comparaisons.
  doubtful: Réserves sur {model}
  finding: "{check} : {value}."
  finding_with_range: "{check} : {value} (valeurs admises : {accepted})."
  no_findings: Les contrôles de qualité n'ont relevé ni lacune, ni année recopiée, ni changement d'unité, et rien n'a été corrigé.
  findings: Le @tbl-{n}-quality présente les constats des contrôles de qualité et toutes les modifications des chiffres bruts.
  credit: "Source des données : {credit}"
  model_name: "*{model}*."
  year_ahead: L'indice de {year} est lui aussi ajusté, la mortalité par pêche de cette année étant supposée égale à celle de {last}.
  fitted_to: Ajusté à {series}.
  chosen: "Réglages différents des valeurs par défaut : {settings}."
  linked: "D'après {source} : {settings}."
  defaults: Tous ses réglages sont les valeurs par défaut.
  settings: >-
    Les lois a priori, les bornes et les valeurs fixées sont des hypothèses, et non des estimations.
    L'@sec-annex-{n} donne les autres modèles, tous les réglages et tous les contrôles.
  no_retrospective: Le modèle {model} n'a pas d'analyse rétrospective.
  no_projections: Aucune projection n'est disponible.
  rejected_projections: "**L'ajustement de {model} est rejeté : ses projections ne peuvent fonder un avis.**"
  projections: >-
    Chaque scénario commence en {year}. Il y a
    effondrement lorsque la biomasse est inférieure à {collapse} de la biomasse vierge. Une capture que le stock ne peut
    fournir est ramenée à ce qu'il peut fournir.
  interim: Avant leur début, tous les scénarios suivent l'hypothèse « {interim} ».
  about: Produit par Allache {version} avec la graine aléatoire {seed}, et mis en page avec {renderer}.

figure:
  all_kobe: Diagramme de Kobe des stocks selon leur modèle de référence, avec les intervalles à 95 %. Les axes se rapportent aux limites, Bmsy et Fmsy, et le tableau aux cibles. Un stock auquel manque l'un des deux ratios n'y figure pas.
  all_catches: Captures par stock et, si les fichiers le précisent, par pays. Un stock n'est compté que pour les années couvertes par ses fichiers.
  catch: Captures, par pays et par flottille si les fichiers le précisent.
  effort: Effort ou capture par unité d'effort (CPUE) nominale de chaque flottille, rapportés à sa propre moyenne.
  indices: Indices d'abondance, avec les intervalles à 95 % si les données ont des erreurs types.
  catch_at_length: Composition en tailles des captures, par année.
  index_fits: >-
    Ajustement de chaque modèle à chaque indice, et résidus. La bande contient 95 % des observations
    prédites pour un modèle bayésien, et 95 % des courbes ajustées pour les autres.
  trajectories: Trajectoires et production nette par modèle, avec les intervalles à 95 %, tronqués s'ils sont très larges. L'absence de bande signifie qu'aucune limite n'a pu être établie.
  phase: Diagramme de phase de la production nette. La biomasse devrait baisser les années où la capture se situe au-dessus de la courbe.
  kobe: Diagramme de Kobe, avec la trajectoire du stock, les régions contenant 50, 80 et 95 % des tirages pour {year} et la probabilité de chaque quadrant.
  retrospective: >-
    Analyse rétrospective de {model} : ajustements sans les dernières années et, le cas échéant,
    prédiction de l'indice suivant. Un MASE inférieur à 1 fait mieux que la dernière valeur observée.
  projections: Projections selon {model}, à la suite du passé récent, en noir. L'annexe en donne les intervalles.
  posterior: Lois a priori et a posteriori de {model}, écarts de processus et, s'il a un indice, contrôle prédictif a posteriori.

table:
  management: Fiche récapitulative d'aménagement, avec les intervalles à 95 %. La capture moyenne des cinq dernières années est entre parenthèses.
  all_catches: Captures (t) des cinq dernières années, par stock et par pays.
  all_surveys: Estimations de biomasse par série de campagnes.
  all_sampling: Intensité d'échantillonnage de la dernière année échantillonnée de chaque stock. Le minimum de la FAO est d'un échantillon pour 1 000 t.
  catch: Captures (t) par pays et par flottille. Un tiret signale l'absence de chiffre.
  effort: Effort de pêche par pays et par flottille. Les unités étant différentes, il n'y a pas de total.
  cpue: Capture par unité d'effort nominale par pays et par flottille, tirée des journaux de pêche à défaut d'autre effort.
  surveys: Estimations acoustiques. L'indice tient compte de l'intercalibration et des zones non couvertes ; un tiret signale une campagne non utilisée.
  sampling: Intensité d'échantillonnage de la dernière année échantillonnée, par flottille et par trimestre.
  yearly_sampling: Intensité d'échantillonnage des dernières années, toutes flottilles confondues.
  catch_at_length: Captures par taille des dernières années, en milliers d'individus, selon la limite inférieure de chaque classe de longueur totale.
  reported_catch_at_age: Captures par âge déclarées, en milliers d'individus.
  status: État du stock la dernière année selon chaque modèle de référence, par rapport aux cibles et aux limites du COPACE, avec les intervalles à 95 %.
  other_status: État du stock la dernière année selon les modèles sans poids dans l'avis, avec les intervalles à 95 %.
  strategy: >-
    Matrice de stratégie de Kobe des modèles acceptés : probabilité d'être dans le quadrant vert, par capture
    constante et par année. Les valeurs en gras respectent le risque admis.
  options: >-
    Options de capture, arrondies par défaut, l'option recommandée étant en gras. Les éventuelles probabilités sont celles de
    la dernière année projetée, cette capture étant prélevée chaque année. Un stock appauvri est
    reconstitué lorsque sa biomasse reste au moins égale à Bmsy, au risque admis près.
  allocation: Capture recommandée par pays et par flottille.
  parameters: Paramètres, points de référence et état du stock en {year}, avec les intervalles à 95 %. FSY est le F qui maintiendrait la biomasse constante.
  projections: Première et dernière année de chaque scénario selon {model}, avec les intervalles à 95 %. « Réduite » est la part des tirages où le stock n'a pu fournir la capture.
  diagnostics: Contrôles de {model}.
  settings: "{method} : réglages, valeurs par défaut comprises."
  data: Captures et indices annuels, après nettoyage.
  quality: Constats sur la qualité des données, et modifications déclarées des chiffres bruts.
  files: Devenir des lignes de chaque fichier brut.

column:
  stock: Stock
  model: Modèle
  year: Année
  catch: Captures (1 000 t)
  catch_kt: Captures (1 000 t)
  catch_t: Captures (t)
  b_over_bmsy: B/Bmsy (%)
  f_over_fmsy: F/Fmsy (%)
  b_over_b01: B/B0.1 (%)
  f_over_f01: F/F0.1 (%)
  p_green: P(vert)
  p_collapse: P(effondr.)
  p_capped: Réduite
  checks: Contrôles
  scenario: Scénario
  parameter: Grandeur
  check: Contrôle
  value: Valeur
  accepted: Valeurs admises
  verdict: Verdict
  setting: Réglage
  data: Données
  years: Années
  finding: Constat
  file: Fichier
  fate: Devenir des lignes
  rows: Lignes
  bcur: Bcur/B0.1 (%)
  fcur: Fcur/F0.1 (%)
  status: État du stock
  advised: Capture conseillée (t)
  advice: Base de l'avis
  country: Pays
  fleet: Flottille
  all: Tous
  all_fleets: Toutes flottilles
  total: Total
  mean: Moyenne
  series: Série
  vessel: Navire
  measured: Mesure (1 000 t)
  index: Indice (1 000 t)
  cv: CV
  zones_missing: Zones non couvertes
  last_biomass: Dernière (1 000 t)
  mean_biomass: Moyenne (1 000 t)
  quarter: T{number}
  month: mois {number}
  samples: Échantillons
  fish: Poissons mesurés
  aged: Lectures d'âge
  samples_per_1000_t: Échantillons pour 1 000 t
  length: Taille (cm)
  age: Âge {age}
  option: Option
  in_rule: Fait partie de la règle
  rebuilding_year: Reconstitué en
  of_last_catch: Part de la dernière capture
  past_share: Part passée (%)
  share: Part (%)

parameter:
  K: K (1 000 t)
  r: r (par an)
  psi: B/K initial, ψ
  sigma_proc: Erreur de processus (écart type log)
  m: Paramètre de forme m
  environment_effect: Effet de l'environnement
  q: q, {series} (indice par t)
  tau: Erreur d'observation ajoutée τ, {series} (écart type log)
  fmsy: Fmsy (par an)
  bmsy: Bmsy (1 000 t)
  msy: MSY (1 000 t)
  bmsy_over_k: Bmsy/K
  f01: F0.1 (par an)
  b01: B0.1 (1 000 t)
  biomass: B en {year} (1 000 t)
  b_over_b0: B/K en {year}
  b_over_bmsy: B/Bmsy en {year}
  f_over_fmsy: F/Fmsy en {year}
  b_over_b01: B/B0.1 en {year}
  f_over_f01: F/F0.1 en {year}
  f_over_fsy: F/FSY en {year}
  biomass_change: ΔB/B en {year}

remedy:
  survey_q: >-
    La campagne a trouvé plusieurs fois plus de poisson que n'en contient le modèle. Vérifiez les
    unités de la campagne et des captures. Donnez ensuite son q (`q` dans BioDyn, `priors: q` dans
    JABBA) ou, si ce n'est qu'un indice relatif, nommez-la dans `relative_series` du modèle.
  unseen_yield: >-
    L'indice ne montre aucun effet net des captures, si bien que rien ne fixe la taille du stock, alors
    que l'ajustement promet plus qu'il n'a jamais été pêché. Donnez le q d'une campagne (`q` dans
    BioDyn, `priors: q` dans JABBA), ou ce que l'on sait de K (`initial` avec une `tolerance` dans
    BioDyn, `priors: K` dans JABBA).

check:
  sound_link: L'estimation reprise d'une étape antérieure est sans avertissement ({subject})
  link: Une étape antérieure a donné une valeur utilisable ({subject})
  rhat: Plus grand R-chapeau ({subject})
  ess_bulk: Plus petite taille effective d'échantillon ({subject})
  divergent: Part des tirages divergents
  draws: Nombre de tirages
  survey_q: Biomasse de la campagne sur biomasse ajustée, q ({subject})
  unseen_yield: MSY le plus élevé que permet l'indice, sur la plus forte capture
  rmse_percent: Racine de l'erreur quadratique moyenne des indices, RMSE (%)
  runs_test: Test des suites sur les résidus, p ({subject})
  ppmr: Moyenne a posteriori sur moyenne a priori ({subject})
  ppvr: CV² a posteriori sur CV² a priori ({subject})
  data_informed: Loi a priori modifiée par les données ({subject})
  process_runs_test: Test des suites sur les écarts de processus, p
  predictive_p: p prédictive a posteriori
  loo_elpd: Log-densité espérée en validation croisée (LOO)
  loo_se: Erreur type de la LOO
  loo_p: Nombre effectif de paramètres selon la LOO
  loo_unreliable: Part des valeurs d'indice dont la LOO est peu fiable (k de Pareto > 0,7)
  log_likelihood: Log-vraisemblance
  aic: AIC
  largest_gradient: Plus forte pente de la log-vraisemblance
  hessian_definite: La matrice hessienne est définie positive
  osa_bias: Biais des résidus de prévision à un pas, p ({subject})
  osa_autocorrelation: Autocorrélation des résidus de prévision à un pas, p ({subject})
  osa_normality: Normalité des résidus de prévision à un pas, p ({subject})
  restarts_agreeing: Part des relances depuis d'autres valeurs qui retrouvent le même ajustement
  restart_gain: Log-vraisemblance gagnée par la meilleure relance
  failed_peels: Ajustements rétrospectifs en échec, écartés
  mohns_rho: ρ de Mohn ({subject})
  mase: MASE de la prédiction rétrospective ({subject})
