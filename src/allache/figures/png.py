"""A figure as the bytes of a PNG file."""

import io

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image

DPI = 150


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
