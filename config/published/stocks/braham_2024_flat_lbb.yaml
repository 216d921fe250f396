# Table 2 of Braham et al. (2024). This stock joins the study once its file is there.
name:
  en: Flat sardinella, LBB as in Braham et al. (2024)
  fr: Sardinelle plate, LBB selon Braham et al. (2024)
data:
  last_year: 2021
  lengths: [data/raw/braham_2024/flat/lengths*] # year,length_cm,number
models:
  lbb: {method: lbb, first_year: 2017, linf_cm: 38, l50_cm: 18, selection: trawl}
