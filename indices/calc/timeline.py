"""Calendar months, quarters and years."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Self

import numpy as np

from performance.calc.arrays import DAY, Days, Ints, as_days


def month_of(days: Days) -> Ints:
    """Months since January 1970."""
    return days.astype("datetime64[M]").astype(np.int64)


def month_start(month: Ints) -> Days:
    return month.astype("datetime64[M]").astype(DAY)


def period_end(days: Days, months: int) -> Days:
    """The end of the calendar period that holds each day."""
    return month_start((month_of(days) // months + 1) * months) - 1


def last_end(day: date, months: int) -> date:
    """The latest end of a period that is not after `day`."""
    found: date = (month_start(month_of(as_days([day]) + 1) // months * months) - 1)[0].item()
    return found


@dataclass(frozen=True)
class Timeline:
    months: int  # in a period
    first: int  # periods since 1970
    count: int

    @classmethod
    def between(cls, first: date, last: date, months: int) -> Self:
        start, end = (month_of(as_days([first, last])) // months).tolist()
        return cls(months, start, max(end - start + 1, 1))

    @cached_property
    def opens(self) -> Days:
        """The day before each period: the date of its opening NAV."""
        return month_start((self.first + np.arange(self.count)) * self.months) - 1

    @cached_property
    def ends(self) -> Days:
        return period_end(self.opens + 1, self.months)

    def place(self, days: Days) -> Ints:
        """The period that holds each day: -1 before the first, `count` after the last."""
        return np.searchsorted(np.append(self.opens[:1], self.ends), days) - 1

    def in_months(self) -> "Timeline":
        return Timeline(1, self.first * self.months, self.count * self.months)
