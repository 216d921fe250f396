"""Figures as PNG files, and as SVG too where that is the smaller."""

import io
import re
import zlib
from collections.abc import Callable, Iterable
from pathlib import Path

import matplotlib as mpl
import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure
from PIL import Image

from allache.results.files import whole
from allache.wording import Wording

DPI = 150
_NO_METADATA = dict.fromkeys(("Creator", "Date", "Format", "Type"))
_MARKUP = re.compile(r"(?:(?<=>)\n\s*)?(<[^<>]*>)")
_PLACES = re.compile(r' (?:d|x|y)="[^"]*"')
_POINT = re.compile(r'<path d="M (\S+ \S+) (?:L \1 )+"')
_FONTS = re.compile(r"font-family: 'DejaVu Sans'[^;\"]*")


def png(figure: Figure) -> bytes:
    """Drawn once, where savefig draws twice, and in 256 colours, at a third of the size."""
    figure.set_dpi(DPI)
    canvas = FigureCanvasAgg(figure)
    canvas.draw()
    picture = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
    picture = picture.quantize(256, Image.Quantize.FASTOCTREE)
    # Averaging with the edges of lines leaves the paper just off white.
    palette = np.reshape(picture.getpalette() or [], (-1, 3))
    palette[palette.min(axis=1) > 251] = 255
    picture.putpalette(palette.ravel().tolist())
    picture.save(buffer := io.BytesIO(), "png", dpi=(DPI, DPI))
    return buffer.getvalue()


def svg(figure: Figure) -> bytes:
    """Call it after `png`, whose layout it keeps: that is most of the cost of drawing."""
    figure.set_layout_engine("none")
    # Text stays text, and the same figure gives the same bytes.
    with mpl.rc_context({"svg.fonttype": "none", "svg.hashsalt": "allache"}):
        FigureCanvasSVG(figure).print_svg(buffer := io.StringIO(), metadata=_NO_METADATA)
    drawing = buffer.getvalue()
    pieces = _MARKUP.split(drawing[drawing.index("<svg") :])
    return "".join(_shortened(piece) if piece[:1] == "<" else piece for piece in pieces).encode()


def _shortened(tag: str) -> str:
    """With places to a hundredth of a point, and without the names that nothing refers to."""
    tag = re.sub(r'^<g id="[^"]*"', "<g", " ".join(tag.split()))
    if _POINT.match(tag):  # a legend's handle of no length, which a browser would draw as a dot
        return ""
    tag = _PLACES.sub(lambda found: re.sub(r"(\.\d\d)\d+", r"\1", found[0]), tag)
    return _FONTS.sub("font-family: DejaVu Sans, Verdana, sans-serif", tag)


def save_all(
    draw: Callable[[Wording], Iterable[tuple[str, Figure]]],
    folders: Iterable[Path],
    wording: list[Path],
) -> None:
    """Fill each folder, <language>/<name>/, with the figures in that language's words."""
    for folder in folders:
        folder.mkdir(parents=True, exist_ok=True)  # thin data may give no figure
        words = Wording.read(*(file for file in wording if folder.parent.name in file.parts[-3:]))
        for name, figure in draw(words):
            files = {"png": png(figure), "svg": svg(figure)}
            if len(zlib.compress(files["svg"])) >= len(files["png"]):
                del files["svg"]
            for extension, content in files.items():
                with whole(folder / f"{name}.{extension}") as scratch:
                    scratch.write_bytes(content)
