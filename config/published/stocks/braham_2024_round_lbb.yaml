# Table 2 of Braham et al. (2024). This stock joins the study once its file is there.
name:
  en: Round sardinella, LBB as in Braham et al. (2024)
  fr: Sardinelle ronde, LBB selon Braham et al. (2024)
data:
  last_year: 2021
  lengths: [data/raw/braham_2024/round/lengths*] # year,length_cm,number
models:
  lbb: {method: lbb, first_year: 2016, linf_cm: 38, l50_cm: 18, selection: trawl}
