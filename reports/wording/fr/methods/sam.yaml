# Texte du rapport sur SAM.
method:
  sam: >-
    **SAM**, le modèle d’évaluation à espace d’états de Nielsen et Berg (2014), suit chaque
    classe d’âge dans les captures et les campagnes. La mortalité par pêche aux âges change d’une année
    à l’autre, et les captures, comme les campagnes, comportent des erreurs. Ses points de référence et
    leurs rapports portent sur la biomasse féconde (SSB) et sur Fbar, le F moyen des principaux âges.
    Les estimations sont celles du maximum de vraisemblance.

quantity:
  blim: Blim
  b01: B0.1
  fmsy: Fmsy
  f01: F0.1
  sd_f: variations annuelles de F
  sd_n: recrutement ou survie
  f_correlation: corrélation de F entre les âges
  distance: corrélation entre les âges d’une campagne
  rec_1: densité-dépendance du recrutement

check:
  sam_exact_series: L’ajustement passe exactement par certaines observations ({subject})
  sam_collapsed_sd: Une erreur de processus est tombée à zéro ({subject})
  sam_on_bound: Un paramètre est à sa borne ({subject})
  sam_curve_support: Gain d’AIC de la courbe stock-recrutement sur un recrutement constant ou proportionnel
  sam_curve_determined: Les données déterminent la courbe stock-recrutement
  sam_ssb_span: Rapport des limites supérieure et inférieure de la SSB de la dernière année
  sam_left_out: Variation relative de la SSB de la dernière année sans un indice ({subject})

remedy:
  sam_ssb_span: >-
    Les données ne fixent pas la taille du stock. Ajoutez un indice, ou estimez moins de paramètres
    en donnant la même étiquette à davantage d’âges.

# Ce que signifie un avertissement, et que faire.
caution:
  sam_exact_series: >-
    Aucune série n’est exempte d’erreur : celle-ci pèse donc trop. Faites-lui partager un écart type
    avec une autre, ou donnez-lui une valeur sous `fixed_sd`.
  sam_collapsed_sd: >-
    Une erreur de processus est estimée nulle : les intervalles peuvent être trop étroits. Pour comparer,
    donnez à son écart type une valeur telle que 0.05 sous `fixed_sd`.
  sam_on_bound: Les intervalles supposent ce paramètre connu. Une configuration plus simple peut suffire.
  sam_curve_determined: Des approximations par recrue remplacent les points de référence du MSY.

suitability:
  method:
    sam: SAM
  missing:
    catch_at_age: Il faut les captures aux âges.
    age_years: Il faut {least} années de captures aux âges ; il y en a {count}.
    life_table: Il faut les poids, la maturité et la mortalité naturelle aux âges.
  caveat:
    short_ages: Seules {count} années ont des captures aux âges.
    no_survey_at_age: Aucune campagne n’est ventilée par âge ; les dernières classes d’âge sont donc mal connues.
    assumed_mortality: La mortalité naturelle est supposée connue.

sam:
  heading: Résultats de {model}
  catch: captures
  age: Âge {age}
  one_age: âge {ages}
  ages: âges {ages}
  plus_group: "Il couvre les {ages}, le dernier regroupant les poissons plus âgés (Fbar : {fbar})."
  no_plus: "Il couvre les {ages}, sans groupe plus (Fbar : {fbar})."
  one_f: Les {ages} ont le même F.
  correlated: Les erreurs de {series} sont corrélées entre les âges.
  measures:
    ssb: La série {series} est supposée suivre la SSB.
    catch_weight: La série {series} est supposée suivre le poids des captures.
  shared: "Un paramètre ({kind}) est commun à plusieurs séries : {users}."
  fixed: "**Supposé, et non estimé :** {kind} = {value} ({users})."
  recruitment:
    random_walk: Le recrutement suit une marche aléatoire.
    ricker: Le recrutement varie autour d’une courbe de Ricker.
    beverton_holt: Le recrutement varie autour d’une courbe de Beverton-Holt.
    constant: Le recrutement varie autour d’une constante.
  f_correlation:
    ar1: Les variations de F se ressemblent d’autant plus que les âges sont proches.
    compound: Les variations de F sont également corrélées entre tous les âges.
    independent: F varie indépendamment à chaque âge.
  spawning: La ponte a lieu après {f} du F et {m} du M de l’année.
  scaled: "Un facteur d’erreur de déclaration est estimé pour les captures de chacune de ces années : {years}."
  raise_to_catch: Les effectifs aux âges sont ramenés aux tonnages déclarés.
  fill_weights: Les poids manquants sont tirés des années les plus proches.
  kind:
    sd_f: écart type des variations de F
    sd_n: écart type du recrutement ou de la survie
    sd: écart type des observations
    q: capturabilité
  assumed: "{value} (supposé)"
  at_bound: "{value} (à sa borne)"
  curve: {ricker: Ricker, beverton_holt: Beverton-Holt, hockey_stick: Régression segmentée}
  determined: Les points de référence du MSY reposent sur une courbe stock-recrutement ({curve}) ajustée aux estimations du modèle.
  undetermined: "**Les données ne déterminent pas de courbe stock-recrutement : des approximations remplacent les points de référence du MSY.**"
  no_curve: "**Les réglages ne demandent pas de courbe stock-recrutement : des approximations remplacent les points de référence du MSY.**"
  proxies: >-
    Fmsy est alors F40%, qui laisse 40 % de la SSB par recrue du stock inexploité. Bmsy, B0.1 et le MSY
    supposent que le recrutement reste au plateau d’une régression segmentée.
  measures_of_ratios: >-
    Pour ce modèle, tout rapport de B à un point de référence porte sur la SSB, et tout rapport de F sur Fbar.
    K désigne la SSB du stock inexploité. Les rapports d’un modèle de production portent sur tout le stock.
  f01_beyond: >-
    **F0.1 dépasse Fmsy.** Il vient du rendement par recrue, qui ignore la perte de recrues, et n’est
    pas ici une cible prudente. Un diagnostic tiré de ce modèle repose donc sur les rapports au MSY.
  forecast: >-
    Les projections de ce modèle intègrent l’incertitude sur le stock de la dernière année, sur les
    paramètres et sur le recrutement. Les recrues suivent la courbe, dont elles s’écartent en moyenne comme de
    {first} à {last}, avec des séries de bonnes et de mauvaises années. Sélectivité, poids, maturité et
    mortalité naturelle sont les moyennes des trois dernières années, comme pour les points de référence.
  proxy_of: "{name} (approximation)"
  reported: Captures déclarées
  last_fbar: Fbar en {year}
  without: Sans {series}
  column:
    users: Commun à
    recruitment: Recrues (millions)
    ssb: SSB (1 000 t)
    fbar: Fbar
    biomass: Biomasse totale (1 000 t)
    fitted_catch: Captures ajustées (1 000 t)

