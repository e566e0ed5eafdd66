from datetime import date

import pytest

from properties.models import PropertyTable
from properties.services import stored
from properties.services.imports import import_table
from properties.services.reports import Analyst, table_file
from properties.services.tables import remove_table
from tabular.errors import InputError
from tabular.source import Source
from tests.properties.files import BENCHMARK, FEBRUARY, JANUARY, store
from vehicles.errors import Conflict, Refused
from vehicles.models import AuditEvent

HEAD = "property,date,market_value,net_operating_income,capex,disposals\n"


def months(cast, **asked):
    found = Analyst.of(cast.vehicle).report(asked)
    return [month["total_return"] for month in found["portfolio"]["months"]]


def columns(cast):
    return stored.dataset_of(cast.vehicle).properties


def test_a_later_file_may_open_with_the_earlier_value_and_lose_no_income(cast):
    store(cast, JANUARY)
    plan = store(cast, FEBRUARY)
    assert plan.counts == {"added": 2, "changed": 0, "removed": 0, "unchanged": 2}
    assert not plan.warnings
    assert months(cast) == pytest.approx([20 / 1500, 16 / 1525])


def test_importing_a_file_again_changes_nothing(cast):
    store(cast, JANUARY)
    assert not store(cast, JANUARY.replace("1020", "1020.00")).changes
    assert PropertyTable.objects.count() == 1
    assert AuditEvent.objects.filter(action="properties.imported").count() == 1


def test_amounts_are_stored_exactly_after_their_scale_and_sign(cast):
    store(
        cast,
        "property,date,market_value (EUR 000),capex (EUR 000)\n"
        "A,2023-12-31,12345678901.234567,\nA,2024-01-31,12345678902.1,-0.3\n",
    )
    assert columns(cast)["market_value"] == ["12345678901234.567", "12345678902100"]
    assert columns(cast)["capex"] == [None, "300"]


def test_an_amount_that_may_have_moved_is_pointed_out_and_zero_clears_it(cast):
    store(cast, JANUARY)
    store(cast, FEBRUARY)
    moved = HEAD + "A,2024-01-31,1020,10,30,\nA,2024-02-29,1050,11,{},\n"
    assert "A on 2024-02-29" in store(cast, moved.format("")).warnings[0]
    assert not store(cast, moved.format(0)).warnings
    assert months(cast) == pytest.approx([-10 / 1530, 46 / 1495])


def test_replacing_shows_what_goes_and_an_old_version_brings_it_back(cast):
    store(cast, JANUARY)
    first, before = PropertyTable.objects.get(), columns(cast)
    assert store(cast, FEBRUARY, replace=True).counts["removed"] == 2
    assert months(cast) == pytest.approx([16 / 1525])
    content, name = table_file(first)
    import_table(cast.manager, cast.vehicle, "properties", Source(name, content), replace=True)
    assert columns(cast) == before


def test_a_sale_without_a_value_is_whole_until_the_rest_is_valued(cast):
    store(cast, JANUARY)
    store(cast, HEAD + "B,2024-02-29,,,,300\n")
    assert months(cast)[1] == pytest.approx(-175 / 475)
    store(cast, HEAD + "B,2024-02-29,194,,,\n")
    assert months(cast)[1] == pytest.approx(19 / 475)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (HEAD + "B,2023-11-30,0,,,\n", "B, 2023-12-31, as it would be stored: The value rises"),
        (HEAD + "a,2024-02-29,1030,,,\n", "other capitals or spaces"),
        ("property,date,market_value,currency\nA,2024-02-29,900,GBP\n", "A is stored in EUR"),
        ("vehicle,property,date,market_value\nX,A,2024-02-29,1\nY,B,2024-02-29,1\n", "not among"),
    ],
)
def test_a_file_that_does_not_fit_the_stored_rows_stores_nothing(cast, text, words):
    store(cast, JANUARY)
    with pytest.raises(InputError, match=words):
        store(cast, text)
    assert PropertyTable.objects.count() == 1


def test_only_the_vehicles_own_rows_are_taken_from_a_shared_file(cast):
    store(cast, "fund,property,date,market_value\nnorth fund,A,2024-01-31,1\nY,B,2024-01-31,2\n")
    assert columns(cast) == {"property": ["A"], "date": ["2024-01-31"], "market_value": ["1"]}


def test_a_benchmark_grows_by_one_period_but_not_across_a_gap(cast):
    store(cast, BENCHMARK, "benchmark")
    one = "date,segment,total_return,weight\n{},office,1%,3\n"
    with pytest.raises(InputError, match="not all a month"):
        store(cast, one.format("2024-05-31"), "benchmark")
    assert store(cast, one.format("2024-03-31"), "benchmark").counts["added"] == 1


def test_financing_must_be_in_the_vehicles_currency(cast):
    with pytest.raises(InputError, match="in GBP"):
        store(cast, "date,debt_costs (GBP)\n2024-01-31,2\n", "financing")


def test_only_the_latest_version_can_be_removed(cast):
    store(cast, JANUARY)
    store(cast, FEBRUARY)
    latest, earlier = PropertyTable.objects.all()
    with pytest.raises(Conflict):
        remove_table(cast.manager, cast.vehicle, earlier.pk)
    remove_table(cast.manager, cast.vehicle, latest.pk)
    assert not stored.has_properties(cast.vehicle)
    assert stored.columns_in(latest)["property"] == list("AAABBB")


def test_a_foreign_property_is_converted_at_rates_that_the_data_then_holds(cast):
    store(cast, "property,date,market_value,currency\nL,2023-12-31,100,GBP\nL,2024-01-31,110,\n")
    # The ECB's pounds per euro on 29 December 2023 and 31 January 2024.
    assert months(cast, conversion="variable") == pytest.approx([1.1 * 0.86905 / 0.85435 - 1])
    assert months(cast) == pytest.approx([0.1])
    quotes = {quote.day: quote.per_euro for quote in stored.dataset_of(cast.vehicle).quotes}
    assert quotes[date(2024, 1, 31)] == 0.85435


def test_a_currency_without_rates_gives_no_figure(cast):
    store(cast, "property,date,market_value,currency\nD,2023-12-31,100,AED\nD,2024-01-31,110,\n")
    with pytest.raises(Refused, match="no exchange rate for AED"):
        months(cast)
