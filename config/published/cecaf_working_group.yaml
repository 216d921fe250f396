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

values:
  sardine_ab_2007_b_over_b01:
    printed: 110
    where: FIRMS 10088 (2008)
    what: Sardine A+B 2007, Bcur/B0.1
    unit: "%"
    checks:
      - {run: sardine_ab_2007, quantity: b_over_b01, times: 100}
  sardine_ab_2007_f_over_f01:
    printed: 59
    where: FIRMS 10088 (2008)
    what: Sardine A+B 2007, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_ab_2007, quantity: f_over_f01, times: 100}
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
  sardine_c_2011_f_over_f01:
    printed: 58
    where: FIRMS 10086 (2012)
    what: Sardine C 2011, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_c_2011, quantity: f_over_f01, times: 100}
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
  sardine_c_2021_f_over_f01:
    printed: 54
    where: FIRMS 10089 (2022)
    what: Sardine C 2021, Fcur/F0.1
    unit: "%"
    checks:
      - {run: sardine_c_2021, quantity: f_over_f01, times: 100}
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
