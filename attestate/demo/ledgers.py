from attestate.demo.cast import DATA, Demo
from performance.services.ledger import import_ledger


def load(demo: Demo) -> None:
    for fund, vehicle in demo.vehicles.items():
        import_ledger(demo.people["manager"], vehicle, DATA / fund / "Ledger.csv")
