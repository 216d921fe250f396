# The parameters of generalized depletion models, in figures and tables alike.
depletion_parameter:
  natural_mortality: M (per year)
  initial_abundance: Initial number (1 000)
  recruitment: Pulse {period} (1 000)
  q: Scaling q
  effort_response: Effort response α
  abundance_response: Abundance response β
  K: K (t)
  r: r (per year)
  psi: Initial B/K
  m: Shape m
  intrinsic_growth: Growth rate r/(m − 1) (per year)
  bmsy: Bmsy (t)
  msy: MSY (t a year)
  mean_latent_productivity: Mean latent productivity (t a year)
