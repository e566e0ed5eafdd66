from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.forms import BoundField
from django.http import HttpRequest

from performance.calc.bridge import LINES, PRINTED, REPORTED, BridgeRow
from performance.calc.overrides import FIGURES, Override
from performance.calc.references import KINDS, TARGETS
from performance.calc.schedules import COSTS, EVENTS, ScheduleRow
from performance.models import Composite
from reporting.analysis.limits import AMOUNT, DAY, ITEM, NAME, TEXT
from vehicles.errors import Refused
from vehicles.forms.rendering import DateInput, PercentField


class DayField(forms.DateField):
    def __init__(self, **options: Any) -> None:
        super().__init__(widget=DateInput(), input_formats=["%Y-%m-%d"], **DAY, **options)


def day_asked(request: HttpRequest, name: str = "as_of") -> date | None:
    try:
        sent = request.POST.get(name) or request.GET.get(name)
        day: date | None = DayField(required=False).clean(sent)
    except forms.ValidationError:
        raise Refused("Give the date as year, month and day, such as 2025-12-31.") from None
    return day


class BridgeForm(forms.Form):
    """An amount and a note for each line."""

    date = DayField()
    seen = forms.CharField(required=False, widget=forms.HiddenInput)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for key, label in LINES.items():
            self.fields[key] = forms.DecimalField(
                required=key == REPORTED,
                widget=forms.NumberInput({"aria-label": label, "step": "any"}),
                **AMOUNT,
            )
            self.fields[f"{key}_note"] = forms.CharField(
                required=False,
                max_length=TEXT,
                widget=forms.TextInput({"aria-label": f"Note on {label}"}),
            )

    def clean(self) -> None:
        for row in self.rows() if not self.errors else ():
            if row.amount is None and row.line not in COSTS:
                self.add_error(row.line, "Give the amount that the note is about, or 0.")

    def lines(self) -> list[tuple[str, BoundField, BoundField]]:
        return [(PRINTED.get(k, "Units in issue"), self[k], self[f"{k}_note"]) for k in LINES]

    def rows(self) -> list[BridgeRow]:
        typed = self.cleaned_data
        rows = (BridgeRow(typed["date"], key, typed[key], typed[f"{key}_note"]) for key in LINES)
        return [row for row in rows if row.amount is not None or row.note]


class EventForm(forms.Form):
    event = forms.ChoiceField(choices=list(EVENTS.items()))
    item = forms.CharField(
        max_length=ITEM, help_text="The property or cost. Use the same name for its later events."
    )
    date = DayField()
    amount = forms.DecimalField(required=False, help_text="Unsigned. Empty for a sale.", **AMOUNT)
    start = DayField(label="Amortised from", required=False, help_text="If not from that date.")

    def row(self) -> ScheduleRow:
        typed = self.cleaned_data
        amount = typed["amount"] or Decimal(0)
        return ScheduleRow(typed["date"], typed["item"], typed["event"], amount, typed["start"])


class OwnFigureForm(forms.Form):
    figure = forms.ChoiceField(choices=FIGURES)
    date = DayField(help_text="The NAV date at the end of the span that the figure covers.")
    value = forms.DecimalField(help_text="The risk-free rate as a percentage a year.", **AMOUNT)
    reason = forms.CharField(max_length=1000, help_text="Printed beside the figure.")

    def override(self) -> Override:
        typed = self.cleaned_data
        value = typed["value"] / (100 if typed["figure"] == "risk_free_rate" else 1)
        return Override(typed["date"], typed["figure"], float(value), typed["reason"])


class DescriptionForm(forms.Form):
    name = forms.CharField(max_length=NAME)
    description = forms.CharField(
        label="Description (PM14)",
        required=False,
        max_length=TEXT,
        widget=forms.Textarea,
        help_text="Who publishes it, what it holds, and whether it is net of fees and leverage.",
    )


class TargetForm(forms.Form):
    kind = forms.ChoiceField(choices=[(kind, KINDS[kind]) for kind in KINDS if kind in TARGETS])
    rate = PercentField(label="Rate a year, %", min_value=-99, max_value=100)
    description = forms.CharField(
        label="Description (PM14)", required=False, max_length=TEXT, widget=forms.Textarea
    )


class CompositeForm(forms.ModelForm[Composite]):
    ltv_above = PercentField(
        label="Maximum loan to value above, %", required=False, min_value=0, max_value=100
    )
    ltv_up_to = PercentField(
        label="Maximum loan to value up to, %", required=False, min_value=0, max_value=100
    )

    class Meta:
        model = Composite
        fields = [
            "name", "description", "disclosed",
            "style", "structure", "ltv_above", "ltv_up_to", "vintage_from", "vintage_to",
            "strategy", "currency", "conversion",
        ]  # fmt: skip

    def clean_currency(self) -> str:
        return str(self.cleaned_data["currency"]).upper()

    def groups(self) -> list[tuple[str, list[BoundField]]]:
        fields = list(self)
        return [
            ("The composite", fields[:3]),
            ("What its members share: give at least one", fields[3:-2]),
            ("Currency", fields[-2:]),
        ]


class ExclusionForm(forms.Form):
    vehicle = forms.TypedChoiceField(coerce=int)
    reason = forms.CharField(max_length=TEXT, help_text="Printed in the composite’s document.")

    def __init__(self, data: Any, members: list[tuple[Any, str]]) -> None:
        super().__init__(data)
        self.fields["vehicle"] = forms.TypedChoiceField(coerce=int, choices=members)
