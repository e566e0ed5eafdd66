from django.db import models
from django.urls import reverse
from django.utils import timezone

from jobs.models import Job
from vehicles.models import OrganisationData, User, VehicleData


class Batch(OrganisationData):
    """One request for all vehicles. Each has a job of its own, so that workers share the work."""

    class Action(models.TextChoices):
        RENDER = "render", "Draft PDFs"
        EXPORT = "export", "Export"

    action = models.CharField(max_length=6, choices=Action)
    period_end = models.DateField()
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.get_action_display()} {self.period_end}"

    def get_absolute_url(self) -> str:
        return reverse("batch", args=[self.organisation_id, self.pk])


class BatchItem(VehicleData):
    batch = models.ForeignKey(Batch, models.PROTECT, related_name="+")
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    files = models.JSONField(default=list)  # pairs of a name and a SHA-256
    figures = models.JSONField(default=dict)  # for the summary, by key
    note = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["batch", "vehicle"], name="batch_item_once")]

    def __str__(self) -> str:
        return f"{self.vehicle}"
