from properties.models.tables import PropertyPolicy, PropertyTable

__all__ = ["PropertyPolicy", "PropertyTable"]
