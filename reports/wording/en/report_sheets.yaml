# The volumes, and the advice sheets, whose readers are no scientists.
volume:
  advice: Advice sheets
  report: Report of the assessment
  simulated: The simulated stocks
  bioeconomics: Fleets and closures
  audit: Audit of published results
  short: {simulated: Simulated, bioeconomics: Fleets, audit: Audit}
  reference: "{name} of “{volume}”"
  see:
    simulated: The simulated stocks have a volume of their own ({file}).
    bioeconomics: The bioeconomic scenarios are in {file}.
    audit: The audit of published results is in {file}.

sheet:
  heading:
    advice: Advice
    options: What other catches would do
    trust: How far to trust this advice
    shares: Shares by country
  advice: "**The catch in {year} should not exceed {catch} t.**"
  closure: "**There should be no fishing in {year}.**"
  next_year: the coming year
  last_catch: The catch in {year} was {catch} t.
  last_advice: The advice for {year} was {catch} t.
  change: "[(the new advice: {change})]{{.beside}}"
  no_last_advice: No earlier advised tonnage is on record.
  state:
    not_fully_exploited: The stock is **not fully exploited**.
    fully_exploited: The stock is **fully exploited**.
    overexploited: The stock is **overexploited**.
    unknown: The state of the stock is **uncertain**.
  basis: "The advice rests on this: {basis}."
  because:
    hockey_stick: The advice is a cautious figure for what the models find that it can yield, which is less when the stock is low.
    harvest_rate: The advice is a set share of the fish that the survey finds, which is smaller when the survey is low.
    phased_cut: The advice is one step of a cut towards a cautious share of the fish that the survey finds, and further cuts may follow.
    falling: The survey is falling, so the advice does not exceed {last}.
    no_survey: There is no recent survey, so the advice exceeds neither recent catches nor {last}.
    disagreement: The models disagree on its state, so the advice does not exceed {last}.
    group_status: The advice therefore does not exceed {last}.
    recent_catch: For want of better evidence, the advice is at least a fifth below the last catch, and not above the last advice.
  points:
    msy: Bmsy and Fmsy, the dashed lines, are the biomass and the fishing pressure that give the highest lasting catch. Biomass should be above its line, and fishing pressure below.
    target: The dashed lines are the targets, B0.1 and F0.1, which are more cautious than the biomass and fishing pressure that give the highest lasting catch (Bmsy and Fmsy). Biomass should be above its line, and fishing pressure below.
  by_model: "({lower} to {upper}, by model)"
  group_advice: "The working group recommends: {advice}"
  by_group: This is the working group's decision.
  probability: The probability of that is {share}.
  union: This stock is the sum of others, assessed as one. Its advice is a cross-check on theirs, and is not to be added to them.
  the_last: {catch: the last catch, advice: the last advice}
  proxy: It rests on stand-ins for biomass and fishing pressure.
  reason: "The reason for the group's decision: {reason}"
  as_closure: That is, in effect, a closure.
  advised: "{catch} (the advice)"
  column:
    b_over_b01: Biomass, against its target (B0.1)
    f_over_f01: Fishing pressure, against its target (F0.1)
    b_over_bmsy: Biomass, against Bmsy
    f_over_fmsy: Fishing pressure, against Fmsy
    catch: Catch each year (t)
    change: Change from {last}
    biomass: Biomass in {year}, against Bmsy
    green: Chance of a healthy stock in {year}
    collapse: Risk of collapse in {year}
    stock: Stock
    status: State
    last_catch: Last catch (t)
    last_advice: Last advice (t)
    advice: Advice (t)
    from_catch: Change from last catch
    risk: Long-term risk
  options: >-
    A healthy stock is at or above Bmsy, and not overfished. A collapsed one is below {collapse} of its
    unfished size. The table holds the catch fixed, whereas the advice is revised each year.
  no_options: This cannot be worked out, for want of an accepted model that gives probabilities.
  share: "{country}, {catch} t ({share})"
  past_shares: "By recent catches, which is a calculation and no agreement: {shares}."
  given_shares: "By the key in the settings: {shares}."
  no_shares: The data do not give the catch by country.
  terms: >-
    The **long-term risk** is the chance that the stock is dangerously low (below Blim) in the worst of its
    last ten years, in simulations where the rule behind the advice is followed every year.
  nothing: No stock has yearly catches or a model, so there is no advice.
  evidence: The data, models and tests behind these sheets are in the report of the assessment ({file}).

