method:
  cohort: >-
    **Cohort analysis** works back from the catch at length to fishing mortality (Jones's
    method) and forecasts the long-run yield (Thompson and Bell's).
    It assumes steady recruitment and fishing. Its F0.1 is that of yield per recruit, which
    ignores any loss of recruits as the stock falls: it is a proxy, and not the F0.1 of a production
    model. Its intervals come from assumed errors in growth, M and the F of the largest fish, not
    from a fit to data.

cohort:
  heading: "Cohort analysis ({model})"
  inputs: >-
    The last analysis is of the mean catch at length of {years}. It takes as given Linf = {linf} cm,
    k = {growth_k} and M = {natural_mortality} a year, a weight of {lw_a} L^{lw_b}^ g, and
    F/Z = {terminal_f_over_z} for fish of {plus} cm or more.
  ratio: F is then {ratio} of F0.1.
  above: Its interval lies wholly above F0.1.
  below: Its interval lies wholly below F0.1.
  either: Its interval includes F0.1, so the analysis does not settle on which side F lies.
  no_interval: No error was assumed in the inputs, so there are no intervals.
  no_fmax: There is no Fmax, since yield per recruit still rises at ten times M.
  as_given: As given
  level: {now: present F, f01: F0.1, fmax: Fmax}
  quantity:
    f: F, mean over lengths weighted by yield (per year)
    f01: F0.1 (per year; proxy)
    fmax: Fmax (per year)
    f_over_f01: F/F0.1 (proxy)
    f_over_m: F/M
    b_over_b0: Biomass per recruit over its unfished value (proxy of B/B0)
    biomass: Mean biomass of the lengths in the catch (1 000 t)
    recruits: Fish that reach the first length class (million a year)
    lc: Length at first capture, Lc (cm)
    f01_knife_edge: F0.1 with all fish from Lc fished alike (per year)
    fmax_knife_edge: Fmax with all fish from Lc fished alike (per year)
  input:
    natural_mortality: M = {value}
    growth_k: k = {value}
    linf: Linf = {value} cm
    terminal_f_over_z: Terminal F/Z = {value}
  column:
    multiplier: Multiple of present F
    yield: Yield (1 000 t)
    yield_change: Change in yield (%)
    biomass: Biomass (1 000 t)
    biomass_change: Change in biomass (%)
    input: Input
    f: F
    f01: F0.1
    f_over_f01: F/F0.1
    b_over_b0: B/B0

figure:
  cohort_lengths: >-
    Last analysis by the model {model}: the mean catch at length (plus group in grey), the number of fish that
    reach each length, and fishing mortality. The 95 % intervals are cut off where very wide.
  cohort_yield: >-
    Long-run yield and biomass by the model {model} at other levels of F, with constant recruitment, and
    Beverton and Holt's yield per recruit. The 95 % intervals are cut off where very wide.
  cohort_trend: >-
    Indicators of the model {model}, with 95 % intervals. Each point is a separate steady state, from the mean
    catch at length of the years ending then, so a strong year class also moves it.

table:
  cohort_results: Last analysis by the model {model}, with 95 % intervals. A dash for Fmax means that yield has no maximum below ten times M.
  cohort_levels: Long-run effect of a change in F by the model {model}, with 95 % intervals. With recruitment held constant, it is optimistic at high F.
  cohort_sensitivity: Last analysis by the model {model}, with one input changed at a time.

check:
  cohort_above_linf: Share of fish longer than Linf
  cohort_reach: Length of the largest fish over Linf
  cohort_plus_group: Start of the plus group over Linf
  cohort_condition: Fulton's condition by the length-weight relation
  cohort_classes: Length classes with fish
  cohort_f01: F0.1, which these inputs put beyond 1 000 times M
  cohort_plus_share: Share of the catch's weight in the plus group
  cohort_m_over_k: M/k
  cohort_terminal: Factor by which F/F0.1 changes from half to twice the terminal F
  cohort_terminal_step: F assumed for the plus group over that found for the four classes before it
  cohort_years: Years in the mean catch at length
  cohort_catch_change: Largest over smallest yearly catch, in years taken as steady
  cohort_length_change: Largest gap between cumulative length distributions, in years taken as steady
  cohort_raising: Catch over the weight of the catch at length ({subject})
  cohort_measured: Fewest fish measured in a year

axis:
  cohort_length: Length (cm)
  cohort_catch: Catch (million fish a year)
  cohort_survivors: Survivors (million fish a year)
  cohort_multiplier: Multiple of present F
  cohort_yield: Long-run yield (1 000 t)
  cohort_biomass: Long-run biomass (1 000 t)
  cohort_lc: Length at first capture (cm)
  cohort_f_over_f01: F/F0.1 (proxy)
  cohort_b_over_b0: B/B0 per recruit (proxy)

title:
  cohort_isopleths: Yield per recruit (g)

legend:
  cohort_m: M, as given
  cohort_now: present F
  cohort_f01: F0.1
  cohort_fmax: Fmax
  cohort_point: present fishery

suitability:
  method:
    cohort: Cohort analysis
  missing:
    raised_lengths: Needs the catch in a year with lengths, or lengths already raised to it.
  caveat:
    needs_growth: Growth and natural mortality must be given or estimated.

setting:
  name:
    growth_k: k (per year)
    lw_a: length-weight a
    lw_b: length-weight b
    years_averaged: years averaged
    plus_group_cm: plus group (cm)
    terminal_f_over_z: terminal F/Z
    catch_equation: catch equation
  value:
    baranov: Baranov's
