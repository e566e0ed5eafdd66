from django.db import models
from django.utils import timezone

from vehicles.models.organisation import OrganisationData
from vehicles.models.user import User


class Upload(OrganisationData):
    """A file that waits for its uploader's word. It goes when imported, cancelled or a day old."""

    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    page = models.CharField(max_length=300)  # the only address at which it can be used
    name = models.CharField(max_length=200)
    data = models.BinaryField()
    settings = models.JSONField(default=dict)  # the options, mappings and choices made so far
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name


class ImportMapping(OrganisationData):
    """What an organisation's own names mean, for one kind of table."""

    kind = models.CharField(max_length=40)
    columns = models.JSONField(default=dict)
    values = models.JSONField(default=dict)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["organisation", "kind"], name="import_mapping_once")
        ]

    def __str__(self) -> str:
        return self.kind
