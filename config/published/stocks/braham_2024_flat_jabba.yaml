# Table 2 of Braham et al. (2024). This stock joins the study once both of its files are there.
name:
  en: Flat sardinella, JABBA as in Braham et al. (2024)
  fr: Sardinelle plate, JABBA selon Braham et al. (2024)
data:
  first_year: 1995
  last_year: 2021
  catch: [data/raw/braham_2024/flat/catch*] # year,catch_t
  index: [data/raw/braham_2024/flat/index*] # year,series,value: the Nansen surveys alone
models:
  # Assumed: JABBA's default priors on r, K and the errors, which the paper's text does not give.
  schaefer:
    method: jabba
    shape: schaefer
    priors: {r: {median: 0.2, log_sd: 0.5}, psi: {range: [0.2, 1]}}
    observation_error: 0.1 # the paper tried 0.01 and 0.1
    retrospective: 5
