"""One small ledger, for saving in every form."""

from datetime import date
from decimal import Decimal

import pytest

from performance.files.ledger import read_ledger
from tabular.errors import InputError
from tabular.options import ReadOptions

HEAD = ["date", "type", "amount"]
CLEAN = [
    (date(2023, 12, 31), "contribution", Decimal("1234567.5")),
    (date(2024, 3, 31), "nav", Decimal("1240000")),
    (date(2024, 3, 31), "net_investment_income", Decimal("-1234")),
    (date(2024, 6, 30), "income_distribution", Decimal("950.25")),
    (date(2024, 6, 30), "net_investment_income", Decimal("0")),
    (date(2024, 6, 30), "nav", Decimal("1300000.75")),
]


def body(day=str, amount=str, names=None):
    return [[day(d), (names or {}).get(kind, kind), amount(a)] for d, kind, a in CLEAN]


def table(head=HEAD, **how):
    return [head, *body(**how)]


def typed(head=HEAD):
    """With real dates and numbers, for a workbook."""
    return table(head, day=lambda day: day, amount=float)


def read(source, **options):
    (lines,) = read_ledger(source, ReadOptions(**options)).entries()
    return sorted(line[:3] for line in lines)


def same_as_clean(source, **options):
    assert read(source, **options) == sorted(CLEAN)


def problems(source, **options):
    with pytest.raises(InputError) as caught:
        read_ledger(source, ReadOptions(**options))
    return caught.value.problems
