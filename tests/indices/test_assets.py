import pandas as pd
import pytest

from indices.calc.peers import CannotCompile
from tests.indices.peers import ENDS, last, peers_of, release_of, steady


def building(vehicle, name, value, growth=0.0, income=0.0, country="DE", sector="office", to=1):
    common = {"vehicle": vehicle, "property": name, "country": country, "sector": sector}
    return [
        common | {"date": pd.Timestamp(ENDS[0]), "market_value": value},
        common
        | {
            "date": pd.Timestamp(ENDS[to]),
            "market_value": value + growth,
            "net_operating_income": income,
        },
    ]


def index_of(profile, *buildings, **options):
    records = pd.DataFrame([row for rows in buildings for row in rows])
    ledgers = dict.fromkeys(records["vehicle"], steady(1))
    return release_of(profile, peers_of(ledgers, properties=records, **options))


def test_inrev_pools_each_month_and_links_them():
    release = index_of(
        "inrev-assets-quarterly",
        building("A", "1", 100, 9, 9.1),
        building("B", "1", 100, -3),
        building("C", "1", 100),
        building("C", "2", 50, 50, country="US"),
        building("C", "3", 50, 50, to=4),
    )
    row = release.series[0].periods[0]
    # Values grow by 2 a month, and income follows the months' 31, 29 and 31 days.
    assert row.figures["total_return"] == pytest.approx(305.1 / 300 * 306.9 / 302 * 309.1 / 304 - 1)
    assert row.figures["capital_growth"] == pytest.approx(0.02)
    assert (row.properties, row.vehicles) == (3, 3)
    said = " ".join(note.message for note in release.notes)
    assert "too seldom for this index: 1." in said
    assert "not known to be in Europe: 1." in said


def test_the_annual_index_takes_in_annual_valuations():
    release = index_of("inrev-assets-annual", *(building(v, "1", 100, 12, to=4) for v in "ABC"))
    assert last(release).figures["total_return"] == pytest.approx(0.12)


@pytest.mark.parametrize(("value", "shown"), [(150, True), (151, False)])
def test_inrev_allows_one_company_60_per_cent(value, shown):
    heavy = building("A", "1", 150), building("B", "1", value)
    others = building("C", "1", 100), building("D", "1", 100)
    release = index_of("inrev-assets-quarterly", *heavy, *others, managers={"A": "X", "B": "X"})
    assert (last(release).suppressed is None) == shown


@pytest.mark.parametrize(
    ("holders", "first", "shown"),
    [("AABBC", 100, True), ("ABBC", 100, False), ("AAABB", 100, False), ("ABBCC", 1200, True),
     ("ABBCC", 1201, False)],
)  # fmt: skip
def test_msci_needs_five_assets_in_three_portfolios_and_none_above_75(holders, first, shown):
    buildings = [building(v, str(n), 100 if n else first) for n, v in enumerate(holders)]
    assert (last(index_of("msci-property", *buildings)).suppressed is None) == shown


def test_msci_spreads_income_equally_and_keeps_a_small_sector_from_subtraction():
    offices = [building(vehicle, str(n), 100, income=3) for n, vehicle in enumerate("AABBC")]
    release = index_of("msci-property", *offices, building("C", "9", 100, income=3, sector="hotel"))
    assert last(release).figures["income_return"] == pytest.approx(1.01**3 - 1)
    assert last(release, "sector_hotel").suppressed
    assert last(release, "sector_office").suppressed


def test_a_property_index_needs_properties():
    with pytest.raises(CannotCompile, match="property data"):
        release_of("msci-property", peers_of({"A": steady(1)}))


@pytest.mark.parametrize(("income", "noted"), [(0.0, False), (None, True)])
def test_missing_income_is_pointed_out(income, noted):
    stated = building("A", "1", 100, income=1), building("B", "1", 100, income=1)
    release = index_of("inrev-assets-quarterly", *stated, building("C", "1", 100, income=income))
    assert any(note.code == "no_income" for note in release.notes) == noted


def test_properties_whose_values_end_early_are_pointed_out():
    early = building("D", "1", 100)[:1]
    release = index_of("inrev-assets-quarterly", *(building(v, "1", 100) for v in "ABC"), early)
    assert any("end early" in note.message for note in release.notes)
