# Words that figures and text share. {Braces} are filled in.
language: en
decimal_mark: "."
thousands_mark: "\u202f"
percent: "{n}\u202f%"
simulated: SIMULATED DATA

not_stated: Not stated
# Where ISO 3166 has no name, or an unwieldy one.
country: {EU: European Union, Others: Others, RUS: Russia}
effort_unit: {none: unit of effort}
made_from: {biomass: "{series} in tonnes", at_age: "{series} by age"}

unit:
  kt: 1 000 t
  relative: relative

quantity:
  K: K
  r: r
  m: m
  psi: initial B/K
  q: q
  tau: τ
  sigma_proc: process error
  environment_effect: environmental effect
  msy: MSY
  bmsy: Bmsy
  biomass: biomass
  f: F
  ssb: SSB
  fbar: Fbar
  recruitment: recruitment
  b_over_b0: B/K
  b_over_bmsy: B/Bmsy
  f_over_fmsy: F/Fmsy
  b_over_b01: B/B0.1
  f_over_f01: F/F0.1

quadrant: {green: Green, orange: Orange, yellow: Yellow, red: Red}

scenario:
  last: Last catch
  mean: Mean catch of {years} years
  tonnes: Catch of {tonnes} t
  status_quo: Status quo F
  rebuild: Rebuilding, cuts of {share} a year
  fmsy: Fmsy
  f01: F0.1
  times: "{basis} × {share}"

# The settings and values that a sensitivity run most often varies.
varied:
  recruitment: recruitment
  natural_mortality_times: M times
  resilience: resilience
  random_walk: random walk
  beverton_holt: Beverton-Holt
  ricker: Ricker
  high: high
  medium: medium
  low: low
