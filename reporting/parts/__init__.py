"""The optional parts of the performance disclosure."""

from reporting.calc.part import Part
from reporting.parts import composite, expenses, fund, nav, properties, reference, style

# In the order in which their sections are printed.
PARTS: tuple[Part, ...] = (
    reference.PART,
    composite.PART,
    nav.PART,
    expenses.PART,
    fund.PART,
    style.PART,
    properties.PART,
)