explorer:
  label: "Move the catch:"
  tonnes: "{catch} t a year"
  outcome: "In {year}: biomass at {biomass} of Bmsy, a chance of {green} that the stock is healthy, and a risk of {collapse} that it has collapsed."
  axis: Biomass, in % of Bmsy
  legend: Black is the past, and blue the future under this catch, with its 95 % interval. The dashed line is Bmsy.

trust:
  heading:
    models: The models
    test: The test of the rule
    replay: In past years
    doubts: What could make it wrong
  finds: "{label} according to {models}"
  agree: "The models that count agree: the stock is {verdicts}."
  disagree: "The models that count disagree: the stock is {verdicts}."
  alone: "Only one model counts: the stock is {verdicts}."
  others_disagree: Another accepted model disagrees.
  no_model:
    index: No reference model is accepted, so the advice follows the survey alone.
    catch: No reference model is accepted.
  risk: If the rule is followed, the long-term risk of a dangerously low stock is {risk}, against {unfished} with no fishing.
  too_high: "**That is too high for the rule to be called precautionary.**"
  soon: In the first five years it reaches {risk}, against {unfished} with no fishing.
  replayed: The method was run again for {first} to {last}, each time with only the data then known.
  replay_catch: It would have advised {share} of the catches that were taken.
  replay_found: It would have found the stock {label} with the data to {years}.
  replay_unjudged: No model would have been accepted in any of those years.
  assumed: With no fit to go by, the size and state of the stock are assumed, so this is only indicative.
  replay_high: Its estimates of biomass against Bmsy were {share} higher, on average, than they now appear.
  replay_low: Its estimates of biomass against Bmsy were {share} lower, on average, than they now appear.
  replay_steady: Its estimates of the stock have hardly been revised since.
  case:
    fitted: the stock behaves just as the fitted model says
    ages: the stock has the ages and recruitment of a typical small pelagic
    low_steepness: a low stock gives fewer young fish
    variable_recruitment: good and bad years come in long runs
    low_m: fewer fish die of natural causes
    high_m: more fish die of natural causes
    noisy_survey: the survey is less precise
    poor_recruitment: young fish are halved for ten years
    missed_surveys: one survey in four is missed
    biased_survey: the survey begins to read 50 % too high
    overcatch: catches exceed the advice by half
  doubt:
    index: The advice rests on the survey alone, and one poor or lucky survey moves it.
    catch: Nothing shows that the stock can bear the recent catches, or even the advised one.
    overestimates: The stock may be smaller than it seems. On average, later data have lowered the past estimates of {models}.
    last_surveys: The stock may have fallen further. The last surveys found less fish than is estimated by {models}.
    survey_excess: The size of the stock is in doubt. Surveys have found several times more fish than is estimated by {models}.
    msy_seen: The stock may yield less than is estimated by {models}, which is more than has ever been caught.
    precision: Fishing pressure is only loosely known from {models}.
    case: In the simulations where {case}, the long-term risk is {risk}.
    interim: The catch taken before the advice applies is assumed. A larger one would leave less.

figure:
  glance: The evidence for the advice.
  sheet_kobe: Where each stock stands. Green is a healthy stock that is not overfished, and red a low stock that is. The lines show the uncertainty. A stock of uncertain state is left out.

table:
  sheet_region: The state of each stock, and the advised catch.
  sheet_status: The last years, as estimated today.
  sheet_options: What follows if the same catch is taken every year.
