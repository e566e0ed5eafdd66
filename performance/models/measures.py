from django.db import models

from vehicles.models import Vehicle, VehicleData


class KeptMeasures(VehicleData):
    """A vehicle's measures, kept until their inputs change. Any row may be deleted at any time."""

    vehicle = models.ForeignKey(Vehicle, models.CASCADE, related_name="+")
    as_of = models.DateField()  # as it was asked for; the last possible day stands for "latest"
    stamp = models.CharField(max_length=64)  # of the inputs and the release
    content = models.TextField()  # JSON as text, since PostgreSQL's own type would sort its keys

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["vehicle", "as_of"], name="measures_kept_once")
        ]

    def __str__(self) -> str:
        return f"Measures of vehicle {self.vehicle_id} as of {self.as_of}"
