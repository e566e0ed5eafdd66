"""What is stored."""

from reporting.models.composites import CompositeDocument as CompositeDocument
