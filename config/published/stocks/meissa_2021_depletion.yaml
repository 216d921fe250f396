# Tables 2 and 3 of Meissa et al. (2021). This stock joins the study once both files are there.
name:
  en: Pink spiny lobster, depletion as in Meissa et al. (2021)
  fr: Langouste rose, déplétion selon Meissa et al. (2021)
data:
  first_year: 2006
  last_year: 2019
  catch: [data/raw/meissa_2021/catch.*] # year,catch_t
  catch_effort: [data/raw/meissa_2021/catch_effort*] # year,month,effort,catch_t,mean_weight_g
models:
  depletion: &table_2
    method: depletion
    likelihood: normal
    # The paper's Octobers. With several pulses CatDyn adds each a month before the one it is given.
    pulses: [2015-09, 2016-09, 2017-09, 2018-09, 2019-09]
    production: {enabled: false}
  # Table 3, given Table 2's rates: left free, they set no limit on biomass, and so no second stage.
  production:
    <<: *table_2
    natural_mortality: 0.3228
    effort_response: 0.5615
    abundance_response: 1.438
    # Allache's r is the paper's times p - 1, or 3.59 in Table 3, which the usual bound leaves out.
    # The month is that of least standard error, as in the paper, whose October is closed from 2016.
    production: {bounds: {r: [0.05, 5]}}
reference_model: production
