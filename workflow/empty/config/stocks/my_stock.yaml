# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# One file for each stock. Rename this one: its name becomes the stock's folder of results.
name: My stock

# Paths start at the study's folder. With a *, next year's file needs no edit here.
# The folder templates/ shows the plainest layout of each kind.
data:
  catch: [data/raw/catch*.csv]
  index: [data/raw/index*.csv]
  # A mapping says what a file itself does not:
  # index: [{file: data/raw/surveys.xlsx, sheet: Zone C, unit: kt}]
  # lengths: [data/raw/lengths*.csv]
  # fish: [data/raw/fish*.csv]
  # otoliths: [data/raw/otoliths*.csv]

# Any number of models, under names of your choosing.
models:
  biodyn: {method: biodyn} # the working group's Schaefer model
  # schaefer:
  #   method: jabba
  #   priors:
  #     r: {range: [0.6, 1.5]}
  #     psi: {median: 0.6, cv: 0.3} # B/K in the first year
  # lbb: {method: lbb, l50_cm: 16} # from lengths alone
  # cmsy: {method: cmsy, resilience: medium} # from catches alone

reference_model: biodyn # the one that advice rests on
