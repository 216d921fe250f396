option:
  hockey_stick: The models' hockey stick
  harvest_rate: The harvest rate on the survey
  falling: No rise while the survey falls
  no_survey: No rise without a survey
  disagreement: No rise while the state is in doubt
  blim_risk: The highest catch that meets the risk of Blim
  rebuild: Rebuilding with limited cuts
  one_over_two: The 1-over-2 rule on the survey
  recent_catch: Recent catches less 20 %
  limited_change: The limit on change
  phased_cut: A step down towards the survey's harvest rate
  old_survey: The most that the last surveys allowed
  no_catch: No fishing

acceptance:
  text: >-
    Each fit is accepted, accepted with reservations or rejected by a checklist (@tbl-{n}-checklist).
    Only the reference models that are not rejected have a weight in the status and the advice.
  verdict: {accepted: accepted, reservations: with reservations, rejected: REJECTED}
  overruled: {in: accepted by the group, out: rejected by the group}
  pool: Pool
  weight: Weight
  doubt_at: Reservation past
  reject_at: Rejection past
  rejected: "{model} is rejected: {reasons}."
  not_applied: The options by status, which this study asks for, set aside only a fit that failed.
  ruling:
    in: "The group accepts {model} whatever the checklist says. Reason: {reason}"
    out: "The group rejects {model} whatever the checklist says. Reason: {reason}"
  item:
    converged: The fit passed its method's checks
    informed: Its status rests on data, not only on priors
    index_age: Years since its last observation of the stock
    last_surveys: Last three years' index, observed over fitted
    scale: The data set the stock's size
    survey_share: Survey biomass over fitted biomass (least)
    survey_excess: Survey biomass over fitted biomass (most)
    msy_seen: MSY over the largest catch
    precision: F/Fmsy, upper limit over lower
    overestimates: Retrospective overestimate of the stock (Mohn's ρ)
    restarts: Other starting values find no better fit
    own_checks: Its method's checks give no warning
  because:
    converged: it failed its checks
    informed: its status mostly repeats its priors
    index_age: its last observation of the stock is too old
    last_surveys: it stays more than twice above the last surveys
    scale: nothing in the data sets the size of the stock
    survey_share: it holds over ten times the fish that the survey finds
    precision: it hardly determines F/Fmsy
    overestimates: each new year has revised its stock far downward
    restarts: other starting values give a better fit

rule:
  fallback:
    index: "**No accepted reference model gives projections, so the advice falls back on the survey.**"
    catch: "**With neither an accepted model nor a current index to follow, the advice falls back on recent catches.**"
  share_of_biomass: "{share} of its biomass"
  per_unit: "{tonnes} t for a unit, **since it is read as a relative index and not as tonnes**"
  lowest: The rule takes the lower of two ceilings.
  disagreement: "**The accepted models disagree on whether the stock is overexploited, so the advice may not rise.**"
  says:
    hockey_stick: >-
      The models aim at {f_multiple} Fmsy, lowered in step with the stock below {trigger} Bmsy and zero
      below {limit} Bmsy, and take the fractile of {fractile} of that catch.
    harvest_rate: >-
      The series “{series}” allows a catch of {rate}. That rate is applied to the lower of its last value and
      the mean of its last two, and lowered in step with it below {index_trigger} of its mean.
    phased_cut: >-
      A higher catch comes down to that rate by {cut} a year, but never stays above three times it. These
      steps lapse as the survey falls from 40 to 20 % of its mean.
    no_survey: With no current survey, the catch may not rise.
    by_status: The rule takes the lowest of the options that the settings name for the stock's status.
    blim_risk: The rule takes the highest catch that leaves the stock below Blim with a probability of {risk} at most, up to {f_multiple} Fmsy.
    rebuild: The rule cuts the catch by {cut} a year until the stock is back at Bmsy, and then fishes at {f_multiple} Fmsy.
    one_over_two: >-
      The rule multiplies the last advice by the last value of {series} over the mean of the two
      before, within ±80 %, and cuts it further if the index is unusually low.
    recent_catch: The rule takes recent catches less 20 %, a cut that is meant to stand for three years before it is repeated.
    no_catch: The rule allows no catch.
    max_rise: The advice may rise by {share} a year at most.
    max_cut: It may fall by {share} a year at most, unless the stock is below a trigger.

trial:
  heading: The rule and its test
  note: "tested risk {risk}, and {unfished} with no catch"
  conditioned: >-
    The rule was tried in a closed loop, on simulated stocks that start from the fit of {model}, with
    assumed ranges of recruitment, steepness, natural mortality and survey error.
  assumed: >-
    The rule was tried in a closed loop, on simulated stocks. With no fit to start from, their size and
    state are assumed too, so the risks are only indicative.
  risk: >-
    The highest yearly probability of being below Blim is **{long_in_force} in the last ten years**
    ({long_no_catch} with no catch), and {short_in_force} in the first five ({short_no_catch}). The
    long-term catch is {share} of MSY.
  within: The long-term risk is within 5 points of that with no catch.
  beyond: "**The long-term risk is more than 5 points above that with no catch: the rule is not precautionary for this stock.**"
  tuned: "{rule}, with {parameter} set to {value}, has a risk {excess} points above no catch, and would advise {catch} t."
  untuned: "{rule} meets the stated risk at no value of {parameter} that was tried; the safest, {value}, is {excess} points above no catch and would advise {catch} t."
  full: >-
    With the models refitted every year ({model}), risk 3 is {full_risk3} and the catch
    {full_catch_over_msy} of MSY, against {quick_risk3} and {quick_catch_over_msy} in the quick test;
    {failed} of the refits failed.
  set: {reference: reference, robustness: robustness}
  column:
    rule: Rule
    first_catch: First catch (t)
    short_risk: Risk 3, first 5 years
    long_risk: Risk 3, last 10 years
    p_green: P(green)
    catch_over_msy: Catch / MSY
    aav: Yearly change
    p_closure: Closures
    operating_model: Simulated stock
    set: Set
    risk1: Risk 1
    risk2: Risk 2
    risk3: Risk 3
    unfished: Risk 3, no catch

operating_model:
  fitted: The fit itself
  ages: Age-structured, steepness 0.75
  low_steepness: Steepness 0.6
  variable_recruitment: Long runs of good and bad recruitment
  low_m: M 30 % lower
  high_m: M 30 % higher
  noisy_survey: Survey error of 0.5
  poor_recruitment: Recruitment halved for ten years
  missed_surveys: One survey in four missed
  biased_survey: Survey 50 % too high
  overcatch: Catch 50 % above the advice

figure:
  worms: The rule in force on the simulated stocks of the reference set.
  trade_off: Each rule's long-term catch against its risk and its variability, on the simulated stocks of the reference set.
  replay: >-
    Replay with only the data of each past year: the state as it was then estimated, beside today's
    estimate; the catch that the rules would have advised, beside that taken; and the surveys.

table:
  pool: Each model's verdict and last state, with 95 % intervals, and the pool of the accepted reference models.
  checklist: Checklist of the reference models.
  rules: >-
    The rules on the simulated stocks of the reference set, in %, with twice the Monte Carlo error. Risk 3
    is the highest yearly probability of being below Blim. The last four columns are of the last ten years.
  operating_models: >-
    The rule in force on each simulated stock, in the last ten years, in %. Risk 1 is the mean yearly
    probability of being below Blim, risk 2 that of ever being so, and risk 3 the highest in any year.
