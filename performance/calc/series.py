"""The six series of time-weighted returns. Each is a numerator over capital employed."""

SERIES_LABELS = {
    "total": "Total return",
    "income": "Income return",
    "capital": "Capital return",
    "distributed_income": "Distributed income return",
    "gross_of_performance_fees": "Total return gross of performance fees",
    "gross_of_all_fees": "Total return gross of all fees",
}
SERIES = tuple(SERIES_LABELS)
GROSS_SERIES = ("gross_of_performance_fees", "gross_of_all_fees")
SERIES_CLAUSES = {
    "total": "PM03",
    "income": "PM04",
    "capital": "PM05",
    "distributed_income": "PM06",
    "gross_of_performance_fees": "PM19",
    "gross_of_all_fees": "PM19",
}
