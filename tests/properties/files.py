"""Small property files, as a manager would upload them."""

from django.core.files.uploadedfile import SimpleUploadedFile

from properties.services.imports import import_table
from tabular.source import Source

# In January, A earns 10 + 20 on 1,000, and B earns 15 − 25 on 500.
JANUARY = """property,date,market_value,net_operating_income,capex,sector
A,2023-12-31,1000,,,office
A,2024-01-31,1020,10,,
B,2023-12-31,500,,,retail
B,2024-01-31,475,15,,
"""
FEBRUARY = """property,date,market_value,net_operating_income,capex
A,2024-01-31,1020,,
A,2024-02-29,1050,11,30
B,2024-01-31,475,,
B,2024-02-29,475,5,
"""
BENCHMARK = """date,segment,total_return,weight
2024-01-31,office,1%,3
2024-01-31,retail,2%,1
2024-02-29,office,1%,3
2024-02-29,retail,2%,1
"""
FINANCING = "date,debt_costs\n2024-01-31,2\n"
TABLES = {"properties": JANUARY, "benchmark": BENCHMARK, "financing": FINANCING}


def upload(text, name="table.csv"):
    return SimpleUploadedFile(name, text.encode())


def store(cast, text, kind="properties", replace=False):
    source = Source("table.csv", text.encode())
    return import_table(cast.manager, cast.vehicle, kind, source, replace=replace)
