# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# Every prior, bound and fixed value here is assumed. None comes from the working group.
name: {en: "Sardine, Zone C", fr: "Sardine, zone C"}
credit:
  en: >-
    FAO Working Group on the Assessment of Small Pelagic Fish off Northwest Africa (CECAF),
    provisional working files.
  fr: >-
    Groupe de travail de la FAO sur l'évaluation des petits pélagiques au large de l'Afrique
    nord-occidentale (COPACE), fichiers de travail provisoires.
notes:
  en: >-
    The Nansen survey covers Zones A, B and C together, and its early years appear to be the same
    surveys as the Moroccan series. The two are therefore never fitted together, and the models use
    the Moroccan one. Its ninefold fall in 1997 is far more than the catch can explain. The catch of
    2025 is 38 % of that of 2024, and may be incomplete. Before 2007, SAM holds only a quarter of the
    biomass that the survey finds, so its tonnages may be too low.
  fr: >-
    La campagne du Nansen couvre ensemble les zones A, B et C, et ses premières années semblent être
    les mêmes campagnes que celles de la série marocaine. Les deux séries ne sont donc jamais
    ajustées ensemble, et les modèles utilisent la série marocaine. Sa division par neuf en 1997
    dépasse de loin ce que les captures peuvent expliquer. Les captures de 2025 ne font que 38 % de
    celles de 2024 et sont peut-être incomplètes. Avant 2007, SAM ne compte qu'un quart de la
    biomasse que trouve la campagne : ses tonnages sont peut-être trop faibles.

data:
  catch: [data/raw/sardine_c/catch*.csv]
  index:
    # The Nansen sails in November and December. The same timing is assumed for Morocco's survey.
    - {file: data/raw/sardine_c/acoustic*.csv, unit: t, timing: 0.9}
    - {file: data/raw/sardine_region/acoustic*.csv, unit: t, timing: 0.9}
  catch_at_length: [data/raw/sardine_c/lengths*.csv]
  catch_at_age: [data/raw/sardine_c/ages*.csv]
  weight_at_age: [data/raw/sardine_c/weights*.csv]
  index_at_age: [{file: data/raw/sardine_c/survey_ages*.csv, timing: 0.9}]
  # M is borrowed from the Iberian sardine.
  life_table: [data/raw/sardine_region/life_table.csv]
  corrections:
    - kind: catch_at_age
      where: {year: 2010}
      exclude: true
      reason:
        en: The numbers weigh a tenth of the catch, and are a tenth of those at length
        fr: Les effectifs pèsent un dixième de la capture, et font un dixième des effectifs par taille
    - kind: catch_at_age
      where: {year: [1999, 2009, 2011]}
      keep: true
      reason:
        en: They weigh about half of the catch, to which SAM raises them
        fr: Ils pèsent environ la moitié de la capture, à laquelle SAM les ramène
    - kind: index_at_age
      where: {year: 2025, age: 0-1}
      exclude: true
      reason:
        en: That year's key calls nearly every fish under 12.5 cm age 1
        fr: La clé de cette année donne l'âge 1 à presque tous les poissons de moins de 12,5 cm
  # For checking that the numbers add up to the catch.
  length_weight: {a: 0.0085, b: 3, assumed: true}

models:
  # The shape that CECAF's reference points are defined for.
  schaefer: &jabba
    label: JABBA Schaefer
    method: jabba
    shape: schaefer
    # The only series for this zone alone. Adding Nansen would count 1995-2001 twice.
    series: [morocco_series]
    priors:
      # JABBA's class for short-lived, early-maturing fish: r from 0.6 to 1.5.
      r: high
      # K keeps JABBA's wide default, 8 times the largest catch with CV 1. The survey sets the
      # scale: it aims at absolute biomass, so it is taken to be right within a factor of about 2.7.
      q: &survey {morocco_series: {median: 1, log_sd: 0.5}}
      # Catches were already near 770 000 t in 1990, so the stock was not unfished.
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

  # A sensitivity run, switched off to save time. Zone C holds most of the regional biomass, but
  # the series has long gaps.
  nansen:
    <<: *jabba
    label: JABBA Nansen
    enabled: false
    series: [nansen]
    priors:
      r: high
      q: {nansen: {median: 1.3, log_sd: 0.5}} # above 1, since it also counts Zones A and B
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
    series: [morocco_series]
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
    series: [morocco_series]
    # Older fish are rare, and missing in some years.
    ages: [0, 5]
    fbar: [2, 4]
    # As the working group assumes: spawning is in mid-year.
    before_spawning: {f: 0.5, m: 0.5}
    # In several years the numbers at age weigh far less than the catch.
    raise_to_catch: true
    # 2020 has no weights, nor has age 0 in 2003-2005.
    fill_weights: true
    # Every age has its own F, and that of the two youngest varies more: AIC is 12 better.
    f_states: [0, 1, 2, 3, 4, 5]
    process_sd: {f: [0, 0, 1, 1, 1, 1]}
    observations:
      # The youngest and the oldest fish are the worst sampled.
      catch: {sd: [0, 1, 2, 2, 2, 3]}
      # A survey is high or low for all ages at once, which improves AIC by 16. Its biomass is
      # fitted only in the years with no ages, so that no survey counts twice.
      morocco_series: {sd: [0, 1, 1, 1, 2, 2], correlation: [0]}
    # Other set-ups that could be defended.
    vary: {recruitment: [beverton_holt], natural_mortality_times: [1.5]}

  # The working group's set-up of 2026, with the variances that it shares by accident.
  sam_group:
    label: {en: "SAM, group's set-up", fr: "SAM, réglages du groupe"}
    method: sam
    enabled: false
    series: [morocco_series]
    ages: [0, 5]
    fbar: [2, 4]
    before_spawning: {f: 0.5, m: 0.5}
    fill_weights: true
    observations:
      catch: {sd: [0, shared, shared, 3, 3, 4]}
      morocco_series: {ages: [2, 5], q: [0, 0, 1, 1], sd: [0, 0, 1, 1]}
      morocco_series_biomass: {years: [1995, 2006], sd: [shared]}

  # BI/K is fixed at the centre of the prior above: the index starts five years after the catches.
  biodyn: {method: biodyn, label: BioDyn, series: [morocco_series], psi: 0.6}

  # L50 is assumed, and M/K is LBB's default. Linf comes from the lengths. Only the years from 2017
  # are used: several earlier ones have two modes, which LBB cannot fit.
  lbb: {method: lbb, label: LBB, l50_cm: 16, first_year: 2017}

  # Resilience is assumed, as for JABBA. The ranges of B/K come from CMSY's rules on the catches, so
  # its status is an assumption too.
  cmsy: {method: cmsy, label: CMSY, resilience: high, retrospective: 0, vary: {resilience: [medium]}}

series:
  morocco_series: {label: {en: Moroccan survey, fr: Campagne marocaine}}
  nansen: {label: {en: Nansen survey, fr: Campagne du Nansen}}

# Equal weights for the two kinds of evidence: the ages, and the biomass, which two near-copies share.
reference_model: {sam: 2, schaefer: 1, spict: 1}
projections:
  # Catches are falling fast, so the last is a better guess at next year's than a mean.
  interim: {catch: last}
  scenarios: [{catch: 0}, {catch: last}, {f: status_quo}, {f: fmsy}, {rebuild: 0.1}, {rebuild: 0.2}, {rebuild: 0.3}]
advice:
  # The default rate of 0.1 adds about 18 points to this stock's long-term risk. This adds under 5.
  rule: {rate: 0.045}
accepted:
  mohns_rho: [-0.22, 0.3] # the range for short-lived fish
