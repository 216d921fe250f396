# yaml-language-server: $schema=../workflow/schemas/bioeconomics.schema.json
# The Senegalese sardinella fishery of Ba et al. (2019). Without this file the stage is not run.
tables:
  names: data/raw/bioeconomics/names.csv
  parameters: data/raw/bioeconomics/parameters.csv
  catchability: data/raw/bioeconomics/catchability.csv
  migration: data/raw/bioeconomics/migration.csv
currency: FCFA
years: 40

# To replace the table's growth, weight or mortality by a stock's estimates:
# life_history:
#   Sardinella aurita: {stock: round_sardinella, take: [growth, mortality]}

# Five of the paper's results, for the five parameters marked calibrated. Its others are tests.
targets:
  catch_t: 313200      # with the capacity of 2013 held fixed
  income: 722.0e+9     # discounted, as is profit
  profit: 150.0e+9
  optimum_income: 1.4  # multiples of that capacity
  zero_profit: 1.85

closure_effect: idle_boats  # or catchability, as the paper's equation 8a is printed
virgin_biomass: no_fleets   # or no_fishing, abroad too
# Chosen after seeing which readings give the paper's results. The report says so.
hindsight: [closure_effect, virgin_biomass, activity_response, targets]

largest_capacity: 5

scenarios:
  closed_10: {closed: {all: 0.1}}
  closed_20: {closed: {all: 0.2}}
  closed_30: {closed: {all: 0.3}}
  petite_cote_30: {closed: {Petite Côte: 0.3}}
  threefold: {capacity: 3}
  threefold_closed_10: {capacity: 3, closed: {all: 0.1}, against: threefold}
  threefold_closed_20: {capacity: 3, closed: {all: 0.2}, against: threefold}
  threefold_closed_30: {capacity: 3, closed: {all: 0.3}, against: threefold}
  threefold_petite_cote_30: {capacity: 3, closed: {Petite Côte: 0.3}, against: threefold}
  # These are not in the paper.
  capacity_frozen: {open_access: false}
  summer_closure: {closed: {all: 1}, months: [7, 8]}
  no_subsidies: {subsidies: 0}
  prices_up: {prices: {all: 1.2}}
  prices_down: {prices: {all: 0.8}}

sensitivity_draws: 60  # about a third meet the targets; 500 give steadier shares, in a few minutes
