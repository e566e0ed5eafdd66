from collections.abc import Callable, Iterator, Mapping
from typing import Any

from django import forms

from indices.calc.facts import REGIONS, STATED, Fact, Value
from indices.calc.portfolios import PORTFOLIO_FACTS
from indices.calc.profiles import PROFILES
from indices.files.vehicles import PLACES
from indices.models import PeerIndex
from indices.services.indices import EDITABLE
from properties.calc.places import country_code, country_name
from vehicles.forms.rendering import DateInput, PercentField

GROUPS: dict[str, Callable[[Fact], bool]] = {
    "The vehicle": lambda fact: fact.lasting and fact.kind != "flag",
    "Practices": lambda fact: fact.kind == "flag",
    "The portfolio": lambda fact: not fact.lasting,
}
_FROM_PROPERTIES = "Property data outranks this."
_HINTS = {
    "leverage": "Debt and GAV in the ledger outrank this.",
    "gav": "GAV in the ledger outranks this.",
    **dict.fromkeys(PORTFOLIO_FACTS, _FROM_PROPERTIES),
}


class _Unsaved(forms.Form):
    """Fields are taken from the model, and saving is left to the services."""

    names: tuple[str, ...] = ()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields = {**forms.fields_for_model(PeerIndex, self.names), **self.fields}


class IndexForm(_Unsaved):
    names = ("name", "profile", "currency", "variable_rates", "frozen")
    profile = forms.ChoiceField(
        label="Method", choices=[(key, profile.title) for key, profile in PROFILES.items()]
    )


class SettingsForm(_Unsaved):
    names = EDITABLE
    materiality = PercentField(
        label="Materiality, in percentage points",
        min_value=0,
        max_value=100,
        help_text="A correction that moves a figure by this much or more is a restatement.",
    )


class ReleaseForm(forms.Form):
    as_of = forms.DateField(label="As at", widget=DateInput(), required=False)


class CodeForm(forms.Form):
    code = forms.CharField(
        label="The index’s code", max_length=100, help_text="Its owner gives it to you."
    )


class DayForm(forms.Form):
    date = forms.DateField(label="Another date", widget=DateInput(), required=False)


class FactsForm(forms.Form):
    def __init__(self, known: Mapping[str, Value], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for key, fact in STATED.items():
            self.fields[key] = field = _field(fact)
            shown = country_name(str(known[key])) if key == "domicile" and key in known else ""
            field.help_text = (
                f"The profile says: {shown or fact.show(known[key])}."
                if key in known
                else _HINTS.get(key, "")
            )

    def groups(self) -> Iterator[tuple[str, list[forms.BoundField]]]:
        for title, holds in GROUPS.items():
            yield title, [self[key] for key, fact in STATED.items() if holds(fact)]


def _field(fact: Fact) -> forms.Field:
    about: dict[str, Any] = {"label": fact.label, "required": False}
    if fact.kind == "flag":
        answers = [("", "Not stated"), ("True", "Yes"), ("False", "No")]
        return forms.TypedChoiceField(choices=answers, coerce=lambda text: text == "True", **about)
    if fact.kind == "choice":
        choices = list(fact.choices.items())
        if fact.key in PLACES:
            countries = [(code, country_name(code)) for code in fact.choices if len(code) == 2]
            real = sorted((pair for pair in countries if country_code(pair[0])), key=lambda c: c[1])
            choices = [*(REGIONS.items() if fact.key == "region" else ()), *real]
        return forms.ChoiceField(choices=[("", "Not stated"), *choices], **about)
    if fact.kind == "share":
        return PercentField(min_value=0, label=f"{fact.label}, %", required=False)
    whole = fact.kind in ("count", "year")
    return (forms.IntegerField if whole else forms.FloatField)(min_value=0, **about)
