-- Lays out the tables, figures and callouts in each format, under Quarto and under Pandoc alike.

local html, word = FORMAT:match("html") ~= nil, FORMAT == "docx"
local typst = not html and not word
local FILES = pandoc.List(pandoc.system.list_directory("."))
local GAP = '<w:p><w:pPr><w:pStyle w:val="AfterTable"/></w:pPr></w:p>'

local function raw(text)
  return pandoc.RawBlock(html and "html" or word and "openxml" or "typst", text)
end

local function between(opening, blocks, closing)
  return pandoc.Blocks({ raw(opening) }) .. pandoc.Blocks(blocks) .. pandoc.Blocks({ raw(closing) })
end

local function styled(style, blocks)
  return pandoc.Div(blocks, { ["custom-style"] = style })
end

-- Quarto would colour code with definitions that only its own template has.
local function typst_code(text, block)
  local quoted = text:gsub('[\\"]', "\\%0"):gsub("\n", "\\n")
  return pandoc.RawInline("typst", '#raw("' .. quoted .. '", block: ' .. tostring(block) .. ");")
end

-- Pandoc leaves some signs for Typst to read as code: in *S*.aurita, ".aurita" would be a field of
-- the emphasis. So every sign is escaped, but for the marks within a number.
local function as_text(piece)
  local text = piece.text
  if text:find("%p") and not text:find("^%d[%d.,]*%d$") then
    return pandoc.RawInline("typst", (text:gsub("[!-/:-@[-`{-~]", "\\%0")))
  end
end

local function field_mark(kind)
  return '<w:r><w:fldChar w:fldCharType="' .. kind .. '"/></w:r>'
end

local function field_opening(code)
  local instruction = '<w:r><w:instrText xml:space="preserve"> ' .. code .. " </w:instrText></w:r>"
  return pandoc.RawInline("openxml", field_mark("begin") .. instruction .. field_mark("separate"))
end

-- A field of Word's, with its present value. That keeps its look when the field is updated.
local function field(code, value)
  local closing = pandoc.RawInline("openxml", field_mark("end"))
  return pandoc.Inlines({ field_opening(code .. " \\* MERGEFORMAT") }) .. pandoc.Inlines(value) .. pandoc.Inlines(closing)
end

local function bookmark(anchor)
  return (anchor:gsub("-", "_"))
end

-- "Table 2.3." with a counter for each chapter, and a bookmark for the references to it.
local function with_fields(caption, kind)
  local label = caption.content[1]
  local text = pandoc.utils.stringify(label)
  local name, chapter, count, stop = text:match("^(.*\u{a0})(%w+)%.(%d+)(%.?)$")
  local mark = bookmark(kind .. "-" .. chapter .. "-" .. count)
  if stop == "" then -- a further piece of a wide table
    label.content = field("REF " .. mark .. " \\h", label.content)
  else
    local counter = field("SEQ " .. kind .. "_" .. chapter .. " \\* ARABIC", { pandoc.Str(count) })
    local whole = pandoc.Inlines({ pandoc.Str(name .. chapter .. ".") }) .. counter
    label.content = { pandoc.Span(whole, { id = mark }), pandoc.Str(stop) }
  end
  return caption
end

local function rows_of(grid)
  local rows = pandoc.List()
  for _, body in ipairs(grid.bodies) do rows:extend(body.body) end
  return rows
end

-- The arguments of report-table in page.typ, which keeps rows together as Pandoc's table cannot.
local function typst_table(caption, grid, long)
  local parts = pandoc.Inlines({})
  local function put(code) parts:insert(pandoc.RawInline("typst", code)) end
  local function put_content(inlines) put("["); parts:extend(inlines); put("],") end
  local function put_row(row)
    put("(")
    for _, cell in ipairs(row and row.cells or {}) do
      put_content(pandoc.utils.blocks_to_inlines(cell.contents))
    end
    put("),")
  end
  put("#report-table(" .. tostring(long) .. ",")
  put_content(caption.content)
  put("(")
  for _, spec in ipairs(grid.colspecs) do
    put(string.format("(%.1f%%, %s),", 100 * spec[2], spec[1] == "AlignRight" and "right" or "left"))
  end
  put("),")
  put_row(grid.head.rows[1])
  for _, row in ipairs(rows_of(grid)) do put_row(row) end
  put(")")
  return pandoc.Plain(parts)
