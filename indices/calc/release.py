"""A compiled index as it is shown, stored and exported. It holds nothing that is confidential."""

import datetime
import json
from collections.abc import Iterable
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from vehicles.calc import display

FORMAT = 1

Unit = Literal["percent", "multiple", "years", "amount", "level", "count"]
FIGURES: dict[str, tuple[str, Unit]] = {
    "total_return": ("Total return", "percent"),
    "capital_growth": ("Capital growth", "percent"),
    "distributed_income_return": ("Distributed income return", "percent"),
    "income_return": ("Income return", "percent"),
    "accrual_capital_growth": ("Capital growth, accrual based", "percent"),
    "gross_total_return": ("Gross total return", "percent"),
    "gross_income_return": ("Gross income return", "percent"),
    "level": ("Index level", "level"),
    "pooled_irr": ("Pooled IRR", "percent"),
    "mean_irr": ("Mean IRR", "percent"),
    "dpi": ("DPI", "multiple"),
    "rvpi": ("RVPI", "multiple"),
    "tvpi": ("TVPI", "multiple"),
    "lower_quartile": ("Lower quartile", "percent"),
    "median": ("Median", "percent"),
    "upper_quartile": ("Upper quartile", "percent"),
    "percentile_5": ("5th percentile", "percent"),
    "percentile_95": ("95th percentile", "percent"),
    "interquartile_range": ("Interquartile range", "percent"),
    "value": ("Total value", "amount"),
    "gearing": ("Gearing (debt over GAV)", "percent"),
    "lending_rate": ("Lending interest rate", "percent"),
    "lending_ltv": ("Lending LTV", "percent"),
    "remaining_term": ("Remaining loan term, years", "years"),
    "dry_powder": ("Dry powder", "percent"),
}
HORIZONS = {
    "3m": "3 months",
    "1y": "1 year",
    "3y": "3 years",
    "5y": "5 years",
    "10y": "10 years",
    "since_base": "Since base date",
}
HORIZON_MONTHS = {"3m": 3, "1y": 12, "3y": 36, "5y": 60, "10y": 120}


class UnreadableRelease(ValueError):
    pass


class Row(BaseModel):
    """The figures of one sample at one date: any of FIGURES, null where there is none."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, float | None] = Field(init=False)

    end: datetime.date
    start: datetime.date | None = None  # the day before the first that it covers
    vehicles: int
    properties: int | None = None
    suppressed: str | None = None  # why every figure is withheld
    reasons: dict[str, str] = Field(default_factory=dict)  # why a single figure is undefined
    cautions: dict[str, str] = Field(default_factory=dict)  # about a figure that is shown
    sample: str = ""  # changes when the sample does
    as_issued: bool = False  # taken over from the release before

    @property
    def figures(self) -> dict[str, float | None]:
        return self.__pydantic_extra__

    def reason(self, key: str) -> str:
        return self.suppressed or self.reasons.get(key, "")

    def lacks(self, keys: Iterable[str], reason: str) -> None:
        for key in keys:
            self.figures[key], self.reasons[key] = None, reason


class Series(BaseModel):
    name: str
    label: str
    family: str
    periods: list[Row] = Field(default_factory=list)
    horizons: dict[str, Row] = {}
    summary: Row | None = None  # figures since inception and at the last date


class Spell(BaseModel):
    """The ends of the first and last periods of an unbroken membership."""

    first: datetime.date
    last: datetime.date


class Member(BaseModel):
    key: str
    name: str
    manager: str
    spells: list[Spell]


class Remark(BaseModel):
    code: str
    message: str


class Move(BaseModel):
    """A figure that differs from the release before."""

    series: str
    label: str
    end: datetime.date
    figure: str
    issued: float | None
    recomputed: float | None
    change: float | None
    cause: Literal["data", "sample"]
    material: bool
    in_correction_period: bool
    action: Literal["restated", "updated", "kept"]


class Release(BaseModel):
    format: int = FORMAT
    software: str
    profile: str
    title: str
    notice: str
    as_of: datetime.date
    months: Literal[1, 3, 6, 12]
    currency: str
    exchange: Literal["fixed", "variable"]
    history: Literal["unfrozen", "frozen"]
    method: list[tuple[str, str]]
    series: list[Series] = Field(min_length=1)
    members: list[Member]
    restatements: list[Move] = []
    notes: list[Remark] = []

    def find(self, name: str) -> Series | None:
        return next((series for series in self.series if series.name == name), None)

    def as_json(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    @classmethod
    def load(cls, text: str | bytes) -> Self:
        try:
            data = json.loads(text)
            if isinstance(found := data["format"], int) and found > FORMAT:
                raise UnreadableRelease(
                    f"This release is in format {found}, which needs a newer version of Attestate."
                )
            return cls.model_validate(data)
        except (ValidationError, json.JSONDecodeError, UnicodeError, KeyError, TypeError):
            raise UnreadableRelease(
                "This is not an index release. Use a file written by “attestate index --json”."
            ) from None


def show(key: str, value: float | None) -> str:
    unit = FIGURES[key][1]
    if unit == "percent":
        return display.percent(value)
    if unit == "multiple":
        return display.multiple(value)
    return display.number(value, {"years": 1, "level": 2}.get(unit, 0))
