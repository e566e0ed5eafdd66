"""The optional parts of the performance disclosure. Each module here has a `PART`."""

from functools import cache
from importlib import import_module

from reporting.calc.part import Part

# Modules of this package, in the order in which their sections are printed.
INSTALLED: tuple[str, ...] = (
    # Comparison
    "reference",
    "composite",

    # NAV and costs
    "nav",
    "expenses",

    # The fund
    "fund",
    "style",

    # Its properties
    "properties",
)  # fmt: skip


@cache
def installed() -> tuple[Part, ...]:
    return tuple(import_module(f"{__name__}.{name}").PART for name in INSTALLED)
