# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# Every prior, bound and fixed value here is assumed. None comes from the working group.
name: {en: "Sardine, North", fr: "Sardine, zone Nord"}
credit:
  en: >-
    FAO Working Group on the Assessment of Small Pelagic Fish off Northwest Africa (CECAF),
    provisional working files.
  fr: >-
    Groupe de travail de la FAO sur l'évaluation des petits pélagiques au large de l'Afrique
    nord-occidentale (COPACE), fichiers de travail provisoires.
notes:
  en: >-
    The catch is a small share of the biomass that the survey finds, and does not explain its
    swings. The size of the stock, and so F/Fmsy, therefore rests largely on the assumption that the
    survey measures about the whole biomass. The survey starts in 2005, and lacks 2009, 2013 and
    2016. It fell by 94 % from 2019 to 2025, which neither reference model can follow.
  fr: >-
    Les captures ne sont qu'une faible part de la biomasse trouvée par la campagne, et n'en
    expliquent pas les variations. La taille du stock, et donc F/Fmsy, repose ainsi largement sur
    l'hypothèse que la campagne mesure à peu près toute la biomasse. La série commence en 2005, et
    les années 2009, 2013 et 2016 y manquent. Elle a baissé de 94 % entre 2019 et 2025, ce qu'aucun
    des deux modèles de référence ne parvient à suivre.

data:
  catch: [data/raw/sardine_north/catch*.csv]
  index:
    # The only survey of this zone: the Nansen series covers Zones A, B and C.
    # Its timing is assumed to be the Nansen's, November and December.
    - {file: data/raw/sardine_north/acoustic*.csv, unit: t, timing: 0.9}
  catch_at_length: [data/raw/sardine_north/lengths*.csv]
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
      # With a flat prior, the data give a collapsed stock.
      q: &survey {morocco_series: {median: 1, log_sd: 0.5}}
      # Catches near 15 000 t, small beside those of the other zones, are taken as light fishing.
      psi: {median: 0.8, cv: 0.3}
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
      psi: {median: 0.8, cv: 0.3}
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
      psi: {median: 0.8, cv: 0.3}
      sigma_proc: {median: 0.2, log_sd: 0.5}
      sdc: {median: 0.05, log_sd: 0.3} # or the catches, which nothing else checks, go unfitted
      alpha: off
      beta: off

  # BI/K is fixed at the centre of the prior above: the index starts long after the catches.
  biodyn: {method: biodyn, label: BioDyn, psi: 0.8}

  # L50 is assumed, and M/K is LBB's default. Linf comes from the lengths. Only the years from 2017
  # are used: several earlier ones have two modes, which LBB cannot fit.
  lbb: {method: lbb, label: LBB, l50_cm: 16, first_year: 2017}

  # Resilience is assumed, as for JABBA. The ranges of B/K come from CMSY's rules on the catches, so
  # its status is an assumption too.
  cmsy: {method: cmsy, label: CMSY, resilience: high, retrospective: 0}

series:
  morocco_series: {label: {en: Moroccan survey, fr: Campagne marocaine}}

reference_model: [schaefer, spict]
projections:
  # Catches are falling fast, so the last is a better guess at next year's than a mean.
  interim: {catch: last}
advice:
  # The default rate of 0.1 adds over 50 points to this stock's long-term risk. This adds under 5.
  rule: {rate: 0.018}
accepted:
  mohns_rho: [-0.22, 0.3] # the range for short-lived fish
