"""Narrowing a list of ledger rows, on the page and in the API."""

import django_filters

from performance.calc.entry_types import LABELS
from vehicles.forms.rendering import DateInput


class LedgerFilter(django_filters.FilterSet):  # type: ignore[misc]
    type = django_filters.ChoiceFilter(
        choices=list(LABELS.items()), empty_label="All types", label="Type"
    )
    since = django_filters.DateFilter("date", "gte", label="From", widget=DateInput())
    until = django_filters.DateFilter("date", "lte", label="To", widget=DateInput())
    search = django_filters.CharFilter("note", "icontains", label="Note")
