"""Small portfolios whose figures can be worked out on paper."""

import io

import pandas as pd

from properties.calc.analysis import Options, Portfolio
from properties.calc.benchmark import benchmark_of
from properties.calc.report import report

# The first quarter of 2024 has months of 31, 29 and 31 days.
QUARTER = """
property,date,market_value,net_operating_income,capex,acquisitions,disposals,sector,life_cycle
Held,2023-12-31,1000,,,,,office,standing
Held,2024-03-31,1121,18.2,91,,,,
Bought,2024-02-15,,,,500,,retail,standing
Bought,2024-03-31,525,9,45,,,,
Sold,2023-12-31,800,,,,,office,standing
Sold,2024-02-14,,,,,885,,
Sold,2024-03-31,0,13.5,45,,,,
Site,2024-02-15,,,,200,,industrial,development
Site,2024-03-31,310,,90,,,,development
"""


def table(text):
    frame = pd.read_csv(io.StringIO(text.strip()), skipinitialspace=True)
    dates = [key for key in frame if key.endswith("date")]
    return frame.assign(**{key: pd.to_datetime(frame[key]) for key in dates})


def report_of(text, benchmark=None, ledger=None, financing=None, rates=None, **options):
    portfolio = Portfolio(
        table(text),
        benchmark_of(table(benchmark)) if benchmark else None,
        ledger,
        table(financing) if financing else None,
        rates=rates,
    )
    return report(portfolio, Options(**options))


def named(rows, name, key="property"):
    return next(row for row in rows if row[key] == name)


def monthly(found, name, key):
    return [month[key] for month in named(found["properties"], name)["months"]]


def codes(found):
    return {note["code"] for note in found["notes"]}
