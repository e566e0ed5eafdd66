from dataclasses import fields
from typing import Any

from django import forms
from django.forms import BoundField

from vehicles.calc.profile import Profile
from vehicles.forms.rendering import PercentField
from vehicles.models import Vehicle

PROFILE_FIELDS = [field.name for field in fields(Profile) if field.name != "invented"]
_TARGETS = PROFILE_FIELDS[PROFILE_FIELDS.index("target_non_income_share") :]
_DISCLOSED = PROFILE_FIELDS[PROFILE_FIELDS.index("accounting_standard") : -len(_TARGETS)]
_CONVENTIONS = ["nav_frequency", "nav_basis", "flow_timing"]
_GROUPS = {
    "The vehicle": PROFILE_FIELDS[: PROFILE_FIELDS.index("nav_frequency")],
    "How performance is measured": _CONVENTIONS,
    "Printed beside the measures": _DISCLOSED,
    "Targets, for the style check": _TARGETS,
}


class NewVehicleForm(forms.ModelForm[Vehicle]):
    class Meta:
        model = Vehicle
        fields = ["name", "structure", "currency"]

    def clean_currency(self) -> str:
        return str(self.cleaned_data["currency"]).upper()


class ProfileForm(NewVehicleForm):
    class Meta:
        model = Vehicle
        fields = PROFILE_FIELDS

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in _TARGETS:
            label = f"{self.fields[name].label}, %"
            self.fields[name] = PercentField(
                label=label, required=False, min_value=0, max_value=100
            )
        # Only what this person changed is saved, so a colleague's edit of another field survives.
        for field in self.fields.values():
            field.show_hidden_initial = True

    def groups(self) -> list[tuple[str, list[BoundField]]]:
        return [(title, [self[name] for name in names]) for title, names in _GROUPS.items()]

    def changes(self) -> dict[str, Any]:
        return {name: self.cleaned_data[name] for name in self.changed_data}
