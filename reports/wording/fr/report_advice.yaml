option:
  hockey_stick: La crosse de hockey des modèles
  harvest_rate: Le taux d'exploitation sur la campagne
  falling: Aucune hausse tant que la campagne baisse
  no_survey: Aucune hausse sans campagne
  disagreement: Aucune hausse tant que l'état est douteux
  blim_risk: La plus forte capture qui respecte le risque de Blim
  rebuild: La reconstitution par baisses limitées
  one_over_two: La règle 1 sur 2 appliquée à la campagne
  recent_catch: Les captures récentes moins 20 %
  limited_change: La limite de variation
  phased_cut: Une étape de la baisse vers le taux d'exploitation sur la campagne
  old_survey: Le plafond que donnaient les dernières campagnes
  no_catch: Aucune pêche

acceptance:
  text: >-
    Chaque ajustement est accepté, accepté avec réserves ou rejeté selon une liste de contrôle
    (@tbl-{n}-checklist). Seuls les modèles de référence non rejetés pèsent dans l'état et dans l'avis.
  verdict: {accepted: accepté, reservations: avec réserves, rejected: REJETÉ}
  overruled: {in: accepté par le groupe, out: rejeté par le groupe}
  pool: Ensemble
  weight: Poids
  doubt_at: Seuil de réserve
  reject_at: Seuil de rejet
  rejected: "{model} est rejeté : {reasons}."
  not_applied: Les options selon l'état, que cette étude demande, n'écartent qu'un ajustement en échec.
  ruling:
    in: "Le groupe accepte {model} quoi qu'en dise la liste. Motif : {reason}"
    out: "Le groupe rejette {model} quoi qu'en dise la liste. Motif : {reason}"
  item:
    converged: L'ajustement a passé les contrôles de sa méthode
    informed: Son état repose sur des données, et non sur les seuls a priori
    index_age: Années depuis sa dernière observation du stock
    last_surveys: Indice des trois dernières années, observé sur ajusté
    scale: Les données fixent la taille du stock
    survey_share: Biomasse de la campagne sur biomasse ajustée (minimum)
    survey_excess: Biomasse de la campagne sur biomasse ajustée (maximum)
    msy_seen: MSY sur la plus forte capture
    precision: F/Fmsy, borne haute sur borne basse
    overestimates: Surestimation rétrospective du stock (ρ de Mohn)
    restarts: D'autres valeurs de départ ne font pas mieux
    own_checks: Les contrôles de sa méthode ne donnent aucun avertissement
  because:
    converged: il a échoué à ses contrôles
    informed: son état répète surtout ses a priori
    index_age: sa dernière observation du stock est trop ancienne
    last_surveys: il reste plus de deux fois au-dessus des dernières campagnes
    scale: rien dans les données ne fixe la taille du stock
    survey_share: il compte plus de dix fois le poisson que trouve la campagne
    precision: il ne détermine guère F/Fmsy
    overestimates: chaque nouvelle année a fortement révisé son stock à la baisse
    restarts: d'autres valeurs de départ donnent un meilleur ajustement

rule:
  fallback:
    index: "**Aucun modèle de référence accepté ne donne de projections : l'avis se replie sur la campagne.**"
    catch: "**Sans modèle accepté ni indice récent à suivre, l'avis se replie sur les captures récentes.**"
  share_of_biomass: "{share} de sa biomasse"
  per_unit: "{tonnes} t par unité, **car elle est lue comme un indice relatif et non en tonnes**"
  lowest: La règle retient le plus bas de deux plafonds.
  disagreement: "**Les modèles acceptés ne s'accordent pas sur la surexploitation du stock : l'avis ne peut donc pas augmenter.**"
  says:
    hockey_stick: >-
      Les modèles visent {f_multiple} Fmsy, réduit en proportion du stock sous {trigger} Bmsy et nul
      sous {limit} Bmsy, et retiennent le fractile de {fractile} de cette capture.
    harvest_rate: >-
      La série « {series} » autorise une capture de {rate}. Ce taux est appliqué à la plus basse de sa
      dernière valeur et de la moyenne des deux dernières, et réduit en proportion sous {index_trigger}
      de sa moyenne.
    phased_cut: >-
      Une capture plus forte descend vers ce taux de {cut} par an, sans jamais rester au-dessus de son triple. Ces
      étapes disparaissent quand la campagne passe de 40 à 20 % de sa moyenne.
    no_survey: Sans campagne récente, la capture ne peut pas augmenter.
    by_status: La règle retient la plus basse des options que les réglages prévoient pour l'état du stock.
    blim_risk: La règle retient la plus forte capture qui laisse le stock sous Blim avec une probabilité d'au plus {risk}, sans dépasser {f_multiple} Fmsy.
    rebuild: La règle baisse la capture de {cut} par an jusqu'au retour du stock à Bmsy, puis pêche à {f_multiple} Fmsy.
    one_over_two: >-
      La règle multiplie le dernier avis par la dernière valeur de {series} rapportée à la moyenne des
      deux précédentes, dans la limite de ±80 %, et le réduit encore si l'indice est anormalement bas.
    recent_catch: La règle retient les captures récentes moins 20 %, baisse à maintenir trois ans avant de la renouveler.
    no_catch: La règle n'autorise aucune capture.
    max_rise: L'avis peut augmenter d'au plus {share} par an.
    max_cut: Il peut baisser d'au plus {share} par an, sauf si le stock est sous un seuil de déclenchement.

