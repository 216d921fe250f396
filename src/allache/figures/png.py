"""A figure as the bytes of a PNG file."""

import io

from matplotlib.figure import Figure


def png(figure: Figure) -> bytes:
    figure.savefig(buffer := io.BytesIO(), format="png", metadata={"Software": None})
    return buffer.getvalue()
