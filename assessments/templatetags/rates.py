from django import template

from vehicles.calc.display import number, rounded

register = template.Library()


@register.filter
def points(change: float | None) -> str:
    """A difference between rates, in percentage points and with its sign."""
    rises = change is not None and rounded(change, 2, shift=2) > 0
    return f"{'+' if rises else ''}{number(change, 2, shift=2)}"
