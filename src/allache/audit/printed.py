"""Numbers as they were printed, and the range of true values that round to them."""

import math
import re
from decimal import Decimal
from typing import NamedTuple, Self

_NUMBER = re.compile(r"[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d{1,2})?")
_ARITHMETIC = 1e-11  # the relative error allowed to floating point


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


class Rounded(NamedTuple):
    """A value, and the limits that rounding leaves it."""

    value: float
    lower: float
    upper: float

    @classmethod
    def read(cls, text: str, step: float | None = None) -> Self:
        """The last printed digit gives the step, unless one is given: 1.10 is 1.095 to 1.105."""
        if not is_number(text):
            return cls(math.nan, math.nan, math.nan)
        if step is None:
            step = 10.0 ** int(Decimal(text).as_tuple().exponent)
        return cls(value := float(text), value - step / 2, value + step / 2)

    def meets(self, other: "Rounded") -> bool:
        """Whether one true value could lie behind both.

        Two ranges that only touch do not meet, since no number rounds to both 1.4 and 1.5.
        """
        overlap = min(self.upper, other.upper) - max(self.lower, other.lower)
        slack = _ARITHMETIC * max(abs(self.value), abs(other.value))
        are_ranges = self.lower < self.upper and other.lower < other.upper
        return overlap > slack if are_ranges else overlap >= -slack
