from django.db import models
from django.urls import reverse
from django.utils import timezone

from assessments.models.answers import OnQuestion
from vehicles.models import User, VehicleData


class Evidence(VehicleData):
    """A file or a link. It belongs to the vehicle, and can serve any answer of any year."""

    name = models.CharField(max_length=200)
    sha256 = models.CharField(max_length=64, blank=True)
    size = models.PositiveBigIntegerField(null=True, blank=True)
    url = models.URLField(max_length=2000, blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["name", "id"]
        constraints = [
            models.CheckConstraint(
                condition=(models.Q(sha256="") & ~models.Q(url=""))
                | (~models.Q(sha256="") & models.Q(url="")),
                name="evidence_is_a_file_or_a_link",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return self.url or reverse("evidence-download", args=[self.vehicle_id, self.pk])


class Attachment(OnQuestion):
    evidence = models.ForeignKey(Evidence, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["assessment", "question", "evidence"], name="attachment_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.question}: {self.evidence}"
