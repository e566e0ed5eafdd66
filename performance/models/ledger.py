"""A vehicle's ledger, with every state that it has been in."""

import secrets

from django.db import models
from django.urls import reverse
from django.utils import timezone

from performance.calc.entry_types import LABELS
from performance.calc.ledger_changes import PLACES
from vehicles.imports.cells import in_full
from vehicles.models import User, VehicleData


def new_stamp() -> str:
    return secrets.token_hex(16)


class LedgerChange(VehicleData):
    """An import, an edit by hand, or the undoing of one."""

    class Kind(models.TextChoices):
        IMPORT = "import"
        ADDITION = "addition"
        CORRECTION = "correction"
        REMOVAL = "removal"
        UNDO = "undo"

    kind = models.CharField(max_length=10, choices=Kind)
    at = models.DateTimeField(default=timezone.now)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")
    summary = models.TextField()
    reason = models.TextField(blank=True)
    # Random, since ids come again after a rollback or a restore. One file's changes share it.
    stamp = models.CharField(max_length=32, default=new_stamp, db_index=True)
    file_name = models.CharField(max_length=200, blank=True)
    file_sha256 = models.CharField(max_length=64, blank=True)
    added = models.PositiveIntegerField(default=0)
    changed = models.PositiveIntegerField(default=0)
    removed = models.PositiveIntegerField(default=0)
    undone_by = models.OneToOneField("self", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.summary

    def get_absolute_url(self) -> str:
        return reverse("ledger-change", args=[self.vehicle_id, self.pk])


class LedgerRow(VehicleData):
    """Its content never changes: a correction is a new row, so an id means one thing."""

    date = models.DateField()
    type = models.CharField(max_length=30)
    amount = models.DecimalField(max_digits=18 + PLACES, decimal_places=PLACES)
    note = models.TextField(blank=True)
    source_row = models.PositiveIntegerField(null=True)  # in the file that was imported
    current = models.BooleanField(default=True)
    added_by = models.ForeignKey(LedgerChange, models.PROTECT, related_name="+")
    replaces = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")

    def __str__(self) -> str:
        return f"{self.label} on {self.date}"

    def get_absolute_url(self) -> str:
        return reverse("ledger-row", args=[self.vehicle_id, self.pk])

    @property
    def label(self) -> str:
        return LABELS[self.type]

    @property
    def figure(self) -> str:
        return in_full(self.amount)


class LedgerRemoval(VehicleData):
    """A change took this row out, for good or for a corrected one."""

    change = models.ForeignKey(LedgerChange, models.PROTECT, related_name="+")
    row = models.ForeignKey(LedgerRow, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return f"Row {self.row_id}"


class Acknowledgement(VehicleData):
    """A manager's word on a data warning. It holds for as long as the warning's figures do."""

    key = models.CharField(max_length=64)
    message = models.TextField()
    comment = models.TextField()
    at = models.DateTimeField(default=timezone.now)
    by = models.ForeignKey(User, models.PROTECT, related_name="+")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["vehicle", "key"], name="acknowledgement_once")
        ]

    def __str__(self) -> str:
        return self.comment
