"""How an analysis declines to give a number that its data cannot support."""


class NotEstimableError(Exception):
    """The data are too thin for this one analysis; the others go on.

    `reason` is a key of the report's wording under `not_estimable`, and `values` fills
    its placeholders: `NotEstimableError("too_few_fish", found=12, needed=30)`.
    """

    def __init__(self, reason: str, **values: float | str) -> None:
        super().__init__(reason)
        self.reason = reason
        self.values = values
