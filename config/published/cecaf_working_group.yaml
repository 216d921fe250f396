# The keys are explained in docs/audit.md.
title: {en: FAO/CECAF working group, fr: Groupe de travail FAO/COPACE}
citation:
  en: CECAF marine resource fact sheets of the FAO Fisheries and Resources Monitoring System (FIRMS).
  fr: Fiches des ressources marines du COPACE, Système de suivi des ressources halieutiques et des pêcheries de la FAO (FIRMS).
note:
  en: Each year is the last with data. The sheets state neither the index nor the settings, and some not the model.
  fr: Chaque année est la dernière année de données. Les fiches ne précisent ni l’indice ni les réglages, et parfois pas le modèle.
needs:
  en: The stock's catch in tonnes and its abundance index (files of the kinds catch and index), and the group's settings.
  fr: Les captures du stock en tonnes et son indice d’abondance (fichiers de type catch et index), ainsi que les réglages du groupe.

# Reconstructed in hindsight. The group's biomass, as the RAM Legacy database holds it, starts in 1995,
# lies on the survey's scale, and falls in single years as BioDyn's environment levels make it do.
setups:
  steady: &steady
    what: {en: no poor year, fr: aucune mauvaise année}
    first_year: 1995
    settings: &survey {q: 1, psi: null}
  steady_index:
    <<: *steady
    what: {en: "no poor year, last biomass from the survey", fr: "aucune mauvaise année, dernière biomasse tirée de la campagne"}
    settings: {<<: *survey, catch_quality: poor}
  c_1997: &c_1997
    what: {en: poor year 1997, fr: mauvaise année 1997}
    first_year: 1995
    levels: {1997: -1}
    settings: &levels {<<: *survey, environment: {effect: exponential}}
  c_1997_index:
    <<: *c_1997
    what: {en: "poor year 1997, last biomass from the survey", fr: "mauvaise année 1997, dernière biomasse tirée de la campagne"}
    settings: &levels_index {<<: *levels, catch_quality: poor}
  c_three: &c_three
    <<: *c_1997
    what: {en: "poor years 1997, 2006 and 2010", fr: "mauvaises années 1997, 2006 et 2010"}
    levels: {1997: -1, 2006: -1, 2010: -1}
  c_three_index:
    <<: *c_three
    what: {en: "the same three, last biomass from the survey", fr: "les trois mêmes, dernière biomasse tirée de la campagne"}
    settings: *levels_index
  ab_two: &ab_two
    <<: *c_1997
    what: {en: poor years 2006 and 2010, fr: mauvaises années 2006 et 2010}
    levels: {2006: -1, 2010: -1}
  ab_two_index:
    <<: *ab_two
    what: {en: "the same two, last biomass from the survey", fr: "les deux mêmes, dernière biomasse tirée de la campagne"}
    settings: *levels_index

runs:
  sardine_ab_2007:
    stock: sardine_ab
    model: biodyn
    last_year: 2007
    assumed: &assumed
      en: >-
        BioDyn with this study's index and settings, which were not chosen to match, on today's
        revised data up to that year.
      fr: >-
        BioDyn avec l’indice et les réglages de cette étude, qui n’ont pas été choisis pour concorder,
        sur les données révisées actuelles jusqu’à cette année.
  sardine_ab_2013: {stock: sardine_ab, model: biodyn, last_year: 2013, assumed: *assumed}
  sardine_c_2011: {stock: sardine_c, model: biodyn, last_year: 2011, assumed: *assumed}
  sardine_c_2021: {stock: sardine_c, model: biodyn, last_year: 2021, assumed: *assumed}

  sardine_c_2011_hindsight: &hindsight
    stock: sardine_c
    model: biodyn
    last_year: 2011
    setups: c_1997_index
    assumed:
      en: >-
        Reconstructed in hindsight, and chosen because it comes close, so agreement confirms nothing:
        data from 1995, the survey as absolute biomass, and BI/K estimated.
      fr: >-
        Configuration reconstituée a posteriori et choisie parce qu’elle s’approche du résultat ; la
        concordance ne confirme donc rien. Données depuis 1995, campagne prise comme biomasse absolue,
        BI/K estimé.
  sardine_c_2021_hindsight: {<<: *hindsight, last_year: 2021, setups: c_1997}

  sardine_c_2011_range: &c_range
    stock: sardine_c
    model: biodyn
    last_year: 2011
    setups: [steady, steady_index, c_1997, c_1997_index, c_three, c_three_index]
    assumed:
      en: >-
        Set-ups listed in hindsight, from the group's own biomass series. All start in 1995, take the
        survey as absolute biomass and estimate BI/K, on today's revised data.
      fr: >-
        Configurations établies a posteriori, d’après la série de biomasse du groupe. Toutes partent de
        1995, prennent la campagne comme biomasse absolue et estiment BI/K, sur les données révisées actuelles.
  sardine_c_2021_range: {<<: *c_range, last_year: 2021}
  sardine_ab_2007_range: &ab_range
    {<<: *c_range, stock: sardine_ab, last_year: 2007, setups: [steady, steady_index, ab_two, ab_two_index]}
  sardine_ab_2013_range: {<<: *ab_range, last_year: 2013}

