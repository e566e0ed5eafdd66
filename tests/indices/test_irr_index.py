import csv
from datetime import date

import pandas as pd
import pytest
import pyxirr

from indices.calc.peers import Peer, Peers
from performance.calc.ledger import Ledger
from performance.files.ledger import read_ledger
from tests.indices.peers import all_funds, last, peers_of, rates_of, release_of


def fund(paid, nav, distributed=0):
    """730 days, so that a multiple of 1.21 is an IRR of 10%."""
    return (
        f"2020-12-31 contribution {paid}; 2021-12-31 distribution {distributed};"
        f"2022-09-30 nav {nav}; 2022-12-31 nav {nav}"
    )


def closed(names, vintage=2020):
    return all_funds(names, structure="closed", vintage=vintage)


THREE = {"A": fund(100, 121), "B": fund(100, 144), "C": fund(200, 110, 120)}


def test_a_vintage_has_a_pooled_and_a_mean_irr():
    figures = last(release_of("inrev-irr", peers_of(THREE, closed("ABC"))), "vintage_2020").figures
    # 400 x² − 120 x − 375 = 0 for all three, and 200 x² − 120 x − 110 = 0 for C, where x = 1 + r.
    assert figures["pooled_irr"] == pytest.approx((120 + (120**2 + 4 * 400 * 375) ** 0.5) / 800 - 1)
    assert figures["mean_irr"] == pytest.approx((0.1 + 0.2 + 0.1) / 3)
    assert [figures[key] for key in ("dpi", "rvpi", "tvpi")] == pytest.approx([0.3, 0.9375, 1.2375])


@pytest.mark.parametrize(("count", "quartiles"), [(7, [None] * 3), (8, [0.0175, 0.035, 0.0525])])
def test_quartiles_need_eight_vehicles(count, quartiles):
    ledgers = {f"F{n}": fund(100, 100 * (1 + n / 100) ** 2) for n in range(count)}
    figures = last(release_of("inrev-irr", peers_of(ledgers, closed(ledgers)))).figures
    found = [figures[key] for key in ("lower_quartile", "median", "upper_quartile")]
    assert found == pytest.approx(quartiles)


def test_a_late_reporter_counts_with_its_last_nav():
    ledgers = {name: f"{text}; 2023-03-31 nav 150" for name, text in THREE.items() if name != "A"}
    ledgers["A"] = f"{THREE['A']}; 2023-02-01 contribution 999"
    release = release_of("inrev-irr", peers_of(ledgers, closed("ABC")))
    assert (last(release).end, last(release).vehicles) == (date(2023, 3, 31), 3)
    assert last(release).figures["rvpi"] == pytest.approx((121 + 150 + 150) / 400)
    assert "late" in {note.code for note in release.notes}


def test_one_exchange_rate_converts_every_flow():
    rates = rates_of("GBP", {"2020-12-31": 9.0, "2022-09-30": 0.5, "2022-12-30": 3.0})
    in_pounds = peers_of(THREE, closed("ABC"), currencies={"A": "GBP"}, rates=rates)
    doubled = peers_of(THREE | {"A": fund(200, 242)}, closed("ABC"))
    found, expected = (last(release_of("inrev-irr", p)).figures for p in (in_pounds, doubled))
    assert found == pytest.approx(expected)


def test_a_record_without_its_first_flows_is_left_out():
    ledgers = THREE | {"D": "2020-12-31 nav 50; 2022-09-30 nav 500; 2022-12-31 nav 500"}
    assert last(release_of("inrev-irr", peers_of(ledgers, closed("ABCD")))).vehicles == 3


def test_a_small_vintage_cannot_be_had_from_the_total():
    peers = peers_of(THREE | {"D": fund(100, 50)}, closed("ABC") | closed("D", 2021))
    release = release_of("inrev-irr", peers)
    assert last(release).figures["tvpi"] == pytest.approx(545 / 500)
    for name in ("vintage_2020", "vintage_2021"):
        assert set(last(release, name).figures.values()) == {None}


