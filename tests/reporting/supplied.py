"""A small vehicle with every supplement, whose figures can be worked out in the head."""

from datetime import date

from performance.importers.bridge import BridgeImporter, SchedulesImporter
from performance.importers.references import OwnFiguresImporter, ReferenceImporter
from performance.services.ledger import import_ledger
from tabular.source import Source
from vehicles.imports.service import import_file

YEAR_END = date(2023, 12, 31)

# NAV goes from 1,000 to 1,100. Average GAV is 2,000; vehicle fees and costs are 30.
LEDGER = """date,type,amount
2022-12-31,contribution,1000
2022-12-31,nav,1000
2022-12-31,gav,1900
2022-12-31,units,10
2023-12-31,nav,1100
2023-12-31,gav,2100
2023-12-31,debt,840
2023-12-31,units,10
2023-12-31,management_fee,18
2023-12-31,performance_fee,5
2023-12-31,vehicle_cost,7
2023-12-31,vehicle_tax,3
2023-12-31,property_fee,4
2023-12-31,property_cost,36
"""
# With the schedule, INREV NAV is 1,000 − 50 + 50 = 1,000 and then 1,100 + 60 + 40 = 1,200.
BRIDGE = """date,line,amount,note
2022-12-31,reported_nav,1000,
2022-12-31,j,-50,An old note
2023-12-31,reported_nav,1100,
2023-12-31,j,60,Loans <b>at</b> market rates
2023-12-31,l,,Lawyers’ fees
"""
SCHEDULES = "date,item,event,amount\n2022-12-31,Secret launch,set_up_costs,50\n"
REFERENCE = "date,level,name,description\n2022-12-31,200,Peers,All core funds\n2023-12-31,210,,\n"
OVERRIDES = "date,figure,amount,reason\n2023-12-31,average_gav,2500,Weighted daily\n"
TABLES = {"Ledger": LEDGER, "Schedules": SCHEDULES, "Bridge": BRIDGE, "Reference": REFERENCE}
IMPORTERS = {
    "Schedules": SchedulesImporter,
    "Bridge": BridgeImporter,
    "Reference": ReferenceImporter,
    "Overrides": OwnFiguresImporter,
}


def load(cast, table, text, vehicle=None, **chosen):
    source, vehicle = Source(f"{table}.csv", text.encode()), vehicle or cast.vehicle
    if table == "Ledger":
        return import_ledger(cast.manager, vehicle, source)
    return import_file(IMPORTERS[table](cast.manager, vehicle), source, **chosen)


def supply(cast):
    for table, text in TABLES.items():
        load(cast, table, text)


def folder(path, profile="", **tables):
    """For `attestate report`."""
    tables["Vehicle"] = f"field,value\nname,Fund\nstructure,open\ncurrency,EUR\n{profile}"
    for name, text in tables.items():
        (path / f"{name}.csv").write_text(text, encoding="utf-8")
    return path
