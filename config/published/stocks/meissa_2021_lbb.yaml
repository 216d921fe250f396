# The LBB run of Meissa et al. (2021). This stock joins the study once its file is there.
name:
  en: Pink spiny lobster, LBB as in Meissa et al. (2021)
  fr: Langouste rose, LBB selon Meissa et al. (2021)
data:
  last_year: 2019
  lengths: [data/raw/meissa_2021/lengths*] # year,length_cm,number: the males' cephalothorax
models:
  # The paper takes Linf from another study without printing it. Give linf_cm if you have it.
  lbb: {method: lbb, first_year: 2015, selection: trawl}
