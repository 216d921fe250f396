bioeconomics:
  language: en
  simulated: SIMULATED DATA
  axis:
    year: Year of the run
    biomass: Biomass (1 000 t)
    change: Change (%)
    kt: 1 000 t
    units: Fishing units
    capacity: Multiple of the present capacity
    discounted: Discounted sum (billion {currency})
    summed: Billion {currency}
    optimum_rent: Capacity of highest rent
    optimum_profit: Capacity of highest profit
    biomass_lost: Biomass lost, status quo (%)
  legend:
    total: Total
    capacity: All units, active or not
    present: Present capacity
    draw: A draw
    central: The table's values
  effect:
    catchability: Lower catchability
    idle_boats: Idle boats
  indicator:
    biomass: Biomass
    income: Income
    costs: Costs, with labour
    profit: Profit
    rent: Rent
    value_added: Net value added
    labour: Labour income
  scenario:
    status_quo: status quo
    capacity: capacity × {times}
    fixed: no entry or exit
    closed: '{share} of {zone} closed'
    all_zones: all zones
    other_zones: other zones
    subsidies: '{share} of subsidies kept'
    no_subsidies: no subsidies
    prices: prices × {times}
    from_year: from year {year}
  month:
    m1: Jan
    m2: Feb
    m3: Mar
    m4: Apr
    m5: May
    m6: Jun
    m7: Jul
    m8: Aug
    m9: Sep
    m10: Oct
    m11: Nov
    m12: Dec
  parameter:
    linf: Asymptotic length
    growth_k: Growth coefficient k
    t0: Age at zero length
    lw_a: Length-weight a
    lw_b: Length-weight b
    natural_mortality: Natural mortality
    recruits: Recruits
    nursery: Weight as a nursery
    recruitment_threshold: Recruitment threshold
    mobility: Mobility
    outside_mortality: Mortality from other fleets
    units: Fishing units
    access: Access
    effort: Monthly effort of a unit
    fishing_power: Fishing power
    power_growth: Yearly growth of fishing power
    activity: Share of units at sea
    activity_response: Response of activity to the margin
    full_activity_margin: Margin for full activity
    price: Price
    bycatch: Bycatch, by value
    variable_cost: Variable cost
    landing_cost: Landing cost
    fixed_cost: Fixed cost
    fixed_inputs: Fixed intermediate consumption
    licence: Licence
    fuel_subsidy: Fuel subsidy
    engine_exemption: Tax waived on engines
    gear_exemption: Tax waived on gear
    crew_share: Crew's share
    crew: Crew
    unit_price: Price of a fishing unit
    investment_rate: Share of profit invested
    exit_rate: Share of loss disinvested
    discount_rate: Discount rate
