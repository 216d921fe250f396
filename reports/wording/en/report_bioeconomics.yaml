bioeconomics:
  heading:
    chapter: Fleet capacity and closures
    failed: The model could not be calibrated
    caution: Scenarios, not forecasts
    status_quo: The status quo
    capacity: Capacity held fixed
    scenarios: Management measures
    closure_effects: Who gains from a closure
    sensitivity: Which conclusions hold
    parameters: Parameters and calibration
  text:
    model: The bioeconomic model of Ba et al. (2019) follows monthly cohorts of fish between zones
      for {years} years. Fleets go where the fish were, grow with profit and shrink with
      loss. Rent is the owners' profit plus licences, less subsidies. Net value added
      is rent plus the crews' income.
    failed: No values within the allowed ranges were found that meet every target (@tbl-bioeconomics-calibration),
      so no scenario was run. Check the targets, and the ranges of the calibrated parameters.
    lacking: The life-history stage gave no usable estimate of {estimates}, so no scenario was
      run.
    caution: This model is not fitted to the catch and survey series of the assessments. Its results
      rest on the values of @tbl-bioeconomics-parameters, and are no basis for a quota.
    untested: No sensitivity analysis supports them.
    optimum_range: With those values, rent is highest at {central} times the present capacity.
      Across their ranges, 90 % of the draws put it between {lower} and {upper}.
    outlying: The results shown here are thus not typical of those ranges.
    fishery: 'Species: {species}. Fleets: {fleet}. Zones: {zone}.'
    undecided: '**The model cannot tell whether capacity should fall or rise.**'
    driver: The parameter that matters most is “{driver}”.
    status_quo: In the first year the biomass is {biomass} t, and the modelled fleets' catch is
      {harvest} of it. With open access and subsidies for {years} years, the number of fishing
      units goes from {first} to {last} and the biomass changes by {change}.
    negative_wages: Above {capacity} times the present capacity the crews' income is negative, so neither
      the model nor a scenario that starts there should be believed.
    by_species: 'By species: {changes}.'
    rent_lost: The discounted rent is a loss of {loss} billion {currency}, so a measure that raises
      it may only make the loss smaller.
    capacity: Here every fleet is held at a multiple of its present size for the whole run. Each
      objective has its own best capacity (@tbl-bioeconomics-optima).
    scenarios: Access stays open unless a scenario says otherwise. A closure is fully obeyed and
      costs nothing to enforce. It lowers a zone's attraction in proportion, and fish mix freely
      between the open and closed parts.
    closure_effects: A closure can be read in two ways, and the choice decides who gains. If it
      lowers catchability, boats still pay for their trips and catch less. If it idles boats, as
      many fish are spared at first, but running costs and fuel subsidies are saved too, and the
      boats that sail catch as well as before. Ba et al. (2019) print the first as an equation,
      and their discussion suggests the second. Under open access, any gain in profit draws in
      new boats.
    widest_closure: '{scenario}, {effect}: biomass {biomass_change}, rent {rent_change}, labour
      income {labour_change}.'
    overcapacity: '**The fishery has too much capacity for its rent.** With {cut} fewer units, the
      rent would be {maximum} billion {currency} instead of {present}.'
    calibrated_capacity: The model is calibrated to a given response to capacity (@tbl-bioeconomics-calibration),
      so its best capacities follow largely from those targets and do not confirm them.
    hindsight: '**These choices were made after seeing the results**, so agreement with a published
      result is weaker evidence than a prediction would be.'
    sensitivity: The parameters that have a range were drawn together {made} times, and the model
      was calibrated again for each draw. Of these draws, {kept} met the targets; any others are
      left out.
    precision: A share of them is good to about {error} percentage points. It describes the ranges
      chosen, and is not a probability.
    split: '{driver}: {below} up to {split}, {above} above'
    origins: The rows of the input tables have these origins. The tables themselves give their
      sources.
  reading:
    catchability: A closure lowers the catchability of the boats in its zone, and saves none of
      the cost of a trip.
    idle_boats: A closure keeps its share of a zone's boats ashore, which saves their running costs.
    no_fishing: Recruitment falls below a share of the biomass that no fishing anywhere would leave.
    no_fleets: Recruitment falls below a share of the biomass that would be left without the modelled
      fleets, but with the fishing of others.
    steady: The same share of the boats puts to sea, however low their margin.
    targets: The values to which the model is calibrated (@tbl-bioeconomics-calibration).
    parameter: '{name}: {values}.'
    between: '; '
  origins:
    parameters: 'Parameters: {counts}.'
    catchability: 'Catchability by age: {counts}.'
    migration: 'Migration: {counts}.'
  origin:
    published: published
    literature: from the literature
    calibrated: calibrated
    assumed: assumed
    estimated: estimated in this study
  range: '{lower}–{upper}'
  answer:
    is_so: 'Yes'
    is_not: 'No'
  verdict:
    holds: Holds
    fails: Fails
    undecided: Undecided
  unit:
    per: per
    month: month
    months: months
    year: year
    years: years
  target:
    catch_t: Mean catch (t a year)
    income: Discounted income (billion {currency})
    profit: Discounted profit (billion {currency})
    optimum_income: Capacity of highest income
    zero_profit: Capacity of zero profit
  conclusion:
    rent_below: Less capacity would raise the rent
    profit_below: Less capacity would raise profit
    value_added_below: Less capacity would raise value added
    labour_below: Less capacity would raise labour income
    income_above: More capacity would raise income
    order: As capacity grows, rent peaks first, then profit, labour income and income
    half_lost: The status quo loses over half of the biomass
    closures_raise_biomass: Every protected area raises the biomass
    closures_slight: No protected area raises it by 10 % or more
    closures_raise_rent: Every protected area raises the rent
    closures_raise_labour: Every protected area raises labour income
  figure:
    biomass: 'Biomass in all zones under the status quo: yearly means, with the months behind
      them.'
    fleets: 'Active fishing units in each zone under the status quo: yearly means, with the months
      behind them.'
    income: Income and costs over {years} years at a fixed capacity. The gap between them is profit,
      and a dot marks a maximum.
    indicators: Economic indicators over {years} years at a fixed capacity. A dot marks a maximum.
    closures: 'Protected areas: biomass, and the running sums of discounted rent and labour income.
      In each row the black line is the same fishery without them.'
    closure_effects: What each closure changes under its two readings, against the same fishery
      without it. Each panel has its own scale.
    measures: 'Other measures: biomass, and the running sums of discounted rent and labour income.'
    sensitivity: Outcomes of the draws, each against the parameter that it depends on most. Capacity
      is a multiple of the present one.
  table:
    optima: Indicators at the present capacity and at their best, in billion {currency} discounted
      over {years} years. Capacities are multiples of the present one; a dash means not within
      the range tried.
    scenarios: The scenarios. Biomass and units are those of year {years}, and catch is the yearly
      mean. Money is in billion {currency}, discounted over the whole run.
    changes: What each scenario changes; a smaller loss counts as a rise, and a base near zero
      gives a large percentage. Brackets, if any, give the share of the sensitivity draws with
      a rise.
    conclusions: The conclusions of Ba et al. (2019), tried on this fishery. One holds if it is
      true in 90 % of the draws, and fails if it is false in 90 %; a verdict needs 20 draws.
    closure_effects: What each closure changes under its two readings; a smaller loss counts as
      a rise. Biomass is that of year {years}, and money is discounted over the whole run.
    calibration: The calibration's targets, to be met within 1 % (5 % for a capacity). Catch and
      money are at the present capacity, held fixed. Meeting them is no test of the model.
    parameters: The parameters. The range is that searched for a calibrated value, and that drawn
      from for any other.
  column:
    target: Target
    wanted: Wanted
    obtained: Obtained
    met: Met
    parameter: Parameter
    value: Value
    unit: Unit
    origin: Origin
    range: Range
    indicator: Indicator
    present: At present capacity
    maximum: Maximum
    optimum: Capacity at the maximum
    zero: Capacity at zero
    scenario: Scenario
    effect: Effect of the closure
    against: Compared with
    biomass: Biomass
    biomass_t: Biomass (1 000 t)
    catch_t: Catch (1 000 t)
    units: Units
    profit: Profit
    rent: Rent
    labour: Labour income
    value_added: Value added
    conclusion: Conclusion
    central: With the table's values
    share: Share of draws
    verdict: Verdict
    depends: Depends on
