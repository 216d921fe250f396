-- Quarto is given a document's front matter, and this brings in the rest after Quarto's own filters.
-- They have nothing to do here, but walk every table scores of times. For Typst, Quarto would also
-- read the whole text once more with Pandoc's slow Markdown reader, just to look for a heading.

function Pandoc(document)
  local file = assert(io.open("body.md", "rb"))
  local reader = pandoc.utils.stringify(document.meta["body-reader"])
  document.blocks = pandoc.read(file:read("a"), reader).blocks
  file:close()
  return document
end