trial:
  heading: La règle et son test
  note: "risque testé {risk}, et {unfished} sans capture"
  conditioned: >-
    La règle a été testée en boucle fermée, sur des stocks simulés qui partent de l'ajustement de
    {model}, avec des plages supposées de recrutement, de pente stock-recrutement, de mortalité naturelle
    et d'erreur de campagne.
  assumed: >-
    La règle a été testée en boucle fermée, sur des stocks simulés. Faute d'ajustement de départ, leur
    taille et leur état sont eux aussi supposés : les risques ne sont qu'indicatifs.
  risk: >-
    La plus forte probabilité annuelle d'être sous Blim est de **{long_in_force} dans les dix dernières
    années** ({long_no_catch} sans capture), et de {short_in_force} dans les cinq premières
    ({short_no_catch}). La capture à long terme vaut {share} du MSY.
  within: Le risque à long terme dépasse de 5 points au plus celui sans capture.
  beyond: "**Le risque à long terme dépasse de plus de 5 points celui sans capture : la règle n'est pas prudente pour ce stock.**"
  tuned: "{rule}, avec {parameter} fixé à {value}, dépasse de {excess} points le risque sans capture, et recommanderait {catch} t."
  untuned: "{rule} ne respecte le risque fixé pour aucune valeur essayée de {parameter} ; la plus sûre, {value}, dépasse de {excess} points le risque sans capture et recommanderait {catch} t."
  full: >-
    Avec les modèles réajustés chaque année ({model}), le risque 3 est de {full_risk3} et la capture de
    {full_catch_over_msy} du MSY, contre {quick_risk3} et {quick_catch_over_msy} dans le test rapide ;
    {failed} des réajustements ont échoué.
  set: {reference: référence, robustness: robustesse}
  column:
    rule: Règle
    first_catch: Première capture (t)
    short_risk: Risque 3, 5 premières années
    long_risk: Risque 3, 10 dernières années
    p_green: P(vert)
    catch_over_msy: Capture / MSY
    aav: Variation annuelle
    p_closure: Fermetures
    operating_model: Stock simulé
    set: Jeu
    risk1: Risque 1
    risk2: Risque 2
    risk3: Risque 3
    unfished: Risque 3 sans capture

operating_model:
  fitted: L'ajustement lui-même
  ages: Structuré en âges, pente de 0,75
  low_steepness: Pente de 0,6
  variable_recruitment: Longues séries de bons et de mauvais recrutements
  low_m: M plus faible de 30 %
  high_m: M plus forte de 30 %
  noisy_survey: Erreur de campagne de 0,5
  poor_recruitment: Recrutement réduit de moitié pendant dix ans
  missed_surveys: Une campagne sur quatre manquée
  biased_survey: Campagne trop forte de 50 %
  overcatch: Capture supérieure de 50 % à l'avis

figure:
  worms: La règle en vigueur sur les stocks simulés du jeu de référence.
  trade_off: Capture à long terme de chaque règle, face à son risque et à sa variabilité, sur les stocks simulés du jeu de référence.
  replay: >-
    Rejeu avec les seules données de chaque année passée : l'état tel qu'il était alors estimé, face à
    l'estimation actuelle ; la capture que les règles auraient recommandée, face à la capture réalisée ;
    et les campagnes.

table:
  pool: Verdict et dernier état de chaque modèle, avec les intervalles à 95 %, et l'ensemble des modèles de référence acceptés.
  checklist: Liste de contrôle des modèles de référence.
  rules: >-
    Les règles sur les stocks simulés du jeu de référence, en %, avec deux fois l'erreur de Monte-Carlo. Le
    risque 3 est la plus forte probabilité annuelle d'être sous Blim. Les quatre dernières colonnes portent
    sur les dix dernières années.
  operating_models: >-
    La règle en vigueur sur chaque stock simulé, dans les dix dernières années, en %. Le risque 1 est la
    probabilité annuelle moyenne d'être sous Blim, le risque 2 celle d'y passer au moins une fois, et le
    risque 3 la plus forte d'une année.
