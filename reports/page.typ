// The PDF's page, as a Pandoc template.
#let blue = rgb("#0b4a6f")
#let horizontalrule = line(length: 100%, stroke: 0.4pt)
#let interval(body) = text(size: 0.88em, fill: rgb("#4d565f"), body)

// A column of no width, whose cells bind the first two rows together, and the last two.
#let with-ties(rows) = {
  let count = rows.len()
  let spans = if count < 4 { (count,) } else { (2,) + (1,) * (count - 4) + (2,) }
  let at = 0
  for span in spans.filter(span => span > 0) {
    (table.cell(rowspan: span, inset: 0pt, none),) + rows.slice(at, at + span).flatten()
    at += span
  }
}

// Only a long table or callout may run over a page. A column is its width and its alignment.
#let report-table(long, caption, columns, header, ..rows) = block(width: 100%, breakable: long, above: 1.4em, below: 1.4em, {
  block(sticky: true, below: 0.7em, text(size: 9pt, caption))
  set text(size: 8.5pt, hyphenate: false)
  set par(justify: false, leading: 0.42em)
  // A path has no space to break at.
  show regex("[^\\s]{21,}"): word => word.text.clusters().join(sym.zws)
  align(center, table(
    columns: (0pt,) + columns.map(column => column.first()),
    align: (left,) + columns.map(column => column.last()),
    table.header(table.cell(inset: 0pt, none), ..header),
    table.hline(),
    ..with-ties(rows.pos()),
  ))
})

#let report-figure(file, width, caption) = block(width: 100%, breakable: false, above: 1.3em, below: 1.4em, {
  align(center, image(file, width: width))
  block(above: 0.6em, text(size: 9pt, caption))
})

#let report-callout(kind, long, body) = {
  let colour = (warning: rgb("#e69f00"), important: rgb("#d55e00")).at(kind, default: rgb("#0072b2"))
  set par(spacing: 0.8em)
  set text(size: 9.5pt)
  block(width: 100%, breakable: long, inset: 8pt, fill: colour.lighten(91%), stroke: (left: 3pt + colour), body)
}

#set document(title: [$title$])
#set page(paper: "a4", margin: (x: 2cm, top: 2cm, bottom: 2.2cm), numbering: "1")
#set text(font: ("Libertinus Serif", "DejaVu Serif", "DejaVu Sans"), size: 10.5pt, lang: "$lang$")
#set par(justify: true, leading: 0.55em, spacing: 0.95em)
#show link: set text(fill: blue)
#show heading: set text(fill: blue, hyphenate: false)
#show heading: set par(justify: false)
#show heading: set block(above: 1.4em, below: 0.8em)
#show heading.where(level: 1): it => pagebreak(weak: true) + it
#show figure: set block(breakable: true)
#set table(
  inset: (x: 4pt, y: 3pt),
  stroke: (_, y) => (top: if y < 2 { 0.6pt + blue } else { 0.3pt + luma(205) }, bottom: 0.6pt + blue),
  fill: (_, y) => if y == 0 { rgb("#e8f0f5") },
)
#set table.cell(breakable: false)
#set table.hline(stroke: 0.6pt + blue)
#show table.cell.where(y: 0): set text(weight: "bold")

$if(sheets)$
#set par(justify: false)
$else$
#v(2cm)
$endif$
#block(par(justify: false, text(size: 24pt, weight: "bold", fill: blue, hyphenate: false)[$title$]))
#block(above: 1.4em, below: 0.5cm, text(size: 14pt)[$subtitle$])
$if(sheets)$
$elseif(toc-title)$
#block(above: 1cm, below: 0.9em, text(size: 14pt, weight: "bold", fill: blue)[$toc-title$])
#outline(title: none, depth: 1)
#v(0.6cm)
$endif$

$body$
