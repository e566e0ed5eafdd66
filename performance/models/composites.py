"""An organisation's composites, and the exchange rates that its aggregates use."""

from dataclasses import fields

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.urls import reverse

from performance.calc.currency import METHODS
from performance.calc.grouping import Criteria
from vehicles.calc.profile import STRUCTURES, STYLES
from vehicles.models import OrganisationData, Vehicle

_SHARE = [MinValueValidator(0), MaxValueValidator(1)]
_YEAR = [MinValueValidator(1900), MaxValueValidator(2200)]


class Composite(OrganisationData):
    """It has the fields of `Criteria` by the same names. Its members follow from them."""

    name = models.CharField(max_length=200)
    description = models.TextField("description (PM14, PM16)", blank=True, max_length=2000)
    style = models.CharField(
        max_length=12,
        choices=STYLES,
        blank=True,
        help_text="As a vehicle’s targets class it, or else as it declares.",
    )
    structure = models.CharField(max_length=6, choices=STRUCTURES, blank=True)
    strategy = models.CharField(
        max_length=200, blank=True, help_text="Words that the vehicle’s strategy contains."
    )
    ltv_above = models.FloatField(
        "maximum loan to value above", null=True, blank=True, validators=_SHARE
    )
    ltv_up_to = models.FloatField(
        "maximum loan to value up to", null=True, blank=True, validators=_SHARE
    )
    vintage_from = models.PositiveSmallIntegerField(
        "first vintage year", null=True, blank=True, validators=_YEAR
    )
    vintage_to = models.PositiveSmallIntegerField(
        "last vintage year", null=True, blank=True, validators=_YEAR
    )
    currency = models.CharField(
        max_length=3,
        default="EUR",
        validators=[RegexValidator(r"\A[A-Z]{3}\Z", "Give a three-letter code, such as EUR.")],
    )
    conversion = models.CharField(
        max_length=8,
        choices=METHODS,
        default="fixed",
        help_text="Fixed rates keep currency movements out of the returns; variable rates do not.",
    )
    disclosed = models.BooleanField(
        "describe it in its members’ performance disclosures",
        default=False,
        help_text="They give its name, attributes and size, and none of its figures.",
    )

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("composite", args=[self.organisation_id, self.pk])

    @property
    def criteria(self) -> Criteria:
        return Criteria(**{field.name: getattr(self, field.name) for field in fields(Criteria)})


class Exclusion(OrganisationData):
    composite = models.ForeignKey(Composite, models.CASCADE, related_name="+")
    vehicle = models.ForeignKey(Vehicle, models.PROTECT, related_name="+")
    reason = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint("composite", "vehicle", name="excluded_once")]

    def __str__(self) -> str:
        return self.reason


class ExchangeRate(OrganisationData):
    date = models.DateField()
    currency = models.CharField(max_length=3)
    per_euro = models.FloatField()

    class Meta:
        ordering = ["currency", "date"]
        constraints = [
            models.UniqueConstraint("organisation", "currency", "date", name="exchange_rate_once")
        ]

    def __str__(self) -> str:
        return f"{self.currency} {self.date}"
