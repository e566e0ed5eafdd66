from performance.services.ledger import import_ledger
from tabular.source import Source
from tests.performance.ledgers import rows_of


def store(cast, rows, vehicle=None):
    """Gives the cast's vehicle, or another, these rows."""
    vehicle = vehicle or cast.vehicle
    text = "date,type,amount\n" + "".join(f"{d},{t},{a}\n" for d, t, a in rows_of(rows))
    import_ledger(cast.manager, vehicle, Source("ledger.csv", text.encode()))
    return vehicle
