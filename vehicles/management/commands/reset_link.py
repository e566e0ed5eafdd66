from typing import Any

from allauth.account.adapter import get_adapter
from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from allauth.mfa.models import Authenticator
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import transaction

from vehicles.models import User
from vehicles.services.changes import log_wherever_admitted
from vehicles.services.organisations import OPERATOR


class Command(BaseCommand):
    help = "Print a link with which a person sets a new password."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email")
        parser.add_argument(
            "--clear-mfa", action="store_true", help="also remove two-step verification"
        )

    @transaction.atomic
    def handle(self, *, email: str, clear_mfa: bool, **_: Any) -> str:
        user = User.objects.filter(email=email.strip().lower()).first()
        if user is None:
            raise CommandError(f"No account has the address {email}.", returncode=2)
        summary = f"Made a password link for {user.email}"
        if clear_mfa:
            Authenticator.objects.filter(user=user).delete()
            summary += ", and removed their two-step verification"
        log_wherever_admitted(user, OPERATOR, "people.reset", summary)
        key = f"{user_pk_to_url_str(user)}-{default_token_generator.make_token(user)}"
        return str(get_adapter().get_reset_password_from_key_url(key))
