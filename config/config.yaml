# yaml-language-server: $schema=../workflow/schemas/config.schema.json
format: 1
last_year: 2021
seed: 2021
languages: [en, fr]
formats: [html, docx, pdf]
title: Sardine off Northwest Africa
notice: >-
  The data are provisional figures of the FAO/CECAF working group, and the priors are Allache's own
  assumptions. These runs are not official advice.
