# The keys are explained in docs/audit.md. Numbers are restated with their printed digits.
title: Meissa et al. (2021)
citation: "A comparison of three data-poor stock assessment methods for the pink spiny lobster fishery in Mauritania. Frontiers in Marine Science 8: 714250. doi:10.3389/fmars.2021.714250. CC BY."
needs:
  en: The authors' own fits. Allache's searches and standard errors are not CatDyn's, so no rerun is compared with the CVs, the variance or the count of fits.
  fr: Les ajustements des auteurs. Les recherches et les erreurs types d’Allache ne sont pas celles de CatDyn ; aucun recalcul n’est donc comparé aux CV, à la variance ni au nombre d’ajustements.
labels:
  low: {en: r 0.1–0.5, fr: "r 0,1–0,5"}
  medium: {en: r 0.5–1, fr: "r 0,5–1"}
  high: {en: r 1–1.5, fr: "r 1–1,5"}
  scaling: {en: scaling, fr: facteur d’échelle}
  effort_response: {en: effort response, fr: réponse à l’effort}
  abundance_response: {en: abundance response, fr: réponse à l’abondance}
  variance: {en: variance (10⁶), fr: variance (10⁶)}
  initial: B0 (t)
  K: K (t)
  latent: {en: mean latent productivity (t), fr: productivité latente moyenne (t)}

# These stocks are in stocks/ beside this file, and run as soon as their raw files are there.
runs:
  lbb:
    stock: meissa_2021_lbb
    model: lbb
    assumed:
      en: Linf is derived from the lengths. The paper takes it from another study, and does not print it.
      fr: Linf est déduite des tailles. L’article la tire d’une autre étude et ne la donne pas.
  low: {stock: meissa_2021_cmsy, model: low}
  medium: {stock: meissa_2021_cmsy, model: medium}
  high: {stock: meissa_2021_cmsy, model: high}
  depletion: {stock: meissa_2021_depletion, model: depletion}
  flat_likelihood:
    stock: meissa_2021_depletion
    model: depletion
    assumed:
      en: The paper could compute no standard error for these. Where the likelihood is so flat, two sound searches may stop far apart.
      fr: L’article n’a pu calculer aucune erreur type pour ces valeurs. Quand la vraisemblance est aussi plate, deux recherches correctes peuvent aboutir loin l’une de l’autre.
  production:
    stock: meissa_2021_depletion
    model: production
    assumed:
      en: M and the two responses are held at Table 2's values. The second stage has Allache's bounds, and its month may not be October. The published CVs, of 93 to 349 %, would accept almost any number.
      fr: M et les deux réponses sont fixées aux valeurs du tableau 2. La seconde étape a les bornes d’Allache, et son mois peut ne pas être octobre. Les CV publiés, de 93 à 349 %, admettraient presque tout nombre.

formulas:
  # The equilibrium of the paper's equation 11.
  p: pella.estimate[p]
  bmsy: pella.estimate[K] * p^(1 / (1 - p))
  msy: pella.estimate[r] * bmsy * (1 - 1 / p)

