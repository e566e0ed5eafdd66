from datetime import date

import pytest

from indices.calc.peers import CannotCompile
from indices.calc.release import Release, UnreadableRelease
from tests.indices.peers import ENDS, peers_of, release_of, steady

FLAT = {name: steady(3, rate=0) for name in "ABC"}
SOON = date(2021, 1, 15)


@pytest.fixture(scope="module")
def issued():
    return release_of("all", peers_of(FLAT), as_of=ENDS[2])


def returns(release):
    return [row.figures["total_return"] for row in release.series[0].periods]


def corrected(amount):
    """A distribution of the first quarter had been left out."""
    return peers_of(FLAT | {"A": f"{FLAT['A']}; {ENDS[1]} capital_distribution {amount}"})


def total_moves(release):
    return [move for move in release.restatements if move.figure == "total_return"]


def test_a_release_reads_back_as_it_was_issued(issued):
    assert Release.load(issued.model_dump_json()) == issued


@pytest.mark.parametrize(("text", "words"), [("[]", "not an index"), ('{"format": 2}', "newer")])
def test_other_files_are_refused(text, words):
    with pytest.raises(UnreadableRelease, match=words):
        Release.load(text)


def test_unchanged_data_moves_nothing(issued):
    assert release_of("all", peers_of(FLAT), previous=issued).restatements == []


def test_a_newcomer_rewrites_unfrozen_history_and_not_frozen(issued):
    peers = peers_of(FLAT | {"D": steady(3, rate=0.04)})
    unfrozen = release_of("all", peers, previous=issued, detected=SOON)
    frozen = release_of("all", peers, previous=issued, detected=SOON, frozen=True)
    assert returns(unfrozen)[0] == pytest.approx(0.01)
    assert {(move.cause, move.action) for move in unfrozen.restatements} == {("sample", "updated")}
    assert returns(frozen) == pytest.approx([0, 0, 4 * 1.04**2 / (300 + 100 * 1.04**2)])
    assert frozen.restatements == []


@pytest.mark.parametrize(
    ("frozen", "amount", "detected", "action", "shown"),
    [
        (True, 0.3, SOON, "restated", 0.001),
        (True, 0.29, SOON, "kept", 0),
        (True, 3, date(2023, 3, 31), "restated", 0.01),
        (True, 3, date(2023, 4, 1), "kept", 0),
        (False, 3, SOON, "restated", 0.01),
        (False, 0.15, SOON, "updated", 0.0005),
        (False, 3, date(2023, 4, 1), "updated", 0.01),
    ],
)
def test_msci_s_table_of_corrections(issued, frozen, amount, detected, action, shown):
    release = release_of(
        "all", corrected(amount), previous=issued, frozen=frozen, detected=detected
    )
    (move,) = total_moves(release)
    assert (move.end, move.cause, move.action) == (ENDS[1], "data", action)
    assert (move.issued, move.change) == pytest.approx((0, amount / 300))
    assert returns(release)[0] == pytest.approx(shown)
    assert release.series[0].periods[-1].figures["level"] == pytest.approx(100 * (1 + shown))


def test_frozen_history_keeps_a_vehicle_that_has_gone(issued):
    peers = peers_of({"A": FLAT["A"], "B": FLAT["B"], "D": steady(3)})
    rows = release_of("all", peers, previous=issued, frozen=True).series[0].periods
    assert [(row.vehicles, row.as_issued, row.suppressed) for row in rows] == [
        (3, True, None),
        (3, True, None),
        (3, False, None),
    ]


def test_a_release_by_another_method_is_no_predecessor(issued):
    with pytest.raises(CannotCompile, match="another profile"):
        release_of("all-irr", peers_of(FLAT), previous=issued)
