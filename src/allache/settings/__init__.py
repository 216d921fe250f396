"""What all settings classes share."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field


class Settings(BaseModel):
    """Closed and immutable: an unknown key is an error."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        use_attribute_docstrings=True,
        coerce_numbers_to_str=True,
        defer_build=True,
    )


def _refuse_yes_no(value: Any) -> Any:
    # YAML reads yes and no as booleans, which would otherwise pass for 1 and 0.
    if isinstance(value, bool):
        raise ValueError("A number is needed here, not yes or no. Write the number.")
    return value


def _ascending(limits: tuple[float, float]) -> tuple[float, float]:
    if limits[0] >= limits[1]:
        raise ValueError(
            f"The lower limit {limits[0]:g} is not below the upper one, {limits[1]:g}. "
            "Write [lower, upper]."
        )
    return limits


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, str | int | float | dict) else value


NotYesNo = BeforeValidator(_refuse_yes_no)
OneOrMany = BeforeValidator(_as_list)

Number = Annotated[float, NotYesNo]
Positive = Annotated[float, Field(gt=0), NotYesNo]
NonNegative = Annotated[float, Field(ge=0), NotYesNo]
Fraction = Annotated[float, Field(gt=0, lt=1), NotYesNo]
Count = Annotated[int, Field(ge=0), NotYesNo]
Month = Annotated[int, Field(ge=1, le=12), NotYesNo]
Year = Annotated[int, Field(ge=1800, le=2200), NotYesNo]
Limits = Annotated[tuple[Positive, Positive], AfterValidator(_ascending)]


def _by_language(value: Any) -> Any:
    return value if isinstance(value, dict) else {"en": value}


# One text, or {en: ..., fr: ...}.
Text = Annotated[dict[Literal["en", "fr"], str], Field(min_length=1), BeforeValidator(_by_language)]


def in_language(text: Text | None, language: str, default: str = "") -> str:
    texts: dict[Any, str] = text or {"": default}
    return texts.get(language) or next(iter(texts.values()))