values:
  sardine_ab_2007_b_over_b01:
    printed: 110
    where: FIRMS 10088 (2008)
    what: Sardine A+B 2007, Bcur/B0.1
    unit: "%"
    checks:
      - {run: sardine_ab_2007, quantity: b_over_b01, times: 100}
      - {run: sardine_ab_2007_range, quantity: b_over_b01, times: 100}
  sardine_ab_2007_f_over_f01:
    printed: 59
    where: FIRMS 10088 (2008)
    what: Sardine A+B 2007, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_ab_2007, quantity: f_over_f01, times: 100}
      - {run: sardine_ab_2007_range, quantity: f_over_f01, times: 100}
  sardine_ab_2007_status:
    printed: fully exploited
    where: FIRMS 10088 (2008)
    what: {en: "Sardine A+B 2007, status", fr: "Sardine A+B 2007, état"}
    category: true
    needs: &judgement
      en: The group's deliberations. It weighs the ratios with other knowledge of the stock, and publishes no rule.
      fr: Les délibérations du groupe. Il apprécie les ratios avec d’autres connaissances sur le stock, sans publier de règle.

  sardine_ab_2011_status:
    printed: overexploited
    where: FIRMS 10086 (2012)
    what: {en: "Sardine A+B 2011, status", fr: "Sardine A+B 2011, état"}
    category: true
    needs: *judgement

  sardine_ab_2013_b_over_b01:
    printed: 122
    where: FIRMS 10088 (2016)
    what: Sardine A+B 2013, Bcur/B0.1
    unit: "%"
    checks:
      - {run: sardine_ab_2013, quantity: b_over_b01, times: 100}
      - {run: sardine_ab_2013_range, quantity: b_over_b01, times: 100}
  sardine_ab_2013_b_over_bmsy:
    printed: 134
    where: FIRMS 10088 (2016)
    what: "Sardine A+B 2013, Bcur/BMSY"
    unit: "%"
    checks:
      - {run: sardine_ab_2013, quantity: b_over_bmsy, times: 100}
      - {equals: 1.1 * sardine_ab_2013_b_over_b01} # Schaefer's B0.1 is 1.1 Bmsy
  sardine_ab_2013_f_over_f01:
    printed: 48
    where: FIRMS 10088 (2016)
    what: Sardine A+B 2013, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_ab_2013, quantity: f_over_f01, times: 100}
      - {run: sardine_ab_2013_range, quantity: f_over_f01, times: 100}
  sardine_ab_2013_f_over_fmsy:
    printed: 44
    where: FIRMS 10088 (2016)
    what: "Sardine A+B 2013, Fcur/FMSY"
    unit: "%"
    checks:
      - {run: sardine_ab_2013, quantity: f_over_fmsy, times: 100}
      - {equals: 0.9 * sardine_ab_2013_f_over_f01} # and F0.1 is 0.9 Fmsy
  sardine_ab_2013_status:
    printed: not fully exploited
    where: FIRMS 10088 (2016)
    what: {en: "Sardine A+B 2013, status", fr: "Sardine A+B 2013, état"}
    category: true
    needs: *judgement

  sardine_c_2011_b_over_b01:
    printed: 85
    where: FIRMS 10086 (2012)
    what: Sardine C 2011, Bcur/B0.1
    unit: "%"
    checks:
      - {run: sardine_c_2011, quantity: b_over_b01, times: 100}
      - {run: sardine_c_2011_hindsight, quantity: b_over_b01, times: 100}
      - {run: sardine_c_2011_range, quantity: b_over_b01, times: 100}
  sardine_c_2011_f_over_f01:
    printed: 58
    where: FIRMS 10086 (2012)
    what: Sardine C 2011, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_c_2011, quantity: f_over_f01, times: 100}
      - {run: sardine_c_2011_hindsight, quantity: f_over_f01, times: 100}
      - {run: sardine_c_2011_range, quantity: f_over_f01, times: 100}
  sardine_c_2011_status:
    printed: not fully exploited
    where: FIRMS 10086 (2012)
    what: {en: "Sardine C 2011, status", fr: "Sardine C 2011, état"}
    category: true
    needs: *judgement

  sardine_c_2021_b_over_b01:
    printed: 135
    where: FIRMS 10089 (2022)
    what: Sardine C 2021, Bcur/B0.1
    unit: "%"
    checks:
      - {run: sardine_c_2021, quantity: b_over_b01, times: 100}
      - {run: sardine_c_2021_hindsight, quantity: b_over_b01, times: 100}
      - {run: sardine_c_2021_range, quantity: b_over_b01, times: 100}
  sardine_c_2021_f_over_f01:
    printed: 54
    where: FIRMS 10089 (2022)
    what: Sardine C 2021, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_c_2021, quantity: f_over_f01, times: 100}
      - {run: sardine_c_2021_hindsight, quantity: f_over_f01, times: 100}
      - {run: sardine_c_2021_range, quantity: f_over_f01, times: 100}
  sardine_c_2021_status:
    printed: not fully exploited
    where: FIRMS 10089 (2022)
    what: {en: "Sardine C 2021, status", fr: "Sardine C 2021, état"}
    category: true
    needs: *judgement

  sardinella_2014_f_over_f01:
    printed: 250
    where: FIRMS 10090 (2016)
    what: {en: "Sardinellas 2014, Fcur/F0.1", fr: "Sardinelles 2014, Fcur/F0.1"}
    unit: "%"
  sardinella_2014_status:
    printed: overexploited
    where: FIRMS 10090 (2016)
    what: {en: "Sardinellas 2014, status", fr: "Sardinelles 2014, état"}
    category: true
    needs: *judgement

  sardinella_2021_status:
    printed: overexploited
    where: FIRMS 10090 (2022)
    what: {en: "Sardinellas 2021, status", fr: "Sardinelles 2021, état"}
    category: true
    needs: *judgement

  trecae_2014_b_over_b01:
    printed: 23
    where: FIRMS 10098 (2016)
    what: {en: "Cunene horse mackerel 2014, Bcur/B0.1", fr: "Chinchard du Cunène 2014, Bcur/B0.1"}
    unit: "%"
  trecae_2014_b_over_bmsy:
    printed: 26
    where: FIRMS 10098 (2016)
    what: {en: "Cunene horse mackerel 2014, Bcur/BMSY", fr: "Chinchard du Cunène 2014, Bcur/BMSY"}
    unit: "%"
    checks:
      - {equals: 1.1 * trecae_2014_b_over_b01} # Schaefer's B0.1 is 1.1 Bmsy
  trecae_2014_f_over_f01:
    printed: 329
    where: FIRMS 10098 (2016)
    what: {en: "Cunene horse mackerel 2014, Fcur/F0.1", fr: "Chinchard du Cunène 2014, Fcur/F0.1"}
    unit: "%"
  trecae_2014_f_over_fmsy:
    printed: 296
    where: FIRMS 10098 (2016)
    what: {en: "Cunene horse mackerel 2014, Fcur/FMSY", fr: "Chinchard du Cunène 2014, Fcur/FMSY"}
    unit: "%"
    checks:
      - {equals: 0.9 * trecae_2014_f_over_f01} # and F0.1 is 0.9 Fmsy
  trecae_2014_status:
    printed: overexploited
    where: FIRMS 10098 (2016)
    what: {en: "Cunene horse mackerel 2014, status", fr: "Chinchard du Cunène 2014, état"}
    category: true
    needs: *judgement

  chub_mackerel_2014_b_over_b01:
    printed: 135
    where: FIRMS 10100 (2016)
    what: {en: "Chub mackerel 2014, Bcur/B0.1", fr: "Maquereau espagnol 2014, Bcur/B0.1"}
    unit: "%"
  chub_mackerel_2014_b_over_bmsy:
    printed: 148
    where: FIRMS 10100 (2016)
    what: {en: "Chub mackerel 2014, Bcur/BMSY", fr: "Maquereau espagnol 2014, Bcur/BMSY"}
    unit: "%"
    checks:
      - {equals: 1.1 * chub_mackerel_2014_b_over_b01} # Schaefer's B0.1 is 1.1 Bmsy
  chub_mackerel_2014_f_over_f01:
    printed: 101
    where: FIRMS 10100 (2016)
    what: {en: "Chub mackerel 2014, Fcur/F0.1", fr: "Maquereau espagnol 2014, Fcur/F0.1"}
    unit: "%"
  chub_mackerel_2014_f_over_fmsy:
    printed: 91
    where: FIRMS 10100 (2016)
    what: {en: "Chub mackerel 2014, Fcur/FMSY", fr: "Maquereau espagnol 2014, Fcur/FMSY"}
    unit: "%"
    checks:
      - {equals: 0.9 * chub_mackerel_2014_f_over_f01} # and F0.1 is 0.9 Fmsy
  chub_mackerel_2014_status:
    printed: fully exploited
    where: FIRMS 10100 (2016)
    what: {en: "Chub mackerel 2014, status", fr: "Maquereau espagnol 2014, état"}
    category: true
    needs: *judgement

  bonga_2014_f_over_f01:
    printed: 164
    where: FIRMS 10093 (2016)
    what: {en: "Bonga 2014, Fcur/F0.1", fr: "Ethmalose 2014, Fcur/F0.1"}
    unit: "%"
  bonga_2014_status:
    printed: overexploited
    where: FIRMS 10093 (2016)
    what: {en: "Bonga 2014, status", fr: "Ethmalose 2014, état"}
    category: true
    needs: *judgement
