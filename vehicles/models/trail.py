import hashlib
import json
from datetime import UTC
from typing import ClassVar, Self

from django.db import models
from django_scopes import ScopedManager

from vehicles.models.organisation import Organisation
from vehicles.models.vehicle import Vehicle


class TrailHead(models.Model):
    """The end of an organisation's chain. Every change locks this row first."""

    organisation = models.OneToOneField(
        Organisation, models.PROTECT, primary_key=True, related_name="+"
    )
    length = models.PositiveBigIntegerField(default=0)
    digest = models.CharField(max_length=64, blank=True)

    def __str__(self) -> str:
        return f"{self.length} events"


class AuditEvent(models.Model):
    """Database triggers refuse to change or delete one. The actor is copied, not referred to."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    number = models.PositiveBigIntegerField()
    vehicle = models.ForeignKey(Vehicle, models.PROTECT, null=True, related_name="+")
    at = models.DateTimeField()
    actor = models.TextField()
    action = models.CharField(max_length=60)
    summary = models.TextField()
    details = models.TextField()  # JSON, kept as the very text that was hashed
    previous = models.CharField(max_length=64, blank=True)
    digest = models.CharField(max_length=64)

    objects: ClassVar[models.Manager[Self]] = ScopedManager(organisation="organisation")

    class Meta:
        ordering = ["-number"]
        constraints = [
            models.UniqueConstraint(fields=["organisation", "number"], name="event_number_once")
        ]
        indexes = [models.Index(fields=["vehicle", "number"])]

    def __str__(self) -> str:
        return self.summary

    @property
    def time(self) -> str:
        return self.at.astimezone(UTC).isoformat(timespec="microseconds")

    def expected_digest(self) -> str:
        """Stored trails depend on this recipe, so it never changes."""
        parts = [
            self.previous,
            self.organisation_id,
            self.number,
            self.vehicle_id,
            self.time,
            self.actor,
            self.action,
            self.summary,
            self.details,
        ]
        return hashlib.sha256(json.dumps(parts, separators=(",", ":")).encode()).hexdigest()
