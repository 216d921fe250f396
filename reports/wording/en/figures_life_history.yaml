biology:
  month_letters: JFMAMJJASOND
  all_years: All years
  quarter: "{year}, quarter {n}"
  axis:
    year: Year
    month: Month
    length: Total length (cm)
    weight: Weight (g)
    frequency: Frequency (%)
    cumulative: Cumulative frequency (%)
    environment: Environment
    fish: Fish
    share: Share of the fish (%)
    mature: Mature (%)
    gsi: GSI (‰)
    condition: Condition, Kn
    opaque: Opaque edges (%)
    age: Age (years)
    relative_age: Relative age (years)
    modal_age: Modal age (years)
    bias: Mean difference (years)
    log_number: ln(number)
    log_rate: ln(number / time in the class)
  title:
    sample: "{name} (N = {n})"
    readers: "{reader} against {against}"
    age_catch_curve: "By age: Z = {z}"
    length_catch_curve: "By length: Z = {z}"
  legend:
    stage: Stage {stage}
    logistic: Logistic
    gompertz: Gompertz
    aged: Aged fish
    modes: Modes
    modal: Curve through the modes
    peak: Peak
    trough: Trough
    used: Used
    left_out: Left out
