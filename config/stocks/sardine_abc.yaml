# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# Every prior, bound and fixed value here is assumed. None comes from the working group.
name: {en: "Sardine, Zones A+B+C", fr: "Sardine, zones A+B+C"}
credit:
  en: >-
    FAO Working Group on the Assessment of Small Pelagic Fish off Northwest Africa (CECAF),
    provisional working files.
  fr: >-
    Groupe de travail de la FAO sur l'évaluation des petits pélagiques au large de l'Afrique
    nord-occidentale (COPACE), fichiers de travail provisoires.
notes:
  en: >-
    This is the working group's main run, which takes Zones A+B and C as one stock. Its advice is an
    alternative to theirs, and is not to be added to it.
  fr: >-
    C'est le passage principal du Groupe de travail, qui traite les zones A+B et C comme un seul
    stock. Son avis est une autre option que les leurs, et ne s'y ajoute pas.

union_of: [sardine_ab, sardine_c]
data:
  index:
    - {file: data/raw/sardine_region/acoustic*.csv, unit: t, timing: 0.9}

models:
  # The set-up of the two zones. The Nansen's early surveys are those of the Moroccan series, so only
  # its later ones are fitted.
  sam:
    label: SAM
    method: sam
    ages: [0, 5]
    fbar: [2, 4]
    before_spawning: {f: 0.5, m: 0.5}
    raise_to_catch: true
    fill_weights: true
    observations:
      catch: {sd: [0, 1, 2, 2, 2, 3]}
      morocco_series: {sd: [0, 1, 1, 1, 2, 2], correlation: [0]}
      # Four values cannot tell an error of their own.
      morocco_series_biomass: {sd: [biomass]}
      nansen: {years: [2007, 2100], sd: [biomass]}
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
      catch: {sd: [young, shared, shared, 3, 3, 4]}
      morocco_series: {sd: [young, young, 1, 2, 3, 3]}
      morocco_series_biomass: {years: [1995, 2006], sd: [shared]}

  # With the priors of Zone C.
  spict:
    label: SPiCT
    method: spict
    series: [morocco_series]
    shape: schaefer
    step: 0.25
    priors:
      r: high
      q: {morocco_series: {median: 1, log_sd: 0.5}}
      psi: {median: 0.6, cv: 0.3}
      sigma_proc: {median: 0.2, log_sd: 0.5}
      sdc: {median: 0.05, log_sd: 0.3}
      alpha: off
      beta: off

series:
  morocco_series: {label: {en: Moroccan survey, fr: Campagne marocaine}}
  nansen: {label: {en: Nansen survey, fr: Campagne du Nansen}}

reference_model: [sam, spict]
projections:
  # Catches are falling fast, so the last is a better guess at next year's than a mean.
  interim: {catch: last}
  scenarios: [{catch: 0}, {catch: last}, {f: status_quo}, {f: fmsy}, {rebuild: 0.1}, {rebuild: 0.2}, {rebuild: 0.3}]
advice:
  # The default rate of 0.1 adds about 14 points to this stock's long-term risk. This adds under 5.
  rule: {rate: 0.06}
accepted:
  mohns_rho: [-0.22, 0.3] # the range for short-lived fish
