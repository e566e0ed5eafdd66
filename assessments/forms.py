from typing import Any

from django import forms
from django.db.models import QuerySet

from assessments.cards import FILTERS
from assessments.files import editions
from assessments.models import Assessment, OwnQuestionnaire
from assessments.overview import STATUSES
from vehicles.calc.profile import STRUCTURES
from vehicles.forms.rendering import DateInput


class QuestionnaireField(forms.ChoiceField):
    """Cleans to an edition and an own questionnaire, of which at most one is given."""

    def __init__(self, *, blank: str = "", **options: Any) -> None:
        self.own = {f"own-{own.pk}": own for own in OwnQuestionnaire.objects.defer("content")}
        choices = [("", blank)] if blank else []
        choices += [(key, editions.load(key).title) for key in reversed(editions.versions())]
        choices += [(key, own.title) for key, own in self.own.items()]
        super().__init__(choices=choices, required=not blank, **options)

    def clean(self, value: Any) -> tuple[str | None, OwnQuestionnaire | None]:
        key = super().clean(value)
        return (None, self.own[key]) if key in self.own else (key or None, None)


class SourceField(forms.TypedChoiceField):
    def __init__(self, reports: QuerySet[Assessment], *, blank: str = "", **options: Any) -> None:
        choices: list[tuple[int | str, str]] = [("", blank)] if blank else []
        choices += [(report.pk, f"{report.vehicle}: {report}") for report in reports]
        super().__init__(choices=choices, coerce=int, required=not blank, **options)


class NewReportForm(forms.Form):
    period_end = forms.DateField(label="End of the period", widget=DateInput())
    kind = forms.ChoiceField(
        choices=Assessment.Kind, help_text="An interim report is asked fewer questions."
    )
    due_date = forms.DateField(label="Due date (optional)", required=False, widget=DateInput())

    def __init__(self, *args: Any, previous: Assessment | None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["questionnaire"] = QuestionnaireField(
            blank="The INREV edition that fits the period",
            help_text="The 2024 edition governs periods that begin in 2024 or later.",
        )
        if previous:
            self.fields["carry"] = forms.BooleanField(
                label="Carry the answers and evidence of the report before it forward",
                help_text="They count only once someone confirms them.",
                required=False,
                initial=True,
            )


class DueDateForm(forms.Form):
    due_date = forms.DateField(required=False, widget=DateInput())


class CopyForm(forms.Form):
    def __init__(self, *args: Any, reports: QuerySet[Assessment], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["source"] = SourceField(reports, label="Take answers from")


class MoveForm(forms.Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["questionnaire"] = QuestionnaireField(label="Move to")


class AnswerForm(forms.Form):
    question = forms.CharField(strip=False)
    value = forms.CharField(required=False)
    reason = forms.CharField(required=False)
    version = forms.IntegerField(min_value=0)


class AssignmentForm(forms.Form):
    module = forms.CharField()
    person = forms.IntegerField(required=False)


class EvidenceForm(forms.Form):
    evidence = forms.IntegerField(required=False)
    attachment = forms.IntegerField(required=False)


class QuestionFilter(forms.Form):
    q = forms.CharField(label="Search", required=False, widget=forms.SearchInput)
    module = forms.ChoiceField(required=False)
    show = forms.ChoiceField(
        required=False,
        choices=[("", "All questions"), *((key, label) for key, (label, _) in FILTERS.items())],
    )

    def __init__(self, *args: Any, modules: list[tuple[str, str]], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["module"] = forms.ChoiceField(
            required=False, choices=[("", "All modules"), *modules]
        )


class VehicleFilter(forms.Form):
    q = forms.CharField(label="Search", required=False, max_length=200, widget=forms.SearchInput)
    status = forms.ChoiceField(required=False, choices=[("", "Any"), *STATUSES.items()])
    structure = forms.ChoiceField(required=False, choices=[("", "Any"), *STRUCTURES.items()])

    def __init__(self, *args: Any, years: list[int], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["year"] = forms.TypedChoiceField(
            label="Period",
            required=False,
            coerce=int,
            empty_value=None,
            choices=[("", "Latest"), *((year, f"Ending in {year}") for year in years)],
        )


def valid(form: forms.Form) -> dict[str, Any]:
    """For what a page's own script or hidden fields send, where there is no form to show again."""
    if not form.is_valid():
        faults = (f"{name}: {' '.join(map(str, errors))}" for name, errors in form.errors.items())
        raise forms.ValidationError(list(faults))
    return form.cleaned_data


def accepted(form: forms.Form) -> dict[str, Any]:
    """A filter's valid fields. The others show their errors, and filter nothing."""
    form.is_valid()
    return form.cleaned_data
