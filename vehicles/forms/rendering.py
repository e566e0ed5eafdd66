from typing import Any

from django import forms
from django.forms.renderers import TemplatesSetting

from vehicles.calc.display import rounded


class Renderer(TemplatesSetting):
    form_template_name = "parts/form.html"
    field_template_name = "parts/field.html"


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


class PercentField(forms.FloatField):
    """Typed as a percentage, and cleaned to a fraction."""

    def prepare_value(self, value: Any) -> Any:
        return f"{rounded(value, 8, shift=2).normalize():f}" if isinstance(value, float) else value

    def clean(self, value: Any) -> float | None:
        typed = super().clean(value)
        return None if typed is None else float(rounded(typed, 10, shift=-2))
