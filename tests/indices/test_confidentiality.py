from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from indices.calc.disclosure import EARLIER, FEW_VALUED, GUESTS, SUBTRACTION, Crowd, suppress
from indices.calc.rules import Confidentiality
from tests.indices.peers import ENDS, all_funds, compiled, last, peers_of, release_of, steady


def funds(names, **options):
    return {name: steady(2, rate=(ord(name) - 64) / 100, **options) for name in names}


@pytest.mark.parametrize(
    ("names", "managers", "shown"),
    [
        ("ABC", {}, True),
        ("AB", {}, False),
        ("ABCD", {"A": "One", "B": "One", "C": "Two", "D": "Two"}, False),
        ("ABC", {"A": "Alpha GmbH", "B": "ALPHA  gmbh."}, False),
    ],
)
def test_inrev_needs_three_vehicles_from_three_managers(names, managers, shown):
    release = release_of("all", peers_of(funds(names), managers=managers))
    series = release.series[0]
    rows = [*series.periods, *series.horizons.values(), series.summary]
    assert any(value is not None for row in rows for value in row.figures.values()) == shown
    assert ("3 different managers" in (last(release).suppressed or "")) != shown


@pytest.mark.parametrize(("size", "shown"), [(600, True), (601, False)])
def test_msci_withholds_a_series_with_a_fund_above_75_per_cent(size, shown):
    ledgers = {"A": steady(1, size), "B": steady(1), "C": steady(1)}
    peers = peers_of(ledgers, all_funds("ABC"), dict.fromkeys("ABC", "One manager"))
    assert (last(release_of("msci-debt", peers)).suppressed is None) == shown


@pytest.mark.parametrize(("agreeing", "shown"), [("AB", True), ("A", False)])
def test_msci_s_debt_rules_are_waived_only_if_all_agree(agreeing, shown):
    facts = all_funds("AB") | all_funds(agreeing, agrees_to_disclosure=True)
    assert (last(release_of("msci-debt", peers_of(funds("AB"), facts))).suppressed is None) == shown


def test_a_hidden_segment_cannot_be_had_by_subtraction():
    facts = all_funds("ABC") | all_funds("D", style="value_added")
    release = release_of("inrev-quarterly", peers_of(funds("ABCD"), facts))
    assert last(release).suppressed is None
    assert last(release, "value_added").suppressed.startswith("Fewer than 3")
    assert last(release, "core").suppressed == SUBTRACTION


def test_segments_of_two_families_cannot_be_subtracted_either():
    facts = all_funds("ABC") | all_funds("D", structure="closed")
    facts |= all_funds("EFG", structure="closed", style="value_added")
    release = release_of("inrev-quarterly", peers_of(funds("ABCDEFG"), facts))
    assert last(release, "core").suppressed is None
    assert last(release, "open_end").suppressed == SUBTRACTION  # core less open end is D


def test_a_dominated_remainder_cannot_be_had_by_subtraction():
    ledgers = funds("ABCDE") | {"F": steady(2, 1000)}
    facts = all_funds("ABC", seniority="senior") | all_funds("DEF")
    release = release_of("msci-debt", peers_of(ledgers, facts))
    assert (last(release).suppressed, last(release, "senior").suppressed) == (None, SUBTRACTION)


def test_no_level_or_horizon_bridges_a_withheld_period():
    ledgers = {name: steady(6) for name in "AB"}
    ledgers["C"] = ";".join(f"{end} nav 50" for end in ENDS[:7] if end != ENDS[4])
    series = release_of("all", peers_of(ledgers)).series[0]
    assert [bool(row.suppressed) for row in series.periods] == [0, 0, 0, 1, 1, 0]
    final = series.periods[-1].figures
    assert final["level"] == pytest.approx(100 * (1 + final["total_return"]))
    assert series.horizons["1y"].figures["total_return"] is None


