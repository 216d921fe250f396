# Words in the figures of generalized depletion models.
depletion_figure:
  date: Date
  catch: Catch (thousands)
  predicted: Predicted catch (thousands)
  residual: Residual (thousands)
  steps: Time steps
  quantile: Normal quantile
  pulse: Recruitment pulse
  closed: No fishing
  f: F (per year)
  f_over_z: F/Z
  patterson: Patterson's limit, {limit}
  recruits: Recruits (thousands)
  biomass: Biomass (t)
  tonnes_a_year: Tonnes a year
  by_step: Depletion model
  used: Estimates given to Pella-Tomlinson
  pella: Pella-Tomlinson
  latent: Latent productivity
  mean_latent: Mean latent productivity
  distance: Loss of fit (standard deviations)
  open: Not identified
