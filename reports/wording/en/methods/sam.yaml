# The report's text on SAM.
method:
  sam: >-
    **SAM**, the state-space assessment model of Nielsen and Berg (2014), follows each year
    class through the catches and surveys. Fishing mortality at age changes from year to year, and
    the catches, like the surveys, have errors. Its reference points and their ratios are of spawning
    biomass (SSB) and of Fbar, the mean F of the main ages. Estimates are by maximum likelihood.

quantity:
  blim: Blim
  b01: B0.1
  fmsy: Fmsy
  f01: F0.1
  sd_f: yearly changes in F
  sd_n: recruitment or survival
  f_correlation: correlation of F across ages
  distance: correlation of a survey's ages
  rec_1: density dependence of recruitment

check:
  sam_exact_series: The fit passes exactly through some observations ({subject})
  sam_collapsed_sd: A process error has fallen to zero ({subject})
  sam_on_bound: A parameter is at its bound ({subject})
  sam_curve_support: AIC gained by the stock-recruit curve over constant or proportional recruitment
  sam_curve_determined: The data determine the stock-recruit curve
  sam_ssb_span: Upper over lower limit of the last year's SSB
  sam_left_out: Relative change in the last year's SSB without one index ({subject})

remedy:
  sam_ssb_span: >-
    The data do not set the size of the stock. Add an index, or estimate fewer parameters by giving
    more ages the same label.

# What a warning means, and what to do.
caution:
  sam_exact_series: >-
    No series is free of error, so this one has too much say. Let it share an sd with another, or
    give it a value under `fixed_sd`.
  sam_collapsed_sd: >-
    A process error was estimated at zero, so the intervals may be too narrow. To compare, give its sd a value such
    as 0.05 under `fixed_sd`.
  sam_on_bound: The intervals take this parameter as known. A simpler set-up may do as well.
  sam_curve_determined: Per-recruit proxies stand in for the MSY reference points.

suitability:
  method:
    sam: SAM
  missing:
    catch_at_age: Needs the catch at age.
    age_years: Needs catches at age in {least} years, and has {count}.
    life_table: Needs weights, maturity and natural mortality at age.
  caveat:
    short_ages: Only {count} years have catches at age.
    no_survey_at_age: No survey is at age, so the last year classes are poorly known.
    assumed_mortality: Natural mortality is taken as known.

sam:
  heading: Results of {model}
  catch: catch
  age: Age {age}
  one_age: age {ages}
  ages: ages {ages}
  plus_group: It has the {ages}, the last with all older fish, and Fbar is over {fbar}.
  no_plus: It has the {ages}, with no plus group, and Fbar is over {fbar}.
  one_f: The {ages} have the same F.
  correlated: The errors of {series} are correlated between ages.
  measures:
    ssb: "{series} is taken to follow SSB."
    catch_weight: "{series} is taken to follow the weight of the catch."
  shared: "One parameter ({kind}) is shared between series: {users}."
  fixed: "**Assumed, not estimated:** {kind} = {value} ({users})."
  recruitment:
    random_walk: Recruitment is a random walk.
    ricker: Recruitment varies about a Ricker curve.
    beverton_holt: Recruitment varies about a Beverton-Holt curve.
    constant: Recruitment varies about a constant.
  f_correlation:
    ar1: F changes most alike at neighbouring ages.
    compound: The changes in F are equally correlated at all ages.
    independent: F changes independently at each age.
  spawning: Spawning follows {f} of the year's F and {m} of its M.
  scaled: "A factor of misreporting is estimated for the catch of each of these years: {years}."
  raise_to_catch: The numbers at age are scaled to the reported tonnes.
  fill_weights: Missing weights are taken from the nearest years.
  kind:
    sd_f: sd of the changes in F
    sd_n: sd of recruitment or survival
    sd: sd of the observations
    q: catchability
  assumed: "{value} (assumed)"
  at_bound: "{value} (at its bound)"
  curve: {ricker: Ricker, beverton_holt: Beverton-Holt, hockey_stick: Hockey stick}
  determined: The MSY reference points rest on a stock-recruit curve ({curve}) fitted to the model's estimates.
  undetermined: "**The data do not determine a stock-recruit curve, so proxies stand in for the MSY reference points.**"
  no_curve: "**The settings ask for no stock-recruit curve, so proxies stand in for the MSY reference points.**"
  proxies: >-
    Fmsy is then F40%, which leaves 40 % of the unfished SSB per recruit. Bmsy, B0.1 and MSY take
    recruitment to stay at the plateau of a hockey stick.
  measures_of_ratios: >-
    For this model, every ratio of B to a reference point is of SSB, and every ratio of F is of Fbar.
    K stands for the unfished SSB. A production model's ratios are of the whole stock.
  f01_beyond: >-
    **F0.1 lies beyond Fmsy.** It comes from yield per recruit, which ignores the loss of recruits,
    and is no cautious target here. A label of status from this model therefore rests on the MSY ratios.
  forecast: >-
    Forecasts by this model carry the uncertainty of the last year's stock, of the parameters and of
    recruitment. Recruits follow the curve, and lie above or below it on average as they did from
    {first} to {last}, with runs of good and bad years. Selectivity, weights, maturity and natural
    mortality are the means of the last three years, as for the reference points.
  proxy_of: "{name} (proxy)"
  reported: Reported catch
  last_fbar: Fbar in {year}
  without: Without {series}
  column:
    users: Shared by
    recruitment: Recruits (million)
    ssb: SSB (1 000 t)
    fbar: Fbar
    biomass: Total biomass (1 000 t)
    fitted_catch: Fitted catch (1 000 t)

