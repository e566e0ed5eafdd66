from importlib import import_module
from importlib.util import find_spec

from django.db import transaction

from attestate.demo.cast import Demo, create_cast
from vehicles.access import unscoped

PARTS = ("ledgers", "annual_report", "properties", "indices", "answers", "publication")


@transaction.atomic
def load_demo() -> Demo:
    with unscoped():
        demo = create_cast()
        for part in PARTS:
            if find_spec(name := f"attestate.demo.{part}"):
                import_module(name).load(demo)
    return demo
