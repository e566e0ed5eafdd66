"""Ledgers for the tests of the measures."""

from datetime import date, timedelta

from hypothesis import strategies as st

from performance.calc.ledger import Ledger
from performance.calc.measures import measure


def rows_of(text):
    """One `date type amount` per line, or between semicolons."""
    lines = [line.split() for line in text.replace(";", "\n").splitlines() if line.strip()]
    return [(date.fromisoformat(day), kind, float(amount)) for day, kind, amount in lines]


def ledger_of(text):
    return Ledger.from_rows(rows_of(text))


def measured(text, **options):
    return measure(ledger_of(text), **options).vehicle()


def note_codes(measures):
    return [note.code for note in measures.notes]


# An invented closed end fund, whose figures were worked in exact arithmetic.
WORKED = """
2021-02-15 commitment 100e6; 2021-02-15 contribution 30e6; 2021-09-10 contribution 25e6
2022-05-20 contribution 20e6; 2024-02-29 contribution 10e6; 2022-11-01 external_fee 50e3
2022-03-31 income_distribution 1e6; 2022-09-30 income_distribution 1.4e6
2023-09-29 income_distribution 3e6; 2024-12-31 income_distribution 3.2e6
2023-04-14 recallable_distribution 6e6; 2023-08-31 recycled 4e6
2024-10-15 capital_distribution 22e6; 2024-12-31 performance_fee 600e3
""" + "\n".join(
    f"{day} nav {nav}e6; {day} net_investment_income {income}e3; {day} management_fee {fee}e3"
    for day, nav, income, fee in [
        ("2021-06-30", 29.7, 250, 180),
        ("2021-12-31", 56.9, 900, 300),
        ("2022-06-30", 80.4, 1500, 420),
        ("2022-12-31", 79.1, 1650, 480),
        ("2023-06-30", 75.8, 1600, 470),
        ("2023-12-31", 76.5, 1550, 460),
        ("2024-06-30", 90.2, 1750, 500),
        ("2024-12-31", 70.3, 1600, 450),
    ]
)

_OTHER_TYPES = [
    *["contribution"] * 4,
    *["net_investment_income"] * 3,
    "income_distribution",
    "capital_distribution",
    "distribution",
    "redemption",
    "recallable_distribution",
    "recycled",
    "external_fee",
    "management_fee",
    "performance_fee",
    "commitment",
]
# Few distinct days, so that flows often meet NAVs and each other.
_DAYS = st.integers(0, 24).map(lambda step: date(2019, 12, 31) + timedelta(days=61 * step))
_NAVS = st.one_of(st.integers(1, 3000), st.integers(1, 3000), st.just(0), st.integers(-200, 0))


@st.composite
def awkward_rows(draw):
    """Any mix of rows: zero and negative NAVs, reversals, gaps, and no promise of a first call."""
    navs = draw(st.dictionaries(_DAYS, _NAVS, min_size=1, max_size=8))
    others = st.tuples(_DAYS, st.sampled_from(_OTHER_TYPES), st.integers(-50, 900))
    rows = [(day, "nav", nav) for day, nav in navs.items()]
    return rows + draw(st.lists(others, min_size=2, max_size=16))
