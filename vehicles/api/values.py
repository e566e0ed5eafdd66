"""What JSON can carry but no database or figure can hold."""

import math
import re
from typing import Any

from rest_framework.exceptions import ValidationError

LARGEST_ID = 2**63 - 1
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")
_DEEPEST = 20


def refuse_unusable(value: Any, field: str = "", depth: int = 0) -> None:
    fault = ""
    if isinstance(value, str) and _NOT_TEXT.search(value):
        fault = "It holds a null character, or half of a surrogate pair."
    elif isinstance(value, float) and not math.isfinite(value):
        fault = "Give a finite number."
    elif depth > _DEEPEST:
        fault = "It is nested too deeply."
    elif isinstance(value, dict):
        for key, inner in value.items():
            refuse_unusable(key, field)
            refuse_unusable(inner, f"{field}.{key}" if field else key, depth + 1)
    elif isinstance(value, list):
        for position, inner in enumerate(value):
            refuse_unusable(inner, f"{field}[{position}]", depth + 1)
    if fault:
        raise ValidationError({field: [fault]})
