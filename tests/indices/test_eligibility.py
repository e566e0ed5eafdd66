"""Thresholds and exhibits are copied from the methodologies, not from the profiles."""

from datetime import date

import pandas as pd
import pytest

from indices.calc.eligibility import eligibility
from indices.calc.profiles import PROFILES
from indices.calc.rules import Segment
from tests.indices.peers import ENDS, FUND, by_quarter, peers_of, reviewed, steady

YES_NO = {"Y": True, "N": False}


def verdict(result, rule):
    return next(one for one in result.rules if one.rule == rule)


def exhibit(compliance, fact, passing, failing):
    return by_quarter(fact, [passing if YES_NO[mark] else failing for mark in compliance])


def marks(flags):
    return "".join("Y" if flag else "N" for flag in flags)


@pytest.mark.parametrize(
    ("profile", "fact"),
    [
        ("msci-afoe", "direct_property_share"),
        ("msci-debt", "europe_share"),
        ("msci-debt", "real_estate_debt_share"),
    ],
)
def test_exhibit_1_of_both_msci_texts(profile, fact):
    dated = exhibit("YYNNNNNNYY", fact, 0.85, 0.849)
    result = reviewed(profile, FUND, 10, dated, currency="USD")
    assert marks(period.member for period in result.periods) == "YYYYYNNNYY"


def test_exhibit_2_of_the_debt_text_waits_four_quarters_to_readmit():
    result = reviewed("msci-debt", FUND, 12, exhibit("YYNNNNNYYYYY", "uk_share", 0.7, 0.699))
    uk = next(one for one in result.sub_indices if one.name == "uk")
    assert marks(uk.periods) == "YYYYYNNNNNYY"
    assert all(period.member for period in result.periods)


def test_odce_takes_four_quarters_to_enter_and_four_to_leave():
    dated = exhibit("YYYYYNNNYNNNNYYYY", "leverage", 0.4, 0.401)
    result = reviewed("inrev-odce", FUND, 17, dated)
    assert marks(period.member for period in result.periods) == "NNNYYYYYYYYYNNNNY"


def test_afoe_does_not_review_the_rules_of_entry_again():
    result = reviewed("msci-afoe", FUND, 6, by_quarter("us_share", [1] + [0.5] * 5), currency="USD")
    assert (result.member, verdict(result, "us").status) == (True, "failed")


def test_afoe_excludes_at_once_without_property_data():
    dated = by_quarter("asset_data", [True, True, False])
    assert not reviewed("msci-afoe", FUND, 3, dated, currency="USD").member


def test_a_fund_that_grows_into_afoe_brings_its_history():
    result = reviewed("msci-afoe", FUND, 3, by_quarter("gav", [1e8, 1e8, 2e8]), currency="USD")
    assert [period.status for period in result.periods] == ["history", "history", "member"]


def test_the_early_warning_counts_the_quarters():
    result = reviewed("inrev-odce", FUND, 8, by_quarter("leverage", [0.3] * 6 + [0.41, 0.43]))
    assert result.status == "observed"
    assert result.warnings == ["Second quarter above 40% leverage; out after the fourth."]
    leverage = verdict(result, "leverage")
    assert (leverage.value, leverage.threshold, leverage.headroom) == (0.43, 0.4, -0.03)


def test_a_qualifying_fund_is_told_when_it_enters():
    result = reviewed("inrev-odce", FUND, 3)
    assert result.warnings == ["Third quarter meeting every rule; in with the fourth."]


def sectors(*shares):
    names = ("office_share", "retail_share", "industrial_share", "residential_share")
    return dict(zip(names, shares, strict=True))


def either(fact, passing, failing):
    return {fact: passing}, {fact: failing}


