# What the command prints of a study.
terminal:
  marks: {thousands_mark: ",", percent: "{n}%"}
  used: "{stock}: {n} rows used"
  set_aside: "{n} set aside ({fate})"

  reports: "Reports, in {folder}:"
  volume:
    advice: Advice sheets
    report: Report
    simulated: Simulated stocks
    bioeconomics: Bioeconomics
    audit: Audit
    tables: Tables
  closed_loop: "Closed-loop test: {file}"
  estimates: "Estimates: {file}"
  scenarios: "Management scenarios: {folder}"
  not_calibrated: "FAILED: the bioeconomic model could not be calibrated. It gives no scenarios."

  model: Stock and model
  green: P(green)
  checked: Checks
  checks: {ok: ok, one: 1 warning, many: "{n} warnings", failed: FAILED}
  key: "* A reference model. ~ A proxy. The report explains each warning."
  variants: "Variants of {stock}: {run} run, {failed} failed."
  failed: "FAILED: {name} gives no status. It missed these checks:"
  an_estimate: an estimate
  fit: {failed: "{name} FAILED its checks.", warning: "{name} has warnings."}
  no_model: "No model, and so status unknown: {stocks}"

  status_and_advice: STATUS AND ADVICE
  status: "Status: {status}."
  advice: "Advice: {text}"
  decision: "Advice, as the working group decided: {text}"
  at_most: catch at most {t} t
  no_catch: no catch
  risk: The rule's long-term risk is {own} ({none} with no catch).

  test:
    self: self-test
    cross: cross-test on a {source}
    not_run: "NOT RUN: the model's own fit failed its checks, so it cannot stand for the truth."
    refits: "{failed} of {n} refits failed."
    left_out: "{failed} of {n} refits failed ({checks}), and are left out below."
    quadrants: Kobe quadrant wrong in {wrong_quadrant} of {n}, falsely green in {falsely_green}.
    columns:
      quantity: Quantity
      refits: Refits
      bias: Bias
      error: Typical error
      coverage: Truth in 95 % interval
    folder: "Simulation tests: {folder}"
