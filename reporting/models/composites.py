from django.db import models
from django.utils import timezone

from jobs.models import Job
from performance.models import Composite
from vehicles.models import OrganisationData, User


class CompositeDocument(OrganisationData):
    """A composite's PDF, Word file and workbook, as a worker made them. They are never remade."""

    composite = models.ForeignKey(Composite, models.CASCADE, related_name="+")
    job = models.OneToOneField(Job, models.PROTECT, related_name="+")
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    requested_at = models.DateTimeField(default=timezone.now)
    as_of = models.DateField(null=True)  # as asked for, and once made, as calculated
    vehicles = models.JSONField(default=list)  # the ids of those that the files name
    files = models.JSONField(default=dict)  # the SHA-256 by extension

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Composite document {self.pk}"