end

-- Word keeps a row on the page of the next if its paragraphs ask for that.
local function keep_together(grid, long)
  local rows = rows_of(grid)
  local function keep(row)
    for _, cell in ipairs(row.cells) do
      local line = pandoc.utils.blocks_to_inlines(cell.contents)
      if #line == 0 then line = { pandoc.RawInline("openxml", "<w:r/>") } end
      cell.contents = { styled("Kept Row", { pandoc.Para(line) }) }
    end
  end
  for _, row in ipairs(grid.head.rows) do keep(row) end
  for at = 1, #rows - 1 do
    if not long or at == 1 or at == #rows - 1 then keep(rows[at]) end
  end
  return grid
end

local function report_table(div)
  local caption, grid = div.content[1], div.content[2]
  local specs, at = grid.colspecs, 0
  for width in div.attributes.widths:gmatch("%S+") do
    at = at + 1
    specs[at] = { specs[at][1], not html and tonumber(width) or nil }
  end
  grid.colspecs = specs
  if html then
    return between("<figure><figcaption>", { pandoc.Plain(caption.content) }, "</figcaption>")
      .. between('<div class="table-frame" tabindex="0">', { grid }, "</div></figure>")
  end
  local long = #rows_of(grid) > 12 or #pandoc.utils.stringify(grid) > 1500
  if not word then return { typst_table(caption, grid, long) } end
  return { styled("Table Caption", { with_fields(caption, "table") }), keep_together(grid, long), raw(GAP) }
end

local function report_figure(div)
  local caption, image = div.content[2], div.content[1].content[1].content[1]
  if html then
    local description = pandoc.utils.stringify(image.caption):gsub('[&<>"]', function(sign)
      return "&#" .. sign:byte() .. ";"
    end)
    local opening = '<figure><img src="' .. image.src .. '" alt="' .. description .. '"><figcaption>'
    return between(opening, { pandoc.Plain(caption.content) }, "</figcaption></figure>")
  end
  -- No wider than the text, and short enough to share a page with its caption.
  local file = assert(io.open(image.src, "rb"))
  local across, down = string.unpack(">I4I4", file:read(24), 17)
  file:close()
  local width = string.format("%.2fcm", math.min(16, 21 * across / down))
  if word then
    image.attributes.width = width
    return {
      styled("Captioned Figure", { pandoc.Para({ pandoc.Span({ image }) }) }),
      styled("Image Caption", { with_fields(caption, "figure") }),
    }
  end
  local vector = image.src:gsub("png$", "svg")
  local source = FILES:includes(vector) and vector or image.src
  return between('#report-figure("' .. source .. '", ' .. width .. ")[", { caption }, "]")
end

