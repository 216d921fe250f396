# Table 1 of Meissa et al. (2021). This stock joins the study once its file is there.
name:
  en: Pink spiny lobster, CMSY as in Meissa et al. (2021)
  fr: Langouste rose, CMSY selon Meissa et al. (2021)
data:
  first_year: 2006
  last_year: 2019
  catch: [data/raw/meissa_2021/catch.*] # year,catch_t
models:
  high: &cmsy
    method: cmsy
    r: [1, 1.5]
    start_depletion: [0.9, 1]
    intermediate_depletion: {year: 2015, range: [0.5, 0.9]}
    final_depletion: [0.01, 0.4]
    retrospective: 0
  medium: {<<: *cmsy, r: [0.5, 1]}
  low: {<<: *cmsy, r: [0.1, 0.5]}
reference_model: high
