from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from vehicles.models import Organisation
from vehicles.trail import events_of, trail_csv


class Command(BaseCommand):
    help = "Write an organisation's whole audit trail to a CSV file."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("organisation", type=int, help="its number, as check_trail prints it")
        parser.add_argument("file", type=Path)

    def handle(self, *, organisation: int, file: Path, **_: Any) -> None:
        found = Organisation.objects.filter(pk=organisation).first()
        if found is None:
            raise CommandError(f"No organisation has the number {organisation}.", returncode=2)
        try:
            file.write_bytes(trail_csv(events_of(found)))
        except OSError as error:
            raise CommandError(f"Cannot write {file}: {error.strerror}.", returncode=2) from error
