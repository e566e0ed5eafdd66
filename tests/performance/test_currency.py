from datetime import date, timedelta

import numpy as np
import pytest
from currency_converter import CurrencyConverter

from performance.calc.currency import MissingRate, Quote, Rates, ecb_last_day, ecb_rates


@pytest.fixture(scope="module")
def library():
    return CurrencyConverter()


def test_a_cross_rate_agrees_with_the_packages_own_conversion(library):
    day = date(2023, 6, 30)
    expected = [library.convert(1, code, "GBP", day) for code in ("USD", "EUR", "GBP")]
    assert ecb_rates().factors(["USD", "EUR", "GBP"], day, "GBP") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("day", "fixing"),
    [
        (date(2024, 1, 1), date(2023, 12, 29)),  # New Year after a weekend
        (date(2023, 9, 30), date(2023, 9, 29)),  # a Saturday
        (date(2024, 4, 1), date(2024, 3, 28)),  # Easter Monday
        (date(2022, 12, 26), date(2022, 12, 23)),
        (date(2002, 1, 1), date(2001, 12, 28)),  # the changeover to euro cash
    ],
)
def test_a_closed_day_takes_the_last_business_days_rate(library, day, fixing):
    assert ecb_rates().per_euro("USD", day) == library.convert(1, "EUR", "USD", fixing)


def test_the_calendar_explains_every_gap_in_the_ecb_history():
    days = np.arange("1999-01-04", ecb_last_day(), dtype="datetime64[D]")
    assert (ecb_rates().per_euro("USD", days) > 0.8).all()


@pytest.mark.parametrize(
    ("currency", "day"),
    [
        ("RUB", date(2022, 3, 2)),  # suspended the day before
        ("ISK", date(2012, 6, 29)),  # not quoted from 2008 to 2018
        ("USD", date(1998, 12, 31)),
        ("USD", ecb_last_day() + timedelta(6)),
        ("XYZ", date(2023, 6, 30)),
    ],
)
def test_a_missing_rate_is_an_error_and_never_a_stale_rate(currency, day):
    with pytest.raises(MissingRate, match=f"no exchange rate for {currency} on {day.day} "):
        ecb_rates().factors(currency, day, "EUR")


def test_a_currency_needs_no_rate_into_itself():
    assert Rates().factors("XYZ", date(1980, 1, 1), "XYZ") == [1]


def test_uploaded_rates_win_on_their_days_only(library):
    rates = ecb_rates().with_quotes([Quote(date(2023, 6, 30), "USD", 2.0)])
    found = rates.per_euro("USD", ["2023-06-30", "2023-07-02", "2023-07-03"])
    assert found.tolist() == [2, 2, library.convert(1, "EUR", "USD", date(2023, 7, 3))]


def test_a_fixed_rate_is_that_of_the_day_after_the_opening_nav():
    quotes = [Quote(date(2024, 9, 30), "GBP", 0.5), Quote(date(2024, 10, 1), "GBP", 0.8)]
    rates = Rates().with_quotes(quotes)
    assert rates.fixed_factors("GBP", date(2024, 9, 30), "EUR") == [1.25]
    with pytest.raises(MissingRate, match="2 October 2024"):
        rates.fixed_factors("GBP", date(2024, 10, 1), "EUR")


def test_currencies_and_days_broadcast_to_a_grid():
    quotes = [Quote(date(2024, 10, 1), "GBP", 0.8), Quote(date(2024, 10, 2), "GBP", 0.5)]
    grid = Rates().with_quotes(quotes).factors([["GBP"], ["EUR"]], [q.day for q in quotes], "EUR")
    assert grid.tolist() == [[1.25, 2], [1, 1]]