local function callout(div, kind)
  local title = pandoc.Para({ pandoc.Strong(div.attributes.title or "") })
  local content = pandoc.Blocks({ title }) .. div.content
  if html then return pandoc.Div(content, { class = "callout callout-" .. kind }) end
  if word then
    -- A list's indent would break the box's edge.
    content = content:walk({ BulletList = function(list)
      return list.content:map(function(item)
        return pandoc.Para(pandoc.Inlines("\u{2022}\u{a0}") .. pandoc.utils.blocks_to_inlines(item))
      end)
    end })
    return { styled(kind == "note" and "Note" or "Warning", content), raw(GAP) }
  end
  local long = tostring(#pandoc.utils.stringify(div) > 1200)
  return between('#report-callout("' .. kind .. '", ' .. long .. ")[", content, "]")
end

local function Div(div)
  if div.classes:includes(html and "on-paper" or "on-screen") then return {} end
  local kind = (div.classes[1] or ""):match("^callout%-(%a+)")
  if kind then return callout(div, kind) end
  local make = div.classes:includes("report-table") and report_table
    or div.classes:includes("report-figure") and report_figure
  if make then return pandoc.Div(make(div), { id = div.identifier }) end
end

local function Span(span)
  local class = span.classes[1] or ""
  if class == "code" then return pandoc.Code(pandoc.utils.stringify(span)) end
  if html or class == "number" then return nil end
  if class == "interval" or class == "beside" then
    local inner = word and pandoc.Span(span.content, { ["custom-style"] = "Interval" })
      or pandoc.Span({ pandoc.RawInline("typst", "#interval["), span, pandoc.RawInline("typst", "];") })
    return class == "interval" and { pandoc.LineBreak(), inner } or inner
  end
  if class == "verdict-failed" or class == "status-overexploited" then
    return pandoc.Strong(span.content)
  end
end

local anchors = {}

-- Typst stops at a link to a label that is missing, or that is there twice.
local function note_anchor(block)
  local name = block.identifier
  if anchors[name] then
    block.identifier = ""
    return block
  end
  anchors[name] = name ~= ""
end

local function Link(link)
  if not html and link.classes:includes("download") then return {} end
  local anchor = link.target:match("^#(.*)")
  if not anchor then return nil end
  if not anchors[anchor] then return link.content end
  if not word then return nil end
  local code = "REF " .. bookmark(anchor) .. " \\h"
  if anchor:match("^table%-") or anchor:match("^figure%-") then return field(code, link.content) end
  local name, number = pandoc.utils.stringify(link):match("^(.*\u{a0})(.*)$")
  if name and anchor:match("^section%-") then
    return pandoc.Inlines({ pandoc.Str(name) }) .. field(code, { pandoc.Str(number) })
  end
end

-- A bookmark on a heading's number alone, which is what a reference shows.
local function with_bookmark(heading)
  local number, shown = heading.identifier:match("^section%-(.*)"), heading.content[1]
  if not number or shown.t ~= "Span" then return nil end
  number = number:gsub("-", ".")
  local before, after = pandoc.utils.stringify(shown):match("^(.*)" .. number .. "(%.?)$")
  if not before then return nil end
  local marked = pandoc.Span(number, { id = bookmark(heading.identifier) })
  shown.content = { pandoc.Str(before), marked, pandoc.Str(after) }
  return heading
end

-- Word gives a tight list the style of a table's cells.
local function List(list)
  if word then return list:walk({ Plain = function(line) return pandoc.Para(line.content) end }) end
end

-- A real contents field, already filled. Word adds the page numbers when it is updated.
local function with_contents(document)
  local entries, first = pandoc.List(), nil
  for at, block in ipairs(document.blocks) do
    if block.t == "Header" and block.level == 1 then
      first = first or at
      entries:insert(pandoc.Inlines({ pandoc.Link(block.content, "#" .. block.identifier) }))
    end
  end
  if not first or document.meta.sheets or not document.meta["toc-title"] then return nil end
  entries[1]:insert(1, field_opening('TOC \\o "1-1" \\h'))
  entries[#entries]:insert(pandoc.RawInline("openxml", field_mark("end")))
  document.blocks:insert(first, styled("toc 1", entries:map(function(e) return pandoc.Para(e) end)))
  local title = pandoc.Para(document.meta["toc-title"])
  document.blocks:insert(first, styled("TOC Heading", { title }))
  return document
end

local function on_new_page(heading)
  if html or not heading.classes:includes("new-page") then return nil end
  return { raw(word and '<w:p><w:r><w:br w:type="page"/></w:r></w:p>' or "#pagebreak()"), heading }
end

local passes = pandoc.List({
  { Header = note_anchor, Div = note_anchor },
  { Span = Span, Link = Link, Div = Div, BulletList = List, OrderedList = List, Header = on_new_page },
})
if word then passes:extend({ { Pandoc = with_contents }, { Header = with_bookmark } }) end
if typst then
  passes:insert({ Pandoc = function(document)
    document.blocks = document.blocks:walk({
      Str = as_text,
      Code = function(code) return typst_code(code.text, false) end,
      CodeBlock = function(code) return pandoc.Para({ typst_code(code.text, true) }) end,
    })
    return document
  end })
end
return passes
