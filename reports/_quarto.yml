# The .qmd files are templates. Allache fills them, numbers their headings, tables and figures,
# and renders them in a folder with this file.
project:
  type: default

from: markdown-raw_tex-tex_math_dollars-example_lists
filters:
  - {path: layout.lua, at: pre-ast}

format:
  html:
    theme: cosmo
    css: report.css
    embed-resources: true
    html-math-method: plain
    tbl-colwidths: false
    toc: true
    toc-depth: 2
    toc-location: left
  # The filter writes Word's contents, and the template the PDF's.
  docx:
    reference-doc: reference.docx
  typst:
    template: page.typ
