from django.db import models

from properties.calc.columns import METHODS
from properties.calc.dataset import CONVERSIONS, DISCLOSURES
from vehicles.models import VehicleData


class PropertyTable(VehicleData):
    """A whole table as one import left it. It never changes; the latest of its kind counts.

    The rows are a stored file, since they are only ever read all together.
    """

    class Kind(models.TextChoices):
        PROPERTIES = "properties", "Properties"
        BENCHMARK = "benchmark", "Property benchmark"
        FINANCING = "financing", "Financing"

    kind = models.CharField(max_length=12, choices=Kind)
    sha256 = models.CharField(max_length=64)
    rows = models.PositiveIntegerField(help_text="0 once the table is removed.")
    file_name = models.TextField(blank=True)
    summary = models.CharField(max_length=200)
    actor = models.TextField()
    at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.get_kind_display()


class PropertyPolicy(VehicleData):
    """The stored form of `Policy`. Nothing is disclosed until the manager says so."""

    method = models.CharField(max_length=8, choices=METHODS, default="inrev")
    conversion = models.CharField(
        "exchange rates",
        max_length=8,
        choices=CONVERSIONS,
        default="fixed",
        help_text="For properties in another currency. Fixed rates leave currency movements out.",
    )
    disclosure = models.CharField(
        "the performance disclosure shows",
        max_length=12,
        choices=DISCLOSURES,
        default="none",
        help_text="With each property, the PDF also carries every row of property data, so that "
        "investors can recompute the figures. With totals alone, it carries none.",
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["vehicle"], name="one_property_policy")]

    def __str__(self) -> str:
        return self.get_method_display()
