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
  depletion:
    method: depletion
    likelihood: normal
    pulses: [2015-10, 2016-10, 2017-10, 2018-10, 2019-10]
    # Allache's r is the paper's times p - 1, or 3.59 in Table 3, which the usual bound leaves out.
    production: {month: 10, bounds: {r: [0.05, 5]}}
