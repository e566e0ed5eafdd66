from dataclasses import fields
from typing import Any, ClassVar, Self

from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse
from django_scopes import ScopedManager

from vehicles.calc import profile
from vehicles.models.organisation import Organisation


def _disclosure(label: str, hint: str) -> "models.TextField[str, str]":
    return models.TextField(label, blank=True, max_length=4000, help_text=hint)


def _share(label: str) -> "models.FloatField[Any, float | None]":
    limits = [MinValueValidator(0), MaxValueValidator(1)]
    return models.FloatField(label, null=True, blank=True, validators=limits)


class Vehicle(models.Model):
    """The stored form of `Profile`, whose fields it has by the same names."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    name = models.CharField(max_length=200)
    structure = models.CharField(max_length=6, choices=profile.STRUCTURES)
    currency = models.CharField(
        max_length=3,
        default="EUR",
        validators=[RegexValidator(r"\A[A-Z]{3}\Z", "Give a three-letter code, such as EUR.")],
        help_text="The currency of the ledger, as a three-letter code.",
    )
    manager = models.CharField("investment manager", max_length=200, blank=True)
    domicile = models.CharField(max_length=200, blank=True)
    style = models.CharField(max_length=12, choices=profile.STYLES, blank=True)
    strategy = models.CharField(max_length=500, blank=True, help_text="Sectors and countries.")
    vintage_year = models.PositiveSmallIntegerField(
        "vintage year (PM15)",
        null=True,
        blank=True,
        validators=[MinValueValidator(1900), MaxValueValidator(2200)],
    )
    nav_frequency = models.CharField(
        "how often a NAV is published (PM02)",
        max_length=12,
        choices=profile.FREQUENCIES,
        blank=True,
    )
    nav_basis = models.CharField(
        "NAV behind the measures", max_length=8, choices=profile.NAV_BASES, default="reported"
    )
    flow_timing = models.CharField(
        "time of day of cash flows",
        max_length=12,
        choices=profile.FLOW_TIMINGS,
        default="end-of-day",
    )
    accounting_standard = _disclosure(
        "accounting standard (PM12)", "For example, IFRS as adopted by the European Union."
    )
    fees_deducted = _disclosure("fees deducted (PM12)", "The fees that net performance bears.")
    performance_fee_accounting = _disclosure(
        "accounting for performance fees (PM12)", "Or state that the vehicle charges none."
    )
    cash_flow_dating = _disclosure(
        "dating of cash flows (PM12)", "For example, calls on their due date."
    )
    cash_flow_restrictions = _disclosure(
        "restrictions on cash flows (PM12)", "Such as regulatory limits on distributions, if any."
    )
    point_of_reference = _disclosure(
        "point of reference (PM13, PM14)", "Describe the index or target that is compared."
    )
    no_reference_reason = _disclosure(
        "why there is no point of reference (PM13)", "Only where none is appropriate."
    )
    composite_description = _disclosure(
        "composite description (PM14, PM16)", "Only where a composite is presented."
    )
    cash_flow_frequency = models.CharField(
        "frequency of cash flows (PM17)",
        max_length=12,
        choices=profile.FLOW_FREQUENCIES,
        blank=True,
    )
    commentary = _disclosure(
        "commentary (PM02)", "For example, how the investment period distorts the measures."
    )
    target_non_income_share = _share("target share of investments without income")
    target_development_share = _share("target share of development")
    target_income_share = _share("target share of return from income")
    maximum_ltv = _share("maximum loan to value")
    invented = models.BooleanField(default=False)

    objects: ClassVar[models.Manager[Self]] = ScopedManager(vehicle="id")

    class Meta:
        ordering = ["name", "id"]
        constraints = [
            models.UniqueConstraint("organisation", Lower("name"), name="vehicle_name_once")
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("vehicle", args=[self.pk])

    @property
    def profile(self) -> profile.Profile:
        names = (field.name for field in fields(profile.Profile))
        return profile.Profile(**{name: getattr(self, name) for name in names})


class VehicleData(models.Model):
    """Base of rows that belong to a vehicle: a query outside its scope raises."""

    vehicle = models.ForeignKey(Vehicle, models.PROTECT, related_name="+")

    objects: ClassVar[models.Manager[Self]] = ScopedManager(vehicle="vehicle")

    class Meta:
        abstract = True
