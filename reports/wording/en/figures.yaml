# Words inside figures. An edit here redraws them; captions are in report.yaml.
axis:
  year: Year
  catch: Catch (1 000 t)
  relative_effort: Effort over the fleet's mean
  relative_cpue: CPUE over the fleet's mean
  total_length: Total length (cm)
  share_per_cm: Share of the fish (% per cm)
  index: Index ({unit})
  observed: "{index}, observed"
  predicted: "{index}, predicted"
  residual: Residual (log)
  biomass: Biomass (1 000 t)
  f: F (per year)
  b_over_bmsy: B/Bmsy
  f_over_fmsy: F/Fmsy
  b_over_b0: B/K
  f_over_fsy: F/FSY
  biomass_change: ΔB/B
  production: Surplus production (1 000 t)
  catch_or_production: Catch or production (1 000 t)
  p_green: P(green quadrant) (%)
  p_collapse: P(collapse) (%)
  density: Density
  K: K (1 000 t)
  r: r (per year)
  m: Shape m
  psi: Initial B/K
  sigma_proc: Process error (log sd)
  process_deviation: Process deviation (log)
  observed_misfit: χ² of the data
  replicate_misfit: χ² of a replicate

title:
  catch: Catch
  fit: "{model}: {series}"
  failed_fit: "{model} (FAILED): {series}"
  failed: FAILED FIT
  rho: Mohn's ρ = {rho}
  mase: "{series}: MASE = {mase}"
  predictive: Predictive p = {p}
  uninformed: Not informed by data

legend:
  observed: Observed
  fitted: Fitted
  predicted: Predicted a year ahead
  interval: 95 % interval
  msy_interval: MSY, 95 % interval
  production: Surplus production
  quadrant: "{colour} {share}"
  region: "{share} region"
  all_data: All data
  peel: To {year}
  prior: Prior
  posterior: Posterior
  rest: All others
  mean_length: Mean length
  stock: "{number}  {name} ({year})"
  proxy_stock: "{number}  {name} ({year}, proxies)"

glance:
  advice: Advice for {year}
  mean: Mean of the index
  interval: 95 % interval
  pool: Models together
  proxy: " (proxy)"
  b: Biomass
  f: Fishing pressure
  recruitment: Recruitment ({model})
