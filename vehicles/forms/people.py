from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.password_validation import validate_password

from vehicles.models import Organisation


def _new_password() -> forms.CharField:
    return forms.CharField(
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
        validators=[validate_password],
        help_text="At least 12 characters.",
    )


class FirstRunForm(forms.Form):
    secret = forms.CharField(label="Set-up code", help_text="“attestate serve” printed it.")
    organisation = forms.CharField(max_length=200, help_text="The fund manager's name.")
    name = forms.CharField(label="Your name", max_length=120)
    email = forms.EmailField(max_length=254)
    password = _new_password()


class JoinForm(forms.Form):
    name = forms.CharField(label="Your name", max_length=120)
    password = _new_password()

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if settings.OIDC_URL:
            self.fields["password"].required = False
            self.fields["password"].help_text += " Leave it empty to use single sign-on."


class InviteForm(forms.Form):
    email = forms.EmailField(max_length=254)

    def __init__(self, roles: dict[str, str], *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        choices = [(role, f"{role.capitalize()}: {may}") for role, may in roles.items()]
        self.fields["role"] = forms.ChoiceField(widget=forms.RadioSelect, choices=choices)


class TokenForm(forms.Form):
    name = forms.CharField(max_length=100, label="What will use the token?")


class OrganisationForm(forms.ModelForm[Organisation]):
    logo = forms.FileField(required=False, help_text="PNG or JPEG. It heads every document.")
    remove_logo = forms.BooleanField(required=False, label="Remove the logo")

    field_order = ["name", "colour", "logo", "remove_logo"]

    class Meta:
        model = Organisation
        fields = ["name", "colour", "require_mfa", "allow_self_approval"]
        widgets = {"colour": forms.ColorInput}
