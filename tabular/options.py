"""The user's word on whatever a file leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tabular.errors import InputError, quoted

IGNORE = "ignore"  # as the target of a mapping: leave that column, or those rows, out

# Each option's values, with the words in which a form offers them.
CHOICES = {
    "date_order": {
        "dmy": "Day first (31/12/2024)",
        "mdy": "Month first (12/31/2024)",
        "ymd": "Year first (24/12/31)",
    },
    "decimal": {"point": "Point (1,234.56)", "comma": "Comma (1.234,56)"},
    "scale": {
        "units": "Units",
        "thousands": "Thousands",
        "millions": "Millions",
        "billions": "Billions",
    },
    "rates": {"percent": "Percentages (5 is 5%)", "fraction": "Fractions (0.05 is 5%)"},
    "date_system": {"1900": "1900 (45657 is 31 December 2024)", "1904": "1904 (older Macs)"},
}
_SPELLINGS = {
    ".": "point", "dot": "point", "period": "point", ",": "comma",
    "day-first": "dmy", "dayfirst": "dmy", "month-first": "mdy", "monthfirst": "mdy",
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class ReadOptions:
    """None leaves it to the file."""

    date_order: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    scale: str | None = None
    rates: str | None = None
    date_system: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  # heading: column key
    values: Mapping[str, str] = field(default_factory=dict)  # cell text: choice

    def __post_init__(self) -> None:
        for name, allowed in CHOICES.items():
            given = (getattr(self, name) or "").strip().lower()
            given = _SPELLINGS.get(given, given)
            if given and given not in allowed:
                raise InputError.of(
                    f"--{name.replace('_', '-')} cannot be {quoted(getattr(self, name))}.",
                    f"Use {' or '.join(allowed)}.",
                    option=name,
                    choices=tuple(allowed),
                )
            object.__setattr__(self, name, given or None)
