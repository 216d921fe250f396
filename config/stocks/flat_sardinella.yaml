# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# SIMULATED. The files show what national deliveries look like; they say nothing of the real stock.
name: {en: Flat sardinella, fr: Sardinelle plate}
credit: {en: Simulated by Allache., fr: Données simulées par Allache.}
notes:
  en: >-
    The real sardinella files are not public. These were simulated, with the biology and the history
    that the papers describe, and say nothing of the real stock.
  fr: >-
    Les vrais fichiers sur les sardinelles ne sont pas publics. Ceux-ci ont été simulés d'après la
    biologie et l'historique décrits dans les articles, et ne disent rien du stock réel.

data:
  last_year: 2021 # where the simulation ends, whatever the study's year
  species: Sardinella maderensis
  zones: [Zone C, Cap Blanc, Cap Timiris, Sénégambie]
  catch:
    - {file: data/raw/simulated/morocco/sardinelles.xlsx, sheet: Captures, country: Morocco}
    - {file: data/raw/simulated/mauritania/captures*.csv, country: Mauritania}
    - {file: data/raw/simulated/senegal/debarquements*.csv, country: Senegal}
    - {file: data/raw/simulated/senegal/revision*.csv, country: Senegal, supersedes: true}
    - {file: data/raw/simulated/gambia/landings*.txt, country: Gambia, fleet: Artisanal}
  landings: {file: data/raw/simulated/mauritania/enquetes*.csv, country: Mauritania, fleet: Artisanale}
  fishing_days: {PNBA: 30}
  species_composition: {file: data/raw/simulated/gambia/species*.txt, country: Gambia, fleet: Artisanal}
  corrections:
    - kind: catch
      where: {year: 2003, country: Gambia}
      times: 0.001
      reason:
        en: Delivered in kilograms.
        fr: Fournie en kilogrammes.

  effort:
    - {file: data/raw/simulated/morocco/sardinelles.xlsx, sheet: Effort, country: Morocco}
    - {file: data/raw/simulated/senegal/effort*.csv, country: Senegal}
  logbooks: {file: data/raw/simulated/region/diarios*.csv, country: Mauritania, fleet: Chalutiers étrangers}
  acoustic: data/raw/simulated/region/acoustic*.csv
  acoustic_series:
    acoustic: {vessels: {Regional vessel: 1, National vessel: 1.25}}
  environment: data/raw/simulated/region/sst*.csv

  lengths:
    - {file: data/raw/simulated/mauritania/tailles*.csv, country: Mauritania}
    - {file: data/raw/simulated/senegal/frequences*.csv, country: Senegal}
  fork_to_total: {slope: 1.16}
  length_weight: {a: 0.0057, b: 3.1676}
  catch_at_age: data/raw/simulated/region/catch_at_age*.csv
  weight_at_age: data/raw/simulated/region/weight_at_age*.csv

  fish: data/raw/simulated/mauritania/biologie*.csv
  otoliths: data/raw/simulated/mauritania/otolithes*.csv
  age_length_key: data/raw/simulated/region/age_length_key*.csv

life_history:
  mature_stages: [3, 4, 5]
  reject_reliability: 3
  birth_month: 1
  temperature_c: 21 # assumed

# Priors that do not come from the life history are assumed.
models:
  schaefer:
    label: JABBA Schaefer
    method: jabba
    priors:
      r: {from: life_history}
      # The survey aims at absolute biomass.
      q: {acoustic: {median: 1, log_sd: 0.5}}
      psi: {median: 0.8, cv: 0.25}
      process_variance: {inverse_gamma: [4, 0.04]}
    # The survey sails in November, after most of the year's catch.
    use_timing: true
    catch_error: 0
    retrospective: 0
  # Fishing runs all year, hence pile_up.
  lbb:
    label: LBB
    method: lbb
    linf_cm: {from: life_history}
    l50_cm: {from: life_history}
    m_over_k: {from: life_history}
    pile_up: true
  cmsy: {method: cmsy, label: CMSY, resilience: medium, final_depletion: {from: lbb}, retrospective: 0}

series:
  acoustic: {label: {en: Acoustic survey, fr: Campagne acoustique}}
  cpue: {label: {en: Trawlers' CPUE, fr: CPUE des chalutiers}}

reference_model: schaefer
