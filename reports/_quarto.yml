# The .qmd files are templates. Allache fills them, numbers their headings, tables and figures,
# and renders them in a folder with this file.
project:
  type: default

filters:
  - {path: body.lua, at: post-finalize}
  - {path: layout.lua, at: post-finalize}
shift-heading-level-by: 0

format:
  # A theme would ask for web fonts, and takes seconds to compile and embed.
  html:
    theme: none
    minimal: true
    template: page.html
    template-partials: [pandoc.css, report.css, explorer.js]
    format-links: false
    section-divs: true
    toc: true
    toc-depth: 2
  # The filter writes Word's contents, and the template the PDF's.
  docx:
    reference-doc: reference.docx
  typst:
    template: page.typ
    # Allache's Typst takes it from here. That of Quarto 1.9 makes a PDF over three times the size.
    output-ext: typ
