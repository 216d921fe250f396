-- Lays out the tables, figures and callouts in each format, under Quarto and under Pandoc alike.

local html, word = FORMAT:match("html") ~= nil, FORMAT == "docx"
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
  elseif word then
    return { styled("Table Caption", { caption }), grid, raw(GAP) }
  end
  local long = tostring(#grid.bodies > 0 and #grid.bodies[1].body > 12 or #pandoc.utils.stringify(grid) > 1500)
  return between("#report-table(" .. long .. ")[", { caption }, "][") .. pandoc.Blocks({ grid, raw("]") })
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
      styled("Image Caption", { caption }),
    }
  end
  return between('#report-figure("' .. image.src .. '", ' .. width .. ")[", { caption }, "]")
end

local function callout(div, kind)
  if html and quarto then return nil end -- Quarto draws its own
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

local function Link(link)
  if not html and link.classes:includes("download") then return {} end
end

-- Word gives a tight list the style of a table's cells.
local function List(list)
  if word then return list:walk({ Plain = function(line) return pandoc.Para(line.content) end }) end
end

-- A real contents field, already filled. Word adds the page numbers when it is updated.
local function Pandoc(document)
  if not word then return nil end
  local function field(kind) return '<w:r><w:fldChar w:fldCharType="' .. kind .. '"/></w:r>' end
  local entries, first = pandoc.List(), nil
  for at, block in ipairs(document.blocks) do
    if block.t == "Header" and block.level == 1 then
      first = first or at
      entries:insert(pandoc.Inlines({ pandoc.Link(block.content, "#" .. block.identifier) }))
    end
  end
  if not first then return nil end
  entries[1]:insert(1, pandoc.RawInline("openxml", field("begin")
    .. '<w:r><w:instrText xml:space="preserve">TOC \\o "1-1" \\h</w:instrText></w:r>'
    .. field("separate")))
  entries[#entries]:insert(pandoc.RawInline("openxml", field("end")))
  document.blocks:insert(first, styled("toc 1", entries:map(function(e) return pandoc.Para(e) end)))
  local title = pandoc.Para(document.meta["toc-title"] or "")
  document.blocks:insert(first, styled("TOC Heading", { title }))
  return document
end

return { { Div = Div, Span = Span, Link = Link, BulletList = List, OrderedList = List, Pandoc = Pandoc } }
