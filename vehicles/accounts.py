"""How django-allauth behaves here."""

from typing import Any

from allauth.account.adapter import DefaultAccountAdapter
from allauth.account.signals import password_changed, password_reset, password_set
from allauth.mfa.models import Authenticator
from allauth.mfa.signals import authenticator_added, authenticator_removed
from django.dispatch import receiver
from django.http import HttpRequest
from django.urls import reverse

from vehicles.access import organisations_reached
from vehicles.models import ApiToken, User
from vehicles.services.changes import actor_of, log_wherever_admitted
from vehicles.services.mail import send_mail, site_link


class AccountAdapter(DefaultAccountAdapter):  # type: ignore[misc]
    def is_open_for_signup(self, request: HttpRequest) -> bool:
        return False

    def is_reauthentication_required(self, *, app: str) -> bool:
        """Someone with only single sign-on has nothing to confirm with, yet may need MFA."""
        can_confirm = self.get_reauthentication_methods(self.request.user)
        return bool(can_confirm and super().is_reauthentication_required(app=app))

    def get_reset_password_from_key_url(self, key: str) -> str:
        user, _, rest = key.partition("-")
        return site_link(reverse("account_reset_password_from_key", args=[user, rest]))

    def send_mail(self, template_prefix: str, email: str, context: dict[str, Any]) -> None:
        site = {"name": "Attestate", "domain": site_link("")}
        message = self.render_mail(template_prefix, email, {**context, "current_site": site})
        send_mail(email, message.subject, message.body)


@receiver(password_reset)
def revoke_tokens(user: User, **_: Any) -> None:
    """Whoever resets a password may have lost control of the account."""
    ApiToken.objects.filter(user=user).delete()
    _note(user, "password_reset", "Reset their password, which revoked their API tokens")


@receiver([password_changed, password_set])
def note_password(user: User, **_: Any) -> None:
    _note(user, "password_changed", "Changed their password")


@receiver([authenticator_added, authenticator_removed])
def note_mfa(user: User, authenticator: Authenticator, signal: Any, **_: Any) -> None:
    if authenticator.type == Authenticator.Type.TOTP:
        state = "on" if signal is authenticator_added else "off"
        _note(user, f"mfa_{state}", f"Turned two-step verification {state}")


def _note(user: User, action: str, summary: str) -> None:
    log_wherever_admitted(user, actor_of(user), f"account.{action}", summary)


def has_mfa(user: User) -> bool:
    return bool(Authenticator.objects.filter(user=user, type=Authenticator.Type.TOTP).exists())


def lacks_required_mfa(user: User) -> bool:
    return organisations_reached(user).filter(require_mfa=True).exists() and not has_mfa(user)
