# yaml-language-server: $schema=../workflow/schemas/config.schema.json
format: 1
last_year: 2025 # later rows are set aside
seed: 1 # all random numbers derive from it
languages: [en] # and fr
formats: [html] # and docx, pdf
# title: Small pelagic fish off Northwest Africa
