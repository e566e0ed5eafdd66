"""The Ledger tab: the rows, their history, and edits by hand."""

from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.db.models import Count, Max, Min
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from performance import ledger_history
from performance.calc.entry_types import LABELS
from performance.calc.ledger_changes import PLACES
from performance.data_checks import warnings_of
from performance.ledger_filter import LedgerFilter
from performance.models import LedgerRow
from performance.services import ledger
from performance.stored import changes_of, current_rows, next_to_undo
from vehicles.forms.rendering import DateInput
from vehicles.imports.cells import plain_decimal
from vehicles.models import Vehicle
from vehicles.rights import Right
from vehicles.views.guards import Request, vehicle_page
from vehicles.views.replies import attachment, page_of, refusals_on


class RowForm(forms.Form):
    date = forms.DateField(widget=DateInput(), input_formats=["%Y-%m-%d"])
    type = forms.ChoiceField(choices=[("", "Choose…"), *LABELS.items()])
    amount = forms.DecimalField(
        max_digits=18 + PLACES,
        decimal_places=PLACES,
        widget=forms.NumberInput({"step": "any"}),
        help_text="In units of the vehicle’s currency. A flow is negative only as a reversal.",
    )
    note = forms.CharField(required=False, max_length=32_767)


class CorrectionForm(RowForm):
    reason = forms.CharField(label="Reason for the change", required=False, max_length=1000)


def _show(request: Request, name: str, **context: Any) -> HttpResponse:
    context |= {"editing": Right.EDIT in request.rights, "section": name}
    return render(request, f"performance/ledger/{name}.html", context)


@vehicle_page(Right.VIEW)
def rows(request: Request, vehicle: Vehicle) -> HttpResponseBase:
    everything = current_rows(vehicle)
    found = LedgerFilter(request.GET, everything)
    if (suffix := request.GET.get("export", "")) in ("csv", "xlsx"):
        return attachment(ledger_history.export(found.qs, suffix), f"{vehicle} ledger.{suffix}")
    return _show(
        request,
        "rows",
        form=found.form,
        page=page_of(request, found.qs.reverse()),
        whole=everything.aggregate(rows=Count("pk"), first=Min("date"), last=Max("date")),
        warnings=warnings_of(vehicle),
    )


@vehicle_page(Right.EDIT, post=Right.EDIT)
def add(request: Request, vehicle: Vehicle) -> HttpResponse:
    form = RowForm(request.POST or None)
    if form.is_valid():
        with refusals_on(form):
            added = ledger.add_row(request.user, vehicle, **form.cleaned_data)
            messages.success(request, f"{added.added_by}.")
            return redirect("ledger-add" if "again" in request.POST else "ledger", vehicle.pk)
    return _show(request, "add", form=form)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def row(request: Request, vehicle: Vehicle, row_id: int) -> HttpResponse:
    found = get_object_or_404(LedgerRow.objects, pk=row_id)
    initial = {"date": found.date, "type": found.type, "note": found.note}
    initial["amount"] = plain_decimal(Decimal(found.amount))
    form = CorrectionForm(request.POST or None, initial=initial)
    if request.POST.get("action") == "remove":
        reason = request.POST.get("reason", "").replace("\0", "")[:1000]
        ledger.remove_row(request.user, vehicle, row_id, reason)
        messages.success(request, "The row is removed. You can undo that under History.")
        return redirect("ledger", vehicle.pk)
    if form.is_valid():
        with refusals_on(form):
            saved = ledger.correct_row(request.user, vehicle, row_id, **form.cleaned_data)
            messages.success(request, "Nothing changed." if saved == found else "The row is saved.")
            return redirect(saved)
    return _show(request, "row", row=found, form=form, steps=ledger_history.steps_of(found))


@vehicle_page(Right.VIEW)
def history(request: Request, vehicle: Vehicle) -> HttpResponse:
    page = page_of(request, changes_of(vehicle))
    return _show(request, "history", page=page, latest=next_to_undo(vehicle))


@vehicle_page(Right.VIEW)
def one_change(request: Request, vehicle: Vehicle, change_id: int) -> HttpResponse:
    change = get_object_or_404(changes_of(vehicle), pk=change_id)
    if undone := changes_of(vehicle).filter(undone_by=change).first():
        return redirect(undone)
    page = page_of(request, ledger_history.rows_touched(change))
    return _show(request, "change", change=change, page=page, latest=next_to_undo(vehicle))


@vehicle_page(post=Right.EDIT)
def undo(request: Request, vehicle: Vehicle, change_id: int) -> HttpResponse:
    messages.success(request, f"{ledger.undo(request.user, vehicle, change_id)}.")
    return redirect("ledger-history", vehicle.pk)


@vehicle_page(Right.VIEW, post=Right.EDIT)
def checks(request: Request, vehicle: Vehicle) -> HttpResponse:
    if request.method == "POST":
        key, comment = (request.POST.get(n, "").replace("\0", "") for n in ("key", "comment"))
        if request.POST.get("action") == "withdraw":
            ledger.withdraw_acknowledgement(request.user, vehicle, key)
        else:
            ledger.acknowledge(request.user, vehicle, key, comment)
        return redirect("ledger-checks", vehicle.pk)
    warnings = sorted(warnings_of(vehicle), key=lambda warning: bool(warning.acknowledgement))
    rows = LedgerRow.objects.in_bulk([pk for warning in warnings for pk in warning.rows[:5]])
    listed = [(w, [rows[pk] for pk in w.rows[:5] if pk in rows]) for w in warnings]
    return _show(request, "checks", listed=listed, filled=current_rows(vehicle).exists())
