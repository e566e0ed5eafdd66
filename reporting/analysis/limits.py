"""What forms and the API both accept."""

from datetime import date
from typing import Any

from django.core.validators import MaxValueValidator, MinValueValidator

DAY: dict[str, Any] = {
    "validators": [MinValueValidator(date(1900, 1, 1)), MaxValueValidator(date(2199, 12, 31))]
}
AMOUNT: dict[str, Any] = {"max_digits": 24, "decimal_places": 8}
NAME, ITEM, TEXT = 120, 200, 2000
