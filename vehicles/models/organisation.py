from typing import ClassVar, Self

from django.db import models
from django_scopes import ScopedManager

DEFAULT_COLOUR = "#14476b"


class Organisation(models.Model):
    name = models.CharField(max_length=200)
    colour = models.CharField(
        max_length=7, default=DEFAULT_COLOUR, help_text="The accent colour of documents."
    )
    logo_sha256 = models.CharField(max_length=64, blank=True)  # a PNG, in vehicles.storage
    require_mfa = models.BooleanField(
        "require two-step verification",
        default=False,
        help_text="For everyone with access to the organisation or one of its vehicles.",
    )
    allow_self_approval = models.BooleanField(
        "let approvers approve their own submissions",
        default=False,
        help_text="A compliance statement that was approved in this way says so.",
    )

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name


class OrganisationData(models.Model):
    """Base of rows that belong to an organisation: a query outside its scope raises."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    objects: ClassVar[models.Manager[Self]] = ScopedManager(organisation="organisation")

    class Meta:
        abstract = True
