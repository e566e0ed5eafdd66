"""The column that names a vehicle, in any table that may hold several."""

from tabular.layout import Column

VEHICLE = Column(
    "vehicle",
    required=False,
    blank=False,
    max_length=200,
    aliases=(
        "Fund", "Fund name", "Vehicle name", "Fund ID", "Vehicle ID", "Fund code", "Vehicle code",
        "Sub-fund", "Fonds", "Fondsname", "Vehikel", "Teilfonds", "Sondervermögen", "Fondsnaam",
        "Naam fonds", "Véhicule", "Nom du fonds", "Compartiment",
    ),
)  # fmt: skip