values:
  # LBB's program reports the mean of the last three years as the last year's value.
  lbb_f_over_m: {printed: 4.4, where: Results, what: "LBB, F/M", checks: {run: lbb, quantity: f_over_m_smoothed, year: 2019}}
  lbb_depletion:
    {printed: 8, where: Results, what: "LBB, B/B0", unit: "%", checks: {run: lbb, quantity: b_over_b0_smoothed, year: 2019, times: 100}}
  lbb_b_ratio:
    {printed: 21, where: Results, what: "LBB, B/Bmsy", unit: "%", checks: {run: lbb, quantity: b_over_bmsy_smoothed, year: 2019, times: 100}}
  lbb_lc_opt:
    {printed: 140, where: Discussion, what: "LBB, Lc_opt", unit: mm, checks: {run: lbb, quantity: lc_opt, times: 10}}

  least_msy:
    printed: 71
    where: Results
    what: {en: "CMSY, least MSY", fr: "CMSY, MSY minimal"}
    unit: t
    checks: {equals: min(cmsy.msy_lower)}
  greatest_msy:
    printed: 402
    where: Results
    what: {en: "CMSY, greatest MSY", fr: "CMSY, MSY maximal"}
    unit: t
    checks: {equals: max(cmsy.msy_upper)}
  r_spread:
    printed: 4
    where: Results
    what: {en: "CMSY, greatest r over least", fr: "CMSY, r maximal sur r minimal"}
    checks: {equals: "cmsy.r[high] / cmsy.r[low]"}
  text_b_ratio:
    printed: 50
    rounded_to: 10 # the text speaks in tens: "around 40-50 %"
    where: Results
    what: CMSY, B/Bmsy
    unit: "%"
    checks: {equals: "100 * cmsy.b_ratio[high]"}
  last_catch_ceiling: {printed: 200, where: Methods, input: true}

  months:
    printed: 60
    exact: true
    where: Results
    what: &months {en: Months of data, fr: Mois de données}
    checks: {equals: 12 * (2019 - 2015 + 1)}
  methods_months: {printed: 72, exact: true, where: Methods, what: *months, checks: {equals: months}}
  recruitment_month: {printed: 10, exact: true, where: Table 2, input: true}
  best_recruitment_month:
    printed: 11
    exact: true
    where: Results
    what: {en: Month of recruitment in the best normal fit, fr: Mois de recrutement du meilleur ajustement normal}
    checks:
      equals: recruitment_month
      what: {en: Month of recruitment in the chosen fit, fr: Mois de recrutement de l’ajustement retenu}
      note:
        en: The text gives November for the best normal fit, and says later in the paragraph that it had October, as Table 2 does.
        fr: Le texte indique novembre pour le meilleur ajustement normal, puis, dans le même paragraphe, octobre, comme le tableau 2.
  fits:
    printed: 80
    exact: true
    where: Methods
    what: {en: Depletion fits, fr: Ajustements de déplétion}
    checks: {equals: timings * likelihoods * optimisers}
  timings: &setting {printed: 10, exact: true, where: Methods, input: true}
  likelihoods: {<<: *setting, printed: 2}
  optimisers: {<<: *setting, printed: 4}
  converged: {printed: 16, exact: true, where: Results, what: {en: Fits that converged, fr: Ajustements ayant convergé}}

  monthly_m:
    printed: 0.0269
    where: Table 2
    what: {en: M a month, fr: M mensuelle}
    checks: {run: flat_likelihood, quantity: natural_mortality, times: 0.08333333333}
  initial_abundance:
    printed: 3312
    where: Table 2
    what: {en: Initial abundance, fr: Abondance initiale}
    unit: 10³
    checks: {run: flat_likelihood, quantity: initial_abundance, times: 0.001}
  yearly_m: {printed: 0.3228, where: Results, what: {en: M a year, fr: M annuelle}, checks: {equals: 12 * monthly_m}}
  longevity:
    printed: 14
    where: Results
    what: {en: Longevity, fr: Longévité}
    checks:
      equals: exp((1.44 - ln(yearly_m)) / 0.982)
      note:
        en: By Hoenig's regression over all taxa, ln M = 1.44 − 0.982 ln tmax.
        fr: Selon la régression de Hoenig tous taxons confondus, ln M = 1,44 − 0,982 ln tmax.
  recruitment_cv:
    printed: 55
    where: Discussion
    what: {en: CV of recruitment, fr: CV du recrutement}
    unit: "%"
    checks:
      equals: 100 * sd(recruits.number) / mean(recruits.number)
      assumed:
        en: The standard deviation of Table 2's five values, with n − 1. The paper does not say which it used.
        fr: L’écart-type des cinq valeurs du tableau 2, avec n − 1. L’article ne précise pas lequel il a utilisé.
  recruitment_spread:
    printed: 5
    where: Discussion
    what: {en: Greatest recruitment over least, fr: Recrutement maximal sur minimal}
    checks: {equals: max(recruits.number) / min(recruits.number)}
  first_exploitation_rate:
    printed: 60
    rounded_to: 10
    where: Results
    what: F/Z, 2015
    unit: "%"
    checks: {run: depletion, quantity: f_over_z, year: 2015, times: 100, assumed: &yearly
      {en: "The year's rate stands for the paper's monthly ones.", fr: Le taux annuel remplace les taux mensuels de l’article.}}
  last_exploitation_rate:
    printed: 50
    rounded_to: 10
    where: Results
    what: F/Z, 2019
    unit: "%"
    checks: {run: depletion, quantity: f_over_z, year: 2019, times: 100, assumed: *yearly}
  text_msy:
    {printed: 266, where: Discussion, what: "CMSY, MSY", unit: t, checks: {equals: "cmsy.msy[high]"}}
  text_latent:
    printed: 309
    where: Discussion
    what: {en: Sustainable harvest, fr: Capture durable}
    unit: t
    checks: {equals: "pella.estimate[latent]"}

