import django_filters
from django import forms
from drf_spectacular.utils import extend_schema_field

from vehicles.api.values import LARGEST_ID


@extend_schema_field(int)
class IdFilter(django_filters.NumberFilter):  # type: ignore[misc]
    field_class = forms.IntegerField

    def __init__(self, field_name: str) -> None:
        super().__init__(field_name, min_value=0, max_value=LARGEST_ID)
