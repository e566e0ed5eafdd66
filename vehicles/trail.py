"""Reading the audit trail: filters, export and the check of its chain."""

from collections.abc import Iterable, Iterator
from itertools import chain

import django_filters
from django.db.models import Q, QuerySet

from tabular.write import write_csv
from vehicles.access import Subject, within
from vehicles.forms.rendering import DateInput
from vehicles.models import AuditEvent, Organisation, TrailHead, Vehicle

COLUMNS = [
    "previous", "organisation_id", "number", "vehicle_id", "time",
    "actor", "action", "summary", "details", "digest",
]  # fmt: skip


class TrailFilter(django_filters.FilterSet):  # type: ignore[misc]
    search = django_filters.CharFilter(method="containing", label="Text")
    actor = django_filters.CharFilter(lookup_expr="icontains", label="Person")
    action = django_filters.CharFilter(lookup_expr="startswith", label="Action")
    since = django_filters.DateFilter("at", "date__gte", label="From", widget=DateInput())
    until = django_filters.DateFilter("at", "date__lte", label="To", widget=DateInput())

    def containing(self, events: QuerySet[AuditEvent], _: str, text: str) -> QuerySet[AuditEvent]:
        return events.filter(Q(summary__icontains=text) | Q(details__icontains=text))


def events_of(subject: Subject) -> QuerySet[AuditEvent]:
    """Newest first."""
    with within(subject):
        events = AuditEvent.objects.all()
    return events.filter(vehicle=subject) if isinstance(subject, Vehicle) else events


def trail_csv(events: QuerySet[AuditEvent]) -> bytes:
    """Oldest first, with all that goes into each digest."""
    rows: Iterable[list[object]] = (
        [getattr(event, column) for column in COLUMNS]
        for event in events.order_by("number").iterator()
    )
    return write_csv(chain([COLUMNS], rows))


def chain_faults(organisation: Organisation) -> Iterator[str]:
    head = TrailHead.objects.get(pk=organisation.pk)
    number, digest = 0, ""
    # Events that are added meanwhile lie beyond the head that was read.
    events = events_of(organisation).filter(number__lte=head.length).order_by("number")
    for event in events.iterator():
        if event.number != number + 1:
            yield f"Events {number + 1} to {event.number - 1} are missing."
        elif event.previous != digest:
            yield f"Event {event.number} does not follow from the one before it."
        if event.digest != event.expected_digest():
            yield f"Event {event.number} was changed after it was written."
        number, digest = event.number, event.digest
    if (number, digest) != (head.length, head.digest):
        yield f"The trail does not end with event {head.length} as it was written."
