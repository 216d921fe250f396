# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# Simulated data, made by src/allache/simulation/lobster.py. Every prior and fixed value is assumed.
name: {en: Pink spiny lobster, fr: Langouste rose}
notes:
  en: >-
    These data are simulated in the shape of those of Meissa et al. (2021), which are not public.
    They show the methods at work, and say nothing of the Mauritanian stock. The simulated population
    has a natural mortality of 0.32 a year and recruits each October. It falls from 1 570 t in
    January 2006 to 500 t in January 2019. The reference model is given the true pulses and natural
    mortality, which no real assessment has.
  fr: >-
    Ces données sont simulées sur le modèle de celles de Meissa et al. (2021), qui ne sont pas
    publiques. Elles illustrent les méthodes et ne disent rien du stock mauritanien. La population
    simulée a une mortalité naturelle de 0,32 par an et recrute chaque mois d'octobre. Elle passe de
    1 570 t en janvier 2006 à 500 t en janvier 2019. Le modèle de référence reçoit les vraies dates de
    recrutement et la vraie mortalité naturelle, dont aucune évaluation réelle ne dispose.

data:
  last_year: 2019
  catch: [data/raw/simulated/pink_lobster/catch.csv]
  catch_effort: [data/raw/simulated/pink_lobster/catch_effort.csv]
  lengths: [data/raw/simulated/pink_lobster/lengths.csv]

models:
  # The paper's set-up: pulses sought among the spikes, and every parameter of both stages free.
  depletion:
    label: {en: Depletion, fr: Déplétion}
    method: depletion
    likelihood: [normal, apnormal]

  # With what five years cannot tell taken from elsewhere: here, from the simulation itself.
  depletion_informed:
    label: {en: Depletion with known rates, fr: Déplétion à taux connus}
    method: depletion
    likelihood: lognormal
    pulses: [2015-10, 2016-10, 2017-10, 2018-10, 2019-10]
    natural_mortality: 0.32
    abundance_response: 1
    # January's biomass comes before the year's catch. The stock was unfished in 2006.
    production: {month: 1, psi: 1, m: 2}
    retrospective: 2

  # Linf is given, as in the paper: the least that nearly all the lobsters measured fall short of.
  # B/B0 hangs on it. In 2019 it is 0.36, but 0.48 with 46 cm and about 0.1 if Linf is left out.
  lbb: {method: lbb, label: LBB, linf_cm: 48}

  # The paper's priors on B/K, the last of them from LBB, and its three ranges of r.
  cmsy:
    label: CMSY
    method: cmsy
    r: [0.1, 0.5]
    start_depletion: [0.9, 1]
    intermediate_depletion: {year: 2015, range: [0.5, 0.9]}
    final_depletion: {from: lbb}
    vary: {r: [[0.5, 1], [1, 1.5]]}
    retrospective: 0

reference_model: depletion_informed
