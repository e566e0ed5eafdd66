"""Present values of many series of flows at once, in a form that cannot overflow.

Everything is a function of x = ln(1 + r). A series has an IRR where its receipts and its payments
have the same present value, so where `gap` = ln(receipts) - ln(payments) is zero. That function is
close to a straight line even for a deep loss or a span of days, and each of its two halves is
convex, which is what lets `roots` prove that it has missed nothing.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np

from performance.calc.arrays import Bools, Floats, Ints

_LARGEST_EXPONENT = 300.0  # well inside what a float can raise e to


@dataclass(frozen=True, eq=False)
class Flows:
    """Series laid end to end, none of them empty, each in order of time."""

    amount: Floats
    years: Floats  # since the first flow of its series
    origin: Floats  # per series: when that first flow is
    counts: Ints
    starts: Ints

    @cached_property
    def ends(self) -> Ints:
        return self.starts + self.counts - 1

    @cached_property
    def span(self) -> Floats:
        return self.years[self.ends]

    def sum(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.starts)

    def take(self, series: Ints) -> Self:
        """These series, each as often as it is named."""
        counts = self.counts[series]
        starts = np.cumsum(counts) - counts
        rows = np.repeat(self.starts[series] - starts, counts) + np.arange(counts.sum())
        return type(self)(self.amount[rows], self.years[rows], self.origin[series], counts, starts)

    def sizes(self, wanted: Bools) -> Self:
        """The wanted flows without their sign. Every series must have one."""
        rows = np.flatnonzero(wanted)
        starts = np.searchsorted(rows, self.starts)
        counts = np.append(starts[1:], len(rows)) - starts
        amount, years = self.amount.take(rows, mode="wrap"), self.years.take(rows, mode="wrap")
        origin = years[starts]
        years -= np.repeat(origin, counts)
        return type(self)(np.abs(amount, out=amount), years, origin, counts, starts)

    def discounted(self, x: Floats) -> tuple[Floats, Floats]:
        """Each flow's present value, divided by e to the power that is returned with them."""
        values = np.repeat(-x, self.counts)
        values *= self.years
        largest = -x * self.span
        scale = np.where(largest > _LARGEST_EXPONENT, largest, 0.0)
        if scale.any():
            values -= np.repeat(scale, self.counts)
        np.exp(values, out=values)
        values *= self.amount
        return values, scale - x * self.origin

    def moments(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """Of positive flows: the log of their present value, and their time's mean and variance."""
        if x.any():
            values, scale = self.discounted(x)
            total = self.sum(values)
            values *= self.years
        else:  # where every solve starts
            values, scale, total = self.amount * self.years, x, self.sum(self.amount)
        mean = self.sum(values) / total
        values *= self.years
        return np.log(total) + scale, mean + self.origin, self.sum(values) / total - mean**2


class Gap(NamedTuple):
    value: Floats
    receipts_time: Floats  # the mean time of the discounted receipts; falls as x rises
    payments_time: Floats
    curvature: Floats

    @property
    def slope(self) -> Floats:
        return self.payments_time - self.receipts_time


@dataclass(frozen=True, eq=False)
class Sides:
    """The receipts and the payments of series that have both."""

    receipts: Flows
    payments: Flows
    span: Floats

    @classmethod
    def of(cls, flows: Flows) -> Self:
        received = flows.amount > 0
        return cls(flows.sizes(received), flows.sizes(~received), flows.span)

    def take(self, series: Ints) -> Self:
        return type(self)(self.receipts.take(series), self.payments.take(series), self.span[series])

    def gap(self, x: Floats) -> Gap:
        received, received_mean, received_variance = self.receipts.moments(x)
        paid, paid_mean, paid_variance = self.payments.moments(x)
        return Gap(received - paid, received_mean, paid_mean, received_variance - paid_variance)
