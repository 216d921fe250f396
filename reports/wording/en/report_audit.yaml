fingerprint: The fingerprint of the inputs, settings and versions is {fingerprint}.

audit:
  heading: Audit of published results
  introduction: >-
    Each value registered from a publication is checked by computation. A difference says that two
    numbers disagree, and not which is right or why. Every check is listed in results/audit.csv.
  meaning:
    recomputed: "**Reproduced** or **differs**: recomputed from real inputs."
    indicative: "**Indicative**: recomputed on assumed settings or revised data, so it neither passes nor fails."
    internal: "**Consistent** or **inconsistent**: checked against the publication's other numbers."
    query: "**Query**: odd enough to ask the authors about, but no clash between printed numbers."
    unavailable: "**Inputs unavailable**: it could not be recomputed. Simulated data reproduce nothing."
  tolerances: >-
    The accepted range is the published interval where there is one. Otherwise it is the rounding of
    the printed digits, carried through the formula, with any Monte Carlo error.
  verdict:
    reproduced: reproduced
    differs: differs
    indicative: indicative
    consistent: consistent
    inconsistent: inconsistent
    query: query
    unavailable: inputs unavailable
  basis:
    rounding: rounding
    exact: exact
    interval: published interval
    monte_carlo: Monte Carlo error
    limits: limits
    tenfold: under tenfold
  place: {Table: Table, Abstract: Abstract, Methods: Methods, Results: Results, Annex: Annex}
  column:
    publication: Publication
    where: Where
    value: Value
    printed: Printed
    recomputed: Recomputed
    accepted: Accepted
    compared: Compared with
    setup: Set-up
    range: Range
    within: Within it
    fitted: Set-ups fitted
    note: Note
  table:
    summary: The number of checks with each verdict.
    differs: Values that differ from their recomputation.
    inconsistent: Values that clash with the publication's other numbers. Any accepted range is what one of the two would need to agree with the other.
    query: Queries, for the reasons in the notes. None of them need be an error.
    reproduced: Values reproduced from real inputs.
    indicative: Indicative comparisons, on the assumptions in the notes.
    ranges: >-
      The range that plausible set-ups give, less those whose fit failed. A printed value within it
      could have come from such a set-up, which does not confirm it.
  within: {is_true: "yes", is_false: "no"}
  setups: "The set-ups tried: {names}."
  compared:
    few: "Worked out from: {values}"
    and: "; "
    many: Worked out from other printed values
    none: Figures given in the register
  consistent: "Checks against the publication's other numbers that found agreement: {count}."
  notes: Notes and assumptions
  unavailable: What is missing
  missing: "{what} Checks concerned: {count}."
  reason:
    files: "The published set-up is ready, and runs once these files are added: {files}."
    no_run: The study does not have the stock or the model.
    no_estimate: The run gives no such estimate.
    ambiguous: The run gives several such estimates, and the register does not say which is meant.
    simulated: Real data. The stock's data are simulated.
    calibration_target: An independent estimate. The model was calibrated to these values, so it cannot test them.
    fit_failed: The fit failed its checks, so no number is given.
    fit_warning: The fit has warnings.

changes:
  heading: Changes since the last assessment
  introduction: >-
    This run is compared with the previous one, which had data to {last_year} and the fingerprint
    {fingerprint}. A shift is a real change if it is more than three times its Monte Carlo standard
    error, and noise (~) otherwise. A real change may still be small beside the assessment's uncertainty.
  method: >-
    The bridge leads from the previous result of the reference model to the present one, a step at a
    time. The previous settings are fitted to today's data for the same years, then to all years, and
    last the present settings are used. A step for the software comes first if that has changed. Each
    step's share depends on this order. The step for new years also moves the year of the result.
  dropped: "No longer assessed: {stocks}."
  unchanged: "The data, settings and results are as before for: {stocks}."
  new_stock: The previous assessment did not have this stock.
  mover: "{quantity} moved most with {step}, from {before} to {after}."
  cause:
    software: the new software
    revised_data: the revised data
    new_years: the new years
    new_settings: the new settings
    new_rule: the new harvest rule
  figure: >-
    Above, the previous and present trajectories of the reference model, with 95 % intervals. Below,
    the shift of the last year's ratio at each step.
  table:
    study: Changes in the study's settings and in the software.
    shifts: Status and advice, then and now. A second row for a ratio gives today's estimate of the earlier year.
    bridge: The result after each step of the bridge. ~ marks a shift within Monte Carlo noise.
    data: Changes in the data, after cleaning.
    settings: Changes in the settings.
  column:
    quantity: Quantity
    year: Year
    years: Years
    old: Previous
    new: Present
    verdict: Shift
    step: Step
    data: Data
    change: Change
    setting: Setting
  quantity:
    msy: MSY (t)
    p_green: Probability of the green quadrant
    fit_status: Checks of the fit
    status: Status
    advised_catch: Advised catch (t)
    harvest_rule: Harvest rule
    advice_by_rule: Today's advice, by the previous and the present rule (t)
  verdict: {same: none, noise: noise, real: real change, comparable: not comparable}
  data:
    added: added
    late: added to a past year
    revised: revised
    removed: removed
    unknown: differs, but the previous archive withholds it
  counted: "{change} (values: {count})"