def by_vintage(ledger, vintages):
    vehicles = tuple(Peer(name, name, name, "USD") for name in ledger.vehicles)
    facts = pd.DataFrame({"vehicle": vintages.keys(), "vintage": vintages.values()})
    release = release_of("all-irr", Peers(vehicles, ledger, facts.assign(date=pd.NaT)))
    members = {member.name for member in release.members}
    return [
        (row, [n for n in members if s.name in ("all", f"vintage_{vintages[n]}")])
        for s in release.series
        if not (row := s.periods[-1]).suppressed
    ]


def test_the_arizona_holdings_by_vintage(oracles):
    with (oracles / "asrs_re_funds.csv").open() as file:
        funds = {row["fund_id"]: row for row in csv.DictReader(file)}
    rows = pd.read_csv(oracles / "asrs_re_ledger.csv")
    ledger = read_ledger(oracles / "asrs_re_ledger.csv").ledger
    shown = by_vintage(ledger, {key: int(fund["vintage"]) for key, fund in funds.items()})
    assert len(shown) >= 6
    assert len(shown[0][1]) >= 55
    for row, names in shown:
        until = rows["vehicle"].map({name: funds[name]["as_of"] for name in names}).fillna("")
        flows = rows[(rows["type"] == "cash_flow") & (rows["date"] <= until)]
        days = [*flows["date"], *(funds[name]["as_of"] for name in names)]
        amounts = [*flows["amount"], *(float(funds[name]["nav"]) for name in names)]
        paid, distributed = (
            sum(float(funds[name][key]) for name in names) for key in ("paid_in", "distributed")
        )
        assert row.vehicles == len(names)
        assert row.figures["pooled_irr"] == pytest.approx(pyxirr.xirr(days, amounts), abs=1e-8)
        assert row.figures["dpi"] == pytest.approx(distributed / paid)


def test_the_washington_funds_by_vintage(oracles):
    table = pd.read_csv(oracles / "wsib_pe_quarterly.csv", parse_dates=["date"])
    ledgers, vintages, flows = [], {}, {}
    for name, fund_rows in table.groupby("fund"):
        paid, received = (
            fund_rows[key].diff().fillna(fund_rows[key])
            for key in ("cumulative_paid_in", "cumulative_distributed")
        )
        ends = fund_rows["date"].dt.date.tolist()
        middles = (fund_rows["date"] - pd.Timedelta(days=45)).dt.date.tolist()
        columns = (middles, "contribution", paid), (middles, "distribution", received)
        rows = [
            (day, kind, amount)
            for days, kind, amounts in (*columns, (ends, "nav", fund_rows["nav"]))
            for day, amount in zip(days, amounts, strict=True)
        ]
        ledgers.append(Ledger.from_rows(rows, name))
        vintages[name] = int(fund_rows["first_investment"].iloc[-1][:4])
        flows[name] = [
            *zip(middles, received - paid, strict=True),
            (ends[-1], fund_rows["nav"].iloc[-1]),
        ]
    final = table.groupby("fund").last()
    shown = by_vintage(Ledger.concat(ledgers), vintages)
    assert len(shown) >= 6
    assert len(shown[0][1]) >= 95
    for row, names in shown:
        total = final.loc[names, ["cumulative_paid_in", "cumulative_distributed", "nav"]].sum()
        assert row.figures["tvpi"] == pytest.approx((total.iloc[1] + total.iloc[2]) / total.iloc[0])
        pooled = pyxirr.xirr([flow for name in names for flow in flows[name]])
        assert row.figures["pooled_irr"] == pytest.approx(pooled, abs=1e-8)
        mean = sum(pyxirr.xirr(flows[name]) for name in names) / len(names)
        assert row.figures["mean_irr"] == pytest.approx(mean, abs=1e-7)
