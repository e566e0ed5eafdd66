import json
from datetime import date

import pytest

from performance.calc.results import VehicleMeasures
from tests.performance.ledgers import WORKED, measured

SERIES = ("total", "income", "capital", "distributed_income", "gross_of_all_fees")
PERIODS = [  # capital employed, then each series
    (30000000.0, -0.01, 0.0083333333, -0.0183333333, 0.0, -0.004),
    (44917391.3, 0.0489788017, 0.0200367825, 0.0289420192, 0.0, 0.0556577292),
    (60927624.31, 0.0738581235, 0.0246193745, 0.049238749, 0.0164129163, 0.0807515483),
    (79716304.35, 0.0006272243, 0.0200711763, -0.0194439521, 0.0175622793, 0.0072758014),
    (76547513.81, 0.0352722102, 0.0209020505, 0.0143701597, 0.0, 0.0414121876),
    (74283695.65, 0.0498090458, 0.0208659516, 0.0289430942, 0.0403857128, 0.0560015218),
    (83203296.7, 0.0444693918, 0.0210328204, 0.0234365714, 0.0, 0.0504787691),
    (80993478.26, 0.0654373675, 0.019754677, 0.0456826905, 0.0395093539, 0.0784013742),
]
HORIZONS = {
    "1y": (0.1128167192, 0.041202994, 0.0701899075, 0.0395093539, 0.1328377482),
    "3y": (0.0912792819, 0.0428625722, 0.0474463927, 0.0380493129, 0.1069034125),
    "5y": (None, None, None, None, None),
    "10y": (None, None, None, None, None),
    "since_inception": (0.0804076356, 0.0405362151, 0.0392077829, 0.0293197687, 0.0958552223),
}


def test_the_worked_ledgers_periods():
    for period, (capital, *returns) in zip(measured(WORKED).periods, PERIODS, strict=True):
        assert period.capital_employed == pytest.approx(capital, abs=0.005)
        assert [period.returns[key].value for key in SERIES] == pytest.approx(returns, abs=1e-9)


@pytest.mark.parametrize("horizon", HORIZONS)
def test_the_worked_ledgers_horizons(horizon):
    returns = measured(WORKED).returns
    found = tuple(returns[series][horizon].value for series in SERIES)
    assert found == pytest.approx(HORIZONS[horizon], abs=1e-9)


def test_the_worked_ledgers_irr_and_multiples():
    fund = measured(WORKED).as_json()
    assert fund["irr"] == pytest.approx(0.0836253244, abs=1e-9)
    multiples = {
        "pic": 0.8091776465,
        "dpi": 0.4559236384,
        "rvpi": 0.7894441325,
        "tvpi": 1.2453677709,
    }
    assert fund["multiples"] == pytest.approx(multiples, abs=1e-9)


def multiples(rows):
    return measured(f"2020-01-01 contribution 100; {rows}; 2020-12-31 nav 90").as_json()[
        "multiples"
    ]


def test_recycled_capital_counts_as_paid_in_and_distributed():
    assert multiples("2020-06-30 recycled 50")["dpi"] == pytest.approx(50 / 150)


def test_flows_of_one_day_are_not_netted_for_the_multiples():
    both = multiples("2020-06-30 contribution 20; 2020-06-30 distribution 30")
    assert (both["dpi"], both["rvpi"]) == pytest.approx((30 / 120, 90 / 120))


def test_a_recallable_distribution_restores_undrawn_commitments():
    rows = "2020-01-01 commitment 100; 2020-06-30 recallable_distribution 25"
    assert multiples(rows)["pic"] == pytest.approx(100 / 125)


def test_pic_stops_at_one_and_needs_a_commitment():
    assert multiples("2020-01-01 commitment 80")["pic"] == 1
    assert multiples("")["pic"] is None


def test_measures_survive_being_stored_as_json():
    fund = measured(WORKED)
    assert VehicleMeasures.from_dict(json.loads(json.dumps(fund.to_dict()))) == fund


def test_figures_are_found_by_key():
    fund = measured(WORKED)
    assert fund.figure("periods.2021-06-30.total").value == pytest.approx(-0.01)
    assert fund.figure("years.2024.total") == fund.figure("returns.total.1y")
    with pytest.raises(KeyError):
        fund.figure("years.1999.total")


def test_reasons_name_the_dates_that_the_user_knows():
    rows = "2024-01-01 contribution 100\n2024-06-30 nav 104"
    short = measured(rows, flow_timing="start-of-day").returns["total"]["1y"]
    assert short.reason.endswith("it starts on 1 January 2024.")
    early = measured(rows, as_of=date(2024, 3, 31))
    assert "no NAV on or before 31 March 2024" in early.irr.reason
