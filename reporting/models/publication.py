from typing import Any

from django.db import models
from django.utils import timezone

from assessments.models import Assessment
from reporting.models.review import Submission
from vehicles.models import User, VehicleData


class Publication(VehicleData):  # type: ignore[django-manager-missing]
    """One version of a report, for investors. They see it once all of its PDFs are stored."""

    class Status(models.TextChoices):
        PREPARING = "preparing", "Being prepared"
        CURRENT = "current", "Current"
        SUPERSEDED = "superseded", "Superseded"
        WITHDRAWN = "withdrawn", "Withdrawn"

    report = models.ForeignKey(Assessment, models.PROTECT, related_name="+")
    submission = models.OneToOneField(Submission, models.PROTECT, related_name="+")
    version = models.PositiveIntegerField()
    status = models.CharField(max_length=10, choices=Status, default=Status.PREPARING)
    inputs_withheld = models.BooleanField(default=False)
    published_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    published_at = models.DateTimeField(null=True)
    superseded_at = models.DateTimeField(null=True)
    withdrawn_at = models.DateTimeField(null=True)
    withdrawal_reason = models.TextField(blank=True)

    documents: "models.Manager[Any]"

    class Meta:
        ordering = ["-report__period_end", "report__kind", "-version", "id"]
        constraints = [
            models.UniqueConstraint(fields=["report", "version"], name="version_once"),
            models.UniqueConstraint(
                fields=["report"], condition=models.Q(status="current"), name="one_current_version"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.report}, version {self.version}"

    @property
    def available(self) -> bool:
        """Whether investors may download it."""
        return self.status in (self.Status.CURRENT, self.Status.SUPERSEDED)


class ShareLink(VehicleData):
    """Opens one publication without an account. Only a hash of its secret is kept."""

    publication = models.ForeignKey(Publication, models.PROTECT, related_name="+")
    label = models.CharField(max_length=200)
    digest = models.CharField(max_length=64, unique=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField()
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Link for {self.label}"

    @property
    def active(self) -> bool:
        return self.revoked_at is None and self.expires_at > timezone.now()
