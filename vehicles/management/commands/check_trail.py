from typing import Any

from django.core.management.base import BaseCommand, CommandError

from vehicles.models import TrailHead
from vehicles.trail import chain_faults


class Command(BaseCommand):
    help = "Check every organisation's audit trail, and print the digest at which each ends."

    def handle(self, **_: Any) -> None:
        broken = 0
        for head in TrailHead.objects.select_related("organisation").order_by("pk"):
            faults = list(chain_faults(head.organisation))
            broken += bool(faults)
            verdict = " ".join(faults) or f"whole, {head.length} events, ending in {head.digest}"
            self.stdout.write(f"{head.pk} {head.organisation}: {verdict}")
        if broken:
            raise CommandError(f"Broken trails: {broken}.")
