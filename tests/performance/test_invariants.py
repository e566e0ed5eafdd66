"""What holds for any ledger, however awkward."""

from collections import Counter
from datetime import timedelta
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.output import as_json
from tests.performance.ledgers import awkward_rows

SIGNS = {"contribution": 1, "external_fee": 1, "redemption": -1, "distribution": -1} | {
    f"{kind}_distribution": -1 for kind in ("income", "capital", "recallable")
}


def fund_of(rows, **options):
    return measure(Ledger.from_rows(rows), **options).vehicle()


def rates(fund):
    """Every figure that has no unit."""
    found = [*fund.multiples.values(), fund.irr]
    found += [figure for horizons in fund.returns.values() for figure in horizons.values()]
    found += [figure for part in (*fund.periods, *fund.years) for figure in part.returns.values()]
    return found


def values(fund):
    return np.array([figure.value for figure in rates(fund)], dtype=float)


def periods_by_hand(rows, earlier):
    """The rules for periods, one at a time and in fractions: start, end, gain, capital employed."""
    navs = sorted((day, amount) for day, kind, amount in rows if kind == "nav")
    daily = Counter()
    for day, kind, amount in rows:
        daily[day] += SIGNS.get(kind, 0) * amount
    flows = sorted((day, net) for day, net in daily.items() if net and day <= navs[-1][0])
    openings = [
        (day, nav)
        for day, nav in navs
        if nav > 0
        and (not flows or day < flows[0][0] or (day == flows[0][0] and nav > 2 * flows[0][1]))
    ]
    if not openings and not flows:
        return
    opened, opening = openings[0] if openings else (flows[0][0] - timedelta(1), 0)
    for closed, closing in navs:
        if closed <= (openings or flows)[0][0]:
            continue
        held = [(day - earlier, net) for day, net in flows if opened < day <= closed]
        start = held[0][0] if held and not opening else opened
        end = held[-1][0] if held and not closing and held[-1][1] < 0 else closed
        capital = Fraction(opening)
        for day, net in held:
            first = not opening and day == start
            capital += net * (1 if first else Fraction((end - day).days, (end - start).days or 1))
        if opening or closing or held:
            yield start, end, closing - opening - sum(net for _, net in held), capital
        opened, opening = closed, closing


@settings(max_examples=200)
@given(awkward_rows(), st.sampled_from(["end-of-day", "start-of-day"]))
def test_periods_agree_with_a_plain_working_in_fractions(rows, timing):
    expected = periods_by_hand(rows, timedelta(timing == "start-of-day"))
    periods = fund_of(rows, flow_timing=timing).periods
    for period, (start, end, gain, capital) in zip(periods, expected, strict=True):
        assert (period.start, period.end) == (start, end)
        assert period.capital_employed == pytest.approx(float(capital))
        total = pytest.approx(float(gain / capital)) if capital > 0 else None
        assert period.returns["total"].value == total


@given(awkward_rows(), st.sampled_from([0.001, 0.37, 1e6, 1e12]))
def test_the_unit_of_money_changes_no_rate(rows, scale):
    scaled = fund_of([(day, kind, amount * scale) for day, kind, amount in rows])
    assert values(scaled) == pytest.approx(values(fund_of(rows)), rel=1e-8, abs=1e-9, nan_ok=True)


@given(awkward_rows(), st.randoms(use_true_random=False))
def test_the_order_of_rows_changes_nothing(rows, random):
    shuffled = fund_of(random.sample(rows, len(rows)))
    assert values(shuffled) == pytest.approx(values(fund_of(rows)), rel=1e-12, nan_ok=True)


@given(awkward_rows())
def test_income_and_capital_add_up_within_a_period(rows):
    for period in fund_of(rows).periods:
        total, income, capital = (period.returns[k].value for k in ("total", "income", "capital"))
        assert capital is None if income is None else income + capital == pytest.approx(total)


@settings(max_examples=25)
@given(st.lists(awkward_rows() | st.just([]), min_size=2, max_size=5))
def test_a_batch_equals_its_vehicles_one_by_one(vehicles):
    together = measure(Ledger.concat([Ledger.from_rows(rows) for rows in vehicles]))
    alone = [fund_of(rows) for rows in vehicles]
    assert [together.vehicle(at) for at in range(len(vehicles))] == alone
    assert as_json(together)["vehicles"] == [fund.as_json() for fund in alone]


@given(awkward_rows())
def test_a_figure_has_a_value_or_a_reason_and_never_both(rows):
    for figure in rates(fund_of(rows)):
        assert (figure.value is None) == figure.reason.endswith(".")


@given(awkward_rows(), st.data())
def test_later_rows_do_not_change_earlier_measures(rows, data):
    as_of = data.draw(st.sampled_from([day for day, kind, _ in rows if kind == "nav"]))
    earlier = [row for row in rows if row[0] <= as_of]
    assert rates(fund_of(rows, as_of=as_of)) == rates(fund_of(earlier))