INSTITUTIONAL = ("institutional", *either("institutional_share", 0.501, 0.5))
EUROPE = ("europe", *either("europe_share", 0.901, 0.9))
COMMINGLED = [INSTITUTIONAL, EUROPE, ("investors", *either("investors", 3, 2))]
THRESHOLDS = {
    "inrev-quarterly": COMMINGLED,
    "inrev-annual": COMMINGLED,
    "inrev-living": COMMINGLED,
    "inrev-irr": [INSTITUTIONAL, EUROPE],
    "inrev-odce": [
        *COMMINGLED,
        ("largest_country", *either("germany_share", 0.6, 0.601)),
        (
            "two_countries",
            {"uk_share": 0.05, "france_share": 0},
            {"uk_share": 0.049, "france_share": 0.049},
        ),
        ("main_sectors", sectors(0.35, 0.25, 0.15, 0), sectors(0.35, 0.25, 0.149, 0.049)),
        ("three_sectors", sectors(0.5, 0.4, 0.05, 0), sectors(0.5, 0.4, 0.049, 0.049)),
        ("largest_sector", sectors(0.65, 0.1, 0.1, 0), sectors(0.651, 0.1, 0.1, 0)),
        ("real_estate", *either("target_real_estate_share", 0.8, 0.799)),
        ("stabilised", *either("stabilised_share", 0.8, 0.799)),
        ("stabilised_occupancy", *either("stabilised_occupancy", 0.75, 0.749)),
        ("occupancy", *either("occupancy", 0.75, 0.749)),
        ("leverage", *either("leverage", 0.4, 0.401)),
    ],
    "msci-afoe": [
        INSTITUTIONAL,
        ("size", *either("gav", 150_000_001, 150e6)),
        ("us", *either("us_share", 0.95, 0.949)),
        ("direct_property", *either("direct_property_share", 0.85, 0.849)),
    ],
    "msci-debt": [
        ("europe", *either("europe_share", 0.85, 0.849)),
        ("real_estate_debt", *either("real_estate_debt_share", 0.85, 0.849)),
    ],
}
STATED = [
    ("inrev-quarterly", "style", *either("style", "value_added", "opportunity")),
    ("inrev-quarterly", "vehicle_type", *either("vehicle_type", "fund", "club_deal")),
    ("inrev-quarterly", "valued_quarterly", *either("valuation_frequency", "monthly", "annual")),
    ("inrev-living", "living", *either("sector", "student_housing", "hotel")),
    ("inrev-german-annual", "domicile", *either("domicile", "DE", "LU")),
    ("inrev-irr", "structure", *either("structure", "closed", "open")),
    ("inrev-odce", "style", *either("style", "core", "value_added")),
    ("inrev-odce", "structure", *either("structure", "open", "closed")),
    ("inrev-odce", "pan_european", *either("region", "pan_european", "nordic")),
    ("inrev-odce", "audited", *either("audited", True, False)),
    ("inrev-odce", "externally_valued", *either("externally_valued", True, False)),
    ("msci-afoe", "vehicle_type", *either("vehicle_type", "fund", "fund_of_funds")),
    ("msci-afoe", "structure", *either("structure", "semi_open", "closed")),
    ("msci-debt", "unlisted", *either("listed", False, True)),
]


@pytest.mark.parametrize(
    ("profile", "rule", "passing", "failing"),
    [*((key, *case) for key, cases in THRESHOLDS.items() for case in cases), *STATED],
)
def test_each_threshold_on_both_sides(profile, rule, passing, failing):
    found = [reviewed(profile, FUND | side, currency="USD") for side in (passing, failing)]
    assert [verdict(result, rule).status for result in found] == ["passed", "failed"]
    assert not found[1].member


def test_no_numeric_rule_lacks_a_case():
    for key, profile in PROFILES.items():
        numeric = {rule.key for rule in profile.rules if rule.test in (">", ">=", "<=")}
        assert numeric - {"history"} == {case[0] for case in THRESHOLDS.get(key, ())}, key


@pytest.mark.parametrize(
    ("profile", "quarters"), [("inrev-irr", 4), ("msci-afoe", 20), ("msci-debt", 12)]
)
def test_the_least_history_on_both_sides(profile, quarters):
    def status(length):
        mid_life = steady(length).split(";", 1)[1]
        return verdict(reviewed(profile, FUND, ledger=mid_life), "history").status

    assert (status(quarters), status(quarters - 1)) == ("passed", "failed")


@pytest.mark.parametrize(
    ("profile", "whole", "short"),
    [("inrev-quarterly", "2020-10-01", "2020-10-02"), ("inrev-annual", "2020-01-01", "2020-01-02")],
)
def test_a_first_period_counts_only_if_whole(profile, whole, short):
    def member(day):
        return reviewed(profile, FUND, ledger=f"{day} contribution 9; 2020-12-31 nav 10").member

    assert (member(whole), member(short)) == (True, False)


@pytest.mark.parametrize(
    ("profile", "name", "inside", "outside"),
    [
        ("msci-debt", "uk", *either("uk_share", 0.7, 0.699)),
        ("msci-debt", "continental", *either("uk_share", 0.3, 0.301)),
        ("msci-debt", "diversified", *either("largest_sector_share", 0.5, 0.501)),
        ("msci-debt", "specialist", *either("largest_sector_share", 0.7, 0.699)),
        ("inrev-german-quarterly", "spezialfonds", *either("institutional_share", 0.501, 0.5)),
        ("inrev-german-quarterly", "publikumsfonds", *either("institutional_share", 0.5, 0.501)),
        ("inrev-german-quarterly", "europe_ex_germany", *either("region", "NL", "DE")),
        ("inrev-quarterly", "continental", *either("region", "FR", "IE")),
        ("inrev-quarterly", "nordic", *either("region", "NO", "pan_european")),
    ],
)
def test_each_sub_index_threshold_on_both_sides(profile, name, inside, outside):
    found = [reviewed(profile, FUND | side).sub_indices for side in (inside, outside)]
    assert [name in {one.name for one in each} for each in found] == [True, False]