tables:
  cmsy:
    where: Table 1
    what: CMSY
    columns:
      r: {checks: {run: "{row}", quantity: r}}
      K: {unit: t, checks: {run: "{row}", quantity: K}}
      msy:
        what: MSY
        unit: t
        interval: [msy_lower, msy_upper]
        checks: [{run: "{row}", quantity: msy}, {equals: r * K / 4}]
      msy_lower: {input: true}
      msy_upper: {input: true}
      biomass: {what: B2019, unit: t, checks: {run: "{row}", quantity: biomass, year: 2019}}
      half_k:
        what: Bmsy
        unit: t
        interval: [bmsy_lower, bmsy_upper]
        checks: [{run: "{row}", quantity: bmsy}, {equals: K / 2}]
      bmsy_lower: {input: true}
      bmsy_upper: {input: true}
      b_ratio:
        what: B2019/Bmsy
        checks: [{run: "{row}", quantity: b_over_bmsy, year: 2019}, {equals: biomass / half_k}]
      f_ratio:
        what: F2019/Fmsy
        checks:
          - {run: "{row}", quantity: f_over_fmsy, year: 2019}
          - of: f_ratio * r / 2 * min(1, 2 * b_ratio) * biomass
            between: [0, last_catch_ceiling]
            note:
              en: The catch of 2019 that the ratio implies, with Fmsy reduced below half of Bmsy. The text puts it under 200 t.
              fr: La capture de 2019 qu’implique le ratio, Fmsy étant réduit sous la moitié de Bmsy. Le texte la situe sous 200 t.
    rows:
      low: [0.33, 1450, 121, 71, 206, 308, 725, 376, 1400, 0.425, 4.4]
      medium: [0.84, 967, 203, 139, 297, 192, 483, 338, 692, 0.398, 3.01]
      high: [1.36, 784, 266, 176, 402, 181, 392, 289, 532, 0.462, 1.7]

  recruits:
    where: Table 2
    columns:
      number:
        what: {en: Recruitment, fr: Recrutement}
        unit: 10³
        # In thousands, and before the month of mortality that CatDyn takes off: exp(0.0269) / 1000.
        checks: {run: flat_likelihood, quantity: recruitment, period: "{row}-09", times: 0.001027}
    rows: {2015: [481], 2016: [254], 2017: [1382], 2018: [1126], 2019: [897]}

  catch_model:
    where: Table 2
    columns:
      estimate:
        what: &estimate {en: Estimate, fr: Estimation}
        interval: [estimate * (1 - 1.96 * cv / 100), estimate * (1 + 1.96 * cv / 100)]
        checks:
          - {run: depletion, quantity: "{row}", rows: [effort_response, abundance_response]}
          - run: depletion
            quantity: q
            rows: scaling
            assumed:
              en: The scaling depends on the unit of numbers, taken here to be single animals.
              fr: Le facteur d’échelle dépend de l’unité des effectifs, supposée ici être l’individu.
      cv: {what: CV, unit: "%"}
    rows:
      scaling: [5.543e-6, 511.0]
      effort_response: [0.5615, 14.9]
      abundance_response: [1.4380, 29.5]
      variance: [148, 15.9]

  pella:
    where: Table 3
    what: Pella-Tomlinson
    columns:
      estimate:
        what: *estimate
        checks:
          - {run: production, quantity: biomass, year: 2006, rows: initial}
          - {run: production, quantity: K, rows: K}
          - {run: production, quantity: intrinsic_growth, rows: r}
          - {run: production, quantity: m, rows: p}
          - {run: production, quantity: mean_latent_productivity, rows: latent}
          - of: estimate * (p - 1)
            between: [0, 2]
            rows: r
            what: {en: How strongly biomass is drawn back to K, fr: Force de rappel de la biomasse vers K}
            query:
              en: Above 2, the biomass of equation 11 overshoots K and fluctuates even with no fishing, whereas the paper ties its fluctuations to fishing. This concerns the model, and no printed number is wrong.
              fr: Au-delà de 2, la biomasse de l’équation 11 dépasse K et fluctue même sans pêche, alors que l’article lie ses fluctuations à la pêche. La remarque porte sur le modèle ; aucun nombre publié n’est faux.
          - of: bmsy
            between: ["pella.estimate[K] / 2", "pella.estimate[K]"]
            rows: p
            note:
              en: The Bmsy of the table's parameters, which the text puts above K/2.
              fr: Le Bmsy issu des paramètres du tableau, que le texte situe au-dessus de K/2.
          - equals: msy
            rows: latent
            what: {en: The MSY of the table's parameters, fr: Le MSY issu des paramètres du tableau}
            query:
              en: "Mean latent productivity is not MSY: it averages production over fluctuating biomasses, and is lower. The paper sets it beside CMSY's MSY, although its own model's MSY is five times as high."
              fr: "La productivité latente moyenne n’est pas le MSY : c’est la production moyenne sur des biomasses fluctuantes, qui est plus faible. L’article la rapproche du MSY de CMSY, alors que le MSY de son propre modèle est cinq fois plus élevé."
      cv: {what: CV, unit: "%"}
    rows:
      initial: [1399, 118]
      K: [2540, 126]
      r: [1.370, 160]
      p: [3.62, 93]
      latent: [309, 349]