# In place of `parameter`, for a model whose reference points are of SSB and Fbar.
parameter_at_age:
  fmsy: Fmsy, as Fbar (per year)
  f01: F0.1, as Fbar (per year)
  f40: F40%, as Fbar (per year)
  bmsy: Bmsy, as SSB (1 000 t)
  b01: B0.1, as SSB (1 000 t)
  blim: Blim, as SSB (1 000 t)
  b0: Unfished SSB (1 000 t)
  ssb: SSB in {year} (1 000 t)
  b_over_b0: SSB over unfished SSB in {year}
  b_over_bmsy: SSB/Bmsy in {year}
  b_over_b01: SSB/B0.1 in {year}
  b_over_blim: SSB/Blim in {year}
  f_over_fmsy: Fbar/Fmsy in {year}
  f_over_f01: Fbar/F0.1 in {year}

axis:
  ssb: SSB (1 000 t)
  fbar: Fbar (per year)
  recruitment: Recruits (million)
  summed_ages: Index × weight, all ages
  sam_age: Age
  sam_selectivity: Selectivity, F/Fbar
  sam_yield_per_recruit: Yield per recruit (g)
  sam_ssb_per_recruit: SSB per recruit (g)

figure:
  sam_summary: Catch, recruitment, Fbar and spawning biomass by the model {model}, with 95 % intervals and the reference points.
  sam_selectivity: Fishing mortality at each age by the model {model}, and each year's selectivity. Ages that have the same F show as one line.
  sam_recruitment: Stock and recruitment by the model {model}, with the curve of its reference points and forecasts. The years are those of spawning.
  sam_per_recruit: Yield and spawning biomass per recruit by the model {model}, with the selectivity and biology of the last three years.
  sam_residuals: >-
    One-step-ahead residuals of the model {model}, in standard deviations. A filled bubble is an
    observation above its forecast. Under a sound model few exceed 2, and they form no rows, columns or diagonals of one sign.
  sam_left_out: The model {model} refitted without each index in turn, against the full fit and its 95 % interval. A refit that failed is not drawn.

table:
  sam_reference: Reference points and state by the model {model}, with 95 % intervals.
  sam_parameters: >-
    Standard deviations (sd, on the log scale) and catchabilities of the model {model}, with 95 % intervals.
    Each row is one parameter. That of the youngest age's numbers is the sd of recruitment.
  sam_yearly: Yearly estimates of the model {model}, with 95 % intervals.
  sam_numbers: Numbers at age on 1 January by the model {model}, in millions.
  sam_f: Fishing mortality at age by the model {model}, per year.
