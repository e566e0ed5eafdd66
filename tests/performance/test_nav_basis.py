from datetime import date
from decimal import Decimal

import pytest

from performance.calc.bridge import BridgeRow, bridges_of
from performance.calc.ledger import Ledger
from performance.calc.measures import measure
from performance.calc.nav_basis import on_basis

DAYS = date(2022, 12, 31), date(2023, 12, 31)
BRIDGES = bridges_of(
    BridgeRow(day, line, Decimal(amount))
    for day, reported, tax in zip(DAYS, (100, 110), (25, 20), strict=True)
    for line, amount in (("reported_nav", reported), ("deferred_tax", tax))
)


def based(navs, bridges, wanted):
    ledger = Ledger.from_rows((day, "nav", nav) for day, nav in zip(DAYS, navs, strict=True))
    found = on_basis(ledger, bridges, wanted)
    return found, measure(found.ledger).vehicle(0).returns["total"]["1y"].value


@pytest.mark.parametrize("navs", [(100, 110), (125, 130)])
@pytest.mark.parametrize(("wanted", "total"), [("reported", 0.10), ("inrev", 0.04)])
def test_measures_use_the_chosen_nav_whichever_the_ledger_holds(navs, wanted, total):
    found, result = based(navs, BRIDGES, wanted)
    assert (found.basis, found.warning, result) == (wanted, "", pytest.approx(total))


def test_a_bridge_that_lacks_a_date_never_mixes_the_two_navs():
    found, result = based((100, 110), BRIDGES[1:], "inrev")
    assert (found.basis, result) == ("reported", pytest.approx(0.10))
    assert found.words.startswith("Reported NAV")
    assert "31 December 2022" in found.warning


def test_a_bridge_in_other_units_is_flagged_and_not_used():
    found, result = based((100_000, 110_000), BRIDGES, "inrev")
    assert result == pytest.approx(0.10)
    assert "is not the bridge’s INREV NAV" in found.words


def test_inrev_nav_without_a_bridge_is_said_to_be_the_managers_word():
    assert "without a bridge" in based((100, 110), [], "inrev")[0].words