@pytest.mark.parametrize("profile", ["inrev-odce", "inrev-quarterly", "msci-afoe", "msci-debt"])
def test_missing_data_is_never_a_pass(profile):
    result = reviewed(profile, {"vintage": 2020})
    passed = {rule.rule for rule in result.rules if rule.status == "passed"}
    assert passed <= {"valued_quarterly", "history", "inrev_nav"}
    assert (result.status, result.member) == ("unknown", False)
    assert all(rule.needs for rule in result.rules if rule.status == "unknown")


def test_a_stale_measurement_does_not_pass():
    facts = {key: value for key, value in FUND.items() if key != "occupancy"}
    result = reviewed("inrev-odce", facts, 6, by_quarter("occupancy", [0.9] * 5))
    assert verdict(result, "occupancy").status == "unknown"
    assert result.status == "observed"


def test_size_in_dollars_is_unknown_without_a_currency():
    assert verdict(reviewed("msci-afoe", FUND, currency=""), "size").status == "unknown"


def test_inrev_nav_is_asked_from_2022():
    result = reviewed("inrev-odce", FUND | {"inrev_nav": False}, 9)
    assert [period.end for period in result.periods if period.failed] == [date(2022, 3, 31)]


def test_the_ledger_outranks_a_stated_leverage():
    ledger = f"{steady(1)}; {ENDS[1]} gav 200; {ENDS[1]} debt 90"
    assert verdict(reviewed("inrev-odce", FUND, ledger=ledger), "leverage").value == 0.45


def test_allocations_and_occupancy_come_from_property_records():
    buildings = [("DE", "office", 70, 6, 2), ("FR", "retail", 20, 1, 1), ("GB", "hotel", 10, 2, 0)]
    records = pd.DataFrame(
        {
            "vehicle": "A", "property": country, "date": pd.Timestamp(day), "market_value": value,
            "country": country, "sector": sector, "life_cycle": "standing", "rent_passing": rent,
            "vacant_market_rent": vacant,
        }
        for day in ENDS[:2]
        for country, sector, value, rent, vacant in buildings
    )  # fmt: skip
    peers = peers_of({"A": steady(1)}, {"A": FUND}, properties=records)
    result = eligibility(peers, [PROFILES["inrev-odce"]])[0][0]
    keys = ("largest_country", "main_sectors", "three_sectors", "occupancy")
    assert [verdict(result, key).value for key in keys] == pytest.approx([0.7, 0.9, 0, 9 / 12])


def from_properties(rule, *rows, facts=None, quarters=1):
    """Each row is a property, its quarter, and what differs from a German office worth 50."""
    usual = {"vehicle": "A", "market_value": 50, "country": "DE", "sector": "office"}
    records = pd.DataFrame(
        usual | {"property": name, "date": pd.Timestamp(ENDS[at])} | own for name, at, own in rows
    )
    stated = {"A": facts or {"vintage": 2020}}
    peers = peers_of({"A": steady(quarters)}, stated, properties=records)
    return verdict(eligibility(peers, [PROFILES["inrev-odce"]])[0][0], rule)


@pytest.mark.parametrize(
    ("rule", "label"),
    [("largest_country", {"country": "Germny"}), ("largest_sector", {"sector": "Ofice"})],
)
def test_a_label_that_is_not_understood_does_not_pass_for_diversification(rule, label):
    assert from_properties(rule, ("1", 1, {}), ("2", 1, label)).status == "unknown"


def test_a_later_life_cycle_does_not_pass_for_earlier_quarters():
    rows = ("1", 1, {}), ("1", 2, {"life_cycle": "standing"})
    found = [from_properties("stabilised", *rows, quarters=n).status for n in (1, 2)]
    assert found == ["unknown", "passed"]


def test_asset_data_needs_that_quarter_s_values_and_no_statement_against_it():
    rows = ("1", 0, {}), ("1", 4, {})
    found = [from_properties("asset_data", *rows, quarters=n).status for n in (2, 4)]
    assert found == ["unknown", "passed"]
    refused = from_properties("asset_data", *rows, facts={"asset_data": False}, quarters=4)
    assert refused.status == "failed"


def test_the_share_in_europe_comes_from_properties_unless_a_target_is_stated():
    rows = ("1", 1, {}), ("2", 1, {"country": "US"})
    assert from_properties("europe", *rows).value == 0.5
    assert from_properties("europe", *rows, facts={"europe_share": 0.95}).value == 0.95


def test_every_rule_cites_a_clause():
    for profile in PROFILES.values():
        of_segments = [r for s in profile.segments if isinstance(s, Segment) for r in s.rules]
        assert all(rule.clause for rule in (*profile.rules, *of_segments))
        assert "not an INREV or MSCI index" in profile.notice
