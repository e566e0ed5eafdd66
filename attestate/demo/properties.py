"""The open end fund's buildings, with their benchmark and financing."""

from dataclasses import asdict

from attestate.demo.cast import DATA, Demo
from properties.files.portfolio import read_policy
from properties.services.imports import IMPORTERS, import_table
from properties.services.tables import set_policy


def load(demo: Demo) -> None:
    manager, vehicle, folder = demo.people["manager"], demo.vehicles["open-end"], DATA / "open-end"
    for kind, importer in IMPORTERS.items():
        import_table(manager, vehicle, kind, folder / f"{importer.layouts[0].name}.csv")
    set_policy(manager, vehicle, **asdict(read_policy(folder)))
