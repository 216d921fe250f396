"""The limits beyond which a diagnostic becomes a warning."""

from typing import Annotated

from pydantic import Field

from allache.settings import Number, Positive, Settings


class Accepted(Settings):
    rmse_percent: Positive = 30
    """Warn above this root mean square error of the log indices, in per cent."""
    mohns_rho: tuple[Annotated[Number, Field(lt=0)], Positive] = (-0.15, 0.2)
    """Warn outside this range of retrospective bias. The default is for long-lived fish; Hurtado-
    Ferro et al. (2015) give [-0.22, 0.3] for short-lived."""
    mase: Positive = 1
    """Warn above this error of prediction, where 1 is that of repeating the last index."""
