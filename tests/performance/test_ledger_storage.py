"""Importing, correcting and undoing a stored ledger."""

from datetime import date
from decimal import Decimal

import numpy as np
import pytest
from django.core.exceptions import PermissionDenied

from performance.calc.measures import measure
from performance.data_checks import warnings_of
from performance.files.ledger import read_ledger
from performance.ledger_history import steps_of
from performance.models import LedgerChange
from performance.services import ledger
from performance.services.ledger_imports import LedgerImporter, LedgersImporter
from performance.stored import (
    current_rows,
    ledger_stamp,
    ledger_stamps,
    load_ledger,
    next_to_undo,
)
from tabular.errors import InputError
from tests.support.cast import add_vehicle
from tests.tabular.files import text_file
from vehicles.errors import Conflict, Refused
from vehicles.imports.service import import_file
from vehicles.models import AuditEvent, Grant, Vehicle

CALL, MARCH, JUNE = "2024-01-15,contribution,100", "2024-03-31,nav,101", "2024-06-30,nav,103"
DIVIDEND = "2024-05-15,distribution,2"


def file(*lines, head="date,type,amount"):
    return text_file("\n".join([head, *lines]))


def load(cast, *lines, mode="update", **how):
    importer = LedgerImporter(cast.manager, cast.vehicle)
    return import_file(importer, file(*lines, **how), mode=mode)


def held(vehicle):
    return [f"{r.date},{r.type},{r.amount.normalize():f}" for r in current_rows(vehicle)]


def test_the_same_file_twice_adds_nothing_yet_its_equal_flows_both_count(cast):
    load(cast, CALL, CALL, MARCH, MARCH)
    stamp = ledger_stamp(cast.vehicle)
    for mode in ("update", "add", "replace"):
        assert not load(cast, CALL, CALL, MARCH, MARCH, mode=mode).changes
    assert held(cast.vehicle) == [CALL, CALL, MARCH]
    assert ledger_stamp(cast.vehicle) == stamp


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        ("9999999999999.99", "9999999999999.99"),
        ("0.1234567890123", "0.123456789"),
        ("123456.78900000001", "123456.789"),
        ("999999999999999000", "999999999999999000"),
        ("999999999999999900", None),
    ],
)
def test_amounts_come_back_as_stored_and_match_their_file(cast, given, stored):
    if stored is None:
        with pytest.raises(InputError, match="too large"):
            load(cast, f"2024-03-31,nav,{given}")
        return
    load(cast, f"2024-03-31,nav,{given}")
    assert current_rows(cast.vehicle).get().amount == Decimal(stored)
    assert not load(cast, f"2024-03-31,nav,{given}").changes


MORE = "2024-01-15,contribution,110"


@pytest.mark.parametrize(
    ("mode", "lines", "after"),
    [
        ("update", [MORE, MARCH], [MORE, MARCH, DIVIDEND, JUNE]),
        ("update", ["2024-03-31,nav,99", JUNE], [CALL, "2024-03-31,nav,99", DIVIDEND, JUNE]),
        ("update", [CALL, JUNE], [CALL, DIVIDEND, JUNE]),
        (
            "update",
            ["2024-05-15,income_distribution,2"],
            [CALL, MARCH, "2024-05-15,income_distribution,2", JUNE],
        ),
        ("add", [MORE, "2024-06-30,nav,7"], [CALL, MORE, MARCH, DIVIDEND, "2024-06-30,nav,7"]),
        ("replace", [JUNE], [JUNE]),
    ],
)
def test_what_becomes_of_stored_rows_and_undoing_brings_the_same_rows_back(
    cast, mode, lines, after
):
    load(cast, CALL, MARCH, DIVIDEND, JUNE)
    before = list(current_rows(cast.vehicle))
    load(cast, *lines, mode=mode)
    assert held(cast.vehicle) == after
    ledger.undo(cast.manager, cast.vehicle, next_to_undo(cast.vehicle).pk)
    assert list(current_rows(cast.vehicle)) == before


def test_a_flow_added_beside_a_stored_one_is_warned_of(cast):
    load(cast, CALL, MARCH)
    plan = load(cast, MORE, mode="add")
    assert "counts as well" in LedgerImporter(cast.manager, cast.vehicle).cautions(plan)[0]


def test_signed_cash_flows_match_named_ones(cast):
    load(cast, CALL, DIVIDEND)
    signed = ["2024-01-15,cash_flow,-100", "2024-02-01,cash_flow,0", "2024-05-15,cash_flow,2"]
    assert not load(cast, *signed).changes


def test_a_file_without_notes_erases_none(cast):
    load(cast, f"{CALL},First close", head="date,type,amount,note")
    assert not load(cast, CALL).changes
    load(cast, MORE)
    assert current_rows(cast.vehicle).get().note == "First close"


def test_a_bad_row_or_another_currency_stores_nothing(cast):
    for lines in ([CALL, "2024-03-31,nav,much"], ["2024-03-31,nav,USD 5"]):
        with pytest.raises(InputError):
            load(cast, *lines)
    assert not LedgerChange.objects.exists()


def test_only_a_manager_imports(cast):
    with pytest.raises(PermissionDenied):
        ledger.import_ledger(cast.auditor, cast.vehicle, file(CALL))