@settings(max_examples=150)
@given(st.data())
def test_no_combination_of_shown_series_rests_on_two_managers(data):
    owner = np.array(data.draw(st.lists(st.integers(0, 5), min_size=5, max_size=9)))
    row = st.lists(st.booleans(), min_size=len(owner), max_size=len(owner))
    samples = np.array([[True] * len(owner), *data.draw(st.lists(row, min_size=1, max_size=7))])
    crowd = Crowd(Confidentiality(""), owner, np.ones(len(owner)))
    reasons = suppress(samples, [str(at // 2) for at in range(len(samples))], crowd)

    def leaks(rows):
        # Dropping two managers' columns lowers the rank exactly if a combination rests on them.
        known, rank = samples[rows].astype(float), np.linalg.matrix_rank
        rests = (known * ~np.isin(owner, pair) for pair in combinations(range(6), 2))
        return bool(rows) and any(rank(rest) < rank(known) for rest in rests)

    shown = [at for at, reason in enumerate(reasons) if reason is None]
    assert not leaks(shown)
    assert all(leaks([*shown, at]) for at, reason in enumerate(reasons) if reason == SUBTRACTION)


def test_guests_stay_out_until_they_hide_each_other():
    few = release_of("all", peers_of(funds("ABCDE"), guests="DE"))
    assert last(few).figures == last(release_of("all", peers_of(funds("ABC")))).figures
    assert [member.name for member in few.members] == list("ABC")
    assert last(release_of("all", peers_of(funds("ABCDEF"), guests="DEF"))).vehicles == 6


def test_a_sub_index_with_one_guest_among_the_owner_s_vehicles_is_withheld():
    facts = all_funds("ABCD") | all_funds("EFG", style="value_added")
    release = release_of("inrev-quarterly", peers_of(funds("ABCDEFG"), facts, guests="DEFG"))
    assert (last(release).suppressed, last(release, "core").suppressed) == (None, GUESTS)


@pytest.mark.parametrize(("before", "after"), [("ABC", "ABCD"), ("ABCD", "ABC")])
@pytest.mark.parametrize("profile", ["all", "all-irr"])
def test_two_releases_cannot_single_out_a_guest_who_came_or_went(before, after, profile):
    def peers(names):
        return peers_of({n: steady(4, rate=ord(n) / 1000) for n in names}, guests=names)

    first = compiled(profile, peers(before))
    second = release_of(profile, peers(after), previous=first.release, earlier=[first.disclosed])
    assert last(second).figures == last(first.release).figures
    assert (last(second).as_issued, second.restatements) == (True, [])
    assert second.series[0].summary == first.release.series[0].summary
    another_index = release_of(profile, peers(after), earlier=[first.disclosed])
    assert last(another_index).suppressed == EARLIER


def test_a_new_guest_counts_in_new_periods():
    first = compiled("all", peers_of(funds("ABC"), guests="ABC"), as_of=ENDS[1])
    peers = peers_of(funds("ABCD"), guests="ABCD")
    second = release_of("all", peers, previous=first.release, earlier=[first.disclosed])
    assert [row.vehicles for row in second.series[0].periods] == [3, 4]
    assert [member.spells[0].first for member in second.members] == [ENDS[1]] * 3 + [ENDS[2]]


def test_a_quartile_is_never_a_guest_s_exact_figure():
    def median(guests):
        ledgers = {name: steady(1, rate=ord(name) / 7000) for name in "ABCDEFGHI"}
        release = release_of("all", peers_of(ledgers, guests=guests))
        return release.series[0].horizons["3m"].figures["median"]

    assert median("") == pytest.approx(69 / 7000)
    assert (median("ABCDEFG"), median("ABCDEFGH")) == (None, 0.01)


def wound_up(size=100):
    """In the fourth quarter, on its last day."""
    return f"{steady(3, size, 0)}; {ENDS[4]} redemption {size * 1.1}; {ENDS[4]} nav 0"


@pytest.mark.parametrize(("size", "shown"), [(900, True), (901, False)])
def test_a_fund_dominates_the_period_in_which_it_is_wound_up(size, shown):
    ledgers = {name: steady(4, rate=0) for name in "ABC"} | {"D": wound_up(size)}
    peers = peers_of(ledgers, all_funds("ABCD"), currencies=dict.fromkeys("ABCD", "USD"))
    assert (last(release_of("msci-afoe", peers)).suppressed is None) == shown


@pytest.mark.parametrize("profile", ["all", "all-irr"])
@pytest.mark.parametrize(("live", "value"), [("", 0), ("A", None), ("AB", None), ("ABC", 300)])
def test_a_total_value_needs_three_vehicles_that_are_worth_anything(profile, live, value):
    ledgers = {name: steady(4, rate=0) if name in live else wound_up() for name in "ABCD"}
    series = release_of(profile, peers_of(ledgers)).series[0]
    row = series.summary or series.periods[-1]
    assert (row.suppressed, row.figures["value"]) == (None, value)
    assert (row.reason("value") == FEW_VALUED) == (value is None)


def test_total_values_cannot_be_subtracted_to_give_the_one_live_vehicle_of_a_vintage():
    ledgers = {name: steady(4) for name in "ABCD"} | {name: wound_up() for name in "EF"}
    facts = all_funds("ABC", vintage=2019) | all_funds("DEF", vintage=2018)
    release = release_of("all-irr", peers_of(ledgers, facts))
    rows = [last(release, name) for name in ("all", "vintage_2019", "vintage_2018")]
    assert all(row.figures["tvpi"] for row in rows)
    assert [row.figures["value"] is None for row in rows] == [False, True, True]


@pytest.mark.parametrize(("size", "counted"), [(600, 6), (601, 3)])
def test_a_guest_may_not_outweigh_the_others_although_inrev_has_no_such_rule(size, counted):
    ledgers = {name: steady(4) for name in "ABCDE"} | {"F": steady(4, size)}
    assert last(release_of("all", peers_of(ledgers, guests="DEF"))).vehicles == counted
    by_irr = last(release_of("all-irr", peers_of(ledgers, guests="DEF")))
    assert by_irr.suppressed == (None if counted == 6 else GUESTS)
