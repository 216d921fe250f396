bioeconomics:
  language: fr
  simulated: DONNÉES SIMULÉES
  axis:
    year: Année de simulation
    biomass: Biomasse (1 000 t)
    change: Variation (%)
    kt: 1 000 t
    units: Unités de pêche
    capacity: Multiple de la capacité actuelle
    discounted: Somme actualisée (milliards de {currency})
    summed: Milliards de {currency}
    optimum_rent: Capacité de rente maximale
    optimum_profit: Capacité de profit maximal
    biomass_lost: Biomasse perdue, statu quo (%)
  legend:
    total: Total
    capacity: Toutes les unités, actives ou non
    present: Capacité actuelle
    draw: Un tirage
    central: Valeurs du tableau
  effect:
    catchability: Capturabilité réduite
    idle_boats: Unités à terre
  indicator:
    biomass: Biomasse
    income: Chiffre d'affaires
    costs: Coûts, travail compris
    profit: Profit
    rent: Rente
    value_added: Valeur ajoutée nette
    labour: Revenu du travail
  scenario:
    status_quo: statu quo
    capacity: capacité × {times}
    fixed: ni entrée ni sortie
    closed: fermeture à {share} ({zone})
    all_zones: toutes zones
    other_zones: autres zones
    subsidies: subventions ramenées à {share}
    no_subsidies: sans subventions
    prices: prix × {times}
    from_year: à partir de l'année {year}
  month:
    m1: janv.
    m2: févr.
    m3: mars
    m4: avr.
    m5: mai
    m6: juin
    m7: juil.
    m8: août
    m9: sept.
    m10: oct.
    m11: nov.
    m12: déc.
  parameter:
    linf: Longueur asymptotique
    growth_k: Coefficient de croissance k
    t0: Âge à la longueur nulle
    lw_a: Taille-poids, a
    lw_b: Taille-poids, b
    natural_mortality: Mortalité naturelle
    recruits: Recrues
    nursery: Poids comme nourricerie
    recruitment_threshold: Seuil de recrutement
    mobility: Mobilité
    outside_mortality: Mortalité due aux autres flottilles
    units: Unités de pêche
    access: Accès
    effort: Effort mensuel d'une unité
    fishing_power: Puissance de pêche
    power_growth: Hausse annuelle de la puissance de pêche
    activity: Part des unités en mer
    activity_response: Réponse de l'activité à la marge
    full_activity_margin: Marge de pleine activité
    price: Prix
    bycatch: Prises accessoires, en valeur
    variable_cost: Coût variable
    landing_cost: Coût de débarquement
    fixed_cost: Coût fixe
    fixed_inputs: Consommations intermédiaires fixes
    licence: Permis de pêche
    fuel_subsidy: Subvention du carburant
    engine_exemption: Détaxe des moteurs
    gear_exemption: Détaxe des engins
    crew_share: Part de l'équipage
    crew: Équipage
    unit_price: Prix d'une unité de pêche
    investment_rate: Part du profit investie
    exit_rate: Part des pertes désinvestie
    discount_rate: Taux d'actualisation
