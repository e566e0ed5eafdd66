from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.validators import validate_email
from django.db import transaction

from vehicles.models import Membership
from vehicles.services.changes import unattended_change
from vehicles.services.organisations import OPERATOR, create_organisation
from vehicles.services.people import issue_invitation


class Command(BaseCommand):
    help = "Add an organisation, and print the link that invites its first administrator."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name")
        parser.add_argument("email", help="the first administrator's address")

    @transaction.atomic
    def handle(self, *, name: str, email: str, **_: Any) -> str:
        try:
            validate_email(email)
            organisation = create_organisation(name)
        except ValidationError as error:
            raise CommandError(" ".join(error.messages), returncode=2) from error
        with unattended_change(OPERATOR, organisation) as log:
            return issue_invitation(log, email, Membership.Rank.ADMINISTRATOR, None)[1]
