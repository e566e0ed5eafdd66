"""What a vehicle keeps beside its ledger."""

import datetime
from decimal import Decimal

from django.db import models

from performance.calc.bridge import LINES, BridgeRow
from performance.calc.overrides import FIGURES, Override
from performance.calc.references import KINDS, Reference
from performance.calc.schedules import EVENTS, ScheduleRow
from vehicles.models import VehicleData


class BridgeLine(VehicleData):
    date = models.DateField()
    line = models.CharField(max_length=30, choices=LINES)
    amount = models.DecimalField(max_digits=26, decimal_places=8, null=True)
    note = models.TextField(blank=True)

    class Meta:
        ordering = ["date", "id"]
        constraints = [models.UniqueConstraint("vehicle", "date", "line", name="bridge_line_once")]

    def __str__(self) -> str:
        return f"{self.date} {self.line}"

    @property
    def row(self) -> BridgeRow:
        amount = None if self.amount is None else trimmed(self.amount)
        return BridgeRow(self.date, self.line, amount, self.note)


class ScheduleEvent(VehicleData):
    date = models.DateField()
    item = models.CharField(max_length=200)
    event = models.CharField(max_length=30, choices=list(EVENTS.items()))
    amount = models.DecimalField(max_digits=26, decimal_places=8)
    start = models.DateField(null=True)

    class Meta:
        ordering = ["date", "id"]

    def __str__(self) -> str:
        return f"{self.date} {self.item}"

    @property
    def row(self) -> ScheduleRow:
        event = next(key for key in EVENTS if key == self.event)
        return ScheduleRow(self.date, self.item, event, trimmed(self.amount), self.start)


class PointOfReference(VehicleData):
    kind = models.CharField(max_length=12, choices=list(KINDS.items()))
    content = models.JSONField()  # as snapshots hold it, and its origin

    class Meta:
        ordering = ["kind"]
        constraints = [models.UniqueConstraint("vehicle", "kind", name="reference_kind_once")]

    def __str__(self) -> str:
        return str(self.content["name"])

    @property
    def reference(self) -> Reference:
        return Reference.from_json(self.content)

    @staticmethod
    def content_of(reference: Reference) -> dict[str, object]:
        return reference.up_to(datetime.date.max) | {"origin": reference.origin}


class OwnFigure(VehicleData):
    """The manager's figure in place of one that a convention would give."""

    date = models.DateField()
    figure = models.CharField(max_length=30, choices=FIGURES)
    value = models.DecimalField(max_digits=26, decimal_places=8)
    reason = models.TextField()

    class Meta:
        ordering = ["date", "figure"]
        constraints = [models.UniqueConstraint("vehicle", "date", "figure", name="own_figure_once")]

    def __str__(self) -> str:
        return f"{self.date} {self.figure}"

    @property
    def row(self) -> Override:
        return Override(self.date, self.figure, float(self.value), self.reason)


def trimmed(amount: Decimal) -> Decimal:
    """Without the zeros that the database adds."""
    return Decimal(f"{amount.normalize():f}")