def test_many_ledgers_load_in_the_order_asked_with_their_ids(cast, django_assert_num_queries):
    other, empty = add_vehicle(cast, "Other"), add_vehicle(cast, "Empty")
    load(cast, MARCH, CALL)
    row = ledger.add_row(cast.manager, other, date(2024, 6, 30), "nav", "0.1")
    with django_assert_num_queries(2):
        loaded = load_ledger([other, empty, cast.vehicle])
        stamps = ledger_stamps([other, empty, cast.vehicle])
    assert loaded.only(0).entries() == [(date(2024, 6, 30), "nav", 0.1, row.pk)]
    assert not len(loaded.only(1))
    assert loaded.only(2).row.tolist() == [row.pk for row in current_rows(cast.vehicle)]
    assert (stamps[empty.pk], len(set(stamps.values()))) == ("", 3)


def test_a_row_keeps_its_history_and_each_step_has_a_new_stamp_and_an_event(cast):
    who, stamps = (cast.manager, cast.vehicle), set()
    first = ledger.add_row(*who, date(2024, 3, 31), "nav", 100)
    stamps.add(ledger_stamp(cast.vehicle))
    second = ledger.correct_row(*who, first.pk, date(2024, 3, 31), "nav", 101, reason="Audit")
    stamps.add(ledger_stamp(cast.vehicle))
    ledger.remove_row(*who, second.pk)
    stamps.add(ledger_stamp(cast.vehicle))
    for _ in range(2):
        ledger.undo(*who, next_to_undo(cast.vehicle).pk)
        stamps.add(ledger_stamp(cast.vehicle))
    assert [(step.verb, step.row.amount) for step in steps_of(second)] == [
        ("Added", 100), ("Corrected", 101), ("Removed", 101), ("Restored", 101), ("Restored", 100),
    ]  # fmt: skip
    assert len(stamps) == AuditEvent.objects.filter(action__startswith="ledger.").count() == 5


def test_edits_that_would_spoil_the_ledger_are_refused(cast):
    who, day = (cast.manager, cast.vehicle), date(2024, 3, 31)
    row = ledger.add_row(*who, day, "nav", 100)
    for line in [(day, "nav", 5), (day, "contribution", 0), (date(24, 3, 31), "cash", 1)]:
        with pytest.raises(Refused):
            ledger.add_row(*who, *line)
    ledger.correct_row(*who, row.pk, day, "nav", 101)
    with pytest.raises(Conflict):
        ledger.correct_row(*who, row.pk, day, "nav", 102)
    with pytest.raises(Conflict, match="First undo"):
        ledger.undo(*who, row.added_by_id)


MANY = file(f"north  FUND,{CALL}", f"New Fund,{MARCH}", head="fund,date,type,amount")


def load_many(cast, **chosen):
    return import_file(LedgersImporter(cast.manager, cast.organisation), MANY, **chosen)


def test_a_vehicle_takes_its_own_rows_from_a_file_of_many(cast):
    ledger.import_ledger(cast.manager, cast.vehicle, MANY)
    assert held(cast.vehicle) == [CALL]
    with pytest.raises(InputError, match="but not “Third”"):
        ledger.import_ledger(cast.manager, add_vehicle(cast, "Third"), MANY)


def test_one_file_loads_many_vehicles_and_is_undone_for_all(cast):
    with pytest.raises(InputError, match=r"row 3.*no vehicle named “New Fund”"):
        load_many(cast)
    load_many(cast, new_vehicles="closed", currency="gbp")
    new = Vehicle.objects.get(name="New Fund", structure="closed", currency="GBP")
    assert (held(cast.vehicle), held(new)) == ([CALL], [MARCH])
    assert ledger.undo_import(cast.manager, cast.organisation, next_to_undo(new).stamp) == 2
    assert held(cast.vehicle) == held(new) == []


def test_a_file_of_many_is_stored_whole_or_not_at_all(cast):
    Grant.objects.filter(vehicle=add_vehicle(cast, "New Fund"), user=cast.manager).delete()
    with pytest.raises(Refused, match="already a vehicle"):
        load_many(cast, new_vehicles="open", currency="EUR")
    assert not LedgerChange.objects.exists()


def test_an_acknowledgement_outlives_other_changes_but_not_its_own_figures(cast):
    load(cast, CALL, MARCH, "2024-06-30,nav,150")
    (warning,) = warnings_of(cast.vehicle)
    with pytest.raises(Refused):
        ledger.acknowledge(cast.manager, cast.vehicle, warning.key, " ")
    ledger.acknowledge(cast.manager, cast.vehicle, warning.key, "Planning consent")
    plan = load(cast, "2024-09-30,nav,151")
    assert LedgerImporter(cast.manager, cast.vehicle).cautions(plan) == []
    assert warnings_of(cast.vehicle)[0].acknowledgement.comment == "Planning consent"
    load(cast, "2024-06-30,nav,160")
    assert warnings_of(cast.vehicle)[0].open


def test_real_holdings_measure_the_same_stored_as_from_their_file(cast, oracles):
    path = oracles / "asrs_re_ledger.csv"
    importer = LedgersImporter(cast.manager, cast.organisation)
    import_file(importer, path, new_vehicles="closed", currency="USD")
    direct = read_ledger(path).ledger
    stored = load_ledger([Vehicle.objects.get(name=name) for name in direct.vehicles])
    assert len(stored.vehicles) == 64
    np.testing.assert_allclose(measure(stored).irr.rate, measure(direct).irr.rate, rtol=1e-9)
    assert not import_file(importer, path).changes
