from django.db import models

from vehicles.models import VehicleData


class StatedFact(VehicleData):
    """One cell of the Vehicles table. Without a date it holds for all time."""

    date = models.DateField(null=True)
    key = models.CharField(max_length=40)  # of indices.calc.facts.STATED
    value = models.JSONField()

    class Meta:
        constraints = [
            models.UniqueConstraint("vehicle", "key", "date", name="fact_once_a_day"),
            models.UniqueConstraint(
                "vehicle", "key", condition=models.Q(date=None), name="undated_fact_once"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.key} at {self.date or 'all times'}"
