# Noms des réglages dans le texte des méthodes, avec _ pour les points d'une clé. Les autres gardent leur clé.
setting:
  from_life_history: l'analyse des paramètres biologiques
  from_model: le modèle {model}
  name:
    retrospective: années retirées dans l'analyse rétrospective
    priors_r: la loi a priori de r
    resilience: résilience
    r: plage de r
    start_depletion: B/K initial
    intermediate_depletion_range: B/K intermédiaire
    intermediate_depletion_year: année du B/K intermédiaire
    final_depletion: B/K final
    final_depletion_range: B/K final
    final_depletion_year: année du B/K final
    linf_cm: Linf (cm)
    m_over_k: M/K
    lc_cm: Lc (cm)
    l50_cm: L50 (cm)
    selection: sélectivité
    pile_up: correction d'accumulation
    merge_years: années regroupées
    min_length_cm: plus petite taille utilisée (cm)
    full_selection_cm: taille de pleine sélection (cm)
    first_year: première année
    exclude_years: années écartées
    likelihood: vraisemblance
    pulses: vagues de recrutement
    natural_mortality: M (par an)
    effort_response: réponse à l'effort
    abundance_response: réponse à l'abondance
    production_month: mois de la biomasse annuelle
    production_psi: B/K initial
    production_m: paramètre de forme m
    production_bounds_r: bornes de r
    growth_k: k (par an)
    lw_a: a de la relation taille-poids
    lw_b: b de la relation taille-poids
    years_averaged: années moyennées
    plus_group_cm: groupe plus (cm)
    terminal_f_over_z: F/Z terminal
    catch_equation: équation des captures
  value:
    high: élevée
    medium: moyenne
    low: faible
    very_low: très faible
    gillnet: filet maillant
    estimate: estimée
    baranov: celle de Baranov
    normal: normale
    lognormal: lognormale
    apnormal: normale ajustée
    aplnormal: lognormale ajustée
