# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# Every prior, bound and fixed value here is assumed. None comes from the working group.
name: {en: "Sardine, Zones A+B", fr: "Sardine, zones A+B"}
credit:
  en: >-
    FAO Working Group on the Assessment of Small Pelagic Fish off Northwest Africa (CECAF),
    provisional working files.
  fr: >-
    Groupe de travail de la FAO sur l'évaluation des petits pélagiques au large de l'Afrique
    nord-occidentale (COPACE), fichiers de travail provisoires.
notes:
  en: >-
    The survey of 2010 found 94 000 t in a year when 505 000 t were caught, and those of 1996 and
    2006 also found less than the catch. Nothing shows them to be errors, so they are kept; the
    estimated observation error is large as a result.
  fr: >-
    La campagne de 2010 a trouvé 94 000 t alors que 505 000 t ont été pêchées cette année-là, et
    celles de 1996 et de 2006 ont aussi trouvé moins que les captures. Rien n'indiquant qu'il
    s'agisse d'erreurs, ces valeurs sont conservées ; l'erreur d'observation estimée est donc
    grande.

data:
  catch: [data/raw/sardine_ab/catch*.csv]
  index:
    # The Nansen series is left out: it is regional, mostly Zone C, and overlaps this one.
    # Its timing is assumed to be the Nansen's, November and December.
    - {file: data/raw/sardine_ab/acoustic*.csv, unit: t, timing: 0.9}
  catch_at_length: [data/raw/sardine_ab/lengths*.csv]
  catch_at_age: [data/raw/sardine_ab/ages*.csv]
  weight_at_age: [data/raw/sardine_ab/weights*.csv]
  index_at_age: [{file: data/raw/sardine_ab/survey_ages*.csv, timing: 0.9}]
  # M is borrowed from the Iberian sardine.
  life_table: [data/raw/sardine_region/life_table.csv]
  corrections:
    - kind: weight_at_age
      where: {year: 1991, age: 1}
      exclude: true
      reason:
        en: Twice the weight of the years about it
        fr: Le double du poids des années voisines
  # For checking that the numbers add up to the catch.
  length_weight: {a: 0.0085, b: 3, assumed: true}

models:
  # The shape that CECAF's reference points are defined for.
  schaefer: &jabba
    label: JABBA Schaefer
    method: jabba
    shape: schaefer
    priors:
      # JABBA's class for short-lived, early-maturing fish: r from 0.6 to 1.5.
      r: high
      # K keeps JABBA's wide default, 8 times the largest catch with CV 1. The survey sets the
      # scale: it aims at absolute biomass, so it is taken to be right within a factor of about 2.7.
      q: &survey {morocco_series: {median: 1, log_sd: 0.5}}
      # The fishery already took 330 000 t in 1990, so the stock was not unfished.
      psi: {median: 0.6, cv: 0.3}
      # A sardine stock is mostly recent recruits: an sd near 0.17, where JABBA's default has 0.05.
      process_variance: {inverse_gamma: [4, 0.1]}
    # JABBA's bound of 0.2 would cut that prior off.
    bounds: {sigma_proc: 0.5}
    # The survey sails at the end of the year: it sees what that year's catch has left, and is
    # nearer to the next January than to the one before, where JABBA would put it.
    use_timing: true
    # The surveys come with no standard errors. More than this floor is estimated.
    observation_error: 0.2
    # Nothing is known of the catches' error, and random error is small beside the process error.
    catch_error: 0
    retrospective: 5

  # Under Fox, Fmsy is r and not r/2. Halving r keeps the same prior on Fmsy.
  fox:
    <<: *jabba
    label: JABBA Fox
    shape: fox
    priors:
      r: {range: [0.3, 0.75]}
      q: *survey
      psi: {median: 0.6, cv: 0.3}
      process_variance: {inverse_gamma: [4, 0.1]}
    retrospective: 0

  # The survey is placed at its date, and the stock's own swings are estimated. The priors are those
  # of JABBA above. One series cannot tell the shape, so it is Schaefer's. Without a prior the
  # process error tends to collapse; this one is JABBA's, widened. Quarter-year steps lose nothing
  # with yearly catches.
  spict:
    label: SPiCT
    method: spict
    shape: schaefer
    step: 0.25
    priors:
      r: high
      q: *survey
      psi: {median: 0.6, cv: 0.3}
      sigma_proc: {median: 0.2, log_sd: 0.5}
      sdc: {median: 0.05, log_sd: 0.3} # or the catches, which nothing else checks, go unfitted
      alpha: off
      beta: off

  # Each choice below was made by AIC, the residuals and the peels, before looking at the status.
  sam: &sam
    label: SAM
    method: sam
    # Older fish are rare, and missing in some years.
    ages: [0, 5]
    fbar: [2, 4]
    # As the working group assumes: spawning is in mid-year.
    before_spawning: {f: 0.5, m: 0.5}
    # In several years the numbers at age weigh far less than the catch.
    raise_to_catch: true
    # The plus group has no catch, and so no weight, in 2025.
    fill_weights: true
    observations:
      # The youngest and the oldest fish are the worst sampled.
      catch: {sd: [0, 1, 2, 2, 2, 3]}
      # A survey is high or low for all ages at once, which improves AIC by 63. Its biomass is
      # fitted only in the years with no ages, so that no survey counts twice.
      morocco_series: {sd: [0, 1, 1, 1, 2, 2], correlation: [0], q: [0, 1, 2, 2, 2, 2]}
    # Other set-ups that could be defended.
    vary: {recruitment: [beverton_holt], natural_mortality_times: [1.5]}

  # The working group's set-up of 2026, with the variances that it shares by accident.
  sam_group:
    label: {en: "SAM, group's set-up", fr: "SAM, réglages du groupe"}
    method: sam
    enabled: false
    ages: [0, 5]
    fbar: [2, 4]
    before_spawning: {f: 0.5, m: 0.5}
    fill_weights: true
    observations:
      catch: {sd: [young, shared, shared, 2, 2, 3]}
      morocco_series: {sd: [young, young, 1, 2, 3, 3]}
      morocco_series_biomass: {years: [1995, 2006], sd: [shared]}

  # BI/K is fixed at the centre of the prior above: the index starts five years after the catches.
  biodyn: {method: biodyn, label: BioDyn, psi: 0.6}

  # L50 is assumed, and M/K is LBB's default. Linf comes from the lengths. Only the years from 2017
  # are used: several earlier ones have two modes, which LBB cannot fit.
  lbb: {method: lbb, label: LBB, l50_cm: 16, first_year: 2017}

  # Resilience is assumed, as for JABBA. The ranges of B/K come from CMSY's rules on the catches, so
  # its status is an assumption too.
  cmsy: {method: cmsy, label: CMSY, resilience: high, retrospective: 0}

series:
  morocco_series: {label: {en: Moroccan survey, fr: Campagne marocaine}}

# Equal weights for the two kinds of evidence: the ages, and the biomass, which two near-copies share.
reference_model: {sam: 2, schaefer: 1, spict: 1}
projections:
  # Catches are falling fast, so the last is a better guess at next year's than a mean.
  interim: {catch: last}
  scenarios: [{catch: 0}, {catch: last}, {f: status_quo}, {f: fmsy}, {rebuild: 0.1}, {rebuild: 0.2}, {rebuild: 0.3}]
advice:
  # The default rate of 0.1 adds about 6 points to this stock's long-term risk. This adds under 5.
  rule: {rate: 0.085}
accepted:
  mohns_rho: [-0.22, 0.3] # the range for short-lived fish
