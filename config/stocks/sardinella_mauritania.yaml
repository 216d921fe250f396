# yaml-language-server: $schema=../../workflow/schemas/stock.schema.json
# A stock with biological data alone: no catch and no model.
name:
  en: Round sardinella off Mauritania, age and growth
  fr: Sardinelle ronde de Mauritanie, âge et croissance
credit:
  en: "Table 3 of Jurado-Ruzafa et al. (2020), J. Mar. Biol. Assoc. UK 100: 997–1009, under CC BY 4.0."
  fr: "Tableau 3 de Jurado-Ruzafa et al. (2020), J. Mar. Biol. Assoc. UK 100 : 997–1009, sous licence CC BY 4.0."
notes:
  en: >-
    The key holds 1 732 fish landed by European pelagic trawlers between 2005 and 2012. The paper's
    single fish are not public, so its other analyses cannot be repeated here.
  fr: >-
    La clé compte 1 732 poissons débarqués par des chalutiers pélagiques européens entre 2005 et 2012.
    Les données individuelles de l’article n’étant pas publiques, ses autres analyses ne peuvent être refaites ici.

data:
  age_length_key: [data/raw/sardinella_mauritania/age_length_key.csv]

life_history:
  otolith_sampling: quota # the authors filled quotas of ten fish by sex and length class