# À la place de `parameter`, pour un modèle dont les points de référence portent sur la SSB et Fbar.
parameter_at_age:
  fmsy: Fmsy, en Fbar (par an)
  f01: F0.1, en Fbar (par an)
  f40: F40%, en Fbar (par an)
  bmsy: Bmsy, en SSB (1 000 t)
  b01: B0.1, en SSB (1 000 t)
  blim: Blim, en SSB (1 000 t)
  b0: SSB du stock inexploité (1 000 t)
  ssb: SSB en {year} (1 000 t)
  b_over_b0: SSB sur SSB inexploitée en {year}
  b_over_bmsy: SSB/Bmsy en {year}
  b_over_b01: SSB/B0.1 en {year}
  b_over_blim: SSB/Blim en {year}
  f_over_fmsy: Fbar/Fmsy en {year}
  f_over_f01: Fbar/F0.1 en {year}

axis:
  ssb: SSB (1 000 t)
  fbar: Fbar (par an)
  recruitment: Recrues (millions)
  summed_ages: Indice × poids, tous âges
  sam_age: Âge
  sam_selectivity: Sélectivité, F/Fbar
  sam_yield_per_recruit: Rendement par recrue (g)
  sam_ssb_per_recruit: SSB par recrue (g)

figure:
  sam_summary: Captures, recrutement, Fbar et biomasse féconde selon le modèle {model}, avec intervalles à 95 % et points de référence.
  sam_selectivity: Mortalité par pêche à chaque âge selon le modèle {model}, et sélectivité de chaque année. Les âges qui ont le même F forment une seule ligne.
  sam_recruitment: Stock et recrutement selon le modèle {model}, avec la courbe de ses points de référence et de ses projections. Les années sont celles de la ponte.
  sam_per_recruit: Rendement et biomasse féconde par recrue selon le modèle {model}, avec la sélectivité et la biologie des trois dernières années.
  sam_residuals: >-
    Résidus de prévision à un pas du modèle {model}, en écarts types. Une bulle pleine est une observation
    supérieure à sa prévision. Si le modèle convient, peu dépassent 2, et ils ne forment ni lignes, ni colonnes, ni diagonales de même signe.
  sam_left_out: Le modèle {model} réajusté sans chaque indice tour à tour, face à l’ajustement complet et à son intervalle à 95 %. Un réajustement en échec n’est pas tracé.

table:
  sam_reference: Points de référence et état du stock selon le modèle {model}, avec intervalles à 95 %.
  sam_parameters: >-
    Écarts types (en échelle logarithmique) et capturabilités du modèle {model}, avec intervalles à 95 %.
    Chaque ligne est un paramètre. Celui des effectifs du premier âge est l’écart type du recrutement.
  sam_yearly: Estimations annuelles du modèle {model}, avec intervalles à 95 %.
  sam_numbers: Effectifs aux âges au 1er janvier selon le modèle {model}, en millions.
  sam_f: Mortalité par pêche aux âges selon le modèle {model}, par an.
